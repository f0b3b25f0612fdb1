"""A call to a solver: `H_J [m] = junction_head(z_A, z_B, z_C; K_1, K_2, K_3)`."""

from collections.abc import Sequence
from dataclasses import replace

from ...frozen import Frozen
from ...solvers import SOLVERS, Solver
from ...solvers.solver import Group
from ..errors import LineError, Place
from ..formulas.calculation import Calculation, build_calculation
from ..formulas.dimensions import measure
from ..formulas.evaluation import Values, require_finite
from ..formulas.parser import take_formula
from ..formulas.scope import Scope, Symbol
from ..formulas.tokens import Cursor
from ..formulas.tree import Node
from ..quantities.systems import NEWTON, unit_for
from ..quantities.units import parse_unit
from .sheet import Sheet, Step, show_table


class SolverCall(Frozen):
    place: Place
    symbols: tuple[Symbol, ...]
    solver: Solver
    groups: tuple[tuple[Calculation, ...], ...]
    ratio: float

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(symbol.name for symbol in self.symbols)

    @property
    def needs(self) -> frozenset[str]:
        return frozenset().union(*(each.needs for group in self.groups for each in group))

    def run(self, values: Values) -> None:
        results = self.solver.solve(*self._evaluate(values))
        for symbol, result in zip(self.symbols, results, strict=True):
            values[symbol.name] = require_finite(result * self.ratio)

    def show(self, sheet: Sheet) -> None:
        found = self.solver.tabulate(*self._evaluate(sheet.values)) if sheet.worded else ()
        tables = tuple(map(show_table, found))
        for symbol in self.symbols:
            plain, unit = sheet.round(symbol), symbol.unit
            chain, notes = (symbol.notation.write_tex(plain),), sheet.take_notes()
            step = Step(symbol.name, symbol.tex, chain, None, float(plain), unit.name, notes)
            sheet.steps.append(replace(step, tables=tables))
            tables = ()

    def _evaluate(self, values: Values) -> list[list[float]]:
        return [[require_finite(each.evaluate(values)) for each in group] for group in self.groups]


def take_call(cursor: Cursor, place: Place, symbols: Sequence[Symbol], scope: Scope) -> SolverCall:
    name = cursor.take_name()
    solver = SOLVERS[name]
    cursor.expect("(")
    written = cursor.take_list(lambda: cursor.take_list(lambda: take_formula(cursor)), ";")
    cursor.expect(")")
    cursor.finish()
    wanted = list(solver.groups)
    if wanted[-1].repeats:
        wanted += [wanted[-1]] * (len(written) - len(wanted))
    if len(written) != len(wanted) or any(
        group.single and len(formulas) > 1 for group, formulas in zip(wanted, written, strict=True)
    ):
        meanings = "; ".join(group.meaning for group in solver.groups)
        raise LineError(f"{name} takes these, with semicolons between: {meanings}.")
    if len(symbols) != (count := len(written[0]) if solver.result_each else 1):
        raise LineError(f"{name} gives {count} result(s) here, but the line names {len(symbols)}.")
    unit, result_unit = symbols[0].unit, parse_unit(solver.result_unit)
    if unit.dimension != result_unit.dimension:
        raise LineError(f"{name} gives {result_unit.phrase}, but the line is in {unit.phrase}.")
    groups = tuple(
        tuple(_build_argument(formula, group, scope) for formula in formulas)
        for group, formulas in zip(wanted, written, strict=True)
    )
    return SolverCall(place, tuple(symbols), solver, groups, result_unit.ratio_to(unit))


def _build_argument(formula: Node, group: Group, scope: Scope) -> Calculation:
    if group.unit is None:
        unit = unit_for(NEWTON, measure(scope.bind(formula)))
    else:
        unit = parse_unit(group.unit)
    return build_calculation(formula, scope, f"In this solver, “{group.meaning}”", unit)
