"""Turning a tree into a Python function of floats.

A symbol enters it only as a dictionary key, and a number only as a float.
"""

from collections.abc import Callable, Mapping, Sequence
from math import isfinite, pi
from operator import itemgetter
from typing import Any

from ..errors import LineError, explain
from .functions import FUNCTIONS, INVERSE, OPERATORS, TRIGONOMETRIC
from .shapes import Shape, build_function
from .tree import Binary, Call, Negation, Node, Number, Operand, Pi

Values = dict[str, float]
FAILURES = (ArithmeticError, ValueError)


def compile_on_values(tree: Node, ratio: float) -> Callable[[Mapping[str, float]], float]:
    """A function of the stored values, whose result is multiplied by `ratio`."""
    if isinstance(tree, Number):
        return _hold(tree.value * ratio)
    if not isinstance(tree, Operand):
        tracer = _Tracer()
        return build_function(tracer.scale(tracer.trace(tree), ratio), tracer.fills)
    if tree.constant is not None:
        return _hold(tree.constant * tree.ratio * ratio)
    name, own = tree.name, tree.ratio
    return itemgetter(name) if own == ratio == 1 else lambda values: values[name] * own * ratio


def _hold(value: float) -> Callable[[Mapping[str, float]], float]:
    return lambda _: value


def compile_assignment(tree: Node, ratio: float, name: str) -> Callable[[Values], None]:
    """The same, but it stores its result under `name`, or raises if that is not finite."""
    tracer = _Tracer()
    formula = tracer.scale(tracer.trace(tree), ratio)
    return build_function(("store", tracer.fill("blank", name), formula), tracer.fills)


def compile_on_digits(tree: Node, order: Sequence[Operand]) -> Callable[..., tuple[Any, float]]:
    """From the values and a rounder for each operand, to their digits and what those work out to.

    Its loop over the operands is unrolled, since every printed line runs it.
    """
    tracer = _Tracer(rounded=order)
    digits = ("tuple", *(tracer.fill("digits", operand.name) for operand in order))
    return build_function(("tuple", digits, tracer.trace(tree)), tracer.fills, "rounders")


class _Tracer:
    """Parts a tree into its shape and the names and numbers that fill that."""

    def __init__(self, rounded: Sequence[Operand] = ()) -> None:
        self.fills: list[str | float] = []
        self._rounded = rounded

    def fill(self, word: str, value: str | float) -> Shape:
        self.fills.append(value)
        return word, len(self.fills) - 1

    def scale(self, shape: Shape, ratio: float) -> Shape:
        return shape if ratio == 1 else ("*", shape, self.fill("blank", ratio))

    def trace(self, node: Node) -> Shape:
        if isinstance(node, Operand):
            if node.constant is not None:
                return self.fill("blank", node.constant * node.ratio)
            if self._rounded:
                return "rounded", self._rounded.index(node)
            return self.scale(self.fill("value", node.name), node.ratio)
        if isinstance(node, Binary):
            sign, right = node.operator, node.right
            if sign == "^" and isinstance(right, Number) and right.value.is_integer():
                sign = "**"  # Never complex, and quicker.
            return sign, self.trace(node.left), self.trace(right)
        if isinstance(node, Call):
            return node.function, *map(self.trace, node.arguments)
        if isinstance(node, Negation):
            return "negative", self.trace(node.inner)
        return self.fill("blank", node.value if isinstance(node, Number) else pi)


def fold(node: Node) -> float | None:
    """The value of a formula of bare numbers, or None. It refuses one such as 9^9^9^9."""
    if isinstance(node, Operand):
        return None
    if isinstance(node, Binary):
        left, right = fold(node.left), fold(node.right)
        if left is None or right is None:
            return None
        return _work_out(OPERATORS[node.operator], left, right)
    if isinstance(node, Call):
        numbers: list[Any] = list(map(fold, node.arguments))
        if None in numbers or node.function in TRIGONOMETRIC + INVERSE:
            return None
        return _work_out(FUNCTIONS[node.function], *numbers)
    if isinstance(node, Negation):
        return None if (inner := fold(node.inner)) is None else -inner
    return node.value if isinstance(node, Number) else pi if isinstance(node, Pi) else None


def _work_out(function: Callable[..., float], *numbers: float) -> float:
    try:
        return require_finite(function(*numbers))
    except FAILURES as error:
        raise LineError(f"This formula can never be worked out: {explain(error)}.") from None


def require_finite(value: float) -> float:
    if not isfinite(value):
        raise OverflowError
    return value
