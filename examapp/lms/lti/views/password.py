"""A first password for an account that a launch made."""

from time import time
from typing import cast

from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import SetPasswordForm
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters

from ....accounts.audit import record
from ....accounts.models import Event, User
from ..identities import make_seal
from .pages import lti_page

# A launch stands in for the old password, so that a borrowed phone cannot set one.
LAUNCHED, FRESH_MINUTES = "lti-launched", 10


def note_launch(request: HttpRequest) -> None:
    if not cast(User, request.user).has_usable_password():
        request.session[LAUNCHED] = time()


@sensitive_post_parameters()
@lti_page
@login_required
def choose_password(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    if user.has_usable_password():
        return redirect("password_change")
    if time() > request.session.get(LAUNCHED, 0) + 60 * FRESH_MINUTES:
        return render(request, "lms/password.html", {"minutes": FRESH_MINUTES})
    form = SetPasswordForm(user, request.POST or None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        user.lms_identities.update(seal=make_seal(user))
        record(Event.RESET, "A first password was chosen, after a launch from an LMS.", user, user)
        return redirect("password_change_done")
    return render(request, "lms/password.html", {"form": form})
