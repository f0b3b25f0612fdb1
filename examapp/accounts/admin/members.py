"""A class's students, seen only by its instructors."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from ..audit import record
from ..instructors import taught_by
from ..models import Event, Member, User
from .users import show_reset_links


@admin.register(Member)
class MemberAdmin(admin.ModelAdmin[Member]):
    list_display = ("__str__", "student__user__username", "in_class", "extra_time")
    list_editable = ("extra_time",)
    list_filter = (("in_class", admin.RelatedOnlyFieldListFilter),)
    list_select_related = ("student__user", "in_class")
    fields = ("student", "in_class", "extra_time")
    readonly_fields = ("student", "in_class")
    search_fields = tuple(
        f"student__user__{name}" for name in ("last_name", "first_name", "username")
    )
    ordering = search_fields
    actions = ("make_reset_links",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Member]:
        return super().get_queryset(request).filter(in_class__in=taught_by(request.user))

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    @admin.action(description="Make a password reset link", permissions=["change"])
    def make_reset_links(self, request: HttpRequest, queryset: QuerySet[Member]) -> None:
        show_reset_links(request, User.objects.filter(student__memberships__in=queryset).distinct())

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        for member in queryset:
            text = f"Removed from the class “{member.in_class}”."
            record(Event.DELETION, text, request.user, member.student.user)
