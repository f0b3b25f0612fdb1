"""What every kind of figure offers, and what is done to its elements before it sees them."""

from collections.abc import Callable, Mapping, Sequence
from math import copysign, isfinite
from typing import Any, TypeVar

from ..frozen import Frozen

T = TypeVar("T")
Draw = Callable[[Sequence[Any], bool], str]

# An unsolved figure is drawn without these fields, so it cannot give an answer away.
RESULTS = frozenset(
    {"found", "found_level", "found_diameter", "flow", "loss", "entry_loss", "head", "pressure"}
)
SMALLEST, LARGEST = 1e-12, 1e12


class FigureError(ValueError):
    """The elements do not make a figure. The message is for the template's author."""


class Kind(Frozen):
    """One that is `to_scale` draws its numbers as they are, so answers must stay out of them.

    In one that is `bare`, each symbol counts in the unit that it is declared in.
    """

    summary: str
    elements: Mapping[str, type]
    draw: Draw
    to_scale: bool = False
    bare: bool = False


def select(elements: Sequence[object], cls: type[T]) -> list[T]:
    return [element for element in elements if isinstance(element, cls)]


def select_optional(elements: Sequence[object], cls: type[T]) -> T | None:
    matches = select(elements, cls)
    if len(matches) > 1:
        raise FigureError(f"There is room for only one {cls.__name__.lower()} line.")
    return matches[0] if matches else None


def select_one(elements: Sequence[object], default: T) -> T:
    """The only element of the default's class, or the default if the author wrote none."""
    return select_optional(elements, type(default)) or default


def choose_fields(written: Mapping[str, T], *, solved: bool) -> dict[str, T]:
    """The fields that an element is made with. In a solution, a found level is the level."""
    if not solved:
        return {name: field for name, field in written.items() if name not in RESULTS}
    found = {name: written.get(f"found_{name}") for name in ("level", "diameter")}
    return {**written, **{name: field for name, field in found.items() if field is not None}}


def bound(number: float) -> float:
    """Keep a number where its squares and quotients can neither overflow nor vanish."""
    size = abs(number)
    if SMALLEST < size < LARGEST:
        return number
    if not isfinite(number):
        raise OverflowError
    return copysign(LARGEST, number) if size > 1 else 0.0
