"""What the LTI pages share."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers

from ....web.middleware import allow_any_frame
from ...models import Platform
from ..errors import RefusedError

Page = Callable[..., HttpResponse]

logger = logging.getLogger("examapp.lms")


def lti_page(view: Page) -> Page:
    """It is not there until a platform is registered, and it explains a refusal."""

    @wraps(view)
    def respond(request: HttpRequest, **kwargs: Any) -> HttpResponse:
        if not Platform.objects.exists():
            return _refuse("This site is not connected to an LMS.", 404)
        try:
            response = view(request, **kwargs)
        except RefusedError as error:
            logger.warning("Refused a launch. %s", error)
            response = _refuse(str(error), 403)
        add_never_cache_headers(response)
        return response

    return respond


def render_bare(page: str, posts_to: str = "", **context: Any) -> HttpResponse:
    """A page that may be in an LMS's frame, or follow its post. Neither brings our cookies, so it
    knows nothing of who is signed in, and can do nothing in their name."""
    return allow_any_frame(HttpResponse(render_to_string(f"lms/{page}.html", context)), posts_to)


def _refuse(reason: str, status: int) -> HttpResponse:
    response = render_bare("refused", reason=reason)
    response.status_code = status
    return response
