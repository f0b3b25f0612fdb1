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
    def user_logged_in(self, sender: Any, request: HttpRequest, user: User, **kwargs: Any) -> None:
        """Most sign-ins have no failure to forget, and so need neither of its two writes."""
        if find_row(AccessAttempt, "username = %s", user.username):
            super().user_logged_in(sender, request, user, **kwargs)  # type: ignore[no-untyped-call]
