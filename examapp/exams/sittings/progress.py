"""Exams' part in a student's progress. Nothing counts until its marks are released."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from django.db.models import Count, Q, Sum
from django.db.models.functions import Coalesce
from django.dispatch import receiver

from ...accounts.models import Student
from ...bank.board import BoardPaper, read_board
from ...bank.shipped import find_topic
from ...frozen import Frozen
from ...practice.progress.outcomes import Outcome, gathering
from ..models import Item, Sitting
from .marking import settle

FEWEST_FOR_PACE = 10
SITTINGS_FOR_PACE = 5


class Pace(Frozen):
    paper: BoardPaper
    minutes: float
    items: int


def list_released(student: Student) -> list[Sitting]:
    """Newest first."""
    sittings = student.sittings.over().with_exams()
    return [settle(each) for each in sittings.order_by("-started") if each.is_released]


def find_whole_paper(sitting: Sitting) -> str:
    """The board's paper of which it is a whole mock, if it is one."""
    paper = read_board().find_mocked(sitting.exam.blueprint) if sitting.exam else None
    return paper.slug if paper else sitting.board_paper


@receiver(gathering)
def gather_items(student: Student, **_: Any) -> list[Outcome]:
    """A blank is a miss unless its paper was abandoned, and is never evidence of mastery.

    A faulty item says nothing.
    """
    sittings = {each.pk: each for each in list_released(student)}
    items = Item.objects.filter(sitting__in=list(sittings)).exclude(diagnosis="credit")
    rows = items.annotate(marker=Coalesce("marked_by", "situation__version")).values_list(
        *("sitting", "diagnosis", "part", "correct", "slip", "marker", "situation__position"),
        *("situation__version__template", "situation__version__topic"),
    )
    blanks = Counter(key for key, diagnosis, *_ in rows if diagnosis == "blank")
    outcomes = []
    for key, diagnosis, part, correct, slip, version, position, template, topic in rows:
        sitting = sittings[key]
        abandoned = is_abandoned(sitting, blanks[key])
        if not (abandoned and diagnosis == "blank"):
            assert sitting.started
            outcome = Outcome(
                sitting.started,
                template,
                topic,
                right=bool(correct),
                first_try=diagnosis != "blank",
                answered=sitting.submitted or sitting.deadline or sitting.started,
                part=part,
                missed=not correct,
                diagnosis=diagnosis,
                version=version,
                slip=slip,
                route=("solution", (key, position)),
                mock="" if abandoned else find_whole_paper(sitting),
            )
            outcomes.append(outcome)
    return outcomes


def is_abandoned(sitting: Sitting, blanks: int) -> bool:
    return 2 * blanks > sitting.item_count


def measure_paces(sittings: Sequence[Sitting]) -> list[Pace]:
    """Time on items that were left blank was spent too, so it is shared among the answered."""
    items = Item.objects.filter(sitting__in=sittings[:SITTINGS_FOR_PACE]).order_by()
    rows = items.values_list("situation__version__topic").annotate(
        spent=Sum("seconds"), answered=Count("pk", filter=~Q(answer=""))
    )
    seconds: Counter[BoardPaper | None] = Counter()
    counts: Counter[BoardPaper | None] = Counter()
    for topic, spent, answered in rows:
        paper = find_topic(topic).paper
        seconds[paper] += spent
        counts[paper] += answered
    return [
        Pace(paper, seconds[paper] / counts[paper] / 60, counts[paper])
        for paper in read_board().papers.values()
        if counts[paper] >= FEWEST_FOR_PACE and seconds[paper]
    ]
