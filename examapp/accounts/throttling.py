"""What django-axes counts failed sign-ins against: one account at one address."""

from typing import Any

from axes.handlers.database import AxesDatabaseHandler
from axes.models import AccessAttempt
from django.http import HttpRequest

from ..web.rows import find_row
from .models import User


def find_username(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return str(User.normalize_username(typed)).replace("\0", "")[:150]


class Lockouts(AxesDatabaseHandler):
    """Most sign-ins have no failure to count or to forget, and one quick query shows that."""

    def get_failures(self, request: HttpRequest, credentials: dict[str, Any] | None = None) -> int:
        failed = _has_failed(find_username(request, credentials))
        return super().get_failures(request, credentials) if failed else 0

    def user_logged_in(self, sender: Any, request: HttpRequest, user: User, **kwargs: Any) -> None:
        if _has_failed(user.username):
            super().user_logged_in(sender, request, user, **kwargs)  # type: ignore[no-untyped-call]


def _has_failed(username: str) -> bool:
    return find_row(AccessAttempt, "username = %s", username) is not None
