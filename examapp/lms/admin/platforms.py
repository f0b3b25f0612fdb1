"""Platforms, and the accounts that they open. Only an administrator sees either."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest, HttpResponse

from ...accounts.admin.audit import RecordsDeletions
from ...accounts.audit import record
from ...accounts.models import Event
from ...web.requests import write_address
from ..models import Identity, Platform


class ForAdministrators:
    """A platform can open any account that is tied to it, so no lesser right will do."""

    def has_module_permission(self, request: HttpRequest) -> bool:
        return request.user.is_superuser

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.is_superuser

    has_add_permission = has_change_permission = has_delete_permission = has_view_permission


class PlatformForm(forms.ModelForm[Platform]):
    """People are known by the platform ID, so their ties must follow a change of it."""

    # It is shown only when it is needed.
    moved = forms.BooleanField(
        label="Yes, it is the same LMS with the same users",
        required=False,
        widget=forms.HiddenInput,
    )

    def clean(self) -> None:
        super().clean()
        old, new = self.instance.issuer, self.cleaned_data.get("issuer")
        if not new or new == old or not Identity.objects.filter(issuer=old).exists():
            return
        self.fields["moved"].widget = forms.CheckboxInput()
        if Identity.objects.filter(issuer=new).exists():
            self.add_error("issuer", "Other accounts are tied to that platform ID already.")
        elif not self.cleaned_data["moved"]:
            self.add_error(
                "issuer",
                "Accounts are tied to the old ID, and the new one would open them. If the LMS has "
                "only moved, tick the box at the end. For another LMS, add another platform.",
            )


@admin.register(Platform)
class PlatformAdmin(ForAdministrators, RecordsDeletions, admin.ModelAdmin[Platform]):
    form = PlatformForm
    list_display = ("name", "issuer", "client_id")

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        ours = {name: write_address(request, f"lti-{name}") for name in ("launch", "login", "keys")}
        return super().render_change_form(request, context | {"ours": ours}, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Platform, form: Any, change: bool) -> None:
        obj.keys, obj.keys_asked = {}, None
        obj.save()
        if change:
            Identity.objects.filter(issuer=form.initial["issuer"]).update(issuer=obj.issuer)
        text = f"{'Changed' if change else 'Registered'} the platform “{obj}”, at {obj.issuer}."
        record(Event.RIGHTS, text, request.user)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        kept = "with its links and waiting marks. Accounts and their work are kept."
        return [f"{each}, {kept}" for each in objs], {"platforms": len(objs)}, set(), []


@admin.register(Identity)
class IdentityAdmin(ForAdministrators, admin.ModelAdmin[Identity]):
    list_display = ("user", "user__last_name", "user__first_name", "issuer", "subject")
    list_display_links = None
    search_fields = ("user__username", "user__last_name", "user__first_name", "subject")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    has_change_permission = has_add_permission

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        listed = [f"The tie of {each.user} to {each.issuer}. The account is kept." for each in objs]
        return listed, {"ties": len(objs)}, set(), []

    def log_deletions(self, request: HttpRequest, queryset: Any) -> Any:
        for each in queryset:
            record(Event.RIGHTS, f"Untied from {each.issuer}.", request.user, each.user)
