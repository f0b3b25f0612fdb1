"""What a student has not yet met, in the order in which it pays to meet it."""

from collections.abc import Sequence

from ...bank.catalogue import Listing, order_easiest_first
from ...bank.lessons.reading import has_lesson
from ...bank.shipped import Topic, find_topic
from ...frozen import Frozen
from ..progress.record import Record

LESSON_MINUTES = 10
CONCEPT_MINUTES = 2
# A topic is taken so many problems at a time, and is covered once it has had the first of those.
BLOCK = 3


class Piece(Frozen):
    topic: Topic
    listing: Listing
    # Whether the topic's lesson is read first.
    lesson: bool
    # Whether the topic counts as covered without it.
    extra: bool
    minutes: float


def find_minutes(listing: Listing) -> float:
    """A calculation takes what the board allows for it."""
    each = CONCEPT_MINUTES if listing.concept else find_topic(listing.topic).pace
    return each * listing.part_count


def list_pieces(record: Record) -> list[Piece]:
    """Every topic is covered, heaviest first. Then each gets more in proportion to its weight."""
    ranked = []
    for topic in record.topics:
        listings = record.by_topic[topic.slug]
        new = _order([each for each in listings if each.template_id not in record.tried])
        for place, listing in enumerate(new, len(listings) - len(new)):
            block, lesson = place // BLOCK, place == 0 and has_lesson(topic.slug)
            minutes = find_minutes(listing) + LESSON_MINUTES * lesson
            piece = Piece(topic, listing, lesson, block > 0, minutes)
            ranked.append(((piece.extra, -topic.share / (block + 1)), piece))
    return [piece for _, piece in sorted(ranked, key=lambda pair: pair[0])]


def _order(listings: Sequence[Listing]) -> list[Listing]:
    """The easiest first, with a concept item after every second calculation."""
    easiest = order_easiest_first(listings)
    calculations = [each for each in easiest if not each.concept]
    concepts = [each for each in easiest if each.concept]
    ordered = []
    while calculations or concepts:
        ordered += calculations[:2] + concepts[:1]
        del calculations[:2], concepts[:1]
    return ordered
