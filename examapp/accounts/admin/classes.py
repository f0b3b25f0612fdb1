"""Classes, each seen only by its instructors."""

from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib import admin, messages
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html

from ..audit import record
from ..instructors import taught_by
from ..models import Class, Event, make_join_code
from .audit import RecordsDeletions


class ClassForm(forms.ModelForm[Class]):
    time_zone = forms.ChoiceField(
        choices=lambda: [(zone, zone) for zone in sorted(available_timezones())],
        initial=Class._meta.get_field("time_zone").default,
        help_text="Exams open and close by the clock there.",
    )


@admin.register(Class)
class ClassAdmin(RecordsDeletions, admin.ModelAdmin[Class]):
    form = ClassForm
    list_display = ("name", "code", "students", "instructor")
    list_select_related = ("instructor",)
    readonly_fields = ("code",)
    actions = ("renew_codes",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Class]:
        return taught_by(request.user).annotate(size=Count("members")).order_by("name")

    def get_fields(self, request: HttpRequest, obj: Class | None = None) -> Any:
        fields = ["name", "time_zone"]
        if obj:
            fields.append("code")
        if obj and request.user.is_superuser:
            fields.append("instructor")
        return fields

    def save_model(self, request: HttpRequest, obj: Class, form: Any, change: bool) -> None:
        if not change:
            obj.instructor_id = request.user.pk or 0
            link = request.build_absolute_uri(f"{reverse('join')}?code={obj.code}")
            messages.info(request, f"Students join with the code {obj.code}, or at {link}")
        obj.save()
        if "instructor" in form.changed_data:
            record(Event.RIGHTS, f"Given the class “{obj}”.", request.user, obj.instructor)

    def students(self, obj: Any) -> str:
        url = reverse("admin:accounts_member_changelist", query={"in_class__id__exact": obj.pk})
        return format_html('<a href="{}">{} joined</a>', url, obj.size)

    @admin.action(description="Change the join code", permissions=["change"])
    def renew_codes(self, request: HttpRequest, queryset: QuerySet[Class]) -> None:
        for each in queryset:
            Class.objects.filter(pk=each.pk).update(code=make_join_code())
        messages.success(request, "The old code no longer works. Those who joined are still in.")
