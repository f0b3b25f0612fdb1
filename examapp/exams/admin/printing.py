"""Making a printed paper, and its pages."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import URLPattern, reverse
from django.utils.html import format_html_join
from django.utils.safestring import mark_safe

from ...accounts.admin.audit import RecordsDeletions
from ...accounts.instructors import taught_by
from ...web.admin_pages import require, route_pages
from ..classes.preparing import plan_slot, refresh_slots
from ..models import Exam, Printing
from ..papers.printing import draw_set
from .blueprint_field import BlueprintField, plan_blueprint

PAGES = ("paper", "sheet", "key")


class PrintingForm(forms.ModelForm[Printing]):
    exam = forms.ModelChoiceField(Exam.objects.none(), required=False)
    blueprint = BlueprintField(required=False, label="Or a blueprint")
    owner_id: int | None = None

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field = self.fields["blueprint"]
        assert isinstance(field, BlueprintField)
        field.offer(self.owner_id)
        self._blueprints = field.offered

    def clean(self) -> None:
        if self.errors:
            return
        exam, name = self.cleaned_data["exam"], self.cleaned_data["blueprint"]
        if bool(exam) == bool(name):
            raise forms.ValidationError("Choose either an exam or a blueprint.")
        if exam:
            refresh_slots(exam)
            plan = [plan_slot(slot).move_to(slot.latest) for slot in exam.slots.all()]
        else:
            plan = plan_blueprint(self._blueprints[name], self.owner_id)
        paper, printing = exam or self._blueprints[name], self.instance
        printing.title, printing.minutes = paper.title, paper.minutes
        printing.typed = exam.typed if exam else paper.answers == "typed"
        printing.plan = [(version.pk, parts, first) for version, parts, first in plan]
        printing.owner_id = self.owner_id or 0


def _owned(request: HttpRequest) -> QuerySet[Printing]:
    return Printing.objects.filter(owner=request.user.pk)


def show_page(request: HttpRequest, key: int, letter: str, page: str) -> HttpResponse:
    require(request.user.has_perm("exams.view_printing"))
    printing = get_object_or_404(_owned(request), pk=key)
    if letter not in printing.letters or page not in PAGES:
        raise Http404
    context = {"printing": printing, "letter": letter, "situations": draw_set(printing, letter)}
    return render(request, f"exams/print/{page}.html", context)


@admin.register(Printing)
class PrintingAdmin(RecordsDeletions, admin.ModelAdmin[Printing]):
    form = PrintingForm
    list_display = ("title", "created", "pages")
    list_display_links = None
    ordering = ("-pk",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Printing]:
        return _owned(request)

    def get_fields(self, request: HttpRequest, obj: Printing | None = None) -> Any:
        return ("title", "pages") if obj else ("exam", "blueprint", "sets")

    def has_change_permission(self, request: HttpRequest, obj: Printing | None = None) -> bool:
        return False

    def get_form(
        self, request: HttpRequest, obj: Printing | None = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        exams = Exam.objects.filter(for_class__in=taught_by(request.user)).order_by("-opens")
        form.owner_id = request.user.pk
        form.base_fields["exam"] = forms.ModelChoiceField(exams, required=False)
        return form

    def get_urls(self) -> list[URLPattern]:
        pages = {"page": ("<int:key>/set/<str:letter>/<str:page>/", show_page)}
        return route_pages("exams_printing", pages) + super().get_urls()

    def pages(self, printing: Printing) -> str:
        rows = (
            (
                letter,
                *(
                    reverse("admin:exams_printing_page", args=[printing.pk, letter, page])
                    for page in PAGES
                ),
            )
            for letter in printing.letters
        )
        line = 'Set {}: <a href="{}">paper</a>, <a href="{}">answer sheet</a>, <a href="{}">key</a>'
        return format_html_join(mark_safe("<br>"), line, rows)
