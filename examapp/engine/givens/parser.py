"""Reading a template's `givens` field."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import takewhile

from ..errors import LineError, Place, TemplateError
from ..formulas.commas import refuse_commas_in_numbers
from ..formulas.evaluation import Values
from ..formulas.scope import Scope, Words
from ..formulas.tokens import Cursor
from ..quantities.dialect import Dialect
from ..quantities.units import NONE, Unit
from ..text.prose import Prose, parse_prose
from .computed import is_formula, parse_computed
from .pools import Given, Pool, Range, Rows

MOST_GIVENS = 60
MOST_VALUES = 10**9
MOST_DIGITS = 12


def parse_givens(places: Sequence[Place], scope: Scope) -> tuple[list[Pool], set[str]]:
    """The pools, and the symbols of hidden draws. Those leave the scope after the last given."""
    pools: list[Pool] = []
    position = 0
    while position < len(places):
        place = places[position]
        with place.blame():
            cursor = scope.read(place.text)
            hidden = cursor.peek(1).kind == "name" and cursor.skip("hidden")
            if cursor.skip("one", "row", "of"):
                below = places[position + 1 :]
                rows = list(takewhile(lambda row: row.text.lstrip() != row.text, below))
                pool: Pool = _parse_table(cursor, rows, scope)
                position += len(rows)
            else:
                if scope.dialect.strict:
                    refuse_commas_in_numbers(place.text)
                pool = _parse_given(cursor, scope, pools)
            pools.append(replace(pool, givens=()) if hidden else pool)
            if len(scope.symbols) > MOST_GIVENS:
                raise LineError(f"A template may have at most {MOST_GIVENS} givens.")
        position += 1
    drawn = set(scope.symbols)
    scope.symbols = {given.symbol.name: given.symbol for pool in pools for given in pool.givens}
    return pools, drawn - scope.symbols.keys()


def _parse_given(cursor: Cursor, scope: Scope, earlier: Sequence[Pool]) -> Pool:
    name, unit = cursor.take_name(), cursor.take_unit() or NONE
    cursor.expect("=")
    if cursor.skip("one", "of"):
        numbers = cursor.take_list(lambda: _take_decimal(cursor))
    elif is_formula(cursor):
        return parse_computed(cursor, name, unit, scope, earlier)
    else:
        numbers = [_take_decimal(cursor)]
        if cursor.skip("to"):
            return _parse_range(cursor, name, unit, numbers[0], scope)
    _finish(cursor)
    given = _declare(name, unit, numbers, scope)
    return Rows((given,), tuple({name: float(number)} for number in numbers))


def _parse_range(cursor: Cursor, name: str, unit: Unit, low: Decimal, scope: Scope) -> Range:
    high = _take_decimal(cursor)
    if high < low:
        raise LineError(f"The range of {name} is empty: it runs from {low} down to {high}.")
    if not cursor.skip("step"):
        raise LineError(f"The range of {name} needs a step, as in “20 to 120 step 5”.")
    step = _take_decimal(cursor)
    _finish(cursor)
    if step <= 0:
        raise LineError(f"The range of {name} is empty: its step must be above zero.")
    if (high - low) / step > MOST_VALUES or max(abs(low), abs(high)) / step > 10**MOST_DIGITS:
        raise LineError(f"The step of {name} is too fine for its range.")
    count = int((high - low) / step) + 1
    decimals = max(_count_decimals(low), _count_decimals(step))
    symbol = scope.declare(name, unit, decimals)
    given = Given(symbol, float(low), float(low + (count - 1) * step))
    start, stride = (int(number.scaleb(decimals)) for number in (low, step))
    return Range((given,), name, count, start, stride, 10**decimals)


def _parse_table(cursor: Cursor, places: Sequence[Place], scope: Scope) -> Rows:
    columns = cursor.take_list(lambda: (cursor.take_name(), cursor.take_unit() or NONE))
    cursor.expect(":")
    cursor.finish()
    fallback = places[-1] if places and places[-1].text.split()[0] == "otherwise" else None
    body = [place for place in places if place is not fallback]
    if not body:
        raise LineError("This table is empty. Write its rows below it, indented.")
    cells = [_read_cells(place, len(columns)) for place in body]
    marker = f"row of {columns[0][0]}"
    rows: list[Values] = [{marker: number} for number in range(len(body))]
    givens, worded = [], {}
    for (name, unit), column in zip(columns, zip(*cells, strict=True), strict=True):
        for place, cell in zip(body, column, strict=True):
            if type(cell) is not type(column[0]):
                raise TemplateError(f"The column {name} mixes text and numbers.", place)
        if isinstance(column[0], str):
            worded[name] = list(zip(column, body, strict=True))
            continue
        givens.append(_declare(name, unit, column, scope))
        for row, number in zip(rows, column, strict=True):
            row[name] = float(number)
    if worded:
        _declare_words(worded, fallback, marker, scope)
    return Rows(tuple(givens), tuple(rows), marker)


def _declare_words(
    columns: dict[str, list[tuple[str, Place]]], fallback: Place | None, marker: str, scope: Scope
) -> None:
    if not fallback:
        raise LineError('End the table with its wording for own numbers: otherwise "a pipe".')
    last = _read_cells(fallback, len(columns))
    for (name, cells), cell in zip(columns.items(), last, strict=True):
        if name in scope.symbols or name in scope.words:
            raise LineError(f"{name} already has a value. Give this one another symbol.")
        texts = [parse_prose(text, place, scope) for text, place in (*cells, (str(cell), fallback))]
        scope.words[name] = Words(_build_writer(texts, marker), max(t.longest for t in texts))


def _build_writer(cells: Sequence[Prose], marker: str) -> Callable[[Values, bool], str]:
    def write(values: Values, html: bool) -> str:
        cell = cells[int(values.get(marker, -1))]
        return cell.html(values) if html else cell.text(values)

    return write


def _read_cells(place: Place, count: int) -> list[str | Decimal]:
    def take_cell() -> str | Decimal:
        if cursor.next.kind == "name":
            raise LineError("Put a table's text in quotes.")
        return cursor.advance().text if cursor.next.kind == "text" else _take_decimal(cursor)

    with place.blame():
        cursor = Cursor(place.text, Dialect())
        cursor.skip("otherwise")
        cells = cursor.take_list(take_cell)
        _finish(cursor)
        if len(cells) != count:
            hint = " Write numbers with no comma in them." * (len(cells) > count)
            raise LineError(f"This row needs {count} cells, but has {len(cells)}.{hint}")
    return cells


def _declare(name: str, unit: Unit, numbers: Sequence[Decimal], scope: Scope) -> Given:
    symbol = scope.declare(name, unit, min(map(_count_decimals, numbers)))
    return Given(symbol, float(min(numbers)), float(max(numbers)))


def _take_decimal(cursor: Cursor) -> Decimal:
    text = cursor.take_number()
    number = Decimal(text) if float(text) or "e" not in text.lower() else Decimal(0)
    if len(number.normalize().as_tuple().digits) > MOST_DIGITS:
        raise LineError(f"A given may have at most {MOST_DIGITS} significant figures.")
    return number


def _count_decimals(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))


def _finish(cursor: Cursor) -> None:
    if cursor.next.kind in ("name", "unit"):
        raise LineError(f"{cursor.next} is out of place. A unit goes after the symbol: L [m] = 30.")
    cursor.finish()
