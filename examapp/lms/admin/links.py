"""The courses in an LMS that lead to an instructor's classes."""

from typing import Any

from django.contrib import admin
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest

from ...accounts.admin.audit import RecordsDeletions
from ...accounts.instructors import taught_by
from ..lti.links import LAPSED, is_standing, list_links
from ..models import Link, Platform


class MadeByLaunches:
    """Rows that no page adds or edits. They are out of the menu on a site with no LMS."""

    list_display_links: Any = None

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.has_module_perms("lms") and Platform.objects.exists()

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_add_permission


@admin.register(Link)
class LinkAdmin(MadeByLaunches, RecordsDeletions, admin.ModelAdmin[Link]):
    list_display = fields = ("work", "for_class", "course", "chosen_by", "marks")
    list_select_related = (
        "course__platform",
        "chosen_by",
        "exam__for_class",
        "homework__for_class",
    )

    def get_queryset(self, request: HttpRequest) -> QuerySet[Link]:
        waiting = Q(columns__deliveries__next_try__isnull=False)
        return list_links(taught_by(request.user)).annotate(
            column_count=Count("columns", distinct=True),
            mark_count=Count("columns__deliveries"),
            waiting_count=Count("columns__deliveries", filter=waiting),
        )

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        ends = "It will no longer open, and no more marks will be sent."
        return [f"{link}. {ends}" for link in objs], {"links": len(objs)}, set(), []

    @admin.display(description="class")
    def for_class(self, link: Link) -> str:
        return str(link.work.for_class)

    def marks(self, link: Any) -> str:
        if not is_standing(link):
            return LAPSED
        if not link.column_count:
            return "No launch has named a column of the gradebook yet."
        return f"{link.mark_count - link.waiting_count} arrived, {link.waiting_count} waiting"
