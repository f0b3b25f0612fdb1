"""Coming into a class with the code on a slip. Each step posts the code again."""

from functools import partial

from django.contrib import messages
from django.contrib.auth import login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from ...web.requests import find_address
from ..forms import SignInForm
from ..models import JOIN_CODE_LENGTH, Invitation
from ..rates import count_use, take_back_use
from ..rosters.codes import find_invitation, tidy_code
from ..rosters.forms import InvitedSignUpForm
from ..rosters.places import PlaceError, take_place
from ..students import identify
from .joining import create_account

UNKNOWN = (
    "No slip has that code. Check it for a typing mistake. A code works once, so if you have "
    "used yours, sign in. If not, ask your instructor for a new slip."
)
EXPIRED = "That slip has expired. Ask your instructor for a new one."


@never_cache
@sensitive_post_parameters()
def use_slip(request: HttpRequest) -> HttpResponse:
    if request.method != "POST":
        return _ask_code(request)
    code = tidy_code(request.POST.get("code", ""))
    if len(code) == JOIN_CODE_LENGTH:
        return redirect(reverse("join", query={"code": code}))
    if not (invitation := _look_up(request, code)):
        return _ask_code(request, UNKNOWN)
    if invitation.expires <= timezone.now():
        return _ask_code(request, EXPIRED)
    try:
        return _come_in(request, invitation, code)
    except PlaceError as error:
        return _ask_code(request, str(error))


def _ask_code(request: HttpRequest, error: str = "") -> HttpResponse:
    code = request.POST.get("code") or request.GET.get("code", "")
    return render(request, "accounts/slip.html", {"code": code, "error": error})


def _look_up(request: HttpRequest, code: str) -> Invitation | None:
    """Only wrong codes count. A browser's own limit comes first, which spares its hall's."""
    limits = {"join codes": identify(request), "wrong codes": find_address(request)}
    for action, who in limits.items():
        count_use(action, who)
    if invitation := find_invitation(code):
        for action, who in limits.items():
            take_back_use(action, who)
    return invitation


def _come_in(request: HttpRequest, invitation: Invitation, code: str) -> HttpResponse:
    step = request.POST.get("step")
    sign_up = InvitedSignUpForm(invitation, request.POST if step == "sign-up" else None)
    sign_in = SignInForm(request, request.POST if step == "sign-in" else None, auto_id="own_%s")
    if request.user.is_authenticated:
        if step == "join":
            take_place(invitation, request.user)
            return _welcome(request, invitation)
    elif sign_up.is_valid() and create_account(request, sign_up, partial(take_place, invitation)):
        return _welcome(request, invitation)
    elif sign_in.is_valid():
        take_place(invitation, sign_in.get_user())
        login(request, sign_in.get_user())
        return _welcome(request, invitation)
    context = {"invitation": invitation, "code": code, "sign_up": sign_up, "sign_in": sign_in}
    return render(request, "accounts/place.html", context)


def _welcome(request: HttpRequest, invitation: Invitation) -> HttpResponse:
    username = request.user.get_username()
    messages.success(request, f"You are in {invitation.in_class}. Your username is {username}.")
    return redirect("exams")
