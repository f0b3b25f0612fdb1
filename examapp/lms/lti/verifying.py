"""Checking a launch's signed message.

`pylti1p3` checks its form. The signature is checked here, as the library allows no clock skew.
"""

from typing import Any

import jwt
from pydantic import ValidationError
from pylti1p3.exception import LtiException
from pylti1p3.message_validators.deep_link import DeepLinkMessageValidator
from pylti1p3.message_validators.resource_message import ResourceMessageValidator

from ...web.requests import explain_invalid
from ..models import Platform
from .claims import CORE, Claims
from .errors import RefusedError
from .keys import find_platform_key

SKEW_SECONDS = 60


def verify_message(platform: Platform, token: str, nonce: str) -> Claims:
    message = _decode(platform, token)
    if message["nonce"] != nonce:
        raise RefusedError("The launch is not the one that was asked for.")
    if message.get("azp", platform.client_id) != platform.client_id:
        raise RefusedError("The launch was meant for another tool.")
    claims = _read(message)
    if claims.deployment not in platform.deployments.split():
        raise RefusedError(f"The deployment ID “{claims.deployment}” is not registered here.")
    return claims


def _decode(platform: Platform, token: str) -> dict[str, Any]:
    try:
        return jwt.decode(
            token,
            find_platform_key(platform, jwt.get_unverified_header(token).get("kid", "")).key,
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=SKEW_SECONDS,
            options={"require": ["exp", "iat", "nonce"]},
        )
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError):
        raise RefusedError("The launch has expired, or a server's clock is wrong.") from None
    except jwt.PyJWTError as error:
        raise RefusedError(f"The launch could not be trusted: {error}.") from None


def _read(message: dict[str, Any]) -> Claims:
    if message.get(f"{CORE}custom") == []:  # PHP writes an empty mapping so.
        del message[f"{CORE}custom"]
    choosing = DeepLinkMessageValidator().can_validate(message)
    validator = DeepLinkMessageValidator() if choosing else ResourceMessageValidator()
    if not validator.can_validate(message):
        raise RefusedError("Boardwork does not take this kind of launch.")
    try:
        claims = Claims.model_validate(message)
        validator.validate(message)
    except ValidationError as error:
        raise RefusedError(f"The launch cannot be read. {explain_invalid(error)}.") from None
    except (LtiException, AttributeError) as error:  # The second is for a claim that is null.
        raise RefusedError(f"The launch cannot be read. {error}.") from None
    return claims if choosing else claims.model_copy(update={"deep_linking": None})
