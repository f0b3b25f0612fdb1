"""What django-axes counts failed sign-ins against: one account at one address."""

from typing import Any

from django.http import HttpRequest

from .models import User


def find_username(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    typed = (credentials or {}).get("username") or request.POST.get("username", "")
    return str(User.normalize_username(typed)).replace("\0", "")[:150]
