"""Saving what an author typed, without losing what anyone else saved meanwhile."""

from django.db import transaction

from ...frozen import Frozen
from ..models import Template, make_digest
from .fields import NEWEST, ORDER, Fields, read_source_fields, write_source


class Saved(Frozen):
    source: str
    # Whether someone else had saved since the form was opened.
    merged: bool
    # Their text for the fields that both changed. The draft has this author's.
    theirs: Fields


@transaction.atomic
def save_draft(template: Template, fields: Fields, base: str, author_id: int | None) -> Saved:
    """`base` is the digest of the text that the form was filled from."""
    template.refresh_from_db(from_queryset=Template.objects.select_for_update())
    latest = template.latest_source
    stored = read_source_fields(latest) | NEWEST
    merged = bool(latest) and make_digest(latest) != base and stored != fields
    theirs: Fields = {}
    if merged:
        fields, theirs = _merge(read_source_fields(_find_source(template, base)), fields, stored)
    # Text that was not changed keeps its comments, its layout and its format.
    source = latest if latest and fields == stored else write_source(fields)
    if source != latest:
        add_draft(template, source, author_id)
    return Saved(source, merged, theirs)


def add_draft(template: Template, source: str, author_id: int | None) -> None:
    template.draft = template.drafts.create(
        source=source,
        digest=make_digest(source),
        title=read_source_fields(source).get("title", "")[:120],
        author_id=author_id,
    )
    template.save(update_fields=["draft"])


def _find_source(template: Template, digest: str) -> str:
    digest = digest if digest.isalnum() else ""
    drafts, versions = (each.filter(digest=digest) for each in (template.drafts, template.versions))
    text = drafts.first() or versions.first()
    return text.source if text else ""


def _merge(base: Fields, mine: Fields, theirs: Fields) -> tuple[Fields, Fields]:
    merged, clashes = dict(NEWEST), {}
    for name in ORDER:
        before, ours, other = (each.get(name, "") for each in (base, mine, theirs))
        if value := other if ours == before else ours:
            merged[name] = value
        both_changed = ours != before and other != before
        if both_changed and ours != other:
            clashes[name] = other
    return merged, clashes
