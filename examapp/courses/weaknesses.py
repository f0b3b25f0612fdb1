"""Where a class loses marks, over its homework and exams. Other practice is private."""

from collections import Counter
from typing import Any

from django.db.models import Count, Value
from django.db.models.functions import Coalesce

from ..accounts.models import Class
from ..bank.shipped import Topic, find_topic
from ..exams.models import Item
from ..frozen import Frozen
from ..practice.models import Answer
from ..practice.progress.mastery import FEWEST
from ..practice.progress.slips import Cause, CommonSlip, list_commonest, name_cause

MOST_TOPICS = 5


class WeakTopic(Frozen):
    topic: Topic
    right: int
    answers: int

    @property
    def percent(self) -> int:
        return 100 * self.right // self.answers


class Weaknesses(Frozen):
    topics: list[WeakTopic]
    slips: list[CommonSlip]


def find_weaknesses(taught: Class) -> Weaknesses:
    answers: Counter[str] = Counter()
    right: Counter[str] = Counter()
    causes: Counter[Cause] = Counter()
    for topic, version, slip, diagnosis, correct, hinted, count in _count_answers(taught):
        answers[topic] += count
        if not correct:
            causes[name_cause(version, slip, diagnosis)] += count
        elif not hinted:
            right[topic] += count
    missed = [slug for slug, count in answers.items() if count >= FEWEST and right[slug] < count]
    topics = [WeakTopic(find_topic(slug), right[slug], answers[slug]) for slug in missed]
    topics.sort(key=lambda each: (each.right / each.answers, each.topic.name))
    return Weaknesses(topics[:MOST_TOPICS], list_commonest(causes))


def _count_answers(taught: Class) -> list[Any]:
    """What mastery counts: first tries, and exam items that were answered and not faulty."""
    shared = ("slip", "diagnosis", "correct")
    tries = Answer.objects.filter(attempt__turn__homework__for_class=taught, number=1).order_by()
    items = Item.objects.filter(sitting__exam__for_class=taught, sitting__score__isnull=False)
    items = items.exclude(diagnosis__in=["blank", "credit"]).order_by()
    marker = Coalesce("marked_by", "situation__version")
    kinds = (
        tries.values_list("attempt__version__topic", "attempt__version", *shared, "after_hint"),
        items.values_list("situation__version__topic", marker, *shared, Value(False)),
    )
    return [row for kind in kinds for row in kind.annotate(Count("pk"))]
