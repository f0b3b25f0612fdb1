"""An implicit unknown: `solve y [m] between 0.01 and 10: Q = b*y*sqrt(g*y)`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from math import isclose

from ...frozen import Frozen
from ...solvers import Table
from ...solvers.roots import bracket_roundly, choose_trials, explain_no_root, find_root, find_roots
from ..errors import LineError, Place, TwoRootsError
from ..formulas.calculation import Calculation, build_calculation, require_used
from ..formulas.dimensions import measure_alike
from ..formulas.evaluation import FAILURES, Values
from ..formulas.parser import take_formula
from ..formulas.scope import Scope, Symbol
from ..formulas.tokens import Cursor
from ..formulas.tree import Name, Node, names
from ..quantities.digits import FIGURES, magnitude
from ..quantities.units import Unit
from .assignment import Assignment, describe_units
from .coefficients import find_coefficients
from .equations import build_sides, take_sides
from .quadratics import Quadratic
from .rearranging import rearrange
from .sheet import Sheet, Step, show_table


class Solve(Frozen):
    place: Place
    symbol: Symbol
    bounds: tuple[Calculation, ...]
    sides: tuple[Calculation, ...]
    rearranged: Assignment | None
    quadratic: Quadratic | None
    aside: str
    # Otherwise it takes the first root that it finds, as stored format 1 texts expect.
    strict: bool

    @property
    def names(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    @property
    def needs(self) -> frozenset[str]:
        used = frozenset().union(*(each.needs for each in self.bounds + self.sides))
        return used - {self.symbol.name}

    def run(self, values: Values) -> None:
        root = self._find_only_root(values) if self.strict else self._find_directly(values)
        if root is None:
            root = find_root(self._build_residual(values), *self._find_bounds(values))
        values[self.symbol.name] = root

    def show(self, sheet: Sheet) -> None:
        equation = " = ".join(side.tex for side in self.sides)
        if self.rearranged and self._find_directly(sheet.values) is not None:
            self.rearranged.show(sheet)
            sheet.steps[-1].equation = equation
            return
        if self.quadratic:
            sheet.steps.append(self.quadratic.write_step(sheet, equation))
            return
        name, unit = self.symbol.name, self.symbol.unit
        plain = sheet.round(self.symbol)
        chain, notes = (self.symbol.notation.write_tex(plain),), sheet.take_notes()
        step = Step(name, self.symbol.tex, chain, None, float(plain), unit.name, notes, equation)
        tables = (show_table(self._tabulate(sheet.values)),) if sheet.worded else ()
        sheet.steps.append(replace(step, aside=self.aside, tables=tables))

    def _find_only_root(self, values: Values) -> float | None:
        low, high = self._find_bounds(values)
        if self.quadratic:
            slack = 1e-12 * (high - low)
            roots = [
                r for r in self.quadratic.find_roots(values) if low - slack <= r <= high + slack
            ]
            if not roots:
                raise explain_no_root(low, high)
        else:
            roots = list(islice(find_roots(self._build_residual(values), low, high), 2))
        if len(roots) > 1:
            raise TwoRootsError(*roots)
        direct = self._find_directly(values)
        return next(iter(roots), None) if direct is None else direct

    def _find_bounds(self, values: Values) -> list[float]:
        return [bound.evaluate(values) for bound in self.bounds]

    def _find_sides(self, values: Values, trial: float) -> list[float]:
        tried = values | {self.symbol.name: trial}
        return [side.evaluate(tried) for side in self.sides]

    def _build_residual(self, values: Values) -> Callable[[float], float]:
        tried, name = dict(values), self.symbol.name
        left, right = (side.evaluate for side in self.sides)

        def residual(trial: float) -> float:
            tried[name] = trial
            return left(tried) - right(tried)

        return residual

    def _find_directly(self, values: Values) -> float | None:
        """The rearranged formula's value, if that is in range and truly is a root."""
        with suppress(*FAILURES):
            if self.rearranged:
                root = self.rearranged.calculation.evaluate(values)
                low, high = self._find_bounds(values)
                residual = self._build_residual(values)
                beside = residual(root * (1 - 1e-9)) * residual(root * (1 + 1e-9))
                if low <= root <= high and (
                    beside <= 0 or isclose(*self._find_sides(values, root))
                ):
                    return root
        return None

    def _tabulate(self, values: Values) -> Table:
        root = values[self.symbol.name]
        decimals = FIGURES - 1 - magnitude(root or 1)
        starts = bracket_roundly(root, *self._find_bounds(values))
        trials = choose_trials(self._build_residual(values), starts, root, decimals)
        rows = tuple((round(trial, decimals), *self._find_sides(values, trial)) for trial in trials)
        headings = (
            _head(f"${self.symbol.tex}$", self.symbol.unit),
            _head("Left side", self.sides[0].unit),
            _head("Right side", self.sides[0].unit),
        )
        caption = "Try round values, then interpolate until the two sides agree."
        return Table(caption, headings, rows, trials=True)


