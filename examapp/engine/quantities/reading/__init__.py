"""Reading a quantity as a person types it. Reading knows the field, but never the key."""

import re
from functools import lru_cache
from math import isfinite
from typing import NamedTuple

from ....frozen import Frozen
from ...errors import LineError
from ..digits import MOST_FIGURES, round_figures
from ..notations import Notation, find_notation
from ..units import Unit, parse_unit
from .characters import normalise
from .notated import take_amount
from .per_length import read_unit_per_length

__all__ = ["LONGEST_ANSWER", "Entry", "Reading", "read_quantity"]

LONGEST_ANSWER = 100
CONVERTED_FIGURES = 6
STRIP = ";strip"

_LEAD = re.compile(
    r"(?:[^\W\d][^=≈]{0,20})?[=≈~]\s*|(?:el|elev|elevation|ans|answer|about|approx)\b[.:]?\s*",
    re.IGNORECASE,
)
_SIMPLE = re.compile(
    r"(-?\d{1,20}(?:\.\d{1,20})?)(?: ([cdghklmnsLMNP%](?:[a-zA-Z/]|\^\d){0,12}))?", re.ASCII
)
_FRACTION = re.compile(r"\d ?/ ?\d")


class Reading(NamedTuple):
    value: float
    read_as: str
    converted: bool
    # Whether it was typed as a fraction, where a fraction must be exact.
    exact: bool = False


class Entry(Frozen):
    """What a field takes. For a `strip` one metre wide, kN will do for kN/m."""

    notation: Notation
    strip: bool = False

    @property
    def style(self) -> str:
        """With the unit's name, all that `restore` needs."""
        return self.notation.name + STRIP * self.strip

    @classmethod
    def restore(cls, unit: str, style: str) -> "Entry":
        return cls(find_notation(style.removesuffix(STRIP), parse_unit(unit)), STRIP in style)

    def read(self, typed: str) -> Reading:
        """The amount in the field's unit. A `LineError` tells a student why it cannot be read."""
        notation, unit = self.notation, self.notation.unit
        # Most answers are a plain decimal and a unit, and need no tidying.
        if not notation.name and (simple := _SIMPLE.fullmatch(typed)):
            text, number, rest = typed, float(simple[1]), simple[2] or ""
        else:
            number, rest = take_amount(text := _trim(typed), notation)
        typed_unit, ratio = _read_unit(rest, unit, self.strip)
        value = number * ratio or 0.0
        if not isfinite(value) or abs(value) > 1e100:
            raise LineError("That number is too large.")
        exact = notation.name == "fraction" and bool(_FRACTION.search(text))
        if notation.name and (exact or notation.name != "fraction"):
            return Reading(value, notation.write(notation.keep(value)), ratio != 1, exact)
        read_as = typed_unit.write(_write(number, MOST_FIGURES))
        if ratio != 1:
            read_as += f" = {unit.write(_write(value, CONVERTED_FIGURES))}"
        return Reading(value, read_as, ratio != 1)


def read_quantity(typed: str, unit: Unit) -> Reading:
    return Entry(find_notation("", unit)).read(typed)


@lru_cache(maxsize=1024)
def _read_unit(text: str, wanted: Unit, strip: bool) -> tuple[Unit, float]:
    unit = read_unit_per_length(text, wanted, strip)
    return unit, unit.ratio_to(wanted)


def _trim(typed: str) -> str:
    if len(typed) > LONGEST_ANSWER:
        raise LineError(f"That is too long: the limit is {LONGEST_ANSWER} characters.")
    text = normalise(typed)
    if not text[:1].isdigit() and (lead := _LEAD.match(text)):
        text = text[lead.end() :]
    if not text:
        raise LineError("Nothing was entered. Type a number.")
    return text


def _write(value: float, figures: int) -> str:
    plain = "%.*g" % (figures, value or 0)  # noqa: UP031
    return round_figures(float(plain), figures) if "e" in plain else plain
