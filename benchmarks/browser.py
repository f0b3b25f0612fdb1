"""A Locust user that keeps one connection and its cookies, as a browser does.

It shares the server's cores, of which Locust's own client took a sixth, so it does little else.
"""

import gzip
import json
from time import perf_counter
from typing import Any
from urllib.parse import urlencode

from geventhttpclient import HTTPClient
from locust import User


class Browser(User):
    abstract = True

    def on_start(self) -> None:
        assert self.host
        self._client = HTTPClient.from_url(self.host, connection_timeout=60, network_timeout=60)
        self._cookies: dict[str, str] = {}

    def read(self, path: str, name: str) -> bytes:
        return self._measure(name, path, None, "")

    def submit(self, path: str, name: str, **fields: str) -> bytes:
        return self._measure(name, path, urlencode(fields), "application/x-www-form-urlencoded")

    def send(self, path: str, name: str, **message: Any) -> Any:
        return json.loads(self._measure(name, path, json.dumps(message), "application/json"))

    def _measure(self, name: str, path: str, body: str | None, kind: str) -> bytes:
        """Its time takes in any redirect. A failure is counted, and ends the user's task."""
        begun, content, failure = perf_counter(), b"", None
        try:
            content = self._request(path, body, kind)
        except Exception as error:
            failure = error
            raise
        finally:
            self.environment.events.request.fire(
                request_type="GET" if body is None else "POST",
                name=name,
                response_time=1000 * (perf_counter() - begun),
                response_length=len(content),
                exception=failure,
            )
        return content

    def _request(self, path: str, body: str | None = None, kind: str = "") -> bytes:
        headers = {"Accept-Encoding": "gzip", "Cookie": "; ".join(self._cookies.values())}
        if body is not None:
            token = self._cookies["csrftoken"].partition("=")[2]
            headers |= {"Content-Type": kind, "X-CSRFToken": token}
        method = "GET" if body is None else "POST"
        with self._client.request(method, path, body or "", headers) as response:
            content = bytes(response.read())
            if response.status_code >= 400:
                raise ValueError(f"Status {response.status_code}")
            for line in response.info().getlist("Set-Cookie"):
                self._cookies[line.partition("=")[0]] = line.partition(";")[0]
            location, packed = response.get("Location"), response.get("Content-Encoding")
        if location:
            return self._request(str(location))
        return gzip.decompress(content) if packed else content
