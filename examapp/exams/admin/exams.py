"""Exams in the admin: their list, their form, and the routes to their other pages."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import URLPattern, reverse
from django.utils.html import format_html

from ...accounts.admin.class_forms import ForClassAdmin
from ...accounts.audit import record
from ...accounts.models import Event
from ...web.admin_pages import require, route_pages
from ...web.tags import in_zone
from ..classes.preparing import list_slots
from ..classes.scheduling import delete_exam, save_exam
from ..models import Exam
from . import live, regrade, results
from .forms import PAPER, TIMES, ExamForm


@admin.register(Exam)
class ExamAdmin(ForClassAdmin):
    form = ExamForm
    list_display = ("exam", "for_class", "opening")
    list_display_links = None
    ordering = ("-opens",)

    def get_urls(self) -> list[URLPattern]:
        pages = {
            "live": ("<int:key>/live/", live.show_live),
            "sitting": ("<int:key>/sitting/<uuid:sitting_key>/", live.show_sitting),
            "results": ("<int:key>/results/", results.show_results),
            "csv": ("<int:key>/csv/", results.send_results),
            "regrade": ("<int:key>/regrade/<int:position>/", regrade.regrade_slot),
        }
        return route_pages("exams_exam", pages) + super().get_urls()  # type: ignore[arg-type]

    def get_form(
        self, request: HttpRequest, obj: Exam | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        form.instructor_id = request.user.pk
        return form

    def get_fields(self, request: HttpRequest, obj: Exam | None = None) -> Any:
        paper = ("paper", "typed") if obj and obj.has_begun else PAPER
        return ("for_class", "title", *paper, "minutes", "pass_mark", *TIMES, "release_now")

    def get_readonly_fields(self, request: HttpRequest, obj: Exam | None = None) -> Any:
        if not obj:
            return ()
        return ("for_class", "paper", *PAPER) if obj.has_begun else ("for_class",)

    def has_delete_permission(self, request: HttpRequest, obj: Exam | None = None) -> bool:
        """Students' answers are never deleted with an exam."""
        return super().has_delete_permission(request) and not (obj and obj.has_begun)

    def save_model(self, request: HttpRequest, obj: Exam, form: Any, change: bool) -> None:
        save_exam(obj, form.plan)
        if form.releases_early:
            record(Event.RELEASE, f"Moved the release of “{obj}” forward to now.", request.user)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django would list every item of every paper that was drawn ahead."""
        return [str(exam) for exam in objs], {"exams": len(objs)}, set(), []

    def delete_model(self, request: HttpRequest, obj: Exam) -> None:
        require(delete_exam(obj))

    def response_post_save_add(self, request: HttpRequest, obj: Exam) -> Any:
        return redirect("admin:exams_exam_live", obj.pk)

    response_post_save_change = response_post_save_add

    @admin.display(ordering="title")
    def exam(self, exam: Exam) -> str:
        return format_html(
            '<a href="{}">{}</a>', reverse("admin:exams_exam_live", args=[exam.pk]), exam
        )

    def paper(self, exam: Exam) -> str:
        return "\n".join(f"{slot.position}. {slot}" for slot in list_slots(exam))

    @admin.display(ordering="opens")
    def opening(self, exam: Exam) -> str:
        return in_zone(exam.opens, exam.for_class.time_zone)
