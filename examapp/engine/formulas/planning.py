"""Choosing the units in which a line's numbers are put in.

A person keeps the units that they were given when those work, as in Q_1 + Q_2 in L/s, and otherwise
goes over to a coherent system. Either way, degrees stay degrees.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from math import isclose, log

from ..quantities.systems import System, choose_system
from ..quantities.units import DEGREE, NONE, PURE, Unit, tidy
from .evaluation import fold
from .functions import ALIKE, INVERSE, TRIGONOMETRIC
from .tree import Binary, Call, Negation, Node, Number, Operand, Pi, map_leaves, operands


class _MismatchError(Exception):
    """The numbers cannot be combined in the units that they are in."""


def plan(tree: Node, unit: Unit, system: System | None = None) -> tuple[Node, Unit]:
    """The tree as it is keyed into a calculator, and the unit of the number that it yields."""
    with suppress(_MismatchError):
        return tree, _find_result_unit(tree, unit)
    plain = _convert(tree, lambda each: NONE if each.dimension == PURE else each)
    with suppress(_MismatchError):
        return plain, _find_result_unit(plain, unit)
    system = system or choose_system([unit, *(operand.unit for operand in operands(tree))])
    tree, scale = _Walk(system).visit(_convert_to(tree, system))
    if unit.dimension == DEGREE.dimension and isclose(scale, DEGREE.scale):
        return tree, DEGREE
    return _rescale(tree, scale, 1), system.adopt(unit)


def plan_loosely(tree: Node, unit: Unit, system: System | None) -> tuple[Node, Unit]:
    """Plan a slip whose units disagree, on the numbers that a student would key in."""
    system = system or choose_system([unit, *(operand.unit for operand in operands(tree))])
    return _convert_to(tree, system), unit if unit == DEGREE else system.adopt(unit)


def _find_result_unit(tree: Node, unit: Unit) -> Unit:
    if isinstance(tree, Operand) and tree.unit is unit:
        return unit
    used = [operand.unit for operand in operands(tree)]
    sizes: dict[object, float] = {}
    if any(not isclose(sizes.setdefault(each.dimension, each.scale), each.scale) for each in used):
        raise _MismatchError
    _, scale = _Walk(None).visit(tree)
    for candidate in (unit, *used, NONE):
        if candidate.dimension == unit.dimension and isclose(candidate.scale, scale):
            return candidate
    raise _MismatchError


def _convert_to(tree: Node, system: System) -> Node:
    return _convert(tree, lambda unit: unit if unit.name == "deg" else system.adopt(unit))


def _convert(tree: Node, choose: Callable[[Unit], Unit]) -> Node:
    def convert(leaf: Node) -> Node:
        if not isinstance(leaf, Operand):
            return leaf
        unit = choose(leaf.unit)
        if unit is leaf.unit and leaf.ratio == 1:
            return leaf
        return replace(leaf, unit=unit, ratio=tidy(leaf.ratio * leaf.unit.ratio_to(unit)))

    return map_leaves(tree, convert)


def _rescale(node: Node, scale: float, wanted: float) -> Node:
    """Write out a change between degrees and radians."""
    if isclose(scale, wanted):
        return node
    power = log(scale / wanted) / log(DEGREE.scale)
    above, below = (Pi(), Number("180")) if power > 0 else (Number("180"), Pi())
    factor = Binary("/", above, below)
    if not isclose(abs(power), 1):
        factor = Binary("^", factor, Number(f"{abs(power):.10g}"))
    return Binary("*", node, factor)


class _Walk:
    """Finds the size of each node's unit. In a system only degrees differ, and they are mended."""

    def __init__(self, system: System | None) -> None:
        self._system = system

    def visit(self, node: Node) -> tuple[Node, float]:
        match node:
            case Operand():
                return node, 1 if self._system and node.unit.name != "deg" else node.unit.scale
            case Binary() if node.operator in "+-":
                terms, scale = self._visit_alike((node.left, node.right))
                return Binary(node.operator, *terms), scale
            case Binary():
                return self._visit_binary(node)
            case Negation(inner):
                inner, scale = self.visit(inner)
                return Negation(inner), scale
            case Call():
                return self._visit_call(node)
        return node, 1

    def _visit_binary(self, node: Binary) -> tuple[Node, float]:
        left, scale = self.visit(node.left)
        if node.operator != "^":
            right, other = self.visit(node.right)
            scale = scale * other if node.operator == "*" else scale / other
            return Binary(node.operator, left, right), scale
        right = self._require(*self.visit(node.right), 1)
        if (power := fold(right)) is None or abs(power * log(scale)) > 200:
            return Binary("^", self._require(left, scale, 1), right), 1
        return Binary("^", left, right), scale**power

    def _visit_call(self, call: Call) -> tuple[Node, float]:
        if call.function in (*ALIKE, "abs", "sqrt"):
            arguments, scale = self._visit_alike(call.arguments)
            scale = {"sqrt": scale**0.5, "atan2": DEGREE.scale}.get(call.function, scale)
            return Call(call.function, arguments), scale
        wanted = DEGREE.scale if call.function in TRIGONOMETRIC else 1
        arguments = tuple(self._require(*self.visit(each), wanted) for each in call.arguments)
        return Call(call.function, arguments), DEGREE.scale if call.function in INVERSE else 1

    def _visit_alike(self, nodes: tuple[Node, ...]) -> tuple[tuple[Node, ...], float]:
        visited = [self.visit(node) for node in nodes]
        scales = [scale for node, scale in visited if fold(node) != 0] or [1]
        common = scales[0] if all(isclose(scale, scales[0]) for scale in scales) else 1
        terms = (
            node if fold(node) == 0 else self._require(node, scale, common)
            for node, scale in visited
        )
        return tuple(terms), common

    def _require(self, node: Node, scale: float, wanted: float) -> Node:
        if not self._system and not isclose(scale, wanted):
            raise _MismatchError
        return _rescale(node, scale, wanted)
