"""The sizes of loads, as an author gives them and as they are drawn."""

from collections.abc import Sequence
from typing import Annotated

from ...kind import FigureError
from ..elements import Labelled
from ..sketch.elements import Turn

MOST_LOADS = 12
TALLEST, LOWEST = 22, 12
# Room for a line of text between one row of arrows and the next.
TIER_GAP = 23


class AnyForce(Labelled):
    value: Annotated[float | None, "N"] = None


class AnyCouple(Labelled):
    value: Annotated[float | None, "N*m"] = None


class AnyLoad(Labelled):
    value: Annotated[float | None, "N/m"] = None
    end_value: Annotated[float | None, "N/m"] = None

    def find_ends(self, nominal: float = 0) -> tuple[float, float]:
        first = nominal if self.value is None else self.value
        return first, first if self.end_value is None else self.end_value


def are_known(loads: Sequence[AnyForce | AnyCouple | AnyLoad]) -> bool:
    return bool(loads) and all(load.value is not None for load in loads)


def size_loads(loads: Sequence[AnyLoad]) -> list[tuple[float, float]]:
    """Each one's height on the sheet at its two ends, with their signs."""
    heaviest = max((abs(end) for load in loads for end in load.find_ends()), default=0) or 1
    sizes = []
    for load in loads:
        first, last = load.find_ends(heaviest)
        if min(first, last) < 0 < max(first, last):
            raise FigureError("A load cannot change its sign. Write it as two loads.")
        peak = max(abs(first), abs(last))
        scale = max(LOWEST / peak, TALLEST / heaviest) if peak else 0
        sizes.append((first * scale, last * scale))
    return sizes


def name_turn(clockwise: float | None) -> Turn:
    return "anticlockwise" if clockwise and clockwise < 0 else "clockwise"


def limit(things: Sequence[object], most: int, noun: str) -> None:
    if len(things) > most:
        raise FigureError(f"There is room for {most} {noun}, and this has {len(things)}.")
