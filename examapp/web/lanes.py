"""The order in which one worker runs its requests.

Many threads in Django at once only queue on the database, and make the slowest requests slower.
With a single thread, though, one phone that stalls while sending would stop the worker, and saves
would wait behind an instructor's long page. So a request's body is read first, on the server's own
thread, and the request then takes its turn in one of three lanes.
"""

import sys
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from django.conf import settings
from django.utils import timezone

from .requests import is_longer_than

# The key of the moment when the request was whole. Time in a queue is not the student's fault.
ARRIVED = "examapp.arrived"


def run_in_lanes(application: WSGIApplication) -> WSGIApplication:
    # A save gives up the interpreter at each query, and would wait 5 ms to get it back from a page.
    sys.setswitchinterval(0.001)
    saves, admin, others = (ThreadPoolExecutor(1) for _ in range(3))

    def run(environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        response: Any = application(environ, start_response)
        try:
            return [b"".join(response)]
        finally:
            getattr(response, "close", lambda: None)()

    def give_way(environ: WSGIEnvironment, start_response: StartResponse) -> list[bytes]:
        """When the processor is short, sign-ins and pages slow down, and saves do not."""
        if not environ.get("PATH_INFO", "").startswith(settings.STATIC_URL):
            saves.submit(lambda: None).result()
        return run(environ, start_response)

    def queue(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        length, path = environ.get("CONTENT_LENGTH") or "", environ.get("PATH_INFO", "")
        if length and not is_longer_than(settings.LARGEST_UPLOAD, length):
            environ["wsgi.input"] = BytesIO(environ["wsgi.input"].read(int(length)))
        environ[ARRIVED] = timezone.now()
        if path.endswith("/sync/"):
            return saves.submit(run, environ, start_response).result()
        lane = admin if path.startswith("/admin/") else others
        return lane.submit(give_way, environ, start_response).result()

    return queue
