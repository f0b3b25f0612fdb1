"""What a list needs to know of a template. Reading it is far quicker than compiling."""

from ...frozen import Frozen
from .decoding import tidy_text
from .document import read_document
from .schema import read_fields


class Outline(Frozen):
    slug: str
    source: str
    title: str
    topic: str
    level: int
    part_count: int
    concept: bool


def read_outline(text: str) -> Outline:
    """The fields are checked, and the formulas in them are not."""
    source = tidy_text(text)
    document = read_document(source)
    fields = read_fields(document)
    has_givens = bool(document.split(fields.givens, "givens"))
    return Outline(
        slug=fields.slug,
        source=source,
        title=fields.title.strip(),
        topic=fields.topic,
        level=int(fields.level),
        part_count=len(fields.parts),
        concept=not has_givens and all(part.options for part in fields.parts),
    )
