"""Python code for a formula's shape, which is the formula with its symbols and numbers left blank.

The code is assembled from syntax nodes made here, so no text that anyone wrote is ever read as
Python. Compiling is slow, and formulas such as a*b/c and Q*t/A share a shape, and so its code.
"""

import ast
from collections.abc import Callable, Sequence
from functools import lru_cache
from types import CodeType, FunctionType
from typing import Any, TypeVar

from .functions import FUNCTIONS, OPERATORS

T = TypeVar("T")
# A word that `_translate` knows, or a function's name, and then what it acts on.
Shape = tuple[Any, ...]

_LOAD = ast.Load()
_WRITTEN = {"*": ast.Mult(), "/": ast.Div(), "**": ast.Pow()}
_CALLED = {"+": "add", "-": "subtract", "^": "power"}
_NAMESPACE = {"__builtins__": {}, "OverflowError": OverflowError, **FUNCTIONS} | {
    name: OPERATORS[sign] for sign, name in _CALLED.items()
}


def build_function(shape: Shape, fills: Sequence[str | float], *more: str) -> Callable[..., Any]:
    """It takes `values`, and then any `more`. Each blank is a parameter with a default."""
    return FunctionType(_compile(shape, len(fills), more), _NAMESPACE, None, tuple(fills))


@lru_cache(maxsize=4096)
def _compile(shape: Shape, blanks: int, more: tuple[str, ...]) -> CodeType:
    names = ("values", *more, *(f"blank{number}" for number in range(blanks)))
    parameters = ast.arguments([], list(map(_declare, names)), None, [], [], None, [])
    body = _store(*shape[1:]) if shape[0] == "store" else [_node(ast.Return, _translate(shape))]
    module = ast.Module([_node(ast.FunctionDef, "formula", parameters, body, [])], [])
    constants = compile(module, "<formula>", "exec").co_consts
    return next(each for each in constants if isinstance(each, CodeType))


def _store(key: Shape, formula: Shape) -> list[ast.stmt]:
    # x - x is zero for a finite x alone, and far quicker to find than a call.
    infinite = _node(ast.BinOp, _keep("found", _translate(formula)), ast.Sub(), _read("found"))
    refuse = _node(ast.If, infinite, [_node(ast.Raise, _read("OverflowError"))], [])
    place = _node(ast.Subscript, _read("values"), _translate(key), ast.Store())
    return [refuse, _node(ast.Assign, [place], _read("found"))]


@lru_cache(maxsize=512)
def _translate(shape: Shape) -> ast.expr:
    match shape:
        case "blank", number:
            return _read(f"blank{number}")
        case "value", number:
            return _index(_read("values"), _read(f"blank{number}"))
        case "digits", number:
            rounder = _index(_read("rounders"), _node(ast.Constant, number))
            pair = _keep(f"pair{number}", _index(rounder, _translate(("value", number))))
            return _index(pair, _node(ast.Constant, 0))
        case "rounded", number:
            return _index(_read(f"pair{number}"), _node(ast.Constant, 1))
    word, inner = shape[0], list(map(_translate, shape[1:]))
    if word == "negative":
        return _node(ast.UnaryOp, ast.USub(), inner[0])
    if word == "tuple":
        return _node(ast.Tuple, inner, _LOAD)
    if word in _WRITTEN:
        return _node(ast.BinOp, inner[0], _WRITTEN[word], inner[1])
    return _node(ast.Call, _read(_CALLED.get(word, word)), inner, [])


@lru_cache(maxsize=256)
def _read(name: str) -> ast.expr:
    return _node(ast.Name, name, _LOAD)


@lru_cache(maxsize=256)
def _declare(name: str) -> ast.arg:
    return _node(ast.arg, name)


def _keep(name: str, value: ast.expr) -> ast.expr:
    return _node(ast.NamedExpr, _node(ast.Name, name, ast.Store()), value)


def _index(holder: ast.expr, key: ast.expr) -> ast.expr:
    return _node(ast.Subscript, holder, key, _LOAD)


def _node(kind: Callable[..., T], *fields: Any) -> T:
    """Python wants a place for each node, and `ast.fix_missing_locations` is slow to add them."""
    return kind(*fields, lineno=1, col_offset=0)
