"""A solution as a page sets it out: under its parts' headings, with some of them folded."""

from collections.abc import Collection, Mapping

from ..engine import Variant
from ..engine.parts.shown import ShownPart
from ..engine.working.sheet import Step
from ..frozen import Frozen


class Fold(Frozen):
    # Each part that it answers, with what the reader calls it.
    parts: list[tuple[str, ShownPart]]
    steps: tuple[Step, ...]
    # For the steps after the last answer.
    title: str
    unfolded: bool


def list_folds(
    variant: Variant, folded: Collection[int] | None, numbers: Mapping[int, int] | None
) -> list[Fold]:
    """`folded` holds the parts that need no reading. Without it, nothing is folded.

    On a paper, `numbers` holds the item number of each part that was asked.
    """

    def label(index: int) -> str:
        if not numbers:
            return f"({variant.parts[index].letter})"
        return f"{numbers[index]}." if index in numbers else "Not asked:"

    def is_wanted(index: int) -> bool:
        return index not in (folded or ()) and (not numbers or index in numbers)

    return [
        Fold(
            [(label(index), variant.parts[index]) for index in section.parts],
            section.steps,
            "" if section.parts else _name_rest(section.is_check, bool(variant.parts)),
            folded is None or not variant.parts or any(map(is_wanted, section.parts)),
        )
        for section in variant.sections
    ]


def _name_rest(is_check: bool, after_parts: bool) -> str:
    if not after_parts:
        return "As far as these numbers go"
    return "Check" if is_check else "Going further"
