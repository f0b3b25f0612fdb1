"""Making an account."""

from collections.abc import Callable
from functools import partial

from django.contrib.auth import login
from django.db import IntegrityError, transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from ...web.requests import find_address
from ..audit import record
from ..forms import SignUpForm
from ..links import is_setup_token, spend_setup_token
from ..models import Event, User
from ..rates import count_use

BACKEND = "django.contrib.auth.backends.ModelBackend"


@never_cache
@sensitive_post_parameters()
def sign_up(request: HttpRequest) -> HttpResponse:
    form = SignUpForm(request.POST if request.method == "POST" else None)
    if form.is_valid() and create_account(request, form):
        wanted = request.GET.get("next", "")
        safe = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
        return redirect(wanted if safe else "/")
    return render(request, "accounts/sign_up.html", {"form": form})


@never_cache
@sensitive_post_parameters()
def set_up(request: HttpRequest, token: str) -> HttpResponse:
    if not is_setup_token(token):
        raise Http404
    form = SignUpForm(request.POST if request.method == "POST" else None)
    form.instance.is_staff = form.instance.is_superuser = True
    if form.is_valid() and create_account(request, form, partial(_spend_link, token)):
        return redirect("admin:index")
    return render(request, "accounts/set_up.html", {"form": form})


def _spend_link(token: str, user: User) -> None:
    if not spend_setup_token(token):
        raise Http404
    record(Event.RIGHTS, "Made the administrator, by the setup link.", user, user)


def create_account(
    request: HttpRequest, form: SignUpForm, finish: Callable[[User], None] | None = None
) -> bool:
    """It signs the user in. If `finish` raises an error, no account is made."""
    count_use("new accounts", find_address(request))
    user = form.save(commit=False)  # The hashing is done before any lock is taken.
    try:
        with transaction.atomic():
            user.save()
            if finish:
                finish(user)
    except IntegrityError:
        form.add_error("username", "A user with that username already exists.")
        return False
    login(request, user, BACKEND)
    return True
