import pytest

from examapp.accounts.models import Class
from tests.rosters.support import ROSTER, find_codes, import_file


@pytest.fixture
def section(teacher):
    return Class.objects.create(name="CE 501", instructor=teacher)


@pytest.fixture
def instructor(client_of, teacher):
    return client_of(teacher)


@pytest.fixture
def codes(instructor, section):
    """José Peña's, then Ana Reyes's."""
    return find_codes(import_file(instructor, section, ROSTER))
