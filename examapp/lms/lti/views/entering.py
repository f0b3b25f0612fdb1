"""The end of a launch: finding the account, and going to the work."""

from typing import Any

from django import forms
from django.contrib.auth import login
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.debug import sensitive_post_parameters

from ....accounts.forms import SignInForm
from ....accounts.rates import count_use
from ....accounts.views.joining import BACKEND
from ....web.requests import find_address
from ...models import Identity, Launch, Link
from ..claims import Claims
from ..errors import RefusedError
from ..identities import find_identity, is_tied_to_another, make_account, may_open, tie_account
from ..launches import find_launch, name_cookie, read_claims, spend_launch
from ..links import enrol, find_link, forget_learner, note_column, teaches
from .pages import lti_page
from .password import note_launch


class TieForm(SignInForm):
    """It always asks for the password, since whoever is signed in may have left the computer."""

    def __init__(self, request: HttpRequest, launch: Launch, *args: Any) -> None:
        super().__init__(request, *args)
        self._platform, self._claims = launch.platform, read_claims(launch)
        del self.fields["username"].widget.attrs["autofocus"]

    def confirm_login_allowed(self, user: Any) -> None:
        super().confirm_login_allowed(user)
        if self._claims.is_teacher and not user.is_staff:
            raise forms.ValidationError(
                "That is not an instructor's account. Boardwork's administrator can make it one."
            )
        if is_tied_to_another(self._platform, self._claims, user):
            raise forms.ValidationError(
                f"That account is tied to someone else in {self._platform}. "
                "If that is not as it should be, change its password and try again."
            )


@sensitive_post_parameters()
@lti_page
def enter(request: HttpRequest, ticket: str) -> HttpResponse:
    launch = find_launch(ticket, request.COOKIES)
    platform, claims = launch.platform, read_claims(launch)
    _require_role(launch, claims)
    link = None if claims.deep_linking else find_link(platform, claims)
    identity = find_identity(platform, claims)
    if identity and may_open(identity, claims):
        return _finish(request, launch, link, identity)
    may_start = claims.is_learner and not identity
    if may_start and "new" in request.POST:
        count_use("new accounts", find_address(request))
        return _finish(request, launch, link, make_account(platform, claims))
    form = TieForm(request, launch, request.POST or None)
    if form.is_valid():
        return _finish(request, launch, link, tie_account(platform, claims, form.get_user()))
    context = {"form": form, "platform": platform, "claims": claims, "link": link}
    return render(request, "lms/welcome.html" if may_start else "lms/tie.html", context)


def _require_role(launch: Launch, claims: Claims) -> None:
    if not claims.is_learner:
        forget_learner(launch.platform, claims)
    if claims.deep_linking and not claims.is_teacher:
        raise RefusedError("Only a teacher of the course can choose what it links to.")
    if not (claims.is_learner or claims.is_teacher):
        raise RefusedError("Only the course's students and teachers can open this.")


def _finish(
    request: HttpRequest, launch: Launch, link: Link | None, identity: Identity
) -> HttpResponse:
    with transaction.atomic():
        spend_launch(launch, identity.user)
        if link:
            address = _follow(link, read_claims(launch), identity)
        else:
            address = reverse("lti-choose", args=[launch.nonce])
    # Signing in again would change the CSRF token under an exam that is open in another tab.
    if request.user != identity.user:
        login(request, identity.user, BACKEND)
    note_launch(request)
    response = redirect(address)
    response.delete_cookie(name_cookie(launch.browser), "/lti/")
    return response


def _follow(link: Link, claims: Claims, identity: Identity) -> str:
    """Returns the page to go to. An instructor is never enrolled in a class of their own."""
    note_column(link, claims)
    if teaches(identity.user, link.work.for_class):
        if link.homework:
            return reverse("admin:courses_homework_gradebook", args=[link.homework.for_class_id])
        return reverse("admin:exams_exam_live", args=[link.exam_id])
    if not claims.is_learner:
        raise RefusedError(
            "This belongs to a class that you do not teach in Boardwork. "
            "Its instructor can add you to the class."
        )
    enrol(link, identity)
    if link.homework:
        return link.homework.get_absolute_url()
    return reverse("class-exam", args=[link.exam_id])
