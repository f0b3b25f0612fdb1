"""Knowing whose request this is. A guest gets a cookie at once, but a row only when they act."""

import re
import secrets
from hashlib import sha256
from typing import Any

from django.conf import settings
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import salted_hmac

from ..web.middleware import View
from ..web.requests import find_address
from ..web.rows import find_row
from .models import Student, User
from .rates import count_use
from .signals import merging

COOKIE = "guest"
GUEST_MARK = "guest"
COOKIE_SECONDS = 400 * 86400  # The longest that browsers allow.


def find_student(request: HttpRequest) -> Student | None:
    return Student.objects.filter(**identify(request)).first()


def ensure_student(request: HttpRequest) -> Student:
    if student := find_student(request):
        return student
    if not request.user.is_authenticated:
        count_use("new guests", find_address(request))
    return Student.objects.get_or_create(**identify(request))[0]


def lock_student(key: int) -> None:
    """Until the transaction ends. Deleting the account takes this lock too."""
    Student.objects.select_for_update().values_list("pk").get(pk=key)


def owned_by(request: HttpRequest) -> dict[str, Any]:
    """A filter for rows whose `student` is the one asking."""
    return {f"student__{name}": value for name, value in identify(request).items()}


def adopt_guest(request: HttpRequest, user: User) -> None:
    """Move what this browser did as a guest into the account."""
    key = hash_guest_cookie(request)
    if not find_row(Student, "guest_key = %s", key):  # Most sign-ins, which then need no lock.
        return
    with transaction.atomic():
        if guest := Student.objects.filter(guest_key=key).select_for_update().first():
            student, _ = Student.objects.get_or_create(user=user)
            merging.send(Student, guest=guest, student=student)
            guest.delete()


def keep_guest_cookie(get_response: View) -> View:
    """Middleware. With the cookie set by the page, two first answers make one guest, not two."""

    def respond(request: HttpRequest) -> HttpResponse:
        sent = request.COOKIES.get(COOKIE, "")
        if not re.fullmatch(r"[\w-]{43}", sent, re.ASCII):
            request.COOKIES[COOKIE] = secrets.token_urlsafe(32)
        response = get_response(request)
        # Another site's post comes without the cookie, and a new one would replace it.
        if request.resolver_match and getattr(request.resolver_match.func, "csrf_exempt", False):
            return response
        # Sending a form renews the cookie, so only a guest who stays away loses it.
        acting = request.method == "POST" and request.content_type != "application/json"
        if acting or request.COOKIES[COOKIE] != sent:
            response.set_cookie(
                COOKIE,
                request.COOKIES[COOKIE],
                max_age=COOKIE_SECONDS,
                secure=settings.SESSION_COOKIE_SECURE,
                httponly=True,
                samesite="Lax",
            )
        return response

    return respond


def identify(request: HttpRequest) -> dict[str, Any]:
    """The one column of `Student` that tells who is asking, and its value."""
    if request.user.is_authenticated:
        return {"user_id": request.user.pk}
    return {"guest_key": hash_guest_cookie(request)}


def mark_account(request: HttpRequest) -> str:
    """A name for whoever is signed in, by which a browser's scripts notice a change."""
    if not request.user.is_authenticated:
        return GUEST_MARK
    return salted_hmac("examapp.account", str(request.user.pk), algorithm="sha256").hexdigest()[:20]


def hash_guest_cookie(request: HttpRequest) -> str:
    return sha256(request.COOKIES.get(COOKIE, "").encode()).hexdigest()
