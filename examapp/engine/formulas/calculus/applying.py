"""Formulas that use an author's own functions, as in `f(x_2) - f(x_1)`.

In a draw, a function's value is its `Expression`. It is kept among the numbers, so a slip can
replace it as it would any symbol, and the lines below it follow.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import cast

from ...errors import LineError
from ...quantities.units import Unit
from ..calculation import Calculation
from ..parser import APPLY
from ..printing import write_source
from ..scope import Scope
from ..tree import Binary, Call, Name, Negation, Node, Operand, operands
from .expressions import Expression

Numbers = Mapping[str, float]
Build = Callable[[Node, Scope, str, Unit], Calculation]


@dataclass(slots=True, unsafe_hash=True, kw_only=True)
class Applied(Operand):
    """A function at some argument. To the rest of the engine it is a symbol, named as written."""

    function: str
    argument: "Formula" = field(compare=False)


class Formula(Calculation):
    """A calculation that works out its `Applied` operands first."""

    def __init__(self, plain: Calculation) -> None:
        vars(self).update(vars(plain))
        found = (each for each in operands(plain.keyed) if isinstance(each, Applied))
        self.plain, self.applied = plain, tuple({each.name: each for each in found}.values())
        used = [each.argument.needs | {each.function} for each in self.applied]
        self.needs = plain.needs.difference(each.name for each in self.applied).union(*used)
        if self.applied:
            self.evaluate = lambda values: plain.evaluate(self.extend(values))

    def extend(self, values: Numbers) -> dict[str, float]:
        """The values, and those of its functions at their arguments."""
        extended = dict(values)
        for each in self.applied:
            function = get_function(values, each.function)
            extended[each.name] = function.at(each.argument.evaluate(values))
        return extended


def get_function(values: Numbers, name: str) -> Expression:
    return cast(Expression, values[name])


def set_function(values: dict[str, float], name: str, expression: Expression) -> None:
    values[name] = cast(float, expression)


def bind_functions(node: Node, scope: Scope, build: Build) -> Node:
    """Turn each use of a function into an operand. `build` checks its argument's unit."""
    match node:
        case Call(function, (Name(name), argument)) if function == APPLY:
            return _apply(name, bind_functions(argument, scope, build), scope, build)
        case Call(function, arguments):
            return Call(function, tuple(bind_functions(each, scope, build) for each in arguments))
        case Binary(sign, left, right):
            return Binary(sign, *(bind_functions(each, scope, build) for each in (left, right)))
        case Negation(inner):
            return Negation(bind_functions(inner, scope, build))
    return node


def _apply(name: str, argument: Node, scope: Scope, build: Build) -> Applied:
    symbol = scope.symbols.get(name) or scope.find(name)
    if not symbol.variable:
        raise LineError(f"{name} is not a function. To multiply, write {name}*(…).")
    inside = Formula(build(argument, scope, f"The variable of {name}", symbol.variable.unit))
    return Applied(
        f"{name}({write_source(inside.written)})",
        write_use(symbol.tex, inside.tex),
        symbol.unit,
        own_unit=symbol.unit,
        notation=symbol.notation if symbol.notation.name else None,
        function=name,
        argument=inside,
    )


def write_use(function: str, argument: str) -> str:
    tall = r"\frac" in argument
    return rf"{function}\left({argument}\right)" if tall else f"{function}({argument})"
