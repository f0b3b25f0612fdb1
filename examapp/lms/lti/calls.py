"""Calls to an LMS, which `pylti1p3` would make with no limit of time or size."""

from time import monotonic
from typing import Any
from urllib.parse import urlsplit

import requests
import urllib3

from .errors import CallError, OutageError

SECONDS, LARGEST_REPLY = 8.0, 200_000
OUTAGES = (429, 502, 503, 504)


class Caller(requests.Session):
    """Every failure is a `CallError`."""

    def get_redirect_target(self, resp: requests.Response) -> None:
        """None is followed, as it could lead anywhere."""

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        host, deadline = urlsplit(request.url or "").netloc, monotonic() + SECONDS
        options |= {"timeout": SECONDS, "stream": True}
        try:
            with super().send(request, **options) as response:
                _require_success(host, response.status_code)
                response._content = _read(host, response, deadline)
        except (requests.Timeout, urllib3.exceptions.ReadTimeoutError, TimeoutError):
            raise OutageError(f"{host} took over {SECONDS:g} seconds to answer.") from None
        except requests.exceptions.SSLError:
            raise OutageError(f"{host} has no certificate that this server trusts.") from None
        except (requests.RequestException, urllib3.exceptions.HTTPError):
            raise OutageError(f"{host} could not be reached.") from None
        return response


def _require_success(host: str, status: int) -> None:
    if status >= 300:
        kind = OutageError if status in OUTAGES else CallError
        raise kind(f"{host} answered with status {status}.", status)


def _read(host: str, response: requests.Response, deadline: float) -> bytes:
    body = b""
    while piece := response.raw.read1(16_384, decode_content=True):
        body += piece
        if len(body) > LARGEST_REPLY:
            raise CallError(f"{host} answered with over {LARGEST_REPLY // 1000} kB.")
        if monotonic() > deadline:
            raise TimeoutError
    return body
