"""Reading what a request says, in ways that every app needs."""

import re
from collections.abc import Iterable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django_htmx.middleware import HtmxDetails
from pydantic import ValidationError

# Keys of `request.META` that the front sets. One is the moment when the request was whole, since
# time in a queue is not the student's fault. The other is why its body was not taken in.
ARRIVED, REFUSAL = "examapp.arrived", "examapp.refusal"
# Any more might not fit the database's integers.
MOST_DIGITS = 18

_PORT = re.compile(r"^(?:([\d.]+):\d+|\[(.*)\](?::\d+)?)$")


def read_number(text: str) -> int | None:
    return int(text) if text.isdecimal() and len(text) <= MOST_DIGITS else None


def read_numbers(texts: Iterable[str]) -> list[int]:
    """What is not a whole number is left out."""
    return [number for number in map(read_number, texts) if number is not None]


def is_longer_than(limit: int, content_length: str) -> bool:
    """A length that cannot be read counts as too long."""
    length = read_number(content_length or "0")
    return length is None or length > limit


def explain_invalid(error: ValidationError) -> str:
    """The first fault in a message of JSON."""
    first = error.errors()[0]
    return f"{'.'.join(map(str, first['loc'])) or 'message'}: {first['msg']}"


def is_htmx(request: HttpRequest) -> bool:
    return bool(HtmxDetails(request))


def write_address(request: HttpRequest, route: str) -> str:
    """A route's whole address, to be used from outside this site."""
    path = reverse(route)
    return settings.SITE_URL + path if settings.SITE_URL else request.build_absolute_uri(path)


def find_address(request: HttpRequest) -> str:
    """Each trusted proxy appends the address that it saw. Anything before those could be forged."""
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    if 0 < settings.PROXIES <= len(forwarded):
        # Some proxies add the port, and some write “unknown”.
        with suppress(ValueError):
            return str(ip_address(_PORT.sub(r"\1\2", forwarded[-settings.PROXIES].strip())))
    return str(request.META.get("REMOTE_ADDR", ""))
