"""A linear system: `solve x [kN], y [kN]: 2*x + y = P and x - y = W`."""

from collections.abc import Sequence
from dataclasses import replace

from ...frozen import Frozen
from ..errors import LineError, NoAnswerError, Place
from ..formulas.calculation import Calculation
from ..formulas.evaluation import Values, require_finite
from ..formulas.scope import Scope, Symbol
from ..formulas.tokens import Cursor
from ..quantities.digits import as_tex
from .coefficients import (
    Coefficients,
    describe_unknowns,
    find_coefficients,
    round_coefficients,
    write_terms,
)
from .equations import build_sides, take_sides
from .sheet import Sheet, Step

MOST_UNKNOWNS = 6
WORST_CONDITION = 1e9


class LinearSystem(Frozen):
    place: Place
    symbols: tuple[Symbol, ...]
    equations: tuple[tuple[Calculation, ...], ...]
    rows: tuple[Coefficients, ...]

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(symbol.name for symbol in self.symbols)

    @property
    def needs(self) -> frozenset[str]:
        used = frozenset().union(*(side.needs for sides in self.equations for side in sides))
        return used - set(self.names)

    def run(self, values: Values) -> None:
        values.update(zip(self.names, self._solve(self._list_numbers(values)), strict=True))

    def show(self, sheet: Sheet) -> None:
        roots = [(symbol, sheet.round(symbol)) for symbol in self.symbols]
        plains = round_coefficients(self._list_numbers(sheet.values), self._solve, roots)
        width, letters = len(roots) + 1, [symbol.tex for symbol in self.symbols]
        rows = [plains[start : start + width] for start in range(0, len(plains), width)]
        written = [" = ".join(side.tex for side in sides) for sides in self.equations]
        keyed = [f"{write_terms(row[:-1], letters)} = {as_tex(row[-1])}" for row in rows]
        lines = r" \\[6pt] ".join(r" \\ ".join(group) for group in (written, keyed))
        steps = [
            Step(s.name, s.tex, (s.notation.write_tex(plain),), None, float(plain), s.unit.name)
            for s, plain in roots
        ]
        equation = rf"\begin{{array}}{{l}}{lines}\end{{array}}"
        steps[0] = replace(steps[0], reasoning=sheet.take_notes(), equation=equation)
        steps[-1] = replace(steps[-1], aside=describe_unknowns(self.symbols))
        sheet.steps += steps

    def _list_numbers(self, values: Values) -> list[float]:
        """Row after row: the coefficients, and then the right side."""
        rows = [row(values) for row in self.rows]
        return [number for *left, constant in rows for number in (*left, -constant or 0.0)]

    def _solve(self, numbers: Sequence[float]) -> list[float]:
        import numpy as np

        # Rows and columns are brought to one size, so that units cannot look like ill condition.
        table = np.array(numbers).reshape(len(self.symbols), -1)
        table /= np.maximum(abs(table[:, :-1]).max(axis=1, keepdims=True), 1e-150)
        sizes = np.maximum(abs(table[:, :-1]).max(axis=0), 1e-150)
        matrix = table[:, :-1] / sizes
        if np.linalg.matrix_rank(matrix, rtol=1 / WORST_CONDITION) < len(sizes):
            raise NoAnswerError("the equations have no single solution")
        roots = np.linalg.solve(matrix, table[:, -1])
        roots[abs(roots) < 1e-13 * abs(roots).max()] = 0
        # The last digits differ from one machine's linear algebra to another's.
        return [require_finite(float(f"{root:.14g}")) or 0.0 for root in roots / sizes]


def take_system(
    cursor: Cursor, place: Place, symbols: Sequence[Symbol], scope: Scope
) -> LinearSystem:
    """The cursor stands after the colon, and the unknowns are not yet in `scope`."""
    if len(symbols) > MOST_UNKNOWNS:
        raise LineError(f"A line may solve for at most {MOST_UNKNOWNS} unknowns.")
    written = cursor.take_list(lambda: take_sides(cursor), "and")
    cursor.finish()
    if len(written) != len(symbols):
        count = len(symbols)
        raise LineError(f"Write one equation for each of the {count} unknowns, joined by “and”.")
    scope = scope.copy()
    scope.symbols |= {symbol.name: symbol for symbol in symbols}
    equations = tuple(build_sides(sides, scope, {}) for sides in written)
    terms = [*((symbol.name,) for symbol in symbols), ()]
    rows = []
    for number, sides in enumerate(equations, 1):
        if not (row := find_coefficients(sides, terms, scope)):
            raise LineError(
                f"Equation {number} is not linear in its unknowns. Solve for one unknown at a "
                "time, with bounds: solve y [m] between 0 and 10: …"
            )
        rows.append(row)
    for symbol in symbols:
        if not any(symbol.name in side.needs for sides in equations for side in sides):
            raise LineError(f"No equation holds the unknown {symbol.name}.")
    return LinearSystem(place, tuple(symbols), equations, tuple(rows))
