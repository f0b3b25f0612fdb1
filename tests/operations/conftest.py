import shutil

import pytest

from tests.server import Server


@pytest.fixture(scope="package")
def first_run(tmp_path_factory):
    """A data folder as the first start leaves it."""
    with Server(tmp_path_factory.mktemp("data")) as server:
        (server.log.parent / "home.html").write_text(server.get("/")[0], encoding="utf-8")
        return server.log.parent


@pytest.fixture
def data(first_run, tmp_path):
    return shutil.copytree(first_run, tmp_path / "data")


@pytest.fixture
def server(data):
    with Server(data) as server:
        yield server
