"""The answers that a number box knows: the key's range, and then one for each slip."""

from collections.abc import Iterator
from math import inf

from ...engine import Variant
from ...engine.parts.kinds import NumericPart
from ...engine.quantities.tolerance import EXACT
from .gaps import Answer
from .markup import convert
from .plain_maths import write_plainly

# Moodle keeps no more.
MOST_FIGURES = 14
# Moodle shows the key to students, so it loses the digits that move it by less than this share of
# its tolerance.
UNSEEN = 1e-6


def list_answers(variant: Variant, index: int, part: NumericPart, scale: float) -> list[Answer]:
    key = variant.value(part.symbol.name, part.symbol.unit.name)
    reach = part.tolerance.around(key)
    if part.tolerance is EXACT and reach < 1 and EXACT.accepts(round(key), key):
        key, reach = round(key), 0
    rights = [
        Answer(_write_range(centre * scale, reach * scale), True)
        for centre in _list_turns(key, reach, part.tolerance.turn)
    ]
    return rights + [
        Answer(_write_range(centre * scale, half * scale), False, convert(why, write_plainly))
        for centre, half, why in _share_out(_explain_slips(variant, index, part, key), part)
    ]


def _list_turns(key: float, reach: float, turn: float) -> list[float]:
    """A direction near north is right from both sides of it."""
    if not turn:
        return [key]
    key %= turn
    return [key, *(each for each in (key - turn, key + turn) if -reach <= each <= turn + reach)]


def _explain_slips(variant: Variant, index: int, part: NumericPart, key: float) -> dict[float, str]:
    """What our own marking says of each wrong value that it knows, unless that is near the key."""
    values = [value for value, _ in variant.find_slips(index)]
    values += [each.value or 0.0 for each in variant.parts[index].options if each.also is not None]
    tolerance, explained = part.tolerance, dict[float, str]()
    for value in (*values, -key):
        grade = variant.grade(index, f"{value:.15g} {part.symbol.unit.name}")
        clear = abs(value - key) > tolerance.around(value) + tolerance.around(key)
        if clear and grade.diagnosis in ("slip", "sign"):
            place = value % tolerance.turn if tolerance.turn else value
            explained.setdefault(float(f"{place:.11e}"), grade.html)
    return explained


def _share_out(slips: dict[float, str], part: NumericPart) -> Iterator[tuple[float, float, str]]:
    """Each one's centre, half its width, and its words. Of two that overlap, the nearer counts."""
    values = sorted(slips)
    for before, value, after in zip([-inf, *values], values, [*values[1:], inf], strict=False):
        reach = part.tolerance.around(value)
        below, above = min(reach, (value - before) / 2), min(reach, (after - value) / 2)
        yield value + (above - below) / 2, (above + below) / 2, slips[value]


def _write_range(centre: float, half: float) -> str:
    return f"{_write_number(centre, half * UNSEEN)}:{half:.10g}"


def _write_number(number: float, error: float) -> str:
    roundings = (float(f"{number:.{figures}g}") for figures in range(1, MOST_FIGURES))
    shortest = next((each for each in roundings if abs(each - number) <= error), number)
    return f"{shortest or 0:.{MOST_FIGURES}g}"
