import re
import sqlite3
from contextlib import closing, suppress
from urllib.error import HTTPError
from urllib.request import Request

import psutil
import pytest

from examapp.operations.management.commands import serve
from tests.server import Server, wait_until
from tests.support import SLUGS
from tests.visitor import Visitor


def test_an_empty_folder_becomes_a_site_with_the_bank(first_run, server):
    log = (first_run / "serve.log").read_text()
    assert f"{len(SLUGS)} of {len(SLUGS)}" in log
    assert re.search(rb"/static/css/site\.\w{12}\.css", (first_run / "home.html").read_bytes())
    assert "administrator" in server.get(re.search(r"/accounts/setup/\S+", log)[0])[0]
    page, headers = server.get("/practice/syphon/")
    assert "summit pressure" in page
    assert headers["Server"] == "granian"
    with pytest.raises(HTTPError) as caught:
        server.get("/nothing/")
    assert "There is nothing at this address" in caught.value.read().decode()


def test_a_restart_with_nothing_to_migrate_still_gives_instructors_their_rights(data):
    rights = "auth_group_permissions"
    with closing(sqlite3.connect(data / "examapp.sqlite3", isolation_level=None)) as database:
        count = database.execute(f"DELETE FROM {rights}").rowcount
        with Server(data):
            assert database.execute(f"SELECT count(*) FROM {rights}").fetchone()[0] == count > 0


def test_static_files_are_compressed_and_cached_for_good(server):
    page = Visitor()
    _, sitting = page.open(
        server,
        page.submit(server, "/exams/build/", {"topics": "pipes/series", "items": 1, "minutes": 5}),
    )
    main = re.search(r"/static/js/sitting/main\.\w+\.js", sitting)[0]
    imported = re.search(r'from "\./(answers\.\w+\.js)"', server.get(main)[0])[1]
    for path in (
        main,
        f"/static/js/sitting/{imported}",
        re.search(r"/static/css/[\w.]+", sitting)[0],
    ):
        with page.opener.open(
            Request(server.url + path, headers={"Accept-Encoding": "gzip"})
        ) as reply:
            assert reply.headers["Content-Encoding"] == "gzip"
            assert "immutable" in reply.headers["Cache-Control"]


def test_a_busy_port_is_named(server):
    assert f"Cannot serve on 127.0.0.1:{server.port}" in server.manage(
        "serve", "--port", server.port
    )


def test_nothing_outlives_a_server_that_is_killed(server):
    children = psutil.Process(server.process.pid).children(recursive=True)
    assert len(children) >= 3
    server.process.kill()
    wait_until(lambda: not any(map(is_running, children)))
    server.start()
    assert server.get("/healthz")[0] == "ok\n"


def is_running(process):
    """Where nothing reaps orphans, one that has ended is still listed."""
    with suppress(psutil.NoSuchProcess):
        return process.status() != psutil.STATUS_ZOMBIE or process.num_threads() > 1
    return False


@pytest.mark.parametrize(("address", "status"), [("0.0.0.0", 200), ("127.0.0.1", 400)])
def test_one_flag_serves_a_classroom_by_address(client, db, settings, monkeypatch, address, status):
    monkeypatch.setattr(serve.os, "environ", {})
    settings.ALLOWED_HOSTS = ["localhost"]
    serve._settle_hosts(address)
    assert client.get("/", headers={"Host": "192.168.1.20:8000"}).status_code == status


def test_the_log_has_dated_lines_and_no_secret(data):
    with Server(data, EXAMAPP_LOG_FILE="site.log", EXAMAPP_LOG_LEVEL="debug") as server:
        server.get("/accounts/reset/MQ/1-secret-token/")
        for path in ("/accounts/setup/secret-token/", "/no%0Asuch"):
            with pytest.raises(HTTPError):
                server.get(path)
        wait_until(lambda: "such': 404" in (data / "site.log").read_text())
    log = (data / "site.log").read_text()
    assert all(re.match(r"\d{4}-\S+ \S+\+0800 [A-Z]+ \S+: ", line) for line in log.splitlines())
    assert "WARNING django.request: Not Found: /accounts/setup/…/" in log
    assert "secret-token" not in log
