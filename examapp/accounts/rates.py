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
    "join codes": 20,  # A student.
    "mock exams": 30,  # A student.
    "reports": 100,  # An address.
}


class TooOftenError(Exception):
    pass


def count_use(action: str, who: object) -> None:
    hour = int(time() // HOUR)
    key = sha256(f"{action}:{who}:{hour}".encode()).hexdigest()
    if Tally.objects.get_or_create(key=key, hour=hour)[1]:
        Tally.objects.filter(hour__lt=hour).delete()
    if not Tally.objects.filter(key=key, count__lt=LIMITS[action]).update(count=F("count") + 1):
        raise TooOftenError(action)


class ExplainRateLimits(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, TooOftenError):
            return None
        wait = HOUR - int(time() % HOUR)
        context = {"action": error, "minutes": wait // 60 + 1}
        response = render(request, "429.html", context, status=429)
        response["Retry-After"] = wait
        return response
