"""The order in which one server process runs its requests.

Many threads in Django at once only queue on the database, and make the slowest requests slower.
With a single thread, though, saves would wait behind an instructor's long page, and that page
behind an author's checks. So each kind of request takes its turn in a lane of its own.
"""

import sys
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, NamedTuple
from wsgiref.types import WSGIApplication, WSGIEnvironment

from django.conf import settings

AUTHORING = "/admin/bank/template/"
# Hashing a password lets go of the interpreter, so pages can be made meanwhile.
SIGN_IN = "/accounts/sign-in/"
# It may have to wait for an LMS's keys.
LAUNCH = "/lti/launch/"


class Reply(NamedTuple):
    status: int
    headers: list[tuple[str, str]]
    body: bytes


class Lanes:
    def __init__(self, application: WSGIApplication) -> None:
        # A save gives up the interpreter at each query, and would wait 5 ms to get it back.
        sys.setswitchinterval(0.001)
        self._application = application
        self._saves, self._authoring, self._admin, self._sign_ins, self._others = (
            ThreadPoolExecutor(1) for _ in range(5)
        )
        self._launches = ThreadPoolExecutor(2)

    def submit(self, environ: WSGIEnvironment) -> Future[Reply]:
        path = environ["PATH_INFO"]
        if path.endswith("/sync/"):
            return self._saves.submit(self._run, environ)
        if path.startswith(settings.STATIC_URL):
            return self._others.submit(self._run, environ)
        if path.startswith(AUTHORING) and environ["REQUEST_METHOD"] == "POST":
            return self._authoring.submit(self._give_way, environ)
        if path == SIGN_IN and environ["REQUEST_METHOD"] == "POST":
            return self._sign_ins.submit(self._give_way, environ)
        if path == LAUNCH:
            return self._launches.submit(self._give_way, environ)
        lane = self._admin if path.startswith("/admin/") else self._others
        return lane.submit(self._give_way, environ)

    def _give_way(self, environ: WSGIEnvironment) -> Reply:
        """When the processor is short, sign-ins and pages slow down, and saves do not."""
        self._saves.submit(lambda: None).result()
        return self._run(environ)

    def _run(self, environ: WSGIEnvironment) -> Reply:
        started: list[Any] = []
        response: Any = self._application(environ, lambda *given: started.extend(given))  # type: ignore[arg-type]
        try:
            return Reply(int(started[0][:3]), started[1], b"".join(response))
        finally:
            response.close()
