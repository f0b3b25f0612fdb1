"""The `figure:` block: a kind, then its elements with their fields."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import MISSING, fields
from functools import partial

from ...figures import KINDS, FigureError, Kind
from ...figures.kind import choose_fields
from ...frozen import Frozen
from ..errors import LineError, Place, TemplateError, explain, suggest
from ..formulas.calculation import build_calculation
from ..formulas.evaluation import FAILURES, Values, require_finite
from ..formulas.parser import take_formula
from ..formulas.scope import CONSTANTS, Scope
from ..formulas.tree import names
from ..quantities.units import NONE
from .fields import Axes, FieldReader, Fill, Fixed, Formula, find_hints

MOST_ELEMENTS = 80
STATES = (False, True)


class Let(Frozen):
    """A value that only the figure uses."""

    place: Place
    name: str
    formula: Formula


class Entry(Frozen):
    """An element as it is drawn in one state, with what no draw changes set apart."""

    place: Place
    make: Callable[..., object]
    fills: tuple[tuple[str, Fill], ...]


class Figure(Frozen):
    place: Place
    kind: Kind
    # Those of the unsolved figure, and of the solved.
    lines: tuple[list[Let | Entry], list[Let | Entry]]

    def list_elements(self, values: Values, *, solved: bool) -> list[object]:
        """Elements of the other state are left out, so they cannot even change the scale."""
        values, elements = dict(values), []
        try:
            for line in self.lines[solved]:
                if isinstance(line, Let):
                    values[line.name] = line.formula(values)
                else:
                    elements.append(line.make(**{name: fill(values) for name, fill in line.fills}))
        except FAILURES as error:
            raise TemplateError(f"A field has no value: {explain(error)}.", line.place) from None
        return elements

    def draw(self, values: Values, *, solved: bool) -> str:
        try:
            return self.kind.draw(self.list_elements(values, solved=solved), solved)
        except FigureError as error:
            raise TemplateError(str(error), self.place) from None


def parse_figure(places: Sequence[Place], scope: Scope, secrets: Collection[str]) -> Figure | None:
    if not places:
        return None
    head, *body = places
    if not (kind := KINDS.get(head.text.strip())):
        raise TemplateError(f"The first line is the figure's kind: {', '.join(KINDS)}.", head)
    if len(body) > MOST_ELEMENTS:
        raise TemplateError(f"A figure may have at most {MOST_ELEMENTS} elements.", head)
    scope, secrets = scope.copy(), set(secrets)
    axes = Axes()
    lines: tuple[list[Let | Entry], list[Let | Entry]] = [], []
    for place in body:
        with place.blame():
            reader = FieldReader(place, scope, secrets, axes)
            if reader.cursor.skip("let"):
                found: Mapping[bool, Let | Entry] = dict.fromkeys(
                    STATES, _parse_let(place, reader, scope)
                )
                if "pi" in scope.symbols:  # The one name whose meaning a `let` can change.
                    axes.known.clear()
            else:
                found = _parse_entry(place, reader, kind)
        for solved, line in found.items():
            lines[solved].append(line)
    return Figure(head, kind, lines)


def _parse_let(place: Place, reader: FieldReader, scope: Scope) -> Let:
    cursor = reader.cursor
    name, unit = cursor.take_name(), cursor.take_unit() or NONE
    if name in CONSTANTS:
        raise LineError(f"{name} already has a value. Give this one another symbol.")
    cursor.expect("=")
    formula = take_formula(cursor)
    cursor.finish()
    evaluate = build_calculation(formula, scope, name, unit).evaluate
    scope.declare(name, unit)
    if not reader.secrets.isdisjoint(names(formula)):
        reader.secrets.add(name)
    return Let(place, name, lambda values: require_finite(evaluate(values)))


def _parse_entry(place: Place, reader: FieldReader, kind: Kind) -> dict[bool, Entry]:
    cursor = reader.cursor
    solved = True if cursor.skip("solved") else False if cursor.skip("unsolved") else None
    if solved:
        reader.secrets = set()
    word = cursor.take("name", "an element")
    if not (element := kind.elements.get(word)):
        raise LineError(f"This figure has no {word}. It has: {', '.join(kind.elements)}.")
    hints = find_hints(element)
    reader.strict, reader.bare = kind.to_scale, kind.bare
    subject = f"{'An' if word[0] in 'aeiou' else 'A'} {word}"

    def take_field() -> tuple[str, Fill]:
        name = cursor.take("name", "a field")
        if name not in hints:
            raise LineError(f"{subject} has no field {name}.{suggest(name, hints)}")
        cursor.expect("=")
        return name, reader.take(name, hints[name])

    fills = dict(cursor.take_list(take_field)) if cursor.next.kind != "end" else {}
    cursor.finish()
    for field in fields(element):
        if field.default is MISSING and field.name not in fills:
            raise LineError(f"{subject} needs its {field.name}.")
    states = STATES if solved is None else (solved,)
    return {
        each: _build_entry(place, element, choose_fields(fills, solved=each)) for each in states
    }


def _build_entry(place: Place, element: type, fills: Mapping[str, Fill]) -> Entry:
    fixed = {name: fill.value for name, fill in fills.items() if isinstance(fill, Fixed)}
    varying = tuple((name, fill) for name, fill in fills.items() if name not in fixed)
    return Entry(place, partial(element, **fixed), varying)
