"""Reading a part whose answer is a number: its tolerance, its range and its options' bounds."""

import re
from collections.abc import Sequence
from math import inf

from ...frozen import Frozen
from ..errors import LineError
from ..formulas.calculation import build_calculation
from ..formulas.commas import refuse_commas_in_numbers
from ..formulas.conditions import Condition
from ..formulas.evaluation import Values
from ..formulas.parser import take_formula
from ..formulas.scope import Scope, Symbol
from ..formulas.tokens import Cursor, spell_name
from ..quantities.digits import round_figures
from ..quantities.reading import Entry, read_quantity
from ..quantities.tolerance import Tolerance, write_within
from ..quantities.units import NONE
from ..source.document import Document
from ..source.schema import PartFields
from ..text.prose import Prose
from ..working.branches import flatten
from ..working.checks import Check
from ..working.line import Line
from ..working.rounding import Rounding
from .kinds import Bounds, NumericPart

WIDEST_SHARE = 0.1
NARROWEST_SHARE = 1e-9
# A range that ends at one of these ends where the quantity itself does.
CEILINGS = {"": (1,), "%": (100,), "°": (90, 180, 360)}

_STRIP = re.compile(
    r"\b(?:(?:one|per|each|every|a|unit)[- ](?:linear |lineal |running )?(?:met(?:re|er)|foot)\b"
    r"(?! per| squared)|unit (?:length|width)|per m\b"
    r"|1(?:\.0+)?[- ](?:m|ft|met(?:re|er))[- ](?:strip|length|width|run|wide|long|of|slice))",
    re.IGNORECASE,
)


class NumericParser(Frozen):
    document: Document
    scope: Scope
    working: Sequence[Line]
    limits: Sequence[Check]

    def parse(self, fields: PartFields, index: int, ask: Prose, statement: str) -> NumericPart:
        at = {
            name: self.document.place("parts", index, name, text=f"{name}: {text}")
            for name, text in fields
        }
        with at["answer"].blame():
            symbol = self.scope.find(spell_name(fields.answer.strip()))
            if symbol.given:
                raise LineError(f"{symbol.name} is a given. An answer is a line of the working.")
        with at["tolerance"].blame():
            tolerance = self._parse_tolerance(fields.tolerance.strip(), symbol)
        with at["options_between"].blame():
            option_bounds = self._parse_bounds(fields.options_between, symbol)
        with at["options_from"].blame():
            sizes = self._parse_sizes(fields.options_from)
        with at["between"].blame():
            bounds = self._parse_bounds(fields.between, symbol)
        check, low, high = None, 0.0, 0.0
        if bounds:
            reason = f"{symbol.name} is usually {fields.between.strip()}{symbol.unit.text_suffix}."
            check = Check(at["between"], _build_range_test(symbol.name, bounds), reason)
            low, high = (0 if each.needs else each.evaluate({}) for each in bounds)
        lines = (line for line in flatten(self.working) if isinstance(line, Rounding))
        rounding = next((line for line in lines if line.symbol.name == symbol.name), None)
        return NumericPart(
            ask=ask,
            symbol=symbol,
            entry=Entry(symbol.notation, _is_strip(symbol, f"{statement} {fields.ask}")),
            tolerance=tolerance,
            check=check,
            option_bounds=option_bounds,
            sizes=sizes or (rounding.sizes if rounding and len(rounding.sizes) >= 4 else ()),
            multiple=rounding.multiple if rounding else 0,
            ceiling=high if high in CEILINGS.get(symbol.unit.text, ()) else inf,
            limits=self._find_limits(symbol),
            signed=low < 0 < high or symbol.notation.name == "tension",
            format=self.scope.dialect.format,
        )

    def _find_limits(self, symbol: Symbol) -> tuple[Condition, ...]:
        """Not those against another result, which a slip would have changed as well."""
        results = {name for name, each in self.scope.symbols.items() if not each.given}
        conditions = (limit.condition for limit in self.limits)
        return tuple(each for each in conditions if each.needs & results == {symbol.name})

    def _read(self, text: str) -> Cursor:
        if self.scope.dialect.strict:
            refuse_commas_in_numbers(text)
        return self.scope.read(text)

    def _parse_bounds(self, text: str, symbol: Symbol) -> Bounds | None:
        if not text:
            return None
        cursor = self._read(text)
        ends = cursor.take_list(lambda: take_formula(cursor), "to")
        if len(ends) != 2 or cursor.next.kind != "end":
            raise LineError("Write a range as “2 to 60”, in the answer's unit.")
        low, high = (build_calculation(end, self.scope, symbol.name, symbol.unit) for end in ends)
        if not low.needs | high.needs and low.evaluate({}) > high.evaluate({}):
            raise LineError("This range is empty: write the lower end first.")
        return low, high

    def _parse_sizes(self, text: str) -> tuple[float, ...]:
        if not text:
            return ()
        cursor = self._read(text)
        sizes = {float(number) for number in cursor.take_list(cursor.take_number)}
        cursor.finish()
        if len(sizes) < 4:
            raise LineError("List at least four values to take the options from.")
        return tuple(sorted(sizes))

    def _parse_tolerance(self, text: str, symbol: Symbol) -> Tolerance:
        usual, unit = symbol.notation.tolerance, symbol.unit
        if not text:
            return usual
        if text.endswith("%"):
            share = read_quantity(text, NONE).value
            if not NARROWEST_SHARE <= share <= WIDEST_SHARE:
                raise LineError(f"A tolerance is above 0% and at most {WIDEST_SHARE:.0%}.")
            return Tolerance(share, 0, f"within {round_figures(100 * share)}%", usual.turn)
        if (amount := read_quantity(text, unit).value) <= 0:
            raise LineError("A tolerance is above zero.")
        bare = not re.search(r"[^\d.,eE+\- ]", text)
        if self.scope.dialect.strict and bare and _could_be_a_share(amount, symbol):
            absolute = f", or {text} {unit.name} if it is absolute" if unit.name else ""
            raise LineError(f"A bare tolerance could mean either thing. Write {text}%{absolute}.")
        words = write_within(round_figures(amount), unit)
        return Tolerance(amount=amount, words=words, turn=usual.turn)


def _could_be_a_share(amount: float, symbol: Symbol) -> bool:
    counted = symbol.notation.name in ("money", "whole")
    return bool(symbol.unit.name) or (amount >= 0.5 and not counted)


def _is_strip(symbol: Symbol, text: str) -> bool:
    return "/" in symbol.unit.name and bool(_STRIP.search(" ".join(text.split())))


def _build_range_test(name: str, bounds: Bounds) -> Condition:
    low, high = (bound.evaluate for bound in bounds)

    def holds(values: Values) -> bool:
        slack = 1e-10 * abs(values[name])
        return low(values) - slack <= values[name] <= high(values) + slack

    return Condition(holds, bounds[0].needs | bounds[1].needs | {name})
