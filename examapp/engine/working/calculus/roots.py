"""An equation that holds a function: `solve x [cm] between 0 and b: f'(x) = 0`."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from math import copysign

from ....frozen import Frozen
from ....solvers.roots import explain_no_root
from ...errors import Place, TwoRootsError
from ...formulas.calculus.applying import Formula
from ...formulas.calculus.expanding import expand
from ...formulas.calculus.expressions import Expression, add, list_powers, scale
from ...formulas.calculus.writing import (
    build_number,
    choose_figures,
    write_function,
    write_keys,
    write_numbers,
)
from ...formulas.evaluation import Values
from ...formulas.tree import Binary, Call, Negation, Node, Number
from ..coefficients import describe_unknowns
from ..quadratics import Quadratic
from ..sheet import Sheet, Step
from ..solving import Solve

Powers = Mapping[float, float]


class Binomial(Frozen):
    """a xⁿ = b, with a and n above zero."""

    a: float
    n: float
    b: float

    def list_roots(self) -> list[float]:
        size = abs(self.b / self.a) ** (1 / self.n)
        if self.n % 2 == 1:
            return [copysign(size, self.b)]
        return [] if self.b < 0 else [size] if self.n % 2 else [-size, size]

    def build_root(self, root: float, figures: int) -> Node:
        node = build_number(abs(self.b), figures)
        if self.a != 1:
            node = Binary("/", node, build_number(self.a, figures))
        if self.n == 2:
            node = Call("sqrt", (node,))
        elif self.n < 1:
            node = Binary("^", node, build_number(1 / self.n, figures))
        elif self.n > 1:
            node = Binary("^", node, Binary("/", Number("1"), build_number(self.n, figures)))
        return Negation(node) if root < 0 else node


class FunctionSolve(Frozen):
    """The way to solve it is chosen in each draw, since a slip can change the equation's form."""

    place: Place
    by_trial: Solve
    sides: tuple[Formula, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return self.by_trial.names

    @property
    def needs(self) -> frozenset[str]:
        return self.by_trial.needs

    @property
    def tex(self) -> str:
        return " = ".join(side.tex for side in self.sides)

    def run(self, values: Values) -> None:
        way = self._choose_way(values)
        if isinstance(way, Solve):
            way.run(values)
            return
        low, high = (bound.evaluate(values) for bound in self.by_trial.bounds)
        slack = 1e-12 * (high - low)
        roots = [root for root in way.list_roots() if low - slack <= root <= high + slack]
        if len(roots) != 1:
            raise TwoRootsError(*roots) if roots else explain_no_root(low, high)
        values[self.names[0]] = roots[0]

    def show(self, sheet: Sheet) -> None:
        way, symbol = self._choose_way(sheet.values), self.by_trial.symbol
        if isinstance(way, Solve):
            way.show(sheet)
            if way.quadratic:
                return
        else:
            sheet.steps.append(self._write_step(sheet, way))
        left, right = (write_function(side, symbol.tex) for side in self._expand(sheet.values))
        rows = rf"{self.tex} \\[6pt] {left} = {right}"
        sheet.steps[-1].equation = rf"\begin{{array}}{{l}}{rows}\end{{array}}"

    def _expand(self, values: Values) -> list[Expression]:
        return [expand(side, self.names[0], values) for side in self.sides]

    def _choose_way(self, values: Values) -> Solve | Binomial:
        left, right = self._expand(values)
        powers = list_powers(add(left, scale(right, -1))) or {}
        if len(powers) < 2 and not powers.keys() & {1, 2}:
            return self.by_trial
        low, high = (bound.evaluate(values) for bound in self.by_trial.bounds)
        # Dividing through by a power of the unknown must not lose a root at zero.
        lowest = min(powers) if min(powers) < 0 or not low <= 0 <= high else 0
        if lowest % 1 and low < 0:
            return self.by_trial
        lowered = {power - lowest: value for power, value in powers.items()}
        if len(lowered) == 2 and 0 in lowered:
            sign = copysign(1, lowered[n := max(lowered)])
            return Binomial(sign * lowered[n], n, -sign * lowered[0])
        if lowered.keys() <= {0, 1, 2} and max(lowered):
            numbers = [lowered.get(power, 0.0) for power in (2, 1, 0)]
            quadratic = Quadratic(self.by_trial.symbol, lambda _: numbers)
            return replace(self.by_trial, quadratic=quadratic)
        return self.by_trial

    def _write_step(self, sheet: Sheet, binomial: Binomial) -> Step:
        symbol = self.by_trial.symbol
        plain = sheet.round(symbol)
        last_place = symbol.notation.find_last_place(plain)
        build = partial(binomial.build_root, sheet.values[symbol.name])
        numbers = build(choose_figures(build, float(plain), last_place))
        return Step(
            symbol.name,
            symbol.tex,
            tuple(dict.fromkeys((write_numbers(numbers), symbol.notation.write_tex(plain)))),
            write_keys(numbers),
            float(plain),
            symbol.unit.name,
            sheet.take_notes(),
            aside=sheet.say_once(describe_unknowns([symbol])),
            last_place=last_place,
        )
