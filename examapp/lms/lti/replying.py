"""The signed reply that tells an LMS what an instructor chose."""

from typing import Any

from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem

from ..models import Link
from .claims import Claims
from .keys import register

# The LMS scales each mark to this, so it holds when the number of problems changes.
FULL_MARKS = 100


def write_reply(link: Link, claims: Claims, launch_url: str) -> str:
    assert claims.deep_linking
    resource = DeepLinkResource().set_title(link.work.title).set_url(launch_url)
    resource.set_custom_params({"link": link.key})
    resource.set_lineitem(LineItem().set_score_maximum(FULL_MARKS).set_label(link.work.title))
    settings: Any = claims.deep_linking.model_dump()
    reply = DeepLink(register(link.course.platform), claims.deployment, settings)
    message = reply.get_message_jwt([resource])
    # The library would send `data` as null where the LMS sent none.
    given = {name: value for name, value in message.items() if value is not None}
    return str(reply.encode_jwt(given))  # type: ignore[no-untyped-call]
