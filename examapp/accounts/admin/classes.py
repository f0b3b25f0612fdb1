"""Classes, each seen only by its instructors."""

from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib import admin, messages
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html

from ..audit import record
from ..instructors import taught_by
from ..models import Class, Event, User, make_join_code
from .audit import RecordsDeletions


class InstructorsField(forms.ModelMultipleChoiceField[User]):
    widget = forms.CheckboxSelectMultiple

    def label_from_instance(self, obj: User) -> str:
        return f"{obj.listed_name} ({obj})" if obj.get_full_name() else obj.username


class ClassForm(forms.ModelForm[Class]):
    time_zone = forms.ChoiceField(
        choices=lambda: [(zone, zone) for zone in sorted(available_timezones())],
        initial=Class._meta.get_field("time_zone").default,
        help_text="Exams and homework go by the clock there.",
    )


def _is_in_charge(request: HttpRequest, taught: Class | None) -> bool:
    return not taught or request.user.is_superuser or taught.instructor_id == request.user.pk


def _link(route: str, taught: Class, verb: str) -> str:
    url = reverse(route, args=[taught.pk])
    return format_html(
        '<a href="{}">{}<span class="visually-hidden"> {}</span></a>', url, verb, taught
    )


@admin.register(Class)
class ClassAdmin(RecordsDeletions, admin.ModelAdmin[Class]):
    form = ClassForm
    list_display = ("name", "gradebook", "roster", "students", "code", "instructor")
    list_select_related = ("instructor",)
    actions = ("renew_codes",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Class]:
        return taught_by(request.user).annotate(size=Count("members")).order_by("name")

    def get_fields(self, request: HttpRequest, obj: Class | None = None) -> Any:
        fields = ["name", "time_zone"]
        if obj:
            fields.append("code")
        if obj:
            fields.append("instructor")
        return [*fields, "colleagues"]

    def get_readonly_fields(self, request: HttpRequest, obj: Class | None = None) -> Any:
        if request.user.is_superuser:
            return ["code"]
        return ["code", "instructor", *([] if _is_in_charge(request, obj) else ["colleagues"])]

    def formfield_for_manytomany(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        staff = User.objects.filter(is_staff=True).order_by("last_name", "username")
        return InstructorsField(
            staff if request.user.is_superuser else staff.exclude(pk=request.user.pk or 0),
            label="Other instructors",
            required=False,
            help_text="They can do everything but change this list or delete the class.",
        )

    def has_delete_permission(self, request: HttpRequest, obj: Class | None = None) -> bool:
        return super().has_delete_permission(request) and _is_in_charge(request, obj)

    def save_model(self, request: HttpRequest, obj: Class, form: Any, change: bool) -> None:
        if not change:
            obj.instructor_id = request.user.pk or 0
            link = request.build_absolute_uri(f"{reverse('join')}?code={obj.code}")
            messages.info(request, f"Students join with the code {obj.code}, or at {link}")
        obj.save()
        if "instructor" in form.changed_data:
            record(Event.RIGHTS, f"Given the class “{obj}”.", request.user, obj.instructor)

    def response_post_save_add(self, request: HttpRequest, obj: Class) -> Any:
        return redirect("admin:courses_homework_gradebook", obj.pk)

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        before = set(form.instance.colleagues.all())
        super().save_related(request, form, formsets, change)
        after = set(form.instance.colleagues.all())
        for user in after - before:
            record(Event.RIGHTS, f"Now also teaches “{form.instance}”.", request.user, user)
        for user in before - after:
            record(Event.RIGHTS, f"No longer teaches “{form.instance}”.", request.user, user)

    def roster(self, obj: Class) -> str:
        return _link("admin:accounts_member_roster", obj, "Import")

    def gradebook(self, obj: Class) -> str:
        return _link("admin:courses_homework_gradebook", obj, "Open")

    def students(self, obj: Any) -> str:
        url = reverse("admin:accounts_member_changelist", query={"in_class__id__exact": obj.pk})
        return format_html('<a href="{}">{} joined</a>', url, obj.size)

    @admin.action(description="Change the join code", permissions=["change"])
    def renew_codes(self, request: HttpRequest, queryset: QuerySet[Class]) -> None:
        for each in queryset:
            Class.objects.filter(pk=each.pk).update(code=make_join_code())
        messages.success(request, "The old code no longer works. Those who joined are still in.")
