"""The page that exports templates to Moodle, and the action that leads to it."""

from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse

from ...bank.admin import TemplateAdmin
from ...bank.authoring.rights import visible_templates
from ...bank.models import Template
from ...bank.shipped import find_topic
from ...web.admin_pages import render_admin, require
from ...web.downloads import send_file
from ...web.requests import read_numbers
from ..moodle import exporting
from ..moodle.exporting import MOST_QUESTIONS, USUAL_VARIANTS, ExportError
from ..moodle.sources import explain_withheld


class ExportForm(forms.Form):
    variants = forms.IntegerField(
        label="Variants of each template", min_value=1, max_value=MOST_QUESTIONS
    )


@admin.action(description="Export to Moodle", permissions=["view"])
def export_to_moodle(_: Any, request: HttpRequest, queryset: QuerySet[Template]) -> HttpResponse:
    return _show_page(request, list(queryset.order_by("slug")))


# `bank` is below this app, and so cannot list the action itself.
TemplateAdmin.actions = (*TemplateAdmin.actions, export_to_moodle)  # type: ignore[assignment]


def export_templates(request: HttpRequest) -> HttpResponse:
    require(request.user.has_perm("bank.view_template"))
    keys = read_numbers((request.POST or request.GET).getlist("template"))
    visible = visible_templates(request.user).defer("current__source", "draft__source")
    if not (chosen := list(visible.filter(pk__in=keys).order_by("slug"))):
        raise Http404
    form, templates = ExportForm(request.POST or None), _list_allowed(request, chosen)
    if templates and form.is_valid():
        try:
            return _send_quiz(templates, form.cleaned_data["variants"])
        except ExportError as error:
            form.add_error(None, str(error))
    return _show_page(request, chosen, form if form.is_bound else None)


def _list_allowed(request: HttpRequest, chosen: Sequence[Template]) -> list[Template]:
    return [each for each in chosen if not explain_withheld(request.user, each)]


def _send_quiz(templates: Sequence[Template], wanted: int) -> HttpResponse:
    versions = {each.slug: each.current for each in templates if each.current}
    count = sum(1 if version.concept else wanted for version in versions.values())
    if count > MOST_QUESTIONS:
        raise ExportError(f"That asks for {count:,} questions, and the limit is {MOST_QUESTIONS}.")
    sources = {slug: version.source for slug, version in versions.items()}
    topics = {slug: find_topic(version.topic).name for slug, version in versions.items()}
    content = exporting.export_within_limits(sources, topics, wanted)
    name = templates[0].slug if len(templates) == 1 else "templates"
    return send_file(content, f"{name}-moodle", "xml", "application/xml")


def _show_page(
    request: HttpRequest, chosen: Sequence[Template], form: ExportForm | None = None
) -> HttpResponse:
    templates = _list_allowed(request, chosen)
    usual = min(USUAL_VARIANTS, MOST_QUESTIONS // len(chosen)) or 1
    return render_admin(
        request,
        "lms/export",
        "Export to Moodle",
        form=form or ExportForm(initial={"variants": usual}),
        templates=templates,
        withheld=[(each, why) for each in chosen if (why := explain_withheld(request.user, each))],
        most_questions=MOST_QUESTIONS,
        most_megabytes=exporting.MOST_MEGABYTES,
        most_seconds=exporting.MOST_SECONDS,
    )
