"""A student's own account: its details, a copy of its data, and its end."""

from typing import Any, cast

from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_safe

from ...background.mail import queue_mail
from ..audit import record
from ..deleting import StillNeededError, delete_user, find_obstacle
from ..forms import DetailsForm, is_own_password
from ..models import AuditEntry, Event, Student, User
from ..signals import exporting
from ..students import find_student

ENTRIES_SHOWN = 20


@never_cache
@login_required
@sensitive_post_parameters()
def show_account(request: HttpRequest) -> HttpResponse:
    user = User.objects.get(pk=request.user.pk or 0)
    form = DetailsForm(request, user)
    if form.is_valid():
        user.save(update_fields=form.Meta.fields)
        if "email" in form.changed_data:
            _announce_new_email(user, form.initial["email"])
        messages.success(request, "Your details are saved.")
        return redirect("account")
    entries = user.audit_entries.all()[:ENTRIES_SHOWN]
    return render(request, "accounts/account.html", {"form": form, "entries": entries})


def _announce_new_email(user: User, old: str) -> None:
    record(Event.EMAIL, "The email was changed.", user, user)
    body = "Its email was changed. If that was not you, tell the site's administrator."
    queue_mail(f"Your Boardwork account {user.username}", body, [old])


@never_cache
@require_safe
def export_data(request: HttpRequest) -> HttpResponse:
    data: dict[str, Any] = {}
    if request.user.is_authenticated:
        fields = ("username", "first_name", "last_name", "email", "date_joined", "last_login")
        data["account"] = {name: getattr(request.user, name) for name in fields}
        entries = AuditEntry.objects.filter(subject=request.user)
        data["account_record"] = list(entries.values("created", "text"))
    if student := find_student(request):
        held = ("in_class__name", "number", "roster_name", "extra_time")
        data["classes"] = list(student.memberships.values(*held))
        for _, found in exporting.send(Student, student=student):
            data.update(cast(dict[str, Any], found))
    response = JsonResponse(data, json_dumps_params={"indent": 2, "ensure_ascii": False})
    response["Content-Disposition"] = 'attachment; filename="boardwork.json"'
    return response


@never_cache
@login_required
@sensitive_post_parameters()
def delete_account(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    obstacle, error = find_obstacle(user), ""
    if user.is_superuser:
        obstacle = "An administrator's account is deleted by another administrator."
    if request.method == "POST" and not obstacle and not (error := _delete(request, user)):
        logout(request)
        messages.success(request, "Your account is deleted.")
        return redirect("/")
    return render(request, "accounts/delete.html", {"obstacle": obstacle, "error": error})


def _delete(request: HttpRequest, user: User) -> str:
    """Delete the account, or return why not."""
    if not is_own_password(request, request.POST.get("password", "")):
        return "That is not your password."
    try:
        delete_user(user, user)
    except StillNeededError as error:
        return str(error)
    return ""
