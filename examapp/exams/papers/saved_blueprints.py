"""Instructors' own blueprints, and what the bank has for them."""

from collections.abc import Iterable

from ...bank.catalogue import Listing
from ...frozen import Frozen
from ..models import SavedBlueprint, SavedSection
from .blueprints import Blueprint, Section, read_blueprints

# What an exam holds as its blueprint's name, if that was a saved one. No file can be called this.
SAVED = "saved/"


class Stock(Frozen):
    items: int
    # How many of those are concept items.
    concepts: int


def list_offered(instructor_id: int | None) -> dict[str, Blueprint]:
    """By name: the instructor's own, and then the shipped ones."""
    own = SavedBlueprint.objects.filter(owner=instructor_id or 0).prefetch_related("sections")
    return {
        f"{SAVED}{each.pk}": build_blueprint(each, sections)
        for each in own.order_by("title", "pk")
        if (sections := each.sections.all())
    } | read_blueprints()


def build_blueprint(saved: SavedBlueprint, rows: Iterable[SavedSection]) -> Blueprint:
    """Whole subjects are filled last, so that they take no template that a topic needs."""
    sections = [
        Section(topics=tuple(row.topics.split()), items=row.items, concepts=row.concepts)
        for row in rows
    ]
    sections.sort(key=lambda section: any("/" not in slug for slug in section.topics))
    return Blueprint(
        title=saved.title,
        minutes=saved.minutes,
        pass_mark=saved.pass_mark,
        repeats=saved.repeats,
        parts=saved.parts,
        short=saved.short,
        sections=tuple(sections),
    )


def count_stock(listings: Iterable[Listing]) -> dict[str, Stock]:
    """For each topic and each subject that has any."""
    stock: dict[str, Stock] = {}
    for each in listings:
        words = each.topic.split("/")
        for slug in ("/".join(words[:length]) for length in range(1, len(words) + 1)):
            had = stock.get(slug, Stock(0, 0))
            concepts = each.part_count if each.concept else 0
            stock[slug] = Stock(had.items + each.part_count, had.concepts + concepts)
    return stock
