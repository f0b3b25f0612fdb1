"""The grammar of a formula."""

from ..errors import LineError, suggest
from ..quantities.dialect import Dialect
from .functions import EXTREMES, FUNCTIONS, PAIRED
from .tokens import Cursor
from .tree import Binary, Call, Name, Negation, Node, Number, Quantity, children

DEEPEST_NESTING = 20
TALLEST_TREE = 60
# The use of an author's own function is a call to this, with the function's name and its argument.
APPLY = "apply"


def parse_formula(text: str) -> Node:
    cursor = Cursor(text, Dialect())
    formula = take_formula(cursor)
    cursor.finish()
    return formula


def take_formula(cursor: Cursor) -> Node:
    start, formula = cursor.taken, _sum(cursor, 0)
    if cursor.taken - start < TALLEST_TREE:  # Each level of the tree takes a token at least.
        return formula
    level = [formula]
    for _ in range(TALLEST_TREE):
        if not (level := [child for node in level for child in children(node)]):
            return formula
    raise LineError(f"A formula may chain at most {TALLEST_TREE} operations. Split the line.")


def _sum(cursor: Cursor, depth: int) -> Node:
    node = _product(cursor, depth)
    while cursor.word in ("+", "-"):
        node = Binary(cursor.advance().text, node, _product(cursor, depth))
    return node


def _product(cursor: Cursor, depth: int) -> Node:
    node = _signed(cursor, depth)
    while cursor.word in ("*", "/"):
        node = Binary(cursor.advance().text, node, _signed(cursor, depth))
    return node


def _signed(cursor: Cursor, depth: int) -> Node:
    if depth > DEEPEST_NESTING:
        raise LineError(f"A formula may be nested at most {DEEPEST_NESTING} deep. Split the line.")
    if cursor.word in ("+", "-"):
        sign, inner = cursor.advance().text, _signed(cursor, depth + 1)
        return Negation(inner) if sign == "-" else inner
    base = _atom(cursor, depth)
    return Binary("^", base, _signed(cursor, depth + 1)) if cursor.skip("^") else base


def _atom(cursor: Cursor, depth: int) -> Node:
    if cursor.next.kind == "number":
        number = Number(cursor.take_number())
        unit = cursor.take_unit()
        return Quantity(number, unit) if unit else number
    if cursor.skip("("):
        inner = _sum(cursor, depth + 1)
        _close(cursor)
        return inner
    name = cursor.take("name", "a number, a symbol or a bracket")
    return _call(cursor, name, depth) if cursor.skip("(") else Name(name)


def _call(cursor: Cursor, function: str, depth: int) -> Call:
    if function in cursor.functions:
        argument, *others = cursor.take_list(lambda: _sum(cursor, depth + 1))
        _close(cursor)
        if others:
            raise LineError(f"{function} takes one value.")
        return Call(APPLY, (Name(function), argument))
    if function == "log":
        raise LineError("“log” could mean either base. Write ln or log10.")
    if function not in FUNCTIONS:
        hint = suggest(function, FUNCTIONS) or f" To multiply, write {function}*(…)."
        raise LineError(f"{function} is not a function.{hint}")
    arguments = cursor.take_list(lambda: _sum(cursor, depth + 1))
    _close(cursor)
    if function in EXTREMES:
        if len(arguments) < 2:
            raise LineError(f"{function} takes two or more values.")
    elif len(arguments) != (2 if function in PAIRED else 1):
        raise LineError(f"{function} takes {'two values' if function in PAIRED else 'one value'}.")
    return Call(function, tuple(arguments))


def _close(cursor: Cursor) -> None:
    if cursor.next.kind == "end":
        raise LineError("An opening bracket has no closing one.")
    if not cursor.skip(")"):
        cursor.finish()
