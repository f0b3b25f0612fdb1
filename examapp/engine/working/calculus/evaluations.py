"""An ordinary line that uses a function: `V [cm^3] = f(x)`."""

from functools import partial

from ....frozen import Frozen
from ...errors import Place
from ...formulas.calculus.applying import Applied, Formula, get_function
from ...formulas.calculus.writing import choose_figures, put_in, write_keys, write_numbers
from ...formulas.evaluation import Values, require_finite
from ...formulas.scope import Symbol
from ...formulas.tree import children
from ..assignment import Assignment
from ..sheet import Sheet, Step


class Evaluation(Frozen):
    place: Place
    symbol: Symbol
    formula: Formula
    # The same line, with each use of a function as a symbol. It does the printing.
    printer: Assignment

    @property
    def names(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    @property
    def needs(self) -> frozenset[str]:
        return self.formula.needs

    @property
    def tex(self) -> str:
        return f"{self.symbol.tex} = {self.formula.tex}"

    def run(self, values: Values) -> None:
        values[self.symbol.name] = require_finite(self.formula.evaluate(values))

    def show(self, sheet: Sheet) -> None:
        values = sheet.values
        sheet.values = self.formula.extend(values)
        self.printer.show(sheet)
        sheet.values = values
        use, step = self.formula.written, sheet.steps[-1]
        if isinstance(use, Applied) and use.unit.name == step.unit:
            _show_arithmetic(step, use, values)


def _show_arithmetic(step: Step, use: Applied, values: Values) -> None:
    """A function that stands alone is written out, with the number in its variable's place."""
    build = partial(put_in, get_function(values, use.function), use.argument.evaluate(values))
    numbers = build(choose_figures(build, step.result, step.last_place))
    if children(numbers):
        step.chain = [step.chain[0], write_numbers(numbers), *step.chain[1:]]
        step.calculator = write_keys(numbers)
