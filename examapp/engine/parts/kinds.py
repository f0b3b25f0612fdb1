"""A template's parts: what each asks, and what counts as right."""

from ...frozen import Frozen
from ..formulas.calculation import Calculation
from ..formulas.conditions import Condition
from ..formulas.evaluation import FAILURES, Values
from ..formulas.scope import Symbol
from ..quantities.reading import Entry, Reading
from ..quantities.tolerance import EXACT, Tolerance
from ..text.prose import Prose
from ..working.checks import Check

Bounds = tuple[Calculation, Calculation]


class NumericPart(Frozen):
    ask: Prose
    symbol: Symbol
    entry: Entry
    tolerance: Tolerance
    check: Check | None
    # What an option may be: its bounds, its list of sizes, what it is a multiple of, the most that
    # such a quantity can be, and the template's limits on the answer.
    option_bounds: Bounds | None
    sizes: tuple[float, ...]
    multiple: float
    ceiling: float
    limits: tuple[Condition, ...]
    # Whether the answer may have either sign.
    signed: bool
    format: int

    @property
    def answers(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    def accepts(self, reading: Reading, key: float) -> bool:
        exact = reading.exact and self.tolerance is self.symbol.notation.tolerance
        return (EXACT if exact else self.tolerance).accepts(reading.value, key)

    def find_bounds(self, values: Values) -> tuple[float, float] | None:
        if not self.option_bounds:
            return None
        low, high = self.option_bounds
        try:
            return low.evaluate(values), high.evaluate(values)
        except FAILURES:
            return None


class FormedPart(Frozen):
    """Each option is `form`, filled with the true values or with those that a slip leads to."""

    ask: Prose
    form: Prose
    answers: tuple[str, ...]
    check: None = None


class Choice(Frozen):
    text: Prose
    right: Condition
    say: Prose


class WordedPart(Frozen):
    ask: Prose
    choices: tuple[Choice, ...]
    check: Check
    answers: tuple[str, ...] = ()


Part = NumericPart | FormedPart | WordedPart


def list_targets(part: Part) -> frozenset[str]:
    """The symbols that settle a part."""
    return part.check.condition.needs if isinstance(part, WordedPart) else frozenset(part.answers)
