"""Turning a tree into a Python function of floats.

The function is assembled from syntax nodes made here. A symbol enters it only as a dictionary key
and a number only as a float, so no text that anyone wrote is ever read as Python.
"""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from math import isfinite, pi
from operator import itemgetter
from types import CodeType, FunctionType
from typing import Any, TypeVar

from ..errors import LineError, explain
from .functions import FUNCTIONS, INVERSE, OPERATORS, TRIGONOMETRIC
from .tree import BRANCHES, Binary, Call, Negation, Node, Number, Operand, Pi, children

T = TypeVar("T")
Values = dict[str, float]
FAILURES = (ArithmeticError, ValueError)

_LOAD = ast.Load()
_WRITTEN = {"*": ast.Mult(), "/": ast.Div()}
_CALLED = {"+": "add", "-": "subtract", "^": "power"}
_NAMESPACE = {"__builtins__": {}, "OverflowError": OverflowError, **FUNCTIONS} | {
    name: OPERATORS[sign] for sign, name in _CALLED.items()
}


# Templates repeat many formulas, such as a figure's 0 and H, and share one function for each.
@lru_cache(maxsize=2048)
def compile_on_values(tree: Node, ratio: float) -> Callable[[Mapping[str, float]], float]:
    """A function of the stored values, whose result is multiplied by `ratio`."""
    if isinstance(tree, Number):
        return _hold(tree.value * ratio)
    if not isinstance(tree, Operand):
        return _build_function(_translate_stored(tree, ratio))
    if tree.constant is not None:
        return _hold(tree.constant * tree.ratio * ratio)
    name, own = tree.name, tree.ratio
    return itemgetter(name) if own == ratio == 1 else lambda values: values[name] * own * ratio


def _hold(value: float) -> Callable[[Mapping[str, float]], float]:
    return lambda _: value


@lru_cache(maxsize=2048)
def compile_assignment(tree: Node, ratio: float, name: str) -> Callable[[Values], None]:
    """The same, but it stores its result under `name`, or raises if that is not finite."""
    found = _node(
        ast.NamedExpr, _node(ast.Name, "found", ast.Store()), _translate_stored(tree, ratio)
    )
    # x - x is zero for a finite x alone, and far quicker to find than a call.
    infinite = _node(ast.BinOp, found, ast.Sub(), _read("found"))
    refuse = _node(ast.If, infinite, [_node(ast.Raise, _read("OverflowError"))], [])
    place = _node(ast.Subscript, _read("values"), _node(ast.Constant, name), ast.Store())
    return _define([refuse, _node(ast.Assign, [place], _read("found"))])


def compile_on_digits(tree: Node, order: Sequence[Operand]) -> Callable[..., tuple[Any, float]]:
    """From the values and a rounder for each operand, to their digits and what those work out to.

    Its loop over the operands is unrolled, since every printed line runs it.
    """

    def round_operand(number: int) -> ast.expr:
        rounder = _index(_read("rounders"), _node(ast.Constant, number))
        pair = _index(rounder, _look_up(order[number].name))
        kept = _node(ast.NamedExpr, _node(ast.Name, f"pair{number}", ast.Store()), pair)
        return _index(kept, _node(ast.Constant, 0))

    def read(operand: Operand) -> ast.expr:
        return _index(_read(f"pair{order.index(operand)}"), _node(ast.Constant, 1))

    digits = _node(ast.Tuple, [round_operand(number) for number in range(len(order))], _LOAD)
    return _build_function(_node(ast.Tuple, [digits, _translate(tree, read)], _LOAD), "rounders")


def fold(node: Node) -> float | None:
    """The value of a formula of bare numbers, or None. It refuses one such as 9^9^9^9."""
    if not isinstance(node, BRANCHES):
        return node.value if isinstance(node, Number) else pi if isinstance(node, Pi) else None
    numbers: list[Any] = list(map(fold, children(node)))
    if None in numbers:
        return None
    if isinstance(node, Call) and node.function in TRIGONOMETRIC + INVERSE:
        return None
    try:
        if isinstance(node, Binary):
            value = OPERATORS[node.operator](*numbers)
        else:
            value = FUNCTIONS[node.function](*numbers) if isinstance(node, Call) else -numbers[0]
        return require_finite(value)
    except FAILURES as error:
        raise LineError(f"This formula can never be worked out: {explain(error)}.") from None


def require_finite(value: float) -> float:
    if not isfinite(value):
        raise OverflowError
    return value


def _translate_stored(tree: Node, ratio: float) -> ast.expr:
    body = _translate(tree, lambda operand: _scale(_look_up(operand.name), operand.ratio))
    return _scale(body, ratio)


def _translate(node: Node, read: Callable[[Operand], ast.expr]) -> ast.expr:
    if isinstance(node, Operand):
        if node.constant is None:
            return read(node)
        return _node(ast.Constant, node.constant * node.ratio)
    inner = [_translate(child, read) for child in children(node)]
    match node:
        case Negation():
            return _node(ast.UnaryOp, ast.USub(), inner[0])
        case Binary() if node.operator in _WRITTEN:
            return _node(ast.BinOp, inner[0], _WRITTEN[node.operator], inner[1])
        case Binary("^", _, Number(value=float(power))) if power.is_integer():
            return _node(ast.BinOp, inner[0], ast.Pow(), inner[1])  # Never complex, and quicker.
        case Binary(sign):
            return _node(ast.Call, _read(_CALLED[sign]), inner, [])
        case Call(function):
            return _node(ast.Call, _read(function), inner, [])
    return _node(ast.Constant, fold(node))


@lru_cache(maxsize=256)
def _look_up(key: str | int) -> ast.expr:
    return _index(_read("values"), _node(ast.Constant, key))


@lru_cache(maxsize=128)
def _read(name: str) -> ast.expr:
    return _node(ast.Name, name, _LOAD)


def _index(holder: ast.expr, key: ast.expr) -> ast.expr:
    return _node(ast.Subscript, holder, key, _LOAD)


def _scale(expression: ast.expr, ratio: float) -> ast.expr:
    return (
        expression
        if ratio == 1
        else _node(ast.BinOp, expression, ast.Mult(), _node(ast.Constant, ratio))
    )


def _build_function(body: ast.expr, *more: str) -> Callable[..., Any]:
    return _define([_node(ast.Return, body)], *more)


def _define(body: list[ast.stmt], *more: str) -> Callable[..., Any]:
    names = [_node(ast.arg, name) for name in ("values", *more)]
    parameters = ast.arguments([], names, None, [], [], None, [])
    module = ast.Module([_node(ast.FunctionDef, "formula", parameters, body, [])], [])
    constants = compile(module, "<formula>", "exec").co_consts
    return FunctionType(next(each for each in constants if isinstance(each, CodeType)), _NAMESPACE)


def _node(kind: Callable[..., T], *fields: Any) -> T:
    """Python wants a place for each node, and `ast.fix_missing_locations` is slow to add them."""
    return kind(*fields, lineno=1, col_offset=0)
