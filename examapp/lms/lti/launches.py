"""The steps of a launch, and what ties them to one browser.

1. The LMS sends the browser to log in. It gets a secret in a cookie, and goes back with a signed
   state that holds the secret's hash. Nothing is stored yet, as anyone can ask for this.
2. The LMS has the browser post its message. That post is from another site, so it brings no cookie.
   The message is checked and stored, and the browser is sent on with a new secret, the ticket.
3. That request does bring cookies. The cookie shows that this browser began the launch, and the
   ticket that it is the one to which the LMS gave the message.

A frame gets no cookies, so it opens a window for all of this. It keeps a third secret, with which
it collects what an instructor chose there.
"""

import secrets
from collections.abc import Mapping
from datetime import timedelta
from hashlib import sha256
from urllib.parse import urlencode

from django.core import signing
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from ...accounts.models import User
from ..models import Launch, Platform
from .claims import Claims
from .errors import RefusedError

# Each step must follow the last within the first of these. Choosing may take the second.
STEP_TIME, KEPT = timedelta(minutes=10), timedelta(hours=1)
USED = "This launch has been used already, or is too old."
SALT = "examapp.lti.state"


def make_secret() -> str:
    return secrets.token_urlsafe(32)


def hash_secret(secret: str) -> str:
    return sha256(secret.encode()).hexdigest()


def name_cookie(browser: str) -> str:
    """One for each launch, so that two at once leave each other alone."""
    return f"lti-{browser[:12]}"


def find_platform(asked: Mapping[str, str]) -> Platform:
    """An LMS need not say its client id."""
    found = [
        each
        for each in Platform.objects.all()
        if each.issuer == asked.get("iss") and asked.get("client_id") in (None, each.client_id)
    ]
    if len(found) != 1:
        raise RefusedError("No platform with this platform ID and client ID is registered here.")
    return found[0]


def write_login(platform: Platform, asked: Mapping[str, str], secret: str, back_to: str) -> str:
    """The address at which the LMS is asked for its message."""
    state = signing.dumps([platform.pk, hash_secret(secret), asked.get("frame", "")], salt=SALT)
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": back_to,
        "state": state,
        "nonce": hash_secret(state),
    }
    query |= {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
    return platform.login_url + ("&" if "?" in platform.login_url else "?") + urlencode(query)


def accept_launch(state: str, token: str) -> str:
    """Returns its ticket."""
    from .verifying import verify_message

    try:
        platform_id, browser, frame = signing.loads(state, salt=SALT, max_age=STEP_TIME)
        platform = Platform.objects.get(pk=platform_id)
    except (signing.BadSignature, Platform.DoesNotExist):
        raise RefusedError("This launch did not begin here, or began too long ago.") from None
    launch = Launch(platform=platform, nonce=hash_secret(state), browser=browser, frame=frame)
    launch.claims = verify_message(platform, token, launch.nonce).model_dump_json()
    launch.ticket = hash_secret(ticket := make_secret())
    try:
        with transaction.atomic():
            launch.save()
    except IntegrityError:
        raise RefusedError(USED) from None
    return ticket


def find_launch(ticket: str, cookies: Mapping[str, str]) -> Launch:
    fresh = Launch.objects.filter(created__gt=timezone.now() - STEP_TIME)
    if not (launch := fresh.select_related("platform").filter(ticket=hash_secret(ticket)).first()):
        raise RefusedError(USED)
    if hash_secret(cookies.get(name_cookie(launch.browser), "")) != launch.browser:
        raise RefusedError("This launch began in another browser, or this one refuses cookies.")
    return launch


def spend_launch(launch: Launch, user: User) -> None:
    if not Launch.objects.filter(pk=launch.pk).exclude(ticket="").update(ticket="", user=user):
        raise RefusedError(USED)


def read_claims(launch: Launch) -> Claims:
    return Claims.model_validate_json(launch.claims)


def list_recent() -> QuerySet[Launch]:
    return Launch.objects.filter(created__gt=timezone.now() - KEPT)


def list_old() -> QuerySet[Launch]:
    return Launch.objects.filter(created__lte=timezone.now() - KEPT)
