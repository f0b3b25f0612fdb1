"""The processes that answer requests."""

import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

from django.conf import settings
from django.template.loader import get_template
from django.urls import reverse
from granian import Granian
from granian.constants import HTTPModes, Interfaces
from granian.log import LogLevels

from ..background.lifetimes import exit_with_parent
from ..bank.shipped import read_topics
from ..collector import collect_as_usual
from ..engine.warming import load_for_pages
from ..exams.papers.blueprints import read_blueprints
from ..web.front import Front

# A browser keeps several connections open, and Granian accepts no more than this.
CONNECTIONS = 10_000
FIRST_PAGES = ("base.html", "exams/sitting.html", "exams/paper.html")


def run_web_workers(address: str, port: int, count: int) -> None:
    """Until Ctrl+C or SIGTERM."""
    _allow_many_files()
    collect_as_usual()
    Granian(
        "examapp",
        address=address,
        port=port,
        interface=Interfaces.ASGINL,
        http=HTTPModes.http1,
        workers=count,
        backlog=4096,
        backpressure=CONNECTIONS,
        websockets=False,
        log_level=LogLevels.error,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
    ).serve(target_loader=_start_worker, wrap_loader=False)


def load_for_workers() -> None:
    """Forked workers inherit all this, so the first student does not wait for it."""
    import_module("examapp.wsgi")
    reverse("home")
    for name in FIRST_PAGES:
        get_template(name)
    read_topics()
    read_blueprints()
    load_for_pages(settings.CACHE_DIR)


def _start_worker() -> Any:
    exit_with_parent()
    from ..wsgi import application

    return Front(application)


def _allow_many_files() -> None:
    """Each connection is an open file, and the usual limit is 1,024."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = (
            CONNECTIONS + 200 if hard == resource.RLIM_INFINITY else min(CONNECTIONS + 200, hard)
        )
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
