"""Drawing a paper's numbers, and storing them."""

import secrets
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from django.db.models import QuerySet

from ...bank.catalogue import Listing, list_versions
from ...bank.models import Version
from ...bank.shipped import read_topics
from ...engine import Variant
from ...frozen import Frozen
from ..models import Item, Sitting, Situation, Slot
from .blueprints import Blueprint
from .filling import Entry, assemble_paper

MOST_TRIES = 10


class Planned(NamedTuple):
    """A version, and how many of its parts are asked, from the `first` on."""

    version: Version
    parts: int
    first: int = 0

    def move_to(self, version: Version) -> "Planned":
        """As much of the same as another version has parts for."""
        first = min(self.first, version.part_count - 1)
        return Planned(version, min(self.parts, version.part_count - first), first)


Plan = list[Planned]


class Drawn(Frozen):
    version: Version
    variant: Variant
    parts: range


def list_entries(listings: Iterable[Listing], shipped: Container[int] = ()) -> list[Entry]:
    """Only a shipped template's parts are known to stand alone."""
    return [
        Entry(v.slug, v.topic, v.part_count, v.concept, v.level, v.template_id in shipped)
        for v in listings
    ]


def plan_paper(blueprint: Blueprint, versions: QuerySet[Version]) -> Plan:
    if blueprint.is_whole_mock:  # An added topic would take items from the board's own.
        versions = versions.filter(topic__in=read_topics())
    by_slug = {each.slug: each for each in list_versions(versions)}
    shipped = set(versions.exclude(template__shipped_name="").values_list("template", flat=True))
    entries = list_entries(by_slug.values(), shipped)
    picks = assemble_paper(blueprint, entries, secrets.SystemRandom())
    keys = [by_slug[pick.entry.slug].pk for pick in picks]
    chosen = Version.objects.select_related("template").in_bulk(keys)
    return [
        Planned(chosen[key], pick.parts, pick.first) for key, pick in zip(keys, picks, strict=True)
    ]


def draw_paper(
    plan: Plan, seeds: Iterator[int] | None = None, seen: set[tuple[int, str]] | None = None
) -> list[Drawn]:
    """Numbers that are in `seen` already are drawn again, if the template has others."""
    drawn, seen = [], set() if seen is None else seen
    for version, parts, first in plan:
        for _ in range(1 if version.concept else MOST_TRIES):
            variant = version.compile().draw(next(seeds) if seeds else secrets.randbits(128))
            if (mark := (version.pk, str(variant.snapshot()["givens"]))) not in seen:
                break
        seen.add(mark)
        drawn.append(Drawn(version, variant, range(first, first + parts)))
    return drawn


def store_paper(sitting: Sitting, drawn: Sequence[Drawn], slots: Sequence[Slot] = ()) -> None:
    """Save a new sitting with its paper. Call it in a transaction."""
    sitting.item_count = sum(len(each.parts) for each in drawn)
    sitting.save(force_insert=True)
    situations = Situation.objects.bulk_create(
        Situation(
            sitting=sitting,
            position=n,
            version=each.version,
            snapshot=each.variant.snapshot(),
            slot=slots[n - 1] if slots else None,
        )
        for n, each in enumerate(drawn, 1)
    )
    items: list[Item] = []
    for situation, each in zip(situations, drawn, strict=True):
        for part in each.parts:
            shown = each.variant.parts[part]
            entry = each.variant.entry_of(part) if sitting.typed else None
            item = Item(
                sitting=sitting,
                situation=situation,
                number=len(items) + 1,
                part=part,
                unit=entry.notation.unit.name if entry else None,
                style=entry.style if entry else "",
                option_count=len(shown.options),
                right_option=None if entry else shown.key_index,
            )
            items.append(item)
    Item.objects.bulk_create(items)
