import os
import shutil
from functools import cache

import pytest
from django.contrib.auth.hashers import make_password
from django.test import Client
from hypothesis import HealthCheck, settings

from examapp.accounts.instructors import make_instructor
from examapp.accounts.models import User
from examapp.bank.authoring import checking
from examapp.bank.publishing import publish
from examapp.collector import collect_seldom
from examapp.engine import Template
from tests.server import Server
from tests.support import CHANNEL, PASSWORD

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")
collect_seldom()


@pytest.fixture(autouse=True)
def publish_quickly(monkeypatch):
    """The editor's thousand draws would take most of its tests' time."""
    monkeypatch.setattr(checking, "DRAWS", 100)


@pytest.fixture
def channel(db):
    return publish(Template(CHANNEL))


@pytest.fixture
def ana(db):
    return add_user("ana", email="ana@example.com", first_name="Ana", last_name="Reyes")


@pytest.fixture
def ben(db):
    return add_user("ben")


@pytest.fixture
def teacher(db):
    return add_instructor("teacher")


@pytest.fixture
def colleague(db):
    return add_instructor("colleague")


@cache
def hash_password(name):
    """Once for each name, as hashing is slow by design."""
    return make_password(PASSWORD)


def add_user(name, **fields):
    return User.objects.create(username=name, password=hash_password(name), **fields)


def add_instructor(name):
    user = add_user(name, email=f"{name}@example.com")
    make_instructor(user)
    return user


@pytest.fixture
def client_of():
    """Makes a client that is signed in as the user."""

    def sign_in(user):
        client = Client()
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture(scope="session")
def first_run(tmp_path_factory):
    """A data folder as the first start leaves it."""
    with Server(tmp_path_factory.mktemp("data")) as server:
        (server.log.parent / "home.html").write_text(server.get("/")[0], encoding="utf-8")
        return server.log.parent


@pytest.fixture
def data(first_run, tmp_path):
    return shutil.copytree(first_run, tmp_path / "data")


def pytest_itemcollected(item):
    """So that `-m django_db` finds every test that uses the database through a fixture."""
    if "db" in item.fixturenames and not item.get_closest_marker("django_db"):
        item.add_marker(pytest.mark.django_db)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """Where everything is installed, a skipped test is a failure."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"Skipped in CI: {report.longrepr[-1]}"
    return report
