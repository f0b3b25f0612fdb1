"""Reading the lines of calculus, in a working or in a slip."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from ....frozen import Frozen
from ....solvers import SOLVERS
from ...errors import LineError, Place
from ...formulas.calculation import (
    Calculation,
    build_calculation,
    build_loose_calculation,
    require_used,
)
from ...formulas.calculus.applying import Formula, bind_functions
from ...formulas.calculus.expanding import require_smooth
from ...formulas.functions import FUNCTIONS
from ...formulas.parser import APPLY, take_formula
from ...formulas.scope import Scope, Symbol
from ...formulas.tokens import Cursor
from ...formulas.tree import Call, Node, walk
from ...quantities.units import ANGLE, NONE, Unit, build_unit
from ..assignment import Assignment, describe_units
from ..equations import build_sides
from ..solving import Solve
from .definitions import Definition
from .evaluations import Evaluation
from .integrals import Integral
from .roots import FunctionSolve

CalculusLine = Definition | Evaluation | Integral | FunctionSolve

# The power of the variable's unit that each takes away.
OPERATIONS = {"derivative": 1, "antiderivative": -1}


def starts_function(cursor: Cursor, scope: Scope) -> bool:
    named = cursor.next.kind == "name" and cursor.peek(1) == ("sign", "(")
    return named and scope.dialect.format > 1


def uses_function(formula: Node, scope: Scope) -> bool:
    nodes = walk(formula) if scope.functions else ()
    return any(isinstance(node, Call) and node.function == APPLY for node in nodes)


class CalculusParser(Frozen):
    cursor: Cursor
    place: Place
    scope: Scope
    bare: Mapping[str, Unit]
    # A slip's units need not agree.
    slip: bool = False

    def take_definition(self) -> Definition:
        """The cursor is at the start of the line. Unless it is a slip's, the scope gains it."""
        cursor, before = self.cursor, self.scope.copy()
        name = cursor.take_name()
        cursor.expect("(")
        letter, letter_unit = cursor.take_name(), cursor.take_unit()
        if not cursor.skip(")"):
            raise LineError("A function has one variable, as in V(x [cm]) [cm^3] = x^3.")
        declare = self._find_function if self.slip else self._declare_function
        symbol = declare(name, cursor.take_unit(), letter, letter_unit)
        assert symbol.variable
        variable = self._make_variable(letter, symbol.variable.unit)
        cursor.expect("=")
        if cursor.at("integral", "of"):
            raise LineError("An integral is a number. For a function, write “antiderivative of”.")
        operation = next((word for word in OPERATIONS if cursor.skip(word, "of")), "")
        formula = take_formula(cursor)
        cursor.finish()
        power = OPERATIONS.get(operation, 0)
        body = replace(self, scope=before)._build_body(formula, symbol, variable, power)
        aside = describe_units(self.bare, self.scope)
        return Definition(self.place, symbol, variable, operation, body, aside)

    def take_integral(self, symbol: Symbol) -> Integral | None:
        """The cursor is after the equals sign."""
        cursor = self.cursor
        if self.scope.dialect.format == 1:
            return None
        if word := next((word for word in OPERATIONS if cursor.at(word, "of")), ""):
            raise LineError(f"This is a function, so name its variable: {symbol.name}(x) = {word}…")
        if not cursor.skip("integral", "of"):
            return None
        formula = take_formula(cursor)
        if not cursor.skip("for"):
            raise cursor.unexpected("the variable and its limits, as in “for x [m] from 0 to b”")
        variable = self._make_variable(cursor.take_name(), cursor.take_unit() or NONE)
        limits = []
        for word in ("from", "to"):
            cursor.expect(word)
            limit = bind_functions(take_formula(cursor), self.scope, self._build_plain)
            limits.append(
                Formula(self._build_plain(limit, self.scope, variable.name, variable.unit))
            )
        integrand = self._build_body(formula, symbol, variable, -1)
        return Integral(self.place, symbol, variable, integrand, tuple(limits))

    def build_evaluation(self, symbol: Symbol, formula: Node) -> Evaluation:
        require_used(self.bare, symbol.name, formula)
        built = self._build(formula, self.scope, symbol.name, symbol.unit, self.bare)
        printer = Assignment(self.place, symbol, formula, built.plain, self.bare, self.scope)
        return Evaluation(self.place, symbol, built, printer)

    def build_solve(
        self, symbol: Symbol, bounds: tuple[Calculation, ...], left: Node, right: Node
    ) -> FunctionSolve:
        if self.bare:
            raise LineError("Put “with …” on the line that defines the function.")
        scope = self._enter(symbol)
        left, right = (bind_functions(side, scope, self._build_plain) for side in (left, right))
        sides = tuple(map(Formula, build_sides((left, right), scope, {})))
        # It is printed in its function's unit, so that the coefficients stay as they were.
        own = [use.unit for side in sides for use in side.applied]
        if unit := next((each for each in own if each.dimension == sides[0].unit.dimension), None):
            sides = tuple(self._build(side, scope, "A side", unit, {}) for side in (left, right))
        for side in sides:
            require_smooth(side, symbol.name)
        by_trial = Solve(self.place, symbol, bounds, sides, None, None, "", strict=True)
        return FunctionSolve(self.place, by_trial, sides)

    def _declare_function(
        self, name: str, unit: Unit | None, letter: str, letter_unit: Unit | None
    ) -> Symbol:
        if name in (*FUNCTIONS, *SOLVERS, "log"):
            raise LineError(f"{name} is built in. Give this function another name.")
        variable = self._make_variable(letter, letter_unit or NONE)
        symbol = replace(self.scope.declare(name, unit or NONE), variable=variable)
        self.scope.symbols[name] = symbol
        self.scope.functions.add(name)
        return symbol

    def _find_function(
        self, name: str, unit: Unit | None, letter: str, letter_unit: Unit | None
    ) -> Symbol:
        symbol = self.scope.symbols.get(name) or self.scope.find(name)
        if not symbol.variable:
            raise LineError(f"{name} is a number, so a slip cannot make it a function.")
        if unit not in (None, symbol.unit) or letter_unit not in (None, symbol.variable.unit):
            raise LineError(f"{name} has its units already. Write {name}({letter}) = … here.")
        return symbol

    def _make_variable(self, letter: str, unit: Unit) -> Symbol:
        if unit.dimension[ANGLE] and unit.name != "rad":
            raise LineError(f"The rules of calculus need radians, so declare {letter} in rad.")
        return Scope(display=self.scope.display).declare(letter, unit)

    def _enter(self, variable: Symbol) -> Scope:
        """A scope in which the variable hides any symbol of its name."""
        if variable.name in self.scope.functions:
            raise LineError(f"{variable.name} is a function. Give the variable another letter.")
        scope = self.scope.copy()
        scope.symbols[variable.name] = variable
        return scope

    def _build_body(self, formula: Node, symbol: Symbol, variable: Symbol, power: int) -> Formula:
        """A formula in the variable, in the symbol's unit times the variable's to this `power`."""
        require_used(self.bare, symbol.name, formula)
        if power and self.bare:
            raise LineError("Put “with …” on a line that defines a function, and use that here.")
        name, unit = symbol.name, symbol.unit
        if power:
            name = f"To give {name}, what is {'differentiated' if power > 0 else 'integrated'}"
            unit = _multiply_units(unit, variable.unit, power)
        built = self._build(formula, self._enter(variable), name, unit, self.bare)
        require_smooth(built, variable.name)
        return built

    def _build(
        self, formula: Node, scope: Scope, name: str, unit: Unit, bare: Mapping[str, Unit]
    ) -> Formula:
        bound = bind_functions(formula, scope, self._build_plain)
        if not self.slip:
            return Formula(build_calculation(bound, scope, name, unit, bare))
        with suppress(LineError):
            return Formula(build_calculation(bound, scope, name, unit, bare, trusted=True))
        return Formula(build_loose_calculation(bound, scope, name, unit, bare))

    def _build_plain(self, bound: Node, scope: Scope, name: str, unit: Unit) -> Calculation:
        """For an argument or a limit, to which a `with` clause does not reach."""
        return self._build(bound, scope, name, unit, {}).plain


def _multiply_units(unit: Unit, other: Unit, power: int) -> Unit:
    """A radian counts as 1."""
    powers = dict(unit.factors)
    for word, each in other.factors:
        powers[word] = powers.get(word, 0 * each) + power * each
    return build_unit((word, each) for word, each in powers.items() if each and word != "rad")
