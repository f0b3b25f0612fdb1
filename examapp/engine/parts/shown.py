"""A variant's parts, as a student meets them and as plain data."""

from collections.abc import Sequence
from typing import Any

from ...frozen import Frozen
from ..formulas.evaluation import Values
from .explanations import explain_option
from .kinds import NumericPart, Part, WordedPart
from .options.option import Option
from .slips import Slip


class ShownPart(Frozen):
    """`ask`, `key` and `explanation` are HTML."""

    letter: str
    ask: str
    # The answer's symbol and its TeX. A part that is only ever chosen has neither.
    answer: str | None
    tex: str
    unit: str
    options: tuple[Option, ...]
    key: str
    explanation: str = ""
    # How a typed answer is to be written, and how near it must be.
    precision: str = ""

    @property
    def key_index(self) -> int:
        """The right option's place in the order shown."""
        return [option.correct for option in self.options].index(True)


def show_part(part: Part, letter: str, options: Sequence[Option], values: Values) -> ShownPart:
    ask = part.ask.html(values)
    if not isinstance(part, NumericPart):
        right = [option for option in options if option.correct]
        choices = (
            [part.choices[o.origin or 0] for o in right] if isinstance(part, WordedPart) else []
        )
        reasons = " ".join(choice.say.html(values) for choice in choices)
        key = " or ".join(option.html for option in right) or "None of the options"
        return ShownPart(letter, ask, None, "", "", tuple(options), key, reasons)
    symbol, notation, value = part.symbol, part.symbol.notation, values[part.symbol.name]
    key = notation.write(notation.round_within(value, part.tolerance.around(value) / 2))
    precision = f"Answer {', '.join(filter(None, (notation.advice, part.tolerance.words)))}."
    unit = symbol.unit.text if notation.shows_unit else ""
    return ShownPart(letter, ask, symbol.name, symbol.tex, unit, tuple(options), key, "", precision)


def describe_part(
    part: Part, index: int, options: Sequence[Option], slips: Sequence[Slip], values: Values
) -> dict[str, Any]:
    rows = []
    for o in options:
        if o.correct:
            words = ""
        elif isinstance(part, WordedPart):
            words = part.choices[o.origin or 0].say.text(values)
        else:
            words = explain_option(o, index, slips, values)
        rows.append({"text": o.text, "value": o.value, "correct": o.correct, "slip": words or None})
    symbol = part.symbol if isinstance(part, NumericPart) else None
    return {
        "ask": part.ask.text(values),
        "answer": symbol.name if symbol else None,
        "unit": symbol.unit.name if symbol else "",
        "options": rows,
    }
