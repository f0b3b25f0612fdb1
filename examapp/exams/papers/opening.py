"""A stored paper, brought back to life."""

from functools import cached_property

from django.db.models import Q, prefetch_related_objects

from ...bank.models import Version
from ...engine import Variant
from ...engine.parts.shown import ShownPart
from ...frozen import Frozen
from ..models import Item, Sitting, Situation
from .later_versions import Correction, find_correction


class OpenSituation(Frozen):
    situation: Situation
    items: list[Item]

    @cached_property
    def variant(self) -> Variant:
        """As the student saw it."""
        return self.situation.version.compile().restore(self.situation.snapshot)

    @cached_property
    def _corrections(self) -> dict[int, Correction | None]:
        return {}

    def correct_by(self, version: Version | None) -> Correction | None:
        if version and version.pk not in self._corrections:
            old = self.situation.version.compile()
            self._corrections[version.pk] = find_correction(self.variant, old, version.compile())
        return self._corrections[version.pk] if version else None

    @property
    def corrected(self) -> Variant | None:
        """As the latest version to mark any of its items works it."""
        return self._latest_correction.variant if self._latest_correction else None

    @property
    def _latest_correction(self) -> Correction | None:
        versions = [item.marked_by for item in self.items if item.marked_by]
        return self.correct_by(max(versions, key=lambda each: each.number, default=None))

    @property
    def numbers(self) -> dict[int, int]:
        """Each asked part's item number."""
        return {item.part: item.number for item in self.items}

    @property
    def solution_numbers(self) -> dict[int, int]:
        """The same, by the places of the parts in the variant whose solution is shown."""
        fixed = self._latest_correction
        if not fixed:
            return self.numbers
        return {fixed.places[part]: n for part, n in self.numbers.items() if part in fixed.places}

    @property
    def asked(self) -> list[tuple[Item, ShownPart]]:
        return [(item, self.variant.parts[item.part]) for item in self.items]

    @property
    def reviewed(self) -> list[tuple[Item, ShownPart, str]]:
        """Each item with the key that it was marked by."""
        return [(item, shown, self._find_key(item) or shown.key) for item, shown in self.asked]

    def _find_key(self, item: Item) -> str:
        fixed = self.correct_by(item.marked_by)
        return fixed.variant.parts[fixed.places[item.part]].key if fixed else ""


def open_situations(sitting: Sitting) -> list[OpenSituation]:
    situations = sitting.situations.select_related("version__template")
    opened = {each.pk: OpenSituation(each, []) for each in situations}
    items = list(sitting.items.all())
    prefetch_related_objects([item for item in items if item.marked_by_id], "marked_by")
    for item in items:
        opened[item.situation_id].items.append(item)
    return list(opened.values())


def compile_paper(sitting: Sitting) -> None:
    """Do this before taking a lock to mark it.

    A process that has not met these versions needs a second or more, and on SQLite every save
    would wait that long for the lock.
    """
    shown = Q(pk__in=sitting.situations.values("version"))
    for version in Version.objects.filter(shown | Q(pk__in=sitting.items.values("marked_by"))):
        version.compile()


def find_option(item: Item, answer: str) -> int | None:
    """The index of the option that a stored answer stands for."""
    return {str(index): index for index in range(item.option_count)}.get(answer)


def describe_answer(item: Item, shown: ShownPart, answer: str) -> str:
    option = find_option(item, answer) if item.unit is None else None
    return (answer if option is None else shown.options[option].text) or "(cleared)"
