"""The givens: what each may be, and how one is drawn."""

from collections.abc import Callable
from math import isclose

from ...frozen import Frozen
from ..chance import Random
from ..formulas.evaluation import Values, require_finite
from ..formulas.scope import Symbol
from ..quantities.digits import round_figures, write_exactly
from ..quantities.systems import System, choose_system
from ..quantities.units import COUNTS, Unit

MOST_COMPUTED_FIGURES = 7


class Given(Frozen):
    symbol: Symbol
    lowest: float
    highest: float

    def find_coherent_unit(self, system: System | None) -> Unit:
        """The unit that a solution's list of givens converts this one to, or else its own."""
        unit = self.symbol.unit
        if self.symbol.notation.name or unit.has("deg", "%", *COUNTS):
            return unit
        return (system or choose_system([unit])).adopt(unit)

    def write_tex(self, values: Values, coherent: Unit) -> str:
        symbol, notation, value = self.symbol, self.symbol.notation, values[self.symbol.name]
        chain = [symbol.tex, notation.write_tex(notation.keep(value, symbol.decimals or 0))]
        if coherent != symbol.unit:
            chain.append(
                coherent.write_tex(round_figures(value * symbol.unit.ratio_to(coherent), 7))
            )
        return " = ".join(chain)


class Range(Frozen):
    """Evenly spaced values, counted in whole `1/divisor`s so that each is the number shown."""

    givens: tuple[Given, ...]
    name: str
    count: int
    start: int
    step: int
    divisor: int

    def draw(self, random: Random, values: Values) -> None:
        values[self.name] = (self.start + random() % self.count * self.step) / self.divisor


class Rows(Frozen):
    """A list of values, or a table. Under `marker`, a draw keeps the number of its row."""

    givens: tuple[Given, ...]
    rows: tuple[Values, ...]
    marker: str = ""

    @property
    def count(self) -> int:
        return len(self.rows)

    def draw(self, random: Random, values: Values) -> None:
        values.update(self.rows[random() % len(self.rows)])

    def recognise(self, values: Values) -> None:
        """Note the row that someone's own numbers match, or the place after the last."""
        if self.marker:
            names = [given.symbol.name for given in self.givens]
            matches = (
                row[self.marker]
                for row in self.rows
                if all(name in values and isclose(row[name], values[name]) for name in names)
            )
            values[self.marker] = next(matches, len(self.rows))


class Computed(Frozen):
    """A given that is worked out from other draws. Like any other, it is the number shown."""

    givens: tuple[Given, ...]
    symbol: Symbol
    evaluate: Callable[[Values], float]
    count: int = 1

    def draw(self, random: Random, values: Values) -> None:
        value, notation = require_finite(self.evaluate(values)), self.symbol.notation
        plain = write_exactly(value)
        if self.givens and plain != round_figures(value, MOST_COMPUTED_FIGURES):
            plain = notation.round(value)
        values[self.symbol.name] = float(plain) if self.givens else value


Pool = Range | Rows | Computed
