"""The ordinary line, `V [m/s] = Q/A`, and those that only add words to it."""

from collections.abc import Mapping
from dataclasses import replace
from math import isfinite

from ...frozen import Frozen
from ..errors import Place
from ..formulas.calculation import Calculation
from ..formulas.evaluation import Values, compile_assignment
from ..formulas.scope import Scope, Symbol
from ..formulas.tree import Node
from ..quantities.units import Unit
from ..text.markup import render_math
from ..text.prose import Prose
from .line import Line
from .sheet import Sheet
from .step_writer import build_step_writer


class Note(Frozen):
    place: Place
    prose: Prose
    names: tuple[str, ...] = ()
    needs: frozenset[str] = frozenset()

    def run(self, values: Values) -> None:
        """Words change nothing."""

    def show(self, sheet: Sheet) -> None:
        sheet.note(self.prose)


class Assignment:
    def __init__(
        self,
        place: Place,
        symbol: Symbol,
        formula: Node,
        calculation: Calculation,
        bare: Mapping[str, Unit],
        scope: Scope,
    ) -> None:
        self.place, self.symbol, self.formula, self.bare = place, symbol, formula, bare
        self.calculation, self.names, self.needs = calculation, (symbol.name,), calculation.needs
        self._aside, self._system = describe_units(bare, scope), scope.system
        self.run = compile_assignment(calculation.keyed, calculation.ratio, symbol.name)

    def restate(self) -> Calculation:
        return self.calculation.restate(self._system)

    def show(self, sheet: Sheet) -> None:
        """The first call builds the line's writer, which then takes this method's place."""
        vars(self)["show"] = build_step_writer(self.symbol, self.restate(), self.bare, self._aside)
        self.show(sheet)


class ClosingCheck(Frozen):
    """`check Q_out [L/s] = Q_1 + Q_2 equals Q`: a step that shows both sides."""

    place: Place
    symbol: Symbol
    assignment: Line
    other: Calculation
    within: float

    @property
    def names(self) -> tuple[str, ...]:
        return self.assignment.names

    @property
    def needs(self) -> frozenset[str]:
        return self.assignment.needs | self.other.needs

    def run(self, values: Values) -> None:
        self.assignment.run(values)
        if not isfinite(self.other.evaluate(values)):
            raise OverflowError

    def show(self, sheet: Sheet) -> None:
        symbol = self.symbol
        found, wanted = sheet.values[symbol.name], self.other.evaluate(sheet.values)
        amount = symbol.notation.write_tex(symbol.notation.round(wanted))
        self.assignment.show(sheet)
        sheet.steps[-1] = replace(
            sheet.steps[-1],
            against=f"{self.other.tex} = {amount}" if self.other.needs else amount,
            agrees=abs(found - wanted) <= self.within * abs(wanted),
        )


def describe_units(bare: Mapping[str, Unit], scope: Scope) -> str:
    """What a `with` clause tells a reader, as HTML."""
    pieces = [
        f"{render_math(scope.tex_for(name))} in {unit.text}"
        for name, unit in bare.items()
        if unit.text
    ]
    return f"With {', '.join(pieces)}." if pieces else ""
