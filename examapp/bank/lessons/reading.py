"""A lesson's file: Markdown, with named formulas, a list of symbols and worked examples."""

import re
from functools import cache

from ...engine.text.markup import render_block
from ...frozen import Frozen
from ...paths import FIXTURES
from ..shipped import read_topics
from .formulas import Formula, Meaning

_EMBED = re.compile(r"^\{\{(example|figure) ([\w-]+) (\d+)\}\}$", re.MULTILINE)
_FORMULA = re.compile(r"^\$\$(.+)\$\$ \((.+)\)$", re.MULTILINE)
_SYMBOLS = re.compile(r"^## Symbols\n(.*?)(?=^## |\Z)", re.MULTILINE | re.DOTALL)
_MEANING = re.compile(r"^- ((?:\$[^$]+\$(?:, )?)+): (.+)$", re.MULTILINE)


class Embed(Frozen):
    """A shipped template's variant: worked as an `example`, or only its `figure`."""

    kind: str
    name: str
    seed: int


class Lesson(Frozen):
    # Each is HTML, or else an embed.
    blocks: tuple[str | Embed, ...]
    formulas: tuple[Formula, ...]
    meanings: tuple[Meaning, ...]


def has_lesson(topic: str) -> bool:
    return topic in _list_lessons()


def read_text(topic: str) -> str:
    path = FIXTURES / "lessons" / f"{topic}.md"
    return path.read_text(encoding="utf-8") if has_lesson(topic) else ""


def find_lesson(topic: str) -> Lesson | None:
    return _read_lesson(topic) if has_lesson(topic) else None


def parse_lesson(text: str) -> Lesson:
    listed = _SYMBOLS.search(text)
    meanings = tuple(
        Meaning(tuple(re.findall(r"\$([^$]+)\$", symbols)), words)
        for symbols, words in _MEANING.findall(listed[1] if listed else "")
    )
    formulas = tuple(Formula.build(name, tex, meanings) for tex, name in _FORMULA.findall(text))
    first, *rest = _EMBED.split(_FORMULA.sub(r"$$\1$$", _SYMBOLS.sub("", text)))
    blocks: list[str | Embed] = [render_block(first)]
    for start in range(0, len(rest), 4):
        kind, name, seed, after = rest[start : start + 4]
        blocks += [Embed(kind, name, int(seed)), render_block(after)]
    return Lesson(tuple(filter(None, blocks)), formulas, meanings)


@cache
def _list_lessons() -> frozenset[str]:
    return frozenset(t for t in read_topics() if (FIXTURES / "lessons" / f"{t}.md").exists())


@cache
def _read_lesson(topic: str) -> Lesson:
    return parse_lesson(read_text(topic))
