"""Sharing the days that are left among review, new topics and mocks."""

from bisect import bisect_left
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from datetime import timedelta
from functools import cached_property
from itertools import islice

from ...bank.catalogue import Listing
from ...bank.shipped import Topic
from ...frozen import Frozen
from ..models import MOST_MINUTES, Plan
from ..progress.record import Record
from ..progress.review import list_due
from .days import Day, Task, tick_off
from .mocks import place_mocks
from .syllabus import Piece, find_minutes, list_pieces

# Of a day, while there is still something new to meet. Review has more when time is plentiful.
LEAST_REVIEW, MOST_REVIEW = 1 / 3, 2 / 3
# The share of a plan's days in which to meet everything, if they are enough.
DAYS_FOR_NEW = 2 / 3
# In a day, once every topic is covered.
MOST_TOPICS = 3
SHORTEST_TASK = 15


class Shortfall(Frozen):
    """The topics that the time does not cover."""

    topics: list[Topic]
    # Their percentage of the marks in the topics that this site has.
    percent: int
    # The minutes a day that would cover them, if any would.
    minutes: int | None


class Schedule:
    """Today's work is set by what was done before today, so that it does not grow as it is done."""

    def __init__(self, plan: Plan, record: Record) -> None:
        self.plan, self._record, self._today = plan, record, record.midnight.date()
        earlier = [each for each in record.outcomes if each.answered < record.midnight]
        before = Record(earlier, record.listings, record.midnight + timedelta(days=1))
        self.days_left = max(0, (plan.exam_date - self._today).days)
        self._due, self._pieces = list_due(before), list_pieces(before)
        self._mocks = place_mocks(plan, before, self._today)

    @cached_property
    def today(self) -> Day | None:
        """None, once the exam's day has come."""
        return next((tick_off(day, self._record) for day in self.list_days(1)), None)

    def list_days(self, most: int | None = None) -> list[Day]:
        """From today."""
        return list(islice(self._fill(self.plan.minutes, deque(self._pieces)), most))

    @cached_property
    def unreached(self) -> Sequence[Piece]:
        return self._find_unreached(self.plan.minutes)

    @cached_property
    def shortfall(self) -> Shortfall | None:
        topics = list(dict.fromkeys(piece.topic for piece in self.unreached if not piece.extra))
        if not topics:
            return None
        share = sum(t.share for t in topics) / sum(t.share for t in self._record.topics)
        more = range(self.plan.minutes // 5 * 5 + 5, MOST_MINUTES + 1, 5)
        index = bisect_left(more, True, key=self._covers)
        minutes = more[index] if index < len(more) else None
        return Shortfall(topics, max(1, round(100 * share)), minutes)

    def _covers(self, minutes: int) -> bool:
        return all(piece.extra for piece in self._find_unreached(minutes))

    def _find_unreached(self, minutes: int) -> Sequence[Piece]:
        pieces = deque(self._pieces)
        for _ in self._fill(minutes, pieces):
            if not pieces:
                break
        return pieces

    def _find_review_minutes(self, minutes: int) -> float:
        span = (self.plan.exam_date - self.plan.started).days
        days = max(1, self.days_left - span * (1 - DAYS_FOR_NEW))
        spare = minutes - sum(piece.minutes for piece in self._pieces) / days
        return min(max(spare, minutes * LEAST_REVIEW), minutes * MOST_REVIEW)

    def _fill(self, minutes: int, pieces: deque[Piece]) -> Iterator[Day]:
        """It takes what it plans out of `pieces`."""
        review = self._find_review_minutes(minutes)
        for count in range(self.days_left):
            day = self._today + timedelta(days=count)
            if paper := self._mocks.get(day):
                yield Day(day, [Task("mock", 60 * paper.hours, paper=paper)])
                continue
            allowed = review if pieces else minutes
            tasks = [Task("review", allowed)] if count else _take_due(self._due, allowed)
            # Review that runs over takes nothing from new work, which the plan has promised.
            reviewed = min(allowed, sum(task.minutes for task in tasks))
            tasks += _take_new(pieces, minutes - reviewed)
            left = minutes - sum(task.minutes for task in tasks)
            if left >= SHORTEST_TASK:
                tasks.append(Task("weakest", left))
            yield Day(day, tasks)


def _take_due(due: Sequence[Listing], minutes: float) -> list[Task]:
    taken: list[Listing] = []
    spent = 0.0
    for listing in due:
        if taken and spent + find_minutes(listing) / 2 > minutes:
            break
        taken.append(listing)
        spent += find_minutes(listing)
    return [Task("review", spent, taken)] if taken else []


def _take_new(pieces: deque[Piece], minutes: float) -> list[Task]:
    """A problem is taken if half of it fits, and every day has one at least."""
    taken: dict[Topic, list[Piece]] = defaultdict(list)
    while pieces and (not taken or pieces[0].minutes / 2 <= minutes):
        if pieces[0].extra and pieces[0].topic not in taken and len(taken) >= MOST_TOPICS:
            break
        minutes -= pieces[0].minutes
        taken[pieces[0].topic].append(pieces.popleft())
    return [
        Task("topic", sum(p.minutes for p in own), [p.listing for p in own], topic, own[0].lesson)
        for topic, own in taken.items()
    ]
