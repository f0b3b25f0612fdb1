"""The site's own key, and each platform's public ones."""

import logging
from datetime import timedelta
from typing import Any

from django.utils import timezone
from jwcrypto.jwk import JWK
from jwt import PyJWK, PyJWTError
from pylti1p3.registration import Registration

from ..models import Platform, SiteKey
from .calls import Caller
from .errors import CallError, RefusedError

# Anyone can send a launch with a new key id, so the platform is not asked every time.
KEYS_KEPT, ASKED_AT_MOST_EVERY = timedelta(hours=1), timedelta(seconds=30)

logger = logging.getLogger(__name__)


def list_site_keys() -> list[Any]:
    """The public half, for a key set."""
    return _register_site().get_jwks()


def register(platform: Platform) -> Registration:
    """The platform and our key, as `pylti1p3` takes them."""
    registration = _register_site().set_issuer(platform.issuer).set_client_id(platform.client_id)
    return registration.set_auth_token_url(platform.token_url)


def find_platform_key(platform: Platform, key_id: str) -> PyJWK:
    wait = KEYS_KEPT if key_id in platform.keys else ASKED_AT_MOST_EVERY
    if not platform.keys_asked or platform.keys_asked < timezone.now() - wait:
        _renew_keys(platform)
    if not platform.keys:
        raise RefusedError(f"Boardwork could not get the keys of {platform}. Try in a minute.")
    try:
        return PyJWK(platform.keys[key_id], "RS256")
    except (KeyError, PyJWTError):
        raise RefusedError(f"The launch was not signed with a key of {platform}.") from None


def _renew_keys(platform: Platform) -> None:
    """If that fails, the old ones serve."""
    try:
        with Caller() as caller:
            listed = caller.get(platform.keys_url).json()["keys"]
        platform.keys = {
            key["kid"]: {name: key[name] for name in ("kty", "n", "e")}
            for key in listed
            if key["kty"] == "RSA" and "kid" in key
        }
    except CallError as error:
        logger.warning("Could not get the keys of %s. %s", platform, error)
    except (ValueError, KeyError, TypeError):
        logger.warning("The public keyset URL of %s gives no key set.", platform)
    row = Platform.objects.filter(pk=platform.pk, keys_url=platform.keys_url)
    row.update(keys=platform.keys, keys_asked=timezone.now())


def _register_site() -> Registration:
    key = SiteKey.objects.first() or _make_site_key()
    return Registration().set_tool_private_key(key.private).set_tool_public_key(key.public)


def _make_site_key() -> SiteKey:
    """Of two servers that do this at once, the first to write wins."""
    made = JWK.generate(kty="RSA", size=2048)
    private, public = made.export_to_pem(private_key=True, password=None), made.export_to_pem()
    halves = {"private": private.decode(), "public": public.decode()}
    return SiteKey.objects.get_or_create(pk=1, defaults=halves)[0]