def take_equation(
    cursor: Cursor, symbol: Symbol, scope: Scope
) -> tuple[tuple[Calculation, ...], Node, Node]:
    """Its bounds and its sides. The cursor stands after the unknown, which is not in `scope`."""
    cursor.expect("between")
    low = take_formula(cursor)
    cursor.expect("and")
    bounds = tuple(
        build_calculation(bound, scope, symbol.name, symbol.unit, trusted=True)
        for bound in (low, take_formula(cursor))
    )
    if not any(each.needs for each in bounds) and bounds[0].evaluate({}) >= bounds[1].evaluate({}):
        raise LineError(f"The range of {symbol.name} is empty: write the lower end first.")
    cursor.expect(":")
    left, right = take_sides(cursor)
    cursor.finish()
    if symbol.name not in names(left) + names(right):
        raise LineError(f"The equation does not hold its unknown, {symbol.name}.")
    return bounds, left, right


def build_solve(
    place: Place,
    symbol: Symbol,
    bounds: tuple[Calculation, ...],
    left: Node,
    right: Node,
    scope: Scope,
    bare: Mapping[str, Unit],
) -> Solve:
    require_used(bare, symbol.name, left, right)
    scope = scope.copy()
    scope.symbols[symbol.name] = symbol
    bare = _complete(bare, (left, right), symbol, scope)
    sides = build_sides((left, right), scope, bare)
    coefficients = find_coefficients(sides, [(symbol.name,) * power for power in (2, 1, 0)], scope)
    quadratic = Quadratic(symbol, coefficients) if coefficients else None
    aside = describe_units(bare, scope)
    rearranged = None
    if formula := rearrange(left, right, symbol.name):
        with suppress(LineError):
            found = build_calculation(formula, scope, symbol.name, symbol.unit, bare, trusted=True)
            rearranged = Assignment(place, symbol, formula, found, bare, scope)
    return Solve(place, symbol, bounds, sides, rearranged, quadratic, aside, scope.dialect.strict)


def _complete(
    bare: Mapping[str, Unit], sides: tuple[Node, Node], unknown: Symbol, scope: Scope
) -> Mapping[str, Unit]:
    """In an empirical equation, the unknown and a side that is one symbol keep their own units."""
    if not bare:
        return bare
    alone = [scope.symbols.get(side.name) for side in sides if isinstance(side, Name)]
    with_unknown = {unknown.name: unknown.unit, **bare}
    with_sides = {symbol.name: symbol.unit for symbol in alone if symbol} | with_unknown
    for attempt in (with_unknown, with_sides):
        with suppress(LineError):
            measure_alike([scope.bind(side, attempt) for side in sides], "equal")
            return attempt
    return bare


def _head(text: str, unit: Unit) -> str:
    return f"{text} ({unit.text})" if unit.text else text
