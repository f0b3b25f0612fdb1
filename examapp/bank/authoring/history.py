"""Who changed what in a template."""

from difflib import unified_diff
from functools import cached_property

from ...frozen import Frozen
from ..models import Draft, Template, Version
from .fields import read_source_fields, write_source

# Comparing takes time that grows as the square of the length.
LONGEST, MOST_LINES = 30_000, 600


class Event(Frozen):
    text: Draft | Version
    before: str

    @property
    def published(self) -> bool:
        return isinstance(self.text, Version)

    @cached_property
    def diff(self) -> list[tuple[str, str]]:
        """Each line with its sign. Both texts are laid out alike first, so only content differs."""
        texts = (self.before, self.text.source)
        if any(len(text) > LONGEST or text.count("\n") > MOST_LINES for text in texts):
            return [(" ", "This is too long to compare.")]
        old, new = (
            write_source(read_source_fields(source)).splitlines() if source else []
            for source in texts
        )
        lines = list(unified_diff(old, new, n=2, lineterm=""))[3:]
        return [(" ", "⋯") if line[0] == "@" else (line[0], line[1:]) for line in lines]


def list_events(template: Template, *, drafts: bool) -> list[Event]:
    """Newest first. A version is compared with the one before, and a draft with any text before."""
    texts: list[Draft | Version] = list(template.versions.select_related("author"))
    texts += template.drafts.select_related("author") if drafts else ()
    events, published, latest = [], "", ""
    for text in sorted(texts, key=lambda text: text.created):
        events.append(Event(text, published if isinstance(text, Version) else latest))
        latest = text.source
        published = latest if isinstance(text, Version) else published
    return events[::-1]
