"""A class's students, seen only by its instructors."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import URLPattern

from ...web.admin_pages import route_pages
from ..audit import record
from ..instructors import taught_by
from ..models import Event, Member, User
from .invitations import NumberedForm
from .rosters import import_roster
from .users import show_reset_links


@admin.register(Member)
class MemberAdmin(admin.ModelAdmin[Member]):
    form = NumberedForm
    list_display = ("__str__", "number", "student__user__username", "in_class", "extra_time")
    list_editable = ("extra_time",)
    list_filter = (("in_class", admin.RelatedOnlyFieldListFilter),)
    list_select_related = ("student__user", "in_class")
    fields = ("student", "roster_name", "in_class", "number", "extra_time")
    readonly_fields = ("student", "roster_name", "in_class")
    ordering = tuple(f"student__user__{name}" for name in ("last_name", "first_name", "username"))
    search_fields = (*ordering, "number", "roster_name")
    actions = ("make_reset_links",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Member]:
        return super().get_queryset(request).filter(in_class__in=taught_by(request.user))

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        """In the list, an input has no label of its own."""
        if field := super().formfield_for_dbfield(db_field, request, **kwargs):
            field.widget.attrs["aria-label"] = field.label
        return field

    def get_urls(self) -> list[URLPattern]:
        pages = {"roster": ("roster/<int:key>/", import_roster)}
        return route_pages("accounts_member", pages) + super().get_urls()

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    @admin.action(description="Make a password reset link", permissions=["change"])
    def make_reset_links(self, request: HttpRequest, queryset: QuerySet[Member]) -> None:
        show_reset_links(request, User.objects.filter(student__memberships__in=queryset).distinct())

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        for member in queryset:
            text = f"Removed from the class “{member.in_class}”."
            record(Event.DELETION, text, request.user, member.student.user)
