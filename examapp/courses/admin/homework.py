"""Homework in the admin, and the routes to a class's gradebook."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import URLPattern, reverse
from django.utils.html import format_html

from ...accounts.admin.class_forms import ForClassAdmin
from ...web.admin_pages import route_pages
from ...web.tags import in_zone
from ..marks import list_homework_marks
from ..models import Homework
from . import gradebook
from .forms import HomeworkForm


@admin.register(Homework)
class HomeworkAdmin(ForClassAdmin):
    form = HomeworkForm
    fields = ("for_class", "title", "due", "needed", "topics", "templates")
    list_display = ("title", "class_marks", "due_time", "needed")
    list_display_links = ("title",)
    ordering = ("-due",)
    view_on_site = False

    def get_urls(self) -> list[URLPattern]:
        pages = {
            "gradebook": ("gradebook/<int:key>/", gradebook.show_gradebook),
            "csv": ("gradebook/<int:key>/csv/", gradebook.send_gradebook),
        }
        return route_pages("courses_homework", pages) + super().get_urls()

    def get_readonly_fields(self, request: HttpRequest, obj: Homework | None = None) -> Any:
        return ("for_class",) if obj else ()

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django would list every turn. The answers are the students' own, and stay."""
        lines = [f"{each}, with its marks: {len(list_homework_marks(each))}" for each in objs]
        return lines, {"homework": len(objs)}, set(), []

    def response_post_save_add(self, request: HttpRequest, obj: Homework) -> Any:
        return redirect("admin:courses_homework_gradebook", obj.for_class_id)

    response_post_save_change = response_post_save_add

    @admin.display(description="class", ordering="for_class__name")
    def class_marks(self, homework: Homework) -> str:
        url = reverse("admin:courses_homework_gradebook", args=[homework.for_class_id])
        return format_html('<a href="{}">{}</a>', url, homework.for_class)

    @admin.display(description="due", ordering="due")
    def due_time(self, homework: Homework) -> str:
        return in_zone(homework.due, homework.for_class.time_zone)
