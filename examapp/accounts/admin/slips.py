"""The pages of slips to print. Opening one changes no code."""

from datetime import datetime
from urllib.parse import urlsplit

from django import forms
from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from ...web.admin_pages import require
from ...web.requests import write_address
from ..instructors import taught_by
from ..models import Class, Invitation
from ..rosters.codes import renew_codes, write_code

RENEWED = "These slips are new. The ones that they replace no longer work."


def show_class_slips(request: HttpRequest, key: int) -> HttpResponse:
    require(request.user.has_perm("accounts.change_invitation"))
    in_class = get_object_or_404(taught_by(request.user), pk=key)
    invitations = in_class.invitations.all()
    if request.method != "POST":
        return render_slips(request, invitations, in_class)
    chosen = [each for each in invitations if "all" in request.POST or not write_code(each)]
    if not chosen:
        return redirect(request.path)
    messages.success(request, RENEWED)
    return redirect_to_slips(renew_codes(chosen))


def redirect_to_slips(expires: datetime) -> HttpResponse:
    """Slips that were made together expire at one moment, which is how their page finds them."""
    query = {"expires": expires.isoformat()}
    return redirect(reverse("admin:accounts_invitation_slips", query=query))


def show_new_slips(request: HttpRequest) -> HttpResponse:
    require(request.user.has_perm("accounts.change_invitation"))
    own = Invitation.objects.filter(in_class__in=taught_by(request.user))
    try:
        expires = forms.DateTimeField().clean(request.GET.get("expires"))
        return render_slips(request, own.filter(expires=expires))
    except (forms.ValidationError, OverflowError):
        raise Http404 from None


def render_slips(
    request: HttpRequest, invitations: QuerySet[Invitation], in_class: Class | None = None
) -> HttpResponse:
    slips = [(each, write_code(each)) for each in invitations.select_related("in_class")]
    address = write_address(request, "slip")
    context = {
        "in_class": in_class,
        "slips": [(each, code) for each, code in slips if code],
        "expired": sum(not code for _, code in slips),
        "address": address,
        "is_local": urlsplit(address).hostname in ("localhost", "127.0.0.1", "::1"),
    }
    return render(request, "accounts/slips.html", context)
