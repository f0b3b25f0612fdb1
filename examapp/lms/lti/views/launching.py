"""The addresses that an LMS is given."""

import re

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from ....web.requests import write_address
from ..errors import RefusedError
from ..launches import (
    STEP_TIME,
    accept_launch,
    find_platform,
    hash_secret,
    make_secret,
    name_cookie,
    write_login,
)
from .pages import lti_page, render_bare

ASKED = ("iss", "client_id", "login_hint", "lti_message_hint", "frame")
LONGEST_HINT = 4000


@csrf_exempt
@lti_page
def begin_launch(request: HttpRequest) -> HttpResponse:
    asked = _read_login(request)
    platform, secret = find_platform(asked), make_secret()
    # A browser that does not say where the page will be shown may be showing it in a frame.
    if "frame" not in asked and request.headers.get("Sec-Fetch-Dest") != "document":
        window = reverse("lti-login", query=asked | {"frame": hash_secret(secret)})
        return render_bare("frame", window=window, secret=secret)
    back_to = write_address(request, "lti-launch")
    response = HttpResponse(status=303)
    response["Location"] = write_login(platform, asked, secret, back_to)
    response.set_cookie(
        name_cookie(hash_secret(secret)),
        secret,
        max_age=2 * STEP_TIME,
        path="/lti/",
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


@csrf_exempt
@sensitive_post_parameters()
@lti_page
@require_POST
def take_launch(request: HttpRequest) -> HttpResponse:
    if not (token := request.POST.get("id_token")):
        said = request.POST.get("error", "")[:100]
        raise RefusedError(f"The LMS sent no launch{f', but said “{said}”' if said else ''}.")
    ticket = accept_launch(request.POST.get("state", ""), token)
    return HttpResponseRedirect(reverse("lti-enter", args=[ticket]), status=303)


@lti_page
def show_keys(request: HttpRequest) -> HttpResponse:
    from ..keys import list_site_keys

    return JsonResponse({"keys": list_site_keys()})


def _read_login(request: HttpRequest) -> dict[str, str]:
    sent = request.POST if request.method == "POST" else request.GET
    asked = {name: text for name in ASKED if (text := sent.get(name))}
    if "login_hint" not in asked:
        raise RefusedError("The LMS sent no login hint.")
    if any(len(text) > LONGEST_HINT for text in asked.values()):
        raise RefusedError(f"The LMS sent a hint of over {LONGEST_HINT} characters.")
    if "frame" in asked and not re.fullmatch("[0-9a-f]{64}", asked["frame"]):
        raise RefusedError("The address was cut short.")
    return asked
