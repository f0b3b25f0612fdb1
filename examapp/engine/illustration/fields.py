"""The value of one field of a figure's element: text, a choice, a number or coordinates."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from ...figures.coordinates import Bend, Distance, Function, Position, Route
from ...figures.kind import bound
from ...frozen import Frozen
from ..errors import LineError, Place, shorten
from ..formulas.calculation import build_calculation
from ..formulas.dimensions import measure
from ..formulas.evaluation import Values, fold
from ..formulas.parser import take_formula
from ..formulas.scope import Scope
from ..formulas.tree import Node, names
from ..quantities.systems import describe
from ..quantities.units import PURE, Dimension, Unit, build_unit, parse_unit
from ..text.prose import parse_prose
from .plotting import VARIABLE, compile_bare, compile_function

LONGEST_LABEL = 200
LONGEST_DESCRIPTION = 400
MOST_POINTS = 30
MOST_POINTS_IN_ALL = 400
SI_BASES = ("m", "kg", "s", "K", "rad")

Fill = Callable[[Values], Any]
Formula = Callable[[Values], float]


class Fixed(Frozen):
    """A field that is the same in every draw."""

    value: Any

    def __call__(self, values: Values) -> Any:
        return self.value


@cache
def find_hints(element: type) -> dict[str, Any]:
    """Each field's type, less any `| None`."""
    hints = get_type_hints(element, include_extras=True)
    for name, hint in hints.items():
        if get_origin(hint) in (Union, UnionType):
            (hints[name],) = (each for each in get_args(hint) if each is not NoneType)
    return hints


@lru_cache(maxsize=64)
def _find_si_unit(dimension: Dimension) -> Unit:
    pairs = zip(SI_BASES, dimension, strict=True)
    return build_unit((base, Fraction(power)) for base, power in pairs if power)


@dataclass
class Axes:
    """What a figure's x and y measure, and how many points it has so far."""

    dimensions: dict[str, Dimension] = field(default_factory=dict)
    points: int = 0
    # Each coordinate so far, by its axis and formula. Most are used several times.
    known: dict[tuple[str, Node], Formula] = field(default_factory=dict)


class FieldReader:
    """Reads one line's fields."""

    def __init__(self, place: Place, scope: Scope, secrets: set[str], axes: Axes) -> None:
        self.cursor = scope.read(place.text)
        self.secrets = secrets
        # Whether an answer is refused in every number, as well as in coordinates.
        self.strict = False
        # Whether each symbol counts in its own unit, and not in SI.
        self.bare = False
        self._place, self._scope, self._axes = place, scope, axes

    def take(self, name: str, hint: Any) -> Fill:
        if hint is str:
            return self._take_text(name)
        if get_origin(hint) is Literal:
            return self._take_choice(name, get_args(hint))
        if hint is Distance:
            return self._take_coordinate("x")
        if hint is Position:
            return self._take_position(None)
        if hint == Route:
            return self._take_route()
        formula = take_formula(self.cursor)
        if hint is Function:
            self._refuse_secrets(formula, VARIABLE)
            return compile_function(formula, self._scope)
        if self.strict:
            self._refuse_secrets(formula)
        if self.bare:
            return compile_bare(formula, self._scope)
        return self._compile(formula, name, parse_unit(hint.__metadata__[0]))

    def _compile(self, formula: Node, name: str, unit: Unit) -> Formula:
        evaluate = build_calculation(formula, self._scope, name, unit).evaluate
        if fold(formula) is not None:
            return Fixed(bound(evaluate({})))
        return lambda values: bound(evaluate(values))

    def _take_text(self, name: str) -> Fill:
        text = self.cursor.take("text", "text in quotes")
        noun, longest = "label", LONGEST_LABEL
        if name == "description":
            noun, longest = name, LONGEST_DESCRIPTION
        if len(text) > longest:
            raise LineError(f"A {noun} may have at most {longest} characters.")
        secrets = () if name == "found" else self.secrets
        prose = parse_prose(text, self._place, self._scope, secrets)
        return prose.text if prose.shown else Fixed(prose.text({}))

    def _take_choice(self, name: str, choices: Sequence[str]) -> Fill:
        listed = ", ".join(f'"{choice}"' for choice in choices)
        word = self.cursor.take("text", f"one of {listed}")
        if word not in choices:
            raise LineError(f'The {name} cannot be "{shorten(word, 30)}". Use one of {listed}.')
        return Fixed(word)

    def _take_route(self) -> Fill:
        cursor = self.cursor
        fills = [self._take_position(self._take_bend())]
        # A comma leads to another point, unless a field's name and its = follow.
        while cursor.at(",") and cursor.peek(2) != ("sign", "="):
            cursor.advance()
            fills.append(self._take_position(self._take_bend()))
        if cursor.at("("):
            raise LineError("Put a comma between one point and the next.")
        if len(fills) > MOST_POINTS:
            raise LineError(f"An element may have at most {MOST_POINTS} points.")
        if all(isinstance(fill, Fixed) for fill in fills):
            return Fixed(tuple(fill({}) for fill in fills))
        return lambda values: tuple([fill(values) for fill in fills])

    def _take_bend(self) -> Bend | None:
        return next((bend for bend in get_args(Bend) if self.cursor.skip(bend)), None)

    def _take_position(self, bend: Bend | None) -> Fill:
        if not self.cursor.skip("("):
            raise self.cursor.unexpected("a point such as (0, H)")
        self._axes.points += 1
        if self._axes.points > MOST_POINTS_IN_ALL:
            raise LineError(f"A figure may have at most {MOST_POINTS_IN_ALL} points in all.")
        x = self._take_coordinate("x")
        self.cursor.expect(",")
        y = self._take_coordinate("y")
        self.cursor.expect(")")
        if isinstance(x, Fixed) and isinstance(y, Fixed):
            return Fixed(Position(x.value, y.value, bend))
        return lambda values: tuple.__new__(Position, (x(values), y(values), bend))

    def _refuse_secrets(self, formula: Node, variable: str = "") -> None:
        used = (name for name in names(formula) if name != variable)
        if secret := next((name for name in used if name in self.secrets), None):
            raise LineError(
                f"{secret} is an answer or comes from one, so it cannot place anything in the "
                "unsolved figure. Start the line with “solved”."
            )

    def _take_coordinate(self, axis: str) -> Formula:
        formula = take_formula(self.cursor)
        self._refuse_secrets(formula)
        if not (found := self._axes.known.get((axis, formula))):
            found = self._axes.known[axis, formula] = self._compile_coordinate(axis, formula)
        return found

    def _compile_coordinate(self, axis: str, formula: Node) -> Formula:
        if self.bare:
            return compile_bare(formula, self._scope)
        tree = self._scope.bind(formula)
        dimension = measure(tree)
        if fold(tree) != 0:
            self._require_alike(axis, dimension)
        return self._compile(formula, axis, _find_si_unit(dimension))

    def _require_alike(self, axis: str, dimension: Dimension) -> None:
        """A pure number may stand among lengths, as metres."""
        earlier = self._axes.dimensions.setdefault(axis, dimension)
        if earlier != dimension and {earlier, dimension} != {PURE, parse_unit("m").dimension}:
            raise LineError(
                f"This {axis} is {describe(dimension)}, but an earlier {axis} is "
                f"{describe(earlier)}. Give it the same kind of unit, or divide it by a scale."
            )
