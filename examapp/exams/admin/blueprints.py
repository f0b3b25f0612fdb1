"""An instructor's own blueprints in the admin."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet, Sum
from django.forms.widgets import Script
from django.http import HttpRequest

from ...accounts.admin.audit import RecordsDeletions
from ..models import SavedBlueprint, SavedSection
from ..papers.blueprints import Blueprint, read_blueprints
from .sections import MOST_ROWS, SectionForm, SectionFormSet
from .topic_choices import Offer

FIRST, FINER = ("title", "minutes", "pass_mark"), ("repeats", "parts", "short")
BLANK_ROWS = 3


def _find_start(request: HttpRequest) -> Blueprint | None:
    """The shipped one to start from. On a POST, Django would skip rows that still matched it."""
    return read_blueprints().get(request.GET.get("from", "")) if request.method == "GET" else None


class SectionInline(admin.TabularInline[SavedSection, SavedBlueprint]):
    model = SavedSection
    form = SectionForm
    formset = SectionFormSet  # type: ignore[assignment]
    fields = ("topics", "items", "concepts")
    max_num = MOST_ROWS
    verbose_name_plural = "topics and counts"

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        if obj:
            return 1
        return len(start.sections) if (start := _find_start(request)) else BLANK_ROWS

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset = super().get_formset(request, obj, validate_max=True, **kwargs)
        formset.absolute_max = MOST_ROWS + 1
        return formset

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """A row has no rights of its own."""
        return request.user.has_perm("exams.change_savedblueprint")

    has_add_permission = has_delete_permission = has_view_permission = has_change_permission


@admin.register(SavedBlueprint)
class BlueprintAdmin(RecordsDeletions, admin.ModelAdmin[SavedBlueprint]):
    fieldsets = (
        (None, {"fields": FIRST}),
        ("Finer rules", {"fields": FINER, "classes": ["collapse"]}),
    )
    inlines = (SectionInline,)
    list_display = ("title", "items", "minutes")
    ordering = ("title", "pk")
    actions = None

    class Media:
        js = [Script("js/admin/blueprint.js", type="module")]

    def get_queryset(self, request: HttpRequest) -> QuerySet[SavedBlueprint]:
        own = super().get_queryset(request).filter(owner=request.user.pk)
        return own.annotate(item_count=Sum("sections__items"))

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        start = _find_start(request)
        return start.model_dump(include={*FIRST, *FINER}) if start else {}

    def get_formset_kwargs(self, request: HttpRequest, obj: Any, *args: Any) -> dict[str, Any]:
        kwargs = super().get_formset_kwargs(request, obj, *args)
        if not obj.pk and (start := _find_start(request)):
            rows = start.sections
            kwargs["initial"] = [
                row.model_dump() | {"topics": " ".join(row.topics)} for row in rows
            ]
        return kwargs | {"form_kwargs": {"offer": Offer(request.user.pk)}}

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> Any:
        return super().add_view(request, form_url, {"shipped": read_blueprints()})

    def save_model(
        self, request: HttpRequest, obj: SavedBlueprint, form: Any, change: bool
    ) -> None:
        obj.owner_id = request.user.pk or 0
        obj.save()

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django would list its rows, by their slugs."""
        return [str(each) for each in objs], {"blueprints": len(objs)}, set(), []

    def items(self, blueprint: Any) -> int:
        return blueprint.item_count or 0
