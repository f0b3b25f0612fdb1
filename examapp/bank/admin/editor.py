"""The page on which a template is written."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import slugify

from ...web.admin_pages import render_admin, require
from ...web.requests import read_number
from ..authoring import guide
from ..authoring.drafts import save_draft
from ..authoring.fields import Fields, read_form_fields, read_source_fields, write_source
from ..authoring.refusals import find_refusal
from ..authoring.rights import find_visible_source, may_change
from ..models import Template, make_digest
from ..topics import TopicError
from .findings import REPORT, publish_and_report
from .inputs import build_inputs
from .lookup import find_template
from .topics import add_typed_topic

SWITCHES = ("exams_only", "retired")
THEIRS = "their-text"


def add_template(request: HttpRequest) -> HttpResponse:
    require(request.user.has_perm("bank.add_template"))
    template = Template(owner_id=request.user.pk)
    if request.method == "POST":
        return _save(request, template)
    fields = read_source_fields("")
    if key := read_number(request.GET.get("copy", "")):
        original = find_template(request, key)
        fields = read_source_fields(find_visible_source(request.user, original))
        fields |= {"slug": "", "title": f"{fields.get('title', '')} (copy)"}
        template.exams_only = original.exams_only
    return _render(request, "New template", template, fields, editable=True)


def edit_template(request: HttpRequest, object_id: int) -> HttpResponse:
    template = find_template(request, object_id)
    editable = may_change(request.user, template)
    if request.method == "POST":
        require(editable)
        return _save(request, template)
    source = find_visible_source(request.user, template)
    return _render(
        request,
        str(template),
        template,
        read_source_fields(source),
        editable=editable,
        base=make_digest(source),
        refusal=find_refusal(template.current) if editable and template.current else None,
        report=request.session.pop(REPORT, ""),
        theirs=request.session.pop(THEIRS, ""),
    )


def _save(request: HttpRequest, template: Template) -> HttpResponse:
    fields, _ = read_form_fields(request.POST)
    filed = _file_under_new_topic(request, fields)
    if "copy" in request.POST:
        fields.pop("slug", "")
    if slug := template.slug or fields.get("slug") or _name_after(fields.get("title", "")):
        fields["slug"] = slug
    with transaction.atomic():
        if not template.pk:
            template.save()
        saved = save_draft(template, fields, request.POST.get("base", ""), request.user.pk)
        _set_switches(request, template)
    if saved.merged:
        request.session[THEIRS] = write_source(saved.theirs) if saved.theirs else ""
        messages.warning(
            request,
            "Someone else saved this template while you were editing. Your changes and theirs are "
            "together in this draft. Read it through before you publish.",
        )
    elif "publish" in request.POST and filed:
        publish_and_report(request, template, saved.source)
    else:
        messages.success(request, "The draft is saved. Students see nothing until you publish.")
    return redirect("admin:bank_template_change", template.pk)


def _file_under_new_topic(request: HttpRequest, fields: Fields) -> bool:
    """For one that was named and not yet added. False if it is refused."""
    if name := request.POST.get("new_topic", "").strip():
        try:
            fields["topic"] = add_typed_topic(request)
        except TopicError as error:
            messages.error(request, f"The topic “{name[:200]}” was not added. {error}")
            return False
    return True


def _set_switches(request: HttpRequest, template: Template) -> None:
    """Only those that this author moved, so that a stale form undoes nobody's choice."""
    for name in SWITCHES:
        if (name in request.POST) != (request.POST.get(f"was_{name}") == "True"):
            Template.objects.filter(pk=template.pk).update(**{name: name in request.POST})


def _name_after(title: str) -> str:
    stem = slug = slugify(title.replace("_", " "))[:55].strip("-") or (title and "template")
    taken = set(Template.objects.filter(slug__startswith=stem).values_list("slug", flat=True))
    number = 1
    while slug and slug in taken:
        number += 1
        slug = f"{stem}-{number}"
    return slug


def _render(
    request: HttpRequest, title: str, template: Template, fields: Fields, **context: Any
) -> HttpResponse:
    return render_admin(
        request,
        "bank/editor",
        title,
        template=template,
        inputs=build_inputs(fields),
        functions=guide.list_functions(),
        solvers=guide.list_solvers(),
        kinds=guide.list_figure_kinds(),
        **context,
    )
