import pytest

from tests.server import Server


@pytest.fixture
def server(data):
    with Server(data) as server:
        yield server
