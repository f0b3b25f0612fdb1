"""Finding the texts to export."""

import re
from pathlib import Path

from django.db import DatabaseError, connection

from ...bank.authoring.rights import Person, may_change
from ...bank.models import Template
from ...bank.shipped import find_files, find_topic
from ...bank.topics import use_added_names
from ...engine import TemplateError
from ...engine.errors import suggest
from ...engine.template import read_source
from .exporting import ExportError

_SLUG = re.compile(r"[\w-]{1,60}")


def find_sources(names: list[str]) -> dict[str, str]:
    """Each is a shipped slug, a file or a stored slug. Only the last needs the database."""
    files = find_files()
    return {name: _find_source(name, files) for name in names}


@use_added_names()
def name_topics(names: list[str]) -> dict[str, str]:
    """For those of them that are stored, and whose topics an instructor may have added."""
    files = find_files()
    stored = Template.objects.filter(slug__in=[name for name in names if not _is_file(name, files)])
    return {
        slug: find_topic(topic).name for slug, topic in stored.values_list("slug", "current__topic")
    }


def explain_withheld(user: Person, template: Template) -> str:
    """Why this person cannot export it, or nothing."""
    if not template.current_id:
        return "is not published"
    if template.exams_only and not may_change(user, template):
        return "is kept for someone else's exams"
    return ""


def _is_file(name: str, files: dict[str, Path]) -> bool:
    return name in files or not _SLUG.fullmatch(name) or Path(name).is_file()


def _find_source(name: str, files: dict[str, Path]) -> str:
    try:
        if _is_file(name, files):
            return read_source(files.get(name, name))
        if source := _read_stored(name):
            return source
    except TemplateError as error:
        raise ExportError(f"{name}: {error}") from None
    except DatabaseError as error:
        cause = f"No shipped template is called {name}, and the database cannot be read: {error}"
        raise ExportError(cause) from None
    raise ExportError(f"There is no published template called {name}.{suggest(name, files)}")


def _read_stored(slug: str) -> str | None:
    # To ask SQLite would leave an empty database behind.
    if connection.vendor == "sqlite" and not Path(connection.settings_dict["NAME"]).is_file():
        return None
    published = Template.objects.filter(slug=slug).values_list("current__source", flat=True)
    return published.first()
