"""A site that an earlier release stored must open, whole, in this one.

The dumps in tests/cases/released are never regenerated. site.sql is from the first release. Its one
template is CHANNEL, whose first version doubled the discharge. course.sql is that site, with a
roster, homework, a blueprint, a topic and an LMS added by the first release that had them.
"""

import re
import shlex
import sqlite3
from contextlib import closing
from urllib.request import Request

import pytest
from django.apps import apps

from tests.postgres import find_binaries, run_postgres
from tests.server import Server
from tests.support import CASES, PASSWORD, ROOT
from tests.visitor import Visitor

MIDTERM = "/exams/sittings/f08a5d3e-7c4c-4c64-a5a6-fc7615060725/"
OUT_OF_TIME = "/exams/sittings/e1b2b746-a126-42d7-b70f-aae7d6c8053e/"
MOCK = "/exams/sittings/83c7bfff-d92d-4a2e-b612-5f505ac4f3bd/"
RUNNING = "/exams/sittings/128319f8-6e67-461e-845f-a8928235aee3/"

PAGES = {
    "jose": {
        f"{MIDTERM}result/?show=all": ["2 of 2, 100%", "“6000 L/s”", "marked again"],
        f"{MIDTERM}result/1/": ["Continuity gives the discharge"],
        f"{MOCK}result/?show=all": ["0 of 2, 0%", "Multiply by the area"],
        f"{RUNNING}result/": ["with 2 of 2 items answered"],
        "/practice/channel/2/7/": ["2 m³/s", "✓ Right", "The float moves with the water"],
        "/progress/": ["Midterm", "Multiply by the area"],
        "/accounts/export/": ['"6,0"', '"5.99"', '"extra_time": 25'],
    },
    "teacher": {
        "/admin/bank/template/1/change/": ["Flow in a flume", "Version 2 is published"],
        "/admin/bank/template/1/history/": ["2*A*V"],
        "/admin/exams/exam/1/results/": ["Peña, José: 0 to 2"],
        "/admin/exams/printing/1/set/B/key/": ["Set B", "6 m³/s"],
        "/admin/practice/report/1/variant/": ["Is the float at the surface?"],
        f"{OUT_OF_TIME}result/": ["Item 2: 20"],
    },
}


COURSE = {
    "rosa": {
        "/homework/1/": ["2 of 3 right, 1 of them late", "Unfinished", "Did not count"],
        "/homework/1/next/": ["✓ Right", "Stop for now"],
        "/accounts/export/": ['"subject": "42"'],
    },
    "colleague": {
        "/admin/courses/homework/gradebook/1/": ["00123", "2 (1 late)", "Has not come in"],
        "/admin/lms/delivery/": ["Week 1 in Review (Moodle)", "2 of 3", "Arrived"],
    },
    "teacher": {
        "/admin/exams/exam/add/": ["Pipes quiz, 2 items"],
        "/admin/bank/template/add/": ["Car loans &amp; leases"],
    },
}


def restore(name, folder):
    with closing(sqlite3.connect(folder / "examapp.sqlite3")) as database:
        database.executescript((CASES / "released" / name).read_text(encoding="utf-8"))
    return folder


def sign_in(server, names):
    visitors = {name: Visitor() for name in names}
    for name, visitor in visitors.items():
        visitor.submit(server, "/accounts/sign-in/", {"username": name, "password": PASSWORD})
    return visitors


def assert_pages(server, visitors, wanted):
    for name, pages in wanted.items():
        for path, texts in pages.items():
            page = visitors[name].open(server, path)[1]
            assert [text for text in texts if text not in page] == [], path


def assert_whole(server):
    visitors = sign_in(server, PAGES)
    student = visitors["jose"]
    assert "A float covers" in student.open(server, RUNNING)[1]
    change = {"item": 2, "field": "answer", "value": "20", "stamp": 10}
    reply = student.sync(server, RUNNING, changes=[change], full=True, submit=True)
    assert [item["answer"] for item in reply["items"]] == ["5.99", "20"]
    assert_pages(server, visitors, PAGES)
    guest = Request(f"{server.url}/attempts/", headers={"Cookie": f"guest={'g' * 43}"})
    with Visitor().opener.open(guest) as response:
        assert "1 of 2 right" in response.read().decode()
    student.submit(server, "/practice/channel/2/7/report/", {"text": "A new row fits in."})
    assert "A new row fits in." in visitors["teacher"].open(server, "/admin/practice/report/")[1]


def test_it_opens_after_an_upgrade(tmp_path):
    with Server(restore("site.sql", tmp_path)) as server:
        assert_whole(server)


def read_move():
    manual = (ROOT / "docs" / "deploying.md").read_text(encoding="utf-8")
    lines = re.search(r"examapp dumpdata.*?(?=```)", manual, re.DOTALL)[0].splitlines()
    return [shlex.split(line)[1:] for line in lines]


def test_the_manuals_move_leaves_no_app_behind():
    own = {m._meta.app_label for m in apps.get_models() if m.__module__.startswith("examapp.")}
    # That holds only the key that servers on one PostgreSQL share.
    assert own - set(read_move()[0]) == {"operations"}


@pytest.mark.skipif(not find_binaries(), reason="PostgreSQL is not installed.")
def test_a_course_moves_to_postgresql_by_the_manuals_commands(tmp_path, monkeypatch):
    released = restore("course.sql", tmp_path)
    dump, *commands = read_move()
    monkeypatch.chdir(released)
    # As on Windows, the locale's encoding cannot hold the bank's text.
    for name, value in {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}.items():
        monkeypatch.setenv(name, value)
    Server(released).manage("migrate")
    Server(released).manage(*dump)
    with run_postgres() as url:
        server = Server(released, DATABASE_URL=url)
        assert "Installed" in [server.manage(*command) for command in commands][-1]
        with server:
            assert_whole(server)
            assert_pages(server, sign_in(server, COURSE), COURSE)
