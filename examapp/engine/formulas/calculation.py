"""A checked formula. One tree gives the key, the printed line and the calculator line."""

import re
from collections.abc import Callable, Mapping
from functools import cached_property

from ..errors import LineError
from ..quantities.systems import System, choose_shown_system
from ..quantities.units import NONE, PURE, Unit
from .dimensions import measure, refuse_hertz_as_radians, require_unit
from .empirical import refuse_unnamed_result
from .evaluation import compile_on_values, fold
from .hand_conversions import refuse_hand_conversion
from .planning import plan, plan_loosely
from .printing import TexWriter
from .scope import Scope
from .temperatures import refuse_celsius_as_absolute
from .tokens import spell_name
from .tree import Node, Operand, names, operands

_WITH = re.compile(r"\swith\s+(?=\S+\s+in\s)")


class Calculation:
    """`keyed` is the formula as it goes into a calculator, where it yields a number in
    `keyed_unit`. That number times `ratio` is the line's value, in `unit`."""

    def __init__(
        self, written: Node, unit: Unit, keyed: Node, keyed_unit: Unit, *, bare: bool = False
    ) -> None:
        self._bare = bare
        self.written, self.unit, self.keyed, self.keyed_unit = written, unit, keyed, keyed_unit
        self.ratio = _find_ratio(keyed_unit, unit)

    @cached_property
    def evaluate(self) -> Callable[[Mapping[str, float]], float]:
        return compile_on_values(self.keyed, self.ratio)

    def restate(self, preferred: System | None) -> "Calculation":
        """The same formula in the units that it is printed in. Keys never depend on those."""
        if self._bare or self.keyed == self.written:
            return self
        used = [operand.unit for operand in operands(self.written)]
        system = choose_shown_system(used, self.unit, preferred)
        return Calculation(self.written, self.unit, *plan(self.written, self.unit, system))

    # Most calculations are a figure's or a slip's, and are never asked for these.
    @cached_property
    def needs(self) -> frozenset[str]:
        return frozenset(each.name for each in operands(self.keyed) if each.constant is None)

    @cached_property
    def tex(self) -> str:
        return TexWriter(lambda operand: operand.tex, numeric=False).write(self.written)

    @property
    def has_symbols(self) -> bool:
        return any(operand.name for operand in operands(self.written))


def build_calculation(
    formula: Node,
    scope: Scope,
    name: str,
    unit: Unit,
    bare: Mapping[str, Unit] | None = None,
    *,
    trusted: bool = False,
) -> Calculation:
    """Check a formula against its line's unit. A `trusted` one may have any numeric factor."""
    tree = scope.bind(formula, bare)
    if isinstance(tree, Operand) and tree.unit is unit and not bare:  # Much of a figure.
        return Calculation(tree, unit, tree, unit)
    if fold(tree) is not None or (bare and measure(tree) == PURE):
        found_in = bare.get(name, unit) if bare else unit
        if bare and scope.dialect.strict and not trusted:
            refuse_unnamed_result(name, unit, tree, bare)
        return Calculation(tree, unit, plan(tree, NONE)[0], found_in, bare=True)
    try:
        require_unit(name, unit, tree)
    except LineError as error:
        dimensional = [each.name for each in operands(tree) if each.unit.dimension != PURE]
        if bare and any(dimensional):
            left_out = ", ".join(dict.fromkeys(filter(None, dimensional)))
            raise LineError(f"{error} Name {left_out} after “with” too.") from None
        raise
    if not trusted:
        refuse_hand_conversion(name, unit, tree, strict=scope.dialect.strict)
        if scope.dialect.strict:
            refuse_hertz_as_radians(unit, tree)
            refuse_celsius_as_absolute(name, unit, tree)
    return Calculation(tree, unit, *plan(tree, unit))


def build_loose_calculation(
    formula: Node, scope: Scope, name: str, unit: Unit, bare: Mapping[str, Unit]
) -> Calculation:
    """A slip's formula, whose units may disagree: that is often the slip."""
    tree = scope.bind(formula, bare)
    keyed, keyed_unit = plan_loosely(tree, unit, scope.system)
    if bare:
        keyed_unit = bare.get(name, unit)
    return Calculation(tree, unit, keyed, keyed_unit)


def _find_ratio(keyed_unit: Unit, unit: Unit) -> float:
    """A formula may turn °C into K by adding to it, so only the size of a degree counts here."""
    same = (keyed_unit.scale, keyed_unit.dimension) == (unit.scale, unit.dimension)
    return 1.0 if same else keyed_unit.ratio_to(unit)


def split_with(line: str, scope: Scope) -> tuple[str, dict[str, Unit]]:
    """Take `with L in m, Q in m^3/s` off the end of a line."""
    head, *tail = _WITH.split(line, maxsplit=1)
    if tail and " equals " in tail[0]:
        raise LineError("Put “with …” last on the line, after “equals”.")
    bare = {}
    for clause in tail[0].split(",") if tail else ():
        match = re.fullmatch(r"\s*(\S+)\s+in\s+\[?([^\[\]]+)\]?\s*", clause)
        if not match:
            raise LineError("After “with”, write each symbol and its unit: with L in m, D in mm.")
        bare[spell_name(match[1])] = scope.dialect.parse_unit(match[2].strip())
    return head, bare


def require_used(bare: Mapping[str, Unit], result: str, *formulas: Node) -> None:
    used = {result, *(name for formula in formulas for name in names(formula))}
    if unused := [name for name in bare if name not in used]:
        raise LineError(f"{unused[0]} is named after “with”, but the formula does not use it.")
