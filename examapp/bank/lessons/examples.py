"""A lesson with its embeds drawn. They come from the files, so the lesson's words always fit."""

from functools import lru_cache

from ...engine import Variant
from ...engine.template import read_source
from ...frozen import Frozen
from ..compiling import compile_once
from ..models import Template, make_digest
from ..shipped import find_files
from .reading import Embed, Lesson


class Example(Frozen):
    kind: str
    variant: Variant
    # The slug to practise it by, if it can be.
    slug: str

    @property
    def solved_figure(self) -> str | None:
        return self.variant.figure(solved=True)


def draw_blocks(lesson: Lesson) -> list[str | Example]:
    """One whose template a site keeps for exams is left out."""
    names = [block.name for block in lesson.blocks if isinstance(block, Embed)]
    stored = {each.shipped_name: each for each in Template.objects.filter(shipped_name__in=names)}
    blocks: list[str | Example] = []
    for block in lesson.blocks:
        if isinstance(block, str):
            blocks.append(block)
        elif not ((template := stored.get(block.name)) and template.exams_only):
            slug = template.slug if template and template.practised else ""
            blocks.append(Example(block.kind, _draw(block), slug))
    return blocks


def _draw(embed: Embed) -> Variant:
    source = _read(embed.name)
    return compile_once(make_digest(source), lambda: source).draw(embed.seed)


@lru_cache(maxsize=256)
def _read(name: str) -> str:
    return read_source(find_files()[name])
