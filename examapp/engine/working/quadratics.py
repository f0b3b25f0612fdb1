"""One unknown in an equation that is linear or quadratic, solved in closed form."""

from collections.abc import Sequence
from math import copysign, isclose, sqrt

from ...frozen import Frozen
from ..formulas.evaluation import Values
from ..formulas.functions import subtract
from ..formulas.scope import Symbol
from ..quantities.digits import as_tex, round_figures
from .coefficients import Coefficients, describe_unknowns, round_coefficients, write_terms
from .sheet import Sheet, Step


class Quadratic(Frozen):
    symbol: Symbol
    coefficients: Coefficients

    def find_roots(self, values: Values) -> list[float]:
        a, b, c = self.coefficients(values)
        if not a:
            return [-c / b or 0.0]
        if (discriminant := subtract(b * b, 4 * a * c)) <= 0:
            return [] if discriminant else [-b / (2 * a) or 0.0]
        # This order of working loses no digits when one root is far smaller than the other.
        half = -(b + copysign(sqrt(discriminant), b)) / 2
        return sorted([half / a, c / half or 0.0])

    def write_step(self, sheet: Sheet, equation: str) -> Step:
        symbol, root = self.symbol, sheet.values[self.symbol.name]
        numbers = self.coefficients(sheet.values)
        if (numbers[0] or numbers[1]) < 0:
            numbers = [-number for number in numbers]
        sign = "+" if numbers[0] and root >= -numbers[1] / (2 * numbers[0]) else "-"
        plain = sheet.round(symbol)
        plains = round_coefficients(numbers, lambda n: [_solve(n, sign)], [(symbol, plain)])
        square = f"{symbol.tex}^2" if "'" not in symbol.tex else f"({symbol.tex})^2"
        standard = write_terms(plains, (square, symbol.tex, ""))
        tex, calculator = _write_formula(plains, sign)
        others = [r for r in self.find_roots(sheet.values) if not isclose(r, root, rel_tol=1e-6)]
        aside = describe_unknowns([symbol]) + "".join(
            f" The other root is {symbol.unit.write(round_figures(other))}." for other in others
        )
        return Step(
            symbol.name,
            symbol.tex,
            (tex, symbol.notation.write_tex(plain)),
            calculator,
            float(plain),
            symbol.unit.name,
            sheet.take_notes(),
            rf"\begin{{array}}{{l}}{equation} \\[6pt] {standard} = 0\end{{array}}",
            aside.strip(),
            last_place=symbol.notation.find_last_place(plain),
        )


def _solve(numbers: Sequence[float], sign: str) -> float:
    a, b, c = numbers
    if not a:
        return -c / b
    return (-b + (1 if sign == "+" else -1) * sqrt(subtract(b * b, 4 * a * c))) / (2 * a)


def _write_formula(plains: Sequence[str], sign: str) -> tuple[str, str]:
    """As TeX, and for a calculator."""
    a, b, c = (f"({plain})" if plain[0] == "-" else plain for plain in plains)
    ta, tb, tc = (f"({as_tex(p)})" if p[0] == "-" or "e" in p else p for p in plains)
    if not float(plains[0]):
        above = _negate(plains[2])
        return rf"\frac{{{as_tex(above)}}}{{{tb}}}", f"{above}/{b}"
    above = _negate(plains[1])
    root = rf"\sqrt{{{tb}^2 - 4 \times {ta} \times {tc}}}"
    return (
        rf"\frac{{{as_tex(above)} {sign} {root}}}{{2 \times {ta}}}",
        f"({above} {sign} sqrt({b}^2 - 4*{a}*{c}))/(2*{a})",
    )


def _negate(plain: str) -> str:
    return plain[1:] if plain[0] == "-" else f"-{plain}" if float(plain) else plain
