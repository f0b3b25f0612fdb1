"""A definite integral: `A [m^2] = integral of f(x) for x [m] from 0 to b`."""

from functools import cached_property, partial
from math import isclose

from ....frozen import Frozen
from ....solvers.quadrature import integrate
from ...errors import Place
from ...formulas.calculus.applying import Formula
from ...formulas.calculus.expanding import expand
from ...formulas.calculus.expressions import Expression, list_powers
from ...formulas.calculus.rules import find_antiderivative
from ...formulas.calculus.writing import (
    build_number,
    choose_figures,
    put_in,
    write_function,
    write_keys,
    write_numbers,
)
from ...formulas.evaluation import FAILURES, Values, require_finite
from ...formulas.functions import subtract
from ...formulas.scope import Symbol
from ...formulas.tree import Binary, Node, children
from ...quantities.digits import FIGURES
from ..coefficients import describe_unknowns
from ..sheet import Sheet, Step
from .definitions import enclose_sum

AGREEMENT = 1e-5
NUMERICAL = "This integral is found numerically, as by a calculator's ∫ key."


class Integral(Frozen):
    place: Place
    symbol: Symbol
    variable: Symbol
    integrand: Formula
    limits: tuple[Formula, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    @cached_property
    def needs(self) -> frozenset[str]:
        inside = self.integrand.needs - {self.variable.name}
        return inside.union(*(limit.needs for limit in self.limits))

    @property
    def tex(self) -> str:
        return f"{self.symbol.tex} = {self._in_symbols}"

    @cached_property
    def _in_symbols(self) -> str:
        inside = enclose_sum(self.integrand.written, self.integrand.tex)
        return self._write(inside, *(limit.tex for limit in self.limits))

    def run(self, values: Values) -> None:
        values[self.symbol.name] = require_finite(_work_out(*self._set_up(values))[0])

    def show(self, sheet: Sheet) -> None:
        symbol, plain = self.symbol, sheet.round(self.symbol)
        step = Step(symbol.name, symbol.tex, (), None, float(plain), symbol.unit.name)
        step.reasoning, step.last_place = sheet.take_notes(), symbol.notation.find_last_place(plain)
        step.aside = sheet.say_once(describe_unknowns([self.variable]))
        integrand, start, end = self._set_up(sheet.values)
        inside = write_function(integrand, self.variable.tex)
        if len(integrand.terms) > 1 or inside[0] == "-":
            inside = rf"\left({inside}\right)"
        links = [self._in_symbols, self._write(inside, *_write_limits(start, end, FIGURES))]
        if (antiderivative := _work_out(integrand, start, end)[1]) is None:
            step.aside = f"{step.aside} {NUMERICAL}".strip()
        else:
            links += self._write_between(step, antiderivative, start, end)
        step.chain = tuple(dict.fromkeys((*links, symbol.notation.write_tex(plain))))
        sheet.steps.append(step)

    def _set_up(self, values: Values) -> tuple[Expression, float, float]:
        start, end = (require_finite(limit.evaluate(values)) for limit in self.limits)
        return expand(self.integrand, self.variable.name, values), start, end

    def _write(self, inside: str, start: str, end: str) -> str:
        return rf"\int_{{{start}}}^{{{end}}} {inside}\,d{self.variable.tex}"

    def _write_between(self, step: Step, found: Expression, start: float, end: float) -> list[str]:
        """The antiderivative between its limits, and its arithmetic, which the step keeps."""
        build = partial(_subtract_ends, found, start, end)
        figures = choose_figures(build, step.result, step.last_place)
        numbers = build(figures)
        step.calculator = write_keys(numbers)
        if found.at(start):  # Both ends in full would be too wide for a phone.
            build = partial(_subtract_values, found.at(end), found.at(start))
            numbers = build(choose_figures(build, step.result, step.last_place))
        inside = write_function(found, self.variable.tex, figures)
        low, high = _write_limits(start, end, figures)
        between = rf"\left[{inside}\right]_{{{low}}}^{{{high}}}"
        return [between, write_numbers(numbers)] if children(numbers) else [between]


def _work_out(integrand: Expression, start: float, end: float) -> tuple[float, Expression | None]:
    """The integral, and the antiderivative that gives it if there is one.

    Only quadrature would notice a pole between the limits, so all but a sum of powers gets both.
    """
    try:
        found = find_antiderivative(integrand)
        exact = 0.0 if found is None else subtract(found.at(end), found.at(start))
    except FAILURES:
        found = None
    powers = list_powers(integrand)
    if found is not None and powers is not None and min(powers, default=0) >= 0:
        return exact, found
    numerical = integrate(integrand.at, start, end)
    if found is not None and isclose(exact, numerical, rel_tol=AGREEMENT):
        return exact, found
    return numerical, None


def _subtract_ends(found: Expression, start: float, end: float, figures: int) -> Node:
    upper = put_in(found, end, figures)
    return Binary("-", upper, put_in(found, start, figures)) if found.at(start) else upper


def _subtract_values(upper: float, lower: float, figures: int) -> Node:
    return Binary("-", build_number(upper, figures), build_number(lower, figures))


def _write_limits(start: float, end: float, figures: int) -> list[str]:
    return [write_numbers(build_number(limit, figures)) for limit in (start, end)]
