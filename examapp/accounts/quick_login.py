"""Django's check of a login, for rows that the caller has read already.

Loading the session and the user through the ORM is most of what a save would cost. This only ever
says yes when Django would. Whatever it does not vouch for must go the ordinary way.
"""

from functools import lru_cache
from typing import Any

from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest
from django.utils.crypto import constant_time_compare

from ..frozen import Frozen
from .models import User
from .sessions import SessionStore
from .students import hash_guest_cookie


class Owner(Frozen):
    """A student's row, with its user's."""

    guest_key: str | None
    user_id: int | None
    password: str | None
    is_active: bool | None


def is_surely_owner(request: HttpRequest, session_data: str | None, owner: Owner) -> bool:
    """`session_data` is that of the request's session, if it has one that has not expired."""
    if owner.user_id is not None:
        return _is_signed_in_as(owner, session_data)
    signed_in = auth.SESSION_KEY in _decode(session_data)
    return not signed_in and hash_guest_cookie(request) == owner.guest_key


# Both arguments are read afresh for each request, so only the hashing is remembered.
@lru_cache(maxsize=4096)
def _is_signed_in_as(owner: Owner, session_data: str | None) -> bool:
    session = _decode(session_data)
    wanted = User(password=owner.password or "").get_session_auth_hash()
    return (
        bool(owner.is_active)
        and session.get(auth.SESSION_KEY) == str(owner.user_id)
        and session.get(auth.BACKEND_SESSION_KEY) in settings.AUTHENTICATION_BACKENDS
        and constant_time_compare(session.get(auth.HASH_SESSION_KEY, ""), wanted)
    )


def _decode(session_data: str | None) -> dict[str, Any]:
    return SessionStore().decode(session_data) if session_data else {}
