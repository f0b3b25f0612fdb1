"""Checks and limits: conditions that a variant must meet."""

import re
from collections.abc import Sequence

from ...frozen import Frozen
from ..errors import LineError, Place
from ..formulas.commas import refuse_commas_in_numbers
from ..formulas.conditions import Condition, compare, parse_condition, take_sign
from ..formulas.parser import take_formula
from ..formulas.scope import Scope
from ..formulas.tokens import LONGEST_LINE
from ..formulas.tree import Name


class Check(Frozen):
    """A draw that fails one is redrawn. Own numbers are refused if it is `hard`, else warned of."""

    place: Place
    condition: Condition
    reason: str
    hard: bool = False


def parse_checks(places: Sequence[Place], scope: Scope, *, hard: bool) -> list[Check]:
    checks = []
    for place in places:
        text, _, reason = (piece.strip() for piece in place.text.partition(":"))
        with place.blame():
            if scope.dialect.strict:
                _refuse_hidden_rule(text, reason)
            for rule, condition in _parse_rules(text, scope):
                default = f"This problem {'needs' if hard else 'usually has'} {rule}."
                checks.append(Check(place, condition, reason or default, hard))
    return checks


def _refuse_hidden_rule(text: str, reason: str) -> None:
    refuse_commas_in_numbers(text)
    if re.search(r"[.!] +\w[^.:]*[<>=≤≥][^:]*: ", reason[:LONGEST_LINE]):
        raise LineError(
            "This message holds another rule. Put each on a line of its own, under “|”."
        )


def _parse_rules(text: str, scope: Scope) -> list[tuple[str, Condition]]:
    """`Q, L > 0` is short for a rule on each."""
    cursor = scope.read(text)
    if cursor.peek(1) != ("sign", ","):
        return [(text, parse_condition(text, scope))]
    names = cursor.take_list(cursor.take_name)
    sign, bound = take_sign(cursor), take_formula(cursor)
    cursor.finish()
    rule = text.partition(names[0])[2]
    rule = rule[min(rule.index(mark) for mark in "<>=!≤≥≠" if mark in rule) :]
    return [(f"{name} {rule}", compare(Name(name), sign, bound, scope)) for name in names]
