"""The sets of a printed paper."""

from itertools import count

from ...bank.models import Version
from ...engine import Variant
from ...engine.parts.shown import ShownPart
from ...frozen import Frozen
from ..models import Printing
from .drawing import Planned, draw_paper

SEEDS_A_SET = 10**6


class PrintedItem(Frozen):
    number: int
    part: int
    shown: ShownPart
    typed: bool


class PrintedSituation(Frozen):
    variant: Variant
    items: list[PrintedItem]

    @property
    def numbers(self) -> dict[int, int]:
        return {item.part: item.number for item in self.items}

    @property
    def solved_figure(self) -> str | None:
        return self.variant.figure(solved=True)


def draw_set(printing: Printing, letter: str) -> list[PrintedSituation]:
    """The sets before it are drawn too, so that it can avoid their numbers."""
    versions = Version.objects.in_bulk([key for key, *_ in printing.plan])
    plan = [Planned(versions[key], *asked) for key, *asked in printing.plan]
    seen: set[tuple[int, str]] = set()
    for index in range(printing.letters.index(letter) + 1):
        drawn = draw_paper(plan, count(int(printing.seed, 16) + index * SEEDS_A_SET), seen)
    numbers = count(1)
    return [
        PrintedSituation(
            each.variant,
            [
                PrintedItem(next(numbers), part, shown, printing.typed and bool(shown.answer))
                for part, shown in enumerate(each.variant.parts)
                if part in each.parts
            ],
        )
        for each in drawn
    ]
