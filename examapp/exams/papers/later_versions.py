"""A stored variant as a later version of its template would mark it."""

import json
from functools import lru_cache

from ...bank.authoring.fields import read_source_fields
from ...engine import Grade, Template, TemplateError, Variant
from ...engine.errors import LineError
from ...engine.parts.follow_through import Earlier
from ...engine.parts.kinds import NumericPart, Part, WordedPart
from ...engine.parts.options.option import Option
from ...engine.quantities.units import DEGREE
from ...engine.text.prose import list_shown
from ...frozen import Frozen


class Correction(Frozen):
    old: Template
    new: Template
    shown: Variant
    # The same givens, worked by the later version.
    variant: Variant
    # For each part as shown, its place in the later version. One that is gone is left out.
    places: dict[int, int]

    def grade(self, part: int, typed: str, earlier: Earlier = ()) -> Grade:
        """A bare number is still in the unit that stood beside the field."""
        old, new = self.shown.entry_of(part), self.variant.entry_of(self.places[part])
        if not (old and new) or old == new:
            return self.variant.grade(self.places[part], typed, earlier)
        try:
            reading = old.read(typed)
        except LineError:
            return self.shown.grade(part, typed)
        return self._grade_value(part, reading.value, earlier)._replace(read_as=reading.read_as)

    def _grade_value(self, part: int, value: float, earlier: Earlier) -> Grade:
        old, new = self.shown.entry_of(part), self.variant.entry_of(self.places[part])
        assert old
        assert new
        # Under those two notations, a bare number is in degrees whatever the symbol's unit.
        unit = DEGREE if new.notation.name in ("dms", "bearing") else new.notation.unit
        converted = repr(value * old.notation.unit.ratio_to(unit))
        return self.variant.grade(self.places[part], converted, earlier)

    def choose(self, part: int, option: int, earlier: Earlier = ()) -> Grade:
        chosen, place = self.shown.parts[part].options[option], self.places[part]
        if chosen.value is not None:
            return self._grade_value(part, chosen.value, earlier)._replace(read_as=chosen.text)
        words = _find_words(self.old, part, chosen)
        for index, each in enumerate(self.variant.parts[place].options):
            if _find_words(self.new, place, each) == words:
                return self.variant.choose(place, index)._replace(read_as=chosen.text)
        # Its words were changed, so the later version says nothing of what the student read.
        return Grade("wrong", chosen.text, "", "")

    def has_right_option(self, part: int) -> bool:
        count = len(self.shown.parts[part].options)
        return any(self.choose(part, option).status == "correct" for option in range(count))


def find_correction(shown: Variant, old: Template, new: Template) -> Correction | None:
    """Nothing, if the later version cannot work from these givens."""
    kept = {blank.name for blank in old.blanks} - _list_hidden_constants(old, new)
    try:
        givens = {
            name: repr(shown.value(name, given.symbol.unit.name))
            for given in new.compiled.givens
            if (name := given.symbol.name) in kept
        }
        variant = new.with_givens(givens)
    except (LineError, TemplateError):
        return None
    places = {index: match_part(index, old, new) for index in range(old.part_count)}
    return Correction(old, new, shown, variant, {k: v for k, v in places.items() if v is not None})


@lru_cache(maxsize=64)
def _list_hidden_constants(old: Template, new: Template) -> set[str]:
    """A fixed given that no student was shown is part of the working, so its fix counts."""
    fixed = [
        {given.symbol.name for given in each.compiled.givens if given.lowest == given.highest}
        for each in (old, new)
    ]
    fields = read_source_fields(old.source)
    visible = [fields.get(name) for name in ("statement", "parts", "figure")]
    return (fixed[0] & fixed[1]) - list_shown(json.dumps(visible, ensure_ascii=False))


def _find_words(template: Template, index: int, option: Option) -> str:
    if isinstance(part := template.compiled.parts[index], WordedPart):
        return part.choices[option.origin or 0].text.text({})
    return option.text


def match_part(index: int, old: Template, new: Template) -> int | None:
    """By the question's words, then by its answer's symbol, and last by its place."""
    asked = old.compiled.parts[index]
    alike = {n: each for n, each in enumerate(new.compiled.parts) if _kind(each) == _kind(asked)}
    for describe in (lambda part: part.ask.text({}), _name):
        same = [n for n, each in alike.items() if describe(each) == describe(asked) != ""]
        if same:
            return index if index in same else same[0]
    return index if index in alike and old.part_count == new.part_count else None


def _kind(part: Part) -> object:
    return part.symbol.unit.dimension if isinstance(part, NumericPart) else None


def _name(part: Part) -> str:
    return part.symbol.name if isinstance(part, NumericPart) else ""
