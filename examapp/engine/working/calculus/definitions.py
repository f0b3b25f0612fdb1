"""A line whose result is a function: `f(x) = a*x^2`, or `f'(x) = derivative of f(x)`."""

from functools import cached_property

from ....frozen import Frozen
from ...errors import Place
from ...formulas.calculus.applying import Applied, Formula, get_function, set_function, write_use
from ...formulas.calculus.expanding import expand
from ...formulas.calculus.rules import differentiate, find_antiderivative
from ...formulas.calculus.writing import write_function
from ...formulas.evaluation import Values
from ...formulas.scope import Symbol
from ...formulas.tree import Binary, Negation, Node
from ..coefficients import describe_unknowns
from ..sheet import Sheet, Step


class Definition(Frozen):
    place: Place
    symbol: Symbol
    variable: Symbol
    # "derivative", "antiderivative", or nothing.
    operation: str
    formula: Formula
    # What a `with` clause tells a reader.
    aside: str

    @property
    def names(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    @cached_property
    def needs(self) -> frozenset[str]:
        return self.formula.needs - {self.variable.name}

    @property
    def tex(self) -> str:
        return f"{self._left} = {self._right}"

    @cached_property
    def _left(self) -> str:
        return write_use(self.symbol.tex, self.variable.tex)

    @cached_property
    def _right(self) -> str:
        tex, letter = self.formula.tex, self.variable.tex
        if self.operation == "antiderivative":
            return rf"\int {enclose_sum(self.formula.written, tex)}\,d{letter}"
        if not self.operation:
            return tex
        if isinstance(self.formula.written, Applied):
            return rf"\frac{{d}}{{d{letter}}}\,{tex}"
        return rf"\frac{{d}}{{d{letter}}}\left({tex}\right)"

    def run(self, values: Values) -> None:
        expression = expand(self.formula, self.variable.name, values)
        if self.operation == "derivative":
            expression = differentiate(expression)
        elif self.operation:
            if (found := find_antiderivative(expression)) is None:
                raise ArithmeticError("no simple rule gives it. Use an integral with limits")
            expression = found
        set_function(values, self.symbol.name, expression)

    def show(self, sheet: Sheet) -> None:
        symbol = self.symbol
        numbers = write_function(get_function(sheet.values, symbol.name), self.variable.tex)
        chain = tuple(dict.fromkeys((self._right, numbers)))
        usual = sheet.say_once(describe_unknowns([self.variable]))
        aside = self.aside or usual
        notes, unit = sheet.take_notes(), symbol.unit.name
        sheet.lead(Step(symbol.name, self._left, chain, None, 0, unit, notes, aside=aside))


def enclose_sum(node: Node, tex: str) -> str:
    loose = isinstance(node, Negation) or (isinstance(node, Binary) and node.operator in "+-")
    return rf"\left({tex}\right)" if loose else tex
