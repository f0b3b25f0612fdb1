"""Accounts, for administrators. What changes who can do what goes into the audit record."""

from collections.abc import Iterable
from typing import Any, cast

from django.contrib import admin, messages
from django.contrib.auth import admin as auth
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse

from ..audit import record
from ..deleting import StillNeededError, delete_user, find_obstacle
from ..instructors import GROUP, make_instructor
from ..models import Event, User
from ..resets import make_reset_link, record_password_set, refuse_reset

RIGHTS = {"is_active", "is_staff", "is_superuser", "groups", "user_permissions"}


def show_reset_links(request: HttpRequest, users: Iterable[User]) -> None:
    maker = cast(User, request.user)
    for user in users:
        if reason := refuse_reset(maker, user):
            text = f"{user.listed_name} {reason}, so only an administrator can reset that password."
            messages.warning(request, text)
            continue
        link = request.build_absolute_uri(make_reset_link(maker, user))
        text = f"Give this link to {user.listed_name} alone. It works once, within an hour: {link}"
        messages.info(request, text)


def _describe_rights(user: User) -> str:
    flags = {"active": user.is_active, "staff": user.is_staff, "administrator": user.is_superuser}
    rights = [name for name, held in flags.items() if held]
    rights += [f"in {group}" for group in user.groups.all()]
    rights += [permission.codename for permission in user.user_permissions.all()]
    return f"The account's rights are now: {', '.join(rights) or 'none'}."


@admin.register(User)
class UserAdmin(auth.UserAdmin):  # type: ignore[type-arg]
    actions = ["make_instructors", "make_reset_links"]

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        user = form.instance
        if "groups" in form.changed_data and user.groups.filter(name=GROUP).exists():
            make_instructor(user)
        if RIGHTS.intersection(form.changed_data):
            record(Event.RIGHTS, _describe_rights(user), request.user, user)
        if change and "email" in form.changed_data:
            record(Event.EMAIL, "An administrator changed the email.", request.user, user)

    def user_change_password(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = super().user_change_password(request, *args, **kwargs)
        if request.method == "POST" and response.status_code == 302:
            user = self.get_object(request, kwargs["id"])
            record_password_set(request.user, cast(User, user))
        return response

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        kept = "with its practice and mock exams. Its classes keep its exams and homework marks."
        obstacles = [f"{user}: {reason}" for user in objs if (reason := find_obstacle(user))]
        return [f"{user}, {kept}" for user in objs], {"users": len(objs)}, set(), obstacles

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        """Django's own history would keep the name."""

    def delete_model(self, request: HttpRequest, obj: User) -> None:
        try:
            delete_user(obj, request.user)
        except StillNeededError as error:  # It started an exam in the last moment.
            raise PermissionDenied(error) from None

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[User]) -> None:
        # One's own account goes last, as the record of the others refers to it.
        for user in sorted(queryset, key=lambda user: user == request.user):
            self.delete_model(request, user)

    @admin.action(description="Make them instructors", permissions=["change"])
    def make_instructors(self, request: HttpRequest, queryset: QuerySet[User]) -> None:
        for user in queryset:
            make_instructor(user)
            record(Event.RIGHTS, _describe_rights(user), request.user, user)
        messages.success(request, "They can now write templates and run classes in the admin.")

    @admin.action(description="Make a password reset link", permissions=["change"])
    def make_reset_links(self, request: HttpRequest, queryset: QuerySet[User]) -> None:
        show_reset_links(request, queryset)
