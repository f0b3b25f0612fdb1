"""Adding a topic from the editor, and correcting its name afterwards."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_POST

from ...web.admin_pages import require
from ..models import Draft, TopicName, Version
from ..topics import TopicError, add_topic, tidy_name, use_added_names
from .inputs import build_inputs


def add_typed_topic(request: HttpRequest) -> str:
    """From the editor's three inputs. It returns the topic's slug."""
    subject = request.POST.get("new_subject", "").strip() or request.POST.get("subject", "")
    if not subject:
        raise TopicError("Choose the topic's subject, or name one of your own.")
    return add_topic(subject, request.POST.get("new_topic", ""), request.user.pk)


@require_POST
def offer_topic(request: HttpRequest) -> HttpResponse:
    """The editor's list of topics again, with the new one chosen."""
    require(request.user.has_perm("bank.add_template"))
    try:
        slug = add_typed_topic(request)
    except TopicError as error:
        return JsonResponse({"cause": str(error)})
    with use_added_names():
        inputs = build_inputs({"topic": slug}, ("topic",))
    return JsonResponse({"html": render_to_string("admin/bank/topic.html", {"inputs": inputs})})


class TopicNameForm(forms.ModelForm[TopicName]):
    def clean_name(self) -> str:
        try:
            return tidy_name(self.cleaned_data["name"], "topic")
        except TopicError as error:
            raise forms.ValidationError(str(error)) from None


@admin.register(TopicName)
class TopicNameAdmin(admin.ModelAdmin[TopicName]):
    form = TopicNameForm
    fields = list_display = ("name", "slug")
    readonly_fields = ("slug",)
    ordering = ("slug",)
    actions = None

    def get_queryset(self, request: HttpRequest) -> QuerySet[TopicName]:
        names = super().get_queryset(request)
        return names if request.user.is_superuser else names.filter(author=request.user.pk)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request) and not (obj and _is_used(obj.slug))


def _is_used(slug: str) -> bool:
    return (
        TopicName.objects.filter(slug__startswith=f"{slug}/").exists()
        or Version.objects.filter(Q(topic=slug) | Q(topic__startswith=f"{slug}/")).exists()
        or Draft.objects.filter(source__contains=f"\ntopic: {slug}\n").exists()
    )
