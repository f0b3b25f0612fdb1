"""Limits on how often costly things are done. Those by address allow for a whole exam hall."""

from hashlib import sha256
from time import time

from django.db.models import F
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from .models import Tally

HOUR = 3600
# In an hour. The comment says what each is counted against.
LIMITS = {
    "new accounts": 2000,  # An address.
    "new guests": 2000,  # An address.
    "password emails": 5,  # The email address.
    "join codes": 20,  # A student, or a guest's browser.
    "wrong codes": 1000,  # An address.
    "mock exams": 30,  # A student.
    "reports": 100,  # An address.
}


class TooOftenError(Exception):
    pass


def count_use(action: str, who: object) -> None:
    key, hour = _find_tally(action, who)
    if Tally.objects.get_or_create(key=key, hour=hour)[1]:
        Tally.objects.filter(hour__lt=hour).delete()
    if not Tally.objects.filter(key=key, count__lt=LIMITS[action]).update(count=F("count") + 1):
        raise TooOftenError(action)


def take_back_use(action: str, who: object) -> None:
    """For a limit on failures. Counting first keeps tries that come at once within it."""
    key, _ = _find_tally(action, who)
    Tally.objects.filter(key=key, count__gt=0).update(count=F("count") - 1)


def _find_tally(action: str, who: object) -> tuple[str, int]:
    hour = int(time() // HOUR)
    return sha256(f"{action}:{who}:{hour}".encode()).hexdigest(), hour


class ExplainRateLimits(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, TooOftenError):
            return None
        wait = HOUR - int(time() % HOUR)
        context = {"action": error, "minutes": wait // 60 + 1}
        response = render(request, "429.html", context, status=429)
        response["Retry-After"] = wait
        return response
