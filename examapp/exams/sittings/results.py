"""A marked sitting's answers, each beside its question and its key."""

import re
from collections.abc import Mapping
from string import ascii_lowercase

from ...engine.parts.shown import ShownPart
from ...frozen import Frozen
from ...web.tags import duration, inline_text, typeset
from ..models import Item
from ..papers.opening import OpenSituation


class ShownItem(Frozen):
    """Numbers are text here, as a page is slow to localise each one. Empty text is left out."""

    number: str
    ask: str
    time: str
    correct: bool
    flagged: bool
    verdict: str
    typed: str
    read_as: str
    feedback: str
    key: str


class ShownSituation(Frozen):
    position: str
    title: str
    corrected: bool
    statement: str
    # The slug to practise it by, if it can be.
    slug: str
    items: list[ShownItem]

    @property
    def label(self) -> str:
        first, last = self.items[0].number, self.items[-1].number
        joint = "and" if len(self.items) == 2 else "to"
        return f"Item {first}" if first == last else f"Items {first} {joint} {last}"


def show_situation(opened: OpenSituation) -> ShownSituation:
    version = opened.situation.version
    template = version.template
    return ShownSituation(
        position=str(opened.situation.position),
        title=version.title,
        corrected=opened.corrected is not None,
        statement=typeset(opened.variant.statement) if version.concept else "",
        slug=template.slug if template.practised and not version.concept else "",
        items=[_show_item(*each, opened.numbers) for each in opened.reviewed],
    )


def _show_item(item: Item, shown: ShownPart, key: str, numbers: Mapping[int, int]) -> ShownItem:
    miss = "✗ Blank" if item.diagnosis == "blank" else "✗ Wrong"
    return ShownItem(
        number=str(item.number),
        ask=typeset(shown.ask),
        time=duration(item.seconds),
        correct=bool(item.correct),
        flagged=item.flag,
        verdict="✓ Right" if item.correct else miss,
        typed=item.answer if item.unit is not None and item.answer.strip() else "",
        read_as=item.read_as if shown.answer else inline_text(item.read_as),
        feedback="" if item.feedback == "Correct." else typeset(_renumber(item, numbers)),
        key="" if item.correct else typeset(key),
    )


def _renumber(item: Item, numbers: Mapping[int, int]) -> str:
    """The engine calls the part that an error was carried from by its letter."""
    if item.diagnosis != "follow-through":
        return item.feedback
    named = {f"({ascii_lowercase[part]})": str(number) for part, number in numbers.items()}
    # A regrade may have put the parts in another order.
    if item.marked_by_id:
        return re.sub(r"part \(.*\)", "an earlier item", item.feedback)
    text = item.feedback.replace("part (", "item (")
    return re.sub(r"\([a-z]\)", lambda match: named.get(match[0], match[0]), text)
