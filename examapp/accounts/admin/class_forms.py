"""What the admin pages of a class's exams and homework share."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils import timezone

from ...web.requests import read_number
from ..instructors import taught_by
from .audit import RecordsDeletions

# Far enough from the calendar's ends for any time zone.
YEARS = range(1970, 9000)


class MomentField(forms.DateTimeField):
    widget = forms.DateTimeInput({"type": "datetime-local"}, format="%Y-%m-%dT%H:%M")

    def validate(self, value: Any) -> None:
        super().validate(value)
        if value and value.year not in YEARS:
            raise forms.ValidationError(f"Check the year, which reads as {value.year}.")

    def has_changed(self, initial: Any, data: Any) -> bool:
        """The input shows no seconds."""
        return super().has_changed(initial and initial.replace(second=0, microsecond=0), data)


class ForClassAdmin(RecordsDeletions, admin.ModelAdmin[Any]):
    """For a model with a `for_class`. Only that class's instructors see a row."""

    list_filter = (("for_class", admin.RelatedOnlyFieldListFilter),)
    list_select_related = ("for_class",)
    actions = None

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).filter(for_class__in=taught_by(request.user))

    def get_form(
        self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any
    ) -> Any:
        form: Any = super().get_form(request, obj, change, **kwargs)
        if field := form.base_fields.get("for_class"):
            field.queryset = classes = taught_by(request.user)
            field.initial = classes[0] if len(classes) == 1 else None
            field.widget.can_delete_related = False
        return form

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, *args: Any, **kwargs: Any
    ) -> HttpResponse:
        """Times are read and shown in the class's zone."""
        zone: str | None
        if row := object_id and self.get_object(request, object_id):
            zone = row.for_class.time_zone
        else:
            chosen = taught_by(request.user).filter(
                pk=read_number(request.POST.get("for_class", "")) or 0
            )
            zone = chosen.values_list("time_zone", flat=True).first()
        with timezone.override(zone):
            response = super().changeform_view(request, object_id, *args, **kwargs)
            return response.render() if isinstance(response, TemplateResponse) else response
