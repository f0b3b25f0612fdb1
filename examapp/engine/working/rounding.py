"""`D_c [mm] = round D up to one of 100, 150, 200`, or `… to a multiple of 25`."""

from math import ceil, floor

from ...frozen import Frozen
from ..errors import LineError, NoAnswerError, Place
from ..formulas.calculation import Calculation, build_calculation
from ..formulas.evaluation import Values
from ..formulas.parser import take_formula
from ..formulas.scope import Scope, Symbol
from ..formulas.tokens import Cursor
from ..quantities.digits import round_figures
from ..text.markup import render_math
from .sheet import Sheet, Step

# A value within float noise of a size is that size, and does not go on to the next.
SLACK = 1e-10


class Rounding(Frozen):
    place: Place
    symbol: Symbol
    calculation: Calculation
    up: bool
    sizes: tuple[float, ...]
    multiple: float

    @property
    def names(self) -> tuple[str, ...]:
        return (self.symbol.name,)

    @property
    def needs(self) -> frozenset[str]:
        return self.calculation.needs

    def run(self, values: Values) -> None:
        exact = self.calculation.evaluate(values)
        exact += (-SLACK if self.up else SLACK) * abs(exact)
        if self.multiple:
            count = (ceil if self.up else floor)(exact / self.multiple)
            values[self.symbol.name] = float(f"{count * self.multiple:.12g}")
            return
        fitting = [size for size in self.sizes if (size >= exact) == self.up]
        if not fitting:
            amount = self.symbol.unit.write(round_figures(exact))
            raise NoAnswerError(f"no size is as {'large' if self.up else 'small'} as {amount}")
        values[self.symbol.name] = min(fitting) if self.up else max(fitting)

    def show(self, sheet: Sheet) -> None:
        name, unit = self.symbol.name, self.symbol.unit
        exact = unit.write_tex(round_figures(self.calculation.evaluate(sheet.values)))
        start = render_math(f"{self.calculation.tex} = {exact}")
        aside = f"Rounded {'up' if self.up else 'down'} from {start}."
        size = sheet.values[name]
        chain = (self.symbol.notation.write_tex(self.symbol.notation.keep(size)),)
        notes = sheet.take_notes()
        sheet.steps.append(
            Step(name, self.symbol.tex, chain, None, size, unit.name, notes, "", aside)
        )


def take_rounding(
    cursor: Cursor, place: Place, symbol: Symbol, scope: Scope, original: object = None
) -> Rounding:
    """A slip may leave the sizes out, and take those of the `original` line."""
    calculation = build_calculation(take_formula(cursor), scope, symbol.name, symbol.unit)
    if not (cursor.at("up") or cursor.at("down")):
        raise cursor.unexpected("“up” or “down”")
    up = cursor.advance().text == "up"
    sizes: tuple[float, ...] = ()
    multiple = 0.0
    if cursor.skip("to", "one", "of"):
        sizes = tuple(sorted({float(size) for size in cursor.take_list(cursor.take_number)}))
    elif cursor.skip("to", "a", "multiple", "of"):
        if (multiple := float(cursor.take_number())) <= 0:
            raise LineError("The multiple must be above zero.")
    elif isinstance(original, Rounding):
        sizes, multiple = original.sizes, original.multiple
    else:
        raise cursor.unexpected("“to one of” or “to a multiple of”")
    cursor.finish()
    return Rounding(place, symbol, calculation, up, sizes, multiple)
