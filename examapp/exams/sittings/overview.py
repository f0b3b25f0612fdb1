"""A marked sitting at a glance. A whole hall opens this at once, so it restores no variant."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from ...bank.shipped import Topic, find_topic
from ...frozen import Frozen
from ..models import Sitting


class Mark(NamedTuple):
    number: int
    # Of its situation.
    position: int
    topic: str
    correct: bool | None
    flag: bool
    diagnosis: str
    seconds: int

    @property
    def verdict(self) -> str:
        return "right" if self.correct else "blank" if self.diagnosis == "blank" else "wrong"


class TopicScore(Frozen):
    topic: Topic
    right: int
    total: int
    seconds: int


def list_marks(sitting: Sitting) -> list[Mark]:
    columns = ("situation__position", "situation__version__topic", *Mark._fields[3:])
    return [Mark(*row) for row in sitting.items.values_list("number", *columns)]


def foresee_marks(sitting: Sitting) -> list[Mark]:
    """The marks that an unmarked paper of options will get, or none if only marking can tell.

    Explaining each wrong answer is the slow part of marking, and this page has no need of it.
    """
    rows = sitting.items.values_list(
        *("number", "situation__position", "situation__version__topic", "flag", "seconds"),
        *("answer", "right_option", "credited", "marked_by"),
    )
    marks = []
    for number, position, topic, flag, seconds, answer, right, credited, regraded in rows:
        if right is None or credited or regraded:
            return []
        diagnosis = "" if answer.strip() else "blank"
        marks.append(Mark(number, position, topic, answer == str(right), flag, diagnosis, seconds))
    return marks


def filter_marks(marks: Sequence[Mark], wanted: str) -> list[Mark]:
    """A blank is among the wrong."""
    if wanted == "wrong":
        return [each for each in marks if not each.correct]
    return [each for each in marks if each.flag or wanted != "flagged"]


def score_topics(marks: Sequence[Mark]) -> list[TopicScore]:
    """The weakest first."""
    grouped = defaultdict(list)
    for mark in marks:
        grouped[mark.topic].append(mark)
    scores = [
        TopicScore(
            find_topic(slug),
            sum(bool(each.correct) for each in own),
            len(own),
            sum(each.seconds for each in own),
        )
        for slug, own in grouped.items()
    ]
    return sorted(scores, key=lambda score: (score.right / score.total, -score.total))
