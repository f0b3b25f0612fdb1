"""Conditions: comparisons, joined by `and` and `or`."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from ...frozen import Frozen
from ..quantities.systems import NEWTON, unit_for
from ..quantities.units import NONE
from .calculation import Calculation, build_calculation
from .dimensions import measure_alike
from .evaluation import Values
from .parser import take_formula
from .planning import plan
from .scope import Scope
from .temperatures import refuse_mixed_temperatures
from .tokens import Cursor
from .tree import Node, Operand

Test = Callable[[Values], bool]

# Sides this close are equal, so that 300 mm is not less than 0.3 m by float noise.
EQUAL = 1e-10
# For each sign, whether it holds when the left side is less than, equal to or more than the right.
OUTCOMES = {
    "<": (True, False, False),
    "<=": (True, True, False),
    "=": (False, True, False),
    "!=": (True, False, True),
    ">=": (False, True, True),
    ">": (False, False, True),
}


class Condition(Frozen):
    holds: Test
    needs: frozenset[str]
    # Whether it bounds one symbol on one side: then it holds between two that meet it.
    one_sided: bool = False


def parse_condition(text: str, scope: Scope) -> Condition:
    cursor = scope.read(text)
    condition = take_condition(cursor, scope)
    cursor.finish()
    return condition


def take_condition(cursor: Cursor, scope: Scope) -> Condition:
    """`and` binds tighter than `or`."""

    def take_all() -> Condition:
        chains = cursor.take_list(lambda: _take_chain(cursor, scope), "and")
        return _join([link for chain in chains for link in chain], every=True)

    return _join(cursor.take_list(take_all, "or"), every=False)


def take_sign(cursor: Cursor) -> str:
    if cursor.word not in OUTCOMES:
        raise cursor.unexpected("a comparison such as <, <= or >")
    return cursor.advance().text


def compare(left: Node, sign: str, right: Node, scope: Scope) -> Condition:
    trees = scope.bind(left), scope.bind(right)
    refuse_mixed_temperatures(*trees)
    unit = unit_for(NEWTON, measure_alike(trees, "compared"))
    sides = [Calculation(tree, unit, *plan(tree, unit)) for tree in trees]
    first, second = (side.evaluate for side in sides)
    less, equal, more = OUTCOMES[sign]

    def holds(values: Values) -> bool:
        a, b = first(values), second(values)
        if abs(a - b) <= EQUAL * abs(a):
            return equal
        return less if a < b else more

    needs = sides[0].needs | sides[1].needs
    plain = all(isinstance(side.written, Operand) or not side.needs for side in sides)
    return Condition(holds, needs, plain and len(needs) == 1 and less != more)


def _take_chain(cursor: Cursor, scope: Scope) -> list[Condition]:
    sides = [take_formula(cursor)]
    if cursor.skip("is", "whole"):
        number = build_calculation(sides[0], scope, "A whole number", NONE)
        return [Condition(lambda values: round(number.evaluate(values), 9) % 1 == 0, number.needs)]
    signs: list[str] = []
    while not signs or cursor.word in OUTCOMES:
        signs.append(take_sign(cursor))
        sides.append(take_formula(cursor))
    links = zip(pairwise(sides), signs, strict=True)
    return [compare(left, sign, right, scope) for (left, right), sign in links]


def _join(conditions: Sequence[Condition], *, every: bool) -> Condition:
    if len(conditions) == 1:
        return conditions[0]
    tests = [condition.holds for condition in conditions]

    def holds(values: Values) -> bool:
        for test in tests:
            if test(values) != every:
                return not every
        return every

    return Condition(holds, frozenset().union(*(condition.needs for condition in conditions)))
