"""Students on a roster who have not come in yet."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, reverse
from django.utils.html import format_html

from ...web.admin_pages import route_pages
from ..audit import record
from ..instructors import taught_by
from ..models import Event, Invitation
from ..rosters.codes import renew_codes
from .slips import RENEWED, redirect_to_slips, render_slips, show_class_slips, show_new_slips


class NumberedForm(forms.ModelForm[Any]):
    """For a member or an invitation. In one class, no two of either share a number."""

    def clean_number(self) -> str:
        if "number" not in self.data:  # A script may send only the extra time.
            return str(self.instance.number)
        number, in_class = str(self.cleaned_data["number"]), self.instance.in_class
        for rows in (in_class.members, in_class.invitations):
            for other in rows.filter(number__iexact=number).exclude(number=""):
                if other != self.instance:
                    kind = other._meta.verbose_name
                    raise forms.ValidationError(f"The {kind} {other} has that number.")
        return number


@admin.register(Invitation)
class InvitationAdmin(admin.ModelAdmin[Invitation]):
    form = NumberedForm
    list_display = ("__str__", "number", "email", "in_class", "expires", "class_slips")
    list_filter = (("in_class", admin.RelatedOnlyFieldListFilter),)
    list_select_related = ("in_class",)
    fields = ("last_name", "first_name", "number", "email", "in_class", "expires")
    readonly_fields = ("in_class", "expires")
    search_fields = ("last_name", "first_name", "number", "email")
    actions = ("print_slips", "renew_slips")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Invitation]:
        return super().get_queryset(request).filter(in_class__in=taught_by(request.user))

    def get_urls(self) -> list[URLPattern]:
        pages: dict[str, Any] = {
            "slips": ("slips/", show_new_slips),
            "class_slips": ("slips/<int:key>/", show_class_slips),
        }
        return route_pages("accounts_invitation", pages) + super().get_urls()

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Invitation, form: Any, change: bool) -> None:
        """A whole save would bring back a slip that was used or replaced a moment ago."""
        Invitation.objects.filter(pk=obj.pk).update(**form.cleaned_data)

    @admin.display(description="print")
    def class_slips(self, obj: Invitation) -> str:
        url = reverse("admin:accounts_invitation_class_slips", args=[obj.in_class_id])
        return format_html('<a href="{}">Class’s slips</a>', url)

    @admin.action(description="Print their slips", permissions=["change"])
    def print_slips(self, request: HttpRequest, queryset: QuerySet[Invitation]) -> HttpResponse:
        return render_slips(request, queryset)

    @admin.action(description="Make new slips, and cancel the old", permissions=["change"])
    def renew_slips(self, request: HttpRequest, queryset: QuerySet[Invitation]) -> HttpResponse:
        messages.success(request, RENEWED)
        return redirect_to_slips(renew_codes(queryset))

    def log_change(self, request: HttpRequest, obj: Any, message: Any) -> Any:
        """Django's own history would keep the name after the student's account had gone."""

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        for each in queryset:
            text = f"Removed an invited student from the class “{each.in_class}”."
            record(Event.DELETION, text, request.user)
