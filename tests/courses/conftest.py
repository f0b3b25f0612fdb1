import pytest

from tests.classes.conftest import instructor, section, student  # noqa: F401
from tests.courses.support import set_homework


@pytest.fixture
def homework(instructor, section, channel):  # noqa: F811
    return set_homework(instructor, section)
