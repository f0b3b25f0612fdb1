"""Keeping the stored templates in step with the shipped files."""

import logging
import re
from collections.abc import Collection
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from django.db import transaction
from django.db.models import CharField, F, OuterRef, QuerySet, Subquery, Value
from django.db.models.functions import Coalesce, NullIf

from .. import engine
from ..engine.errors import Place
from ..engine.source.outline import Outline, read_outline
from ..engine.template import read_source
from .models import Template, Version, make_digest
from .publishing import add_versions
from .shipped import find_files

# A few changed files may be someone's own edits. Many are a release, which has passed `verify`.
MOST_COMPILED = 25

# By shipped name.
Outlines = dict[str, Outline]

logger = logging.getLogger(__name__)


def load_shipped_bank(*, compile_all: bool = False) -> list[Version]:
    """Publish each shipped file that is new or changed, unless someone has edited its template."""
    files = find_files()
    changed = _list_changed(files, compile_all=compile_all)
    versions = _publish(changed) if changed else []
    _retire_missing(files.keys())
    return versions


def _list_shipped() -> QuerySet[Any]:
    """Each has its file's `name`. The first release stored none, as it was always the slug."""
    name = Coalesce(NullIf("shipped_name", Value("")), "slug", output_field=CharField())
    return Template.objects.exclude(shipped_digest="").annotate(name=name)


def _list_changed(files: dict[str, Path], *, compile_all: bool) -> Outlines:
    rows = _list_shipped().values_list("name", "slug", "shipped_digest", "current__digest")
    stored = {name: rest for name, *rest in rows}
    taken = set(Template.objects.values_list("slug", flat=True))
    sources = {}
    for name, path in files.items():
        slug, loaded, current = stored.get(name, ("", "", ""))
        if not slug:
            slug = _find_free_slug(name, taken | files.keys()) if name in taken else name
            taken.add(slug)
        if sha256(path.read_bytes()).hexdigest() == loaded:  # Most files, with no tidying.
            continue
        source = read_source(path)
        if slug != name:
            source = re.sub(r"(?m)^slug:.*", f"slug: {slug}", source, count=1)
        edited = loaded != current
        if make_digest(source) != loaded and not edited:
            sources[name] = slug, source
    compiling = compile_all or len(sources) <= MOST_COMPILED
    return {name: _read(name, *each, compiling=compiling) for name, each in sources.items()}


def _find_free_slug(name: str, taken: Collection[str]) -> str:
    """The instructor who had the slug first keeps it, and so keeps the links to it."""
    stem = f"{name[:48].rstrip('-')}-shipped"
    slugs = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    slug = next(each for each in slugs if each not in taken)
    logger.warning("A template here is called %s already, so the shipped one is %s.", name, slug)
    return slug


def _read(name: str, slug: str, source: str, *, compiling: bool) -> Outline:
    try:
        if compiling:
            engine.Template(source)
        outline = read_outline(source)
        if outline.slug != slug:
            raise engine.TemplateError("The slug must be the file's name.", Place("slug"))
    except engine.TemplateError as error:
        raise engine.TemplateError(f"In {name}.yaml: {error.cause}", error.place) from None
    return outline


@transaction.atomic
def _publish(outlines: Outlines) -> list[Version]:
    shipped = _list_shipped().select_for_update().filter(name__in=outlines)
    templates = {template.name: template for template in shipped}
    new = [
        Template(slug=outline.slug, shipped_name=name)
        for name, outline in outlines.items()
        if name not in templates
    ]
    templates |= {each.shipped_name: each for each in Template.objects.bulk_create(new)}
    versions = add_versions([(templates[name], each) for name, each in outlines.items()], None)
    digest = Version.objects.filter(pk=OuterRef("current")).values("digest")
    published = Template.objects.filter(pk__in=[each.pk for each in templates.values()])
    published.update(shipped_digest=Subquery(digest))
    return versions


def _retire_missing(names: Collection[str]) -> None:
    """Once only, so that an administrator can bring one back. An edited one is the site's own."""
    unedited = _list_shipped().filter(shipped_digest=F("current__digest"))
    open_ones = unedited.filter(retired=False, file_gone=False).values_list("name", "pk")
    for name, key in open_ones:
        if name not in names:
            Template.objects.filter(pk=key).update(retired=True, file_gone=True)
            logger.info("%s is no longer shipped, so it is retired.", name)
    for name, key in _list_shipped().filter(file_gone=True).values_list("name", "pk"):
        if name in names:
            Template.objects.filter(pk=key).update(retired=False, file_gone=False)
