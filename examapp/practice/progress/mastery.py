"""Mastery of a topic: the share of its latest first tries that were right with no hint."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime

from ...bank.shipped import Topic, find_topic
from ...frozen import Frozen
from .outcomes import Outcome

FEWEST = 5
LATEST = 20


class Mastery(Frozen):
    topic: Topic
    tries: list[Outcome]

    @property
    def counted(self) -> int:
        return min(LATEST, len(self.tries))

    @property
    def right(self) -> int:
        return sum(each.right for each in self.tries[-LATEST:])

    @property
    def percent(self) -> int | None:
        return round(100 * self.right / self.counted) if self.counted >= FEWEST else None

    @property
    def need(self) -> float:
        """The marks at stake. A topic that is hardly tried is taken as about half known."""
        return self.topic.share * (1 - (self.right + 1) / (self.counted + 2))

    @property
    def history(self) -> list[tuple[datetime, float]]:
        """The share after each variant, from when there were enough tries."""
        marks, shares = [each.right for each in self.tries], {}
        for count in range(FEWEST, len(marks) + 1):
            latest = marks[max(0, count - LATEST) : count]
            shares[self.tries[count - 1].when] = sum(latest) / len(latest)
        return list(shares.items())


def measure_topics(outcomes: Sequence[Outcome]) -> dict[str, Mastery]:
    tries = defaultdict(list)
    for outcome in outcomes:
        if outcome.first_try:
            tries[outcome.topic].append(outcome)
    return {slug: Mastery(find_topic(slug), found) for slug, found in tries.items()}
