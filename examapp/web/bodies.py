"""Taking in a request's body, whole or not at all, without holding a thread while it comes."""

import asyncio
from collections.abc import Awaitable, Callable, Mapping
from enum import IntEnum
from typing import Any

from django.conf import settings

Receive = Callable[[], Awaitable[Mapping[str, Any]]]

# A body has this long, and a second more for each 5 kB that has come.
SECONDS, BYTES_A_SECOND = 20, 5000
# Once the unfinished bodies in a process hold this much, only small ones such as saves are taken.
SMALL, MOST_HELD = 16_000, 40_000_000


class Refusal(IntEnum):
    """Why a request is not run, and the status that says so."""

    CUT_OFF = 400
    TOO_SLOW = 408
    TOO_LARGE = 413
    TOO_BUSY = 503


def find_limit(path: str) -> int:
    upload = path.startswith(settings.UPLOAD_PATHS)
    return int(settings.LARGEST_UPLOAD if upload else settings.DATA_UPLOAD_MAX_MEMORY_SIZE)


class BodyReader:
    def __init__(self) -> None:
        self._held = 0

    async def read(self, receive: Receive, limit: int, length: int | None) -> bytes | Refusal:
        """A chunked body has no `length`."""
        body, loop = bytearray(), asyncio.get_running_loop()
        deadline = loop.time() + SECONDS
        try:
            while True:
                async with asyncio.timeout_at(deadline + len(body) / BYTES_A_SECOND):
                    message = await receive()
                if message["type"] != "http.request":
                    return Refusal.CUT_OFF
                body += message["body"]
                self._held += len(message["body"])
                if len(body) > limit:
                    return Refusal.TOO_LARGE
                if len(body) == length or not message["more_body"]:
                    return bytes(body)
                if len(body) > SMALL and self._held > MOST_HELD:
                    return Refusal.TOO_BUSY
        except TimeoutError:
            return Refusal.TOO_SLOW
        finally:
            self._held -= len(body)
