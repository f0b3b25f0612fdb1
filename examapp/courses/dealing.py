"""Choosing a student's next problem in a homework."""

import secrets
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest

from django.db import transaction

from ..accounts.models import Student
from ..accounts.students import lock_student
from ..bank.catalogue import Listing, list_versions, practised_versions
from ..practice.problems import SEEDS, open_problem
from .counting import can_still_count
from .models import Homework, Turn


def list_pool(topics: Sequence[str], templates: Sequence[str]) -> list[Listing]:
    """In the order in which they are dealt. Topics take turns, each from its easiest problem."""
    if templates:
        found = list_versions(practised_versions().filter(template__slug__in=templates))
        return sorted(found, key=lambda each: templates.index(each.slug))
    found = list_versions(practised_versions().filter(topic__in=topics))
    found.sort(key=lambda each: (each.concept, each.level, each.slug))
    by_topic = ([each for each in found if each.topic == topic] for topic in topics)
    return [each for row in zip_longest(*by_topic) for each in row if each]


class Hand:
    """What one student has been dealt, and what is left for them."""

    def __init__(self, homework: Homework, student: Student) -> None:
        self._student = student
        self.pool = list_pool(homework.topics, homework.templates)
        turns = homework.turns.filter(student=student).select_related("version__template")
        self.turns = list(turns.defer("version__source"))

    def find_unfinished(self) -> Turn | None:
        """One whose template has since been mended or withdrawn is not offered again."""
        last = self.turns[-1] if self.turns else None
        if not last or last.right_at or last.version_id not in {each.pk for each in self.pool}:
            return None
        problem = open_problem(self._student, last.version, last.seed)
        return last if can_still_count(problem) else None

    def choose_next(self) -> Listing | None:
        """Each template is got right once before any counts twice, and a concept item only once."""
        dealt = Counter(turn.version.template_id for turn in self.turns)
        right = Counter(turn.version.template_id for turn in self.turns if turn.right_at)
        left = [each for each in self.pool if not (each.concept and right[each.template_id])]
        return min(left, key=lambda e: (right[e.template_id], dealt[e.template_id]), default=None)


def deal(homework: Homework, student: Student) -> Turn | None:
    """The problem that they left unfinished, or else a new one, if there is any to give."""
    hand = Hand(homework, student)
    if unfinished := hand.find_unfinished():
        return unfinished
    if not (listing := hand.choose_next()):
        return None
    with transaction.atomic():
        lock_student(student.pk)
        # A second press of the button gets the first one's problem.
        latest = homework.turns.filter(student=student).last()
        if latest and latest not in hand.turns:
            return latest
        seed = secrets.randbelow(SEEDS)
        return homework.turns.create(student=student, version_id=listing.pk, seed=seed)
