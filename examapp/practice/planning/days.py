"""One day's work, and how much of it is done."""

from collections.abc import Sequence
from dataclasses import field, replace
from datetime import date
from typing import Literal

from ...bank.board import BoardPaper
from ...bank.catalogue import Listing
from ...bank.shipped import Topic
from ...frozen import Frozen
from ..progress.record import Record
from .syllabus import find_minutes


class Task(Frozen):
    # `weakest` is practice in whichever topics have most marks at stake.
    kind: Literal["review", "topic", "mock", "weakest"]
    minutes: float
    # Review on a later day has none, as it depends on the days before it.
    listings: Sequence[Listing] = field(default_factory=list)
    topic: Topic | None = None
    lesson: bool = False
    paper: BoardPaper | None = None
    done: int = 0

    @property
    def size(self) -> int:
        return len(self.listings) or 1

    @property
    def finished(self) -> bool:
        return self.done >= self.size


class Day(Frozen):
    date: date
    tasks: list[Task]

    @property
    def minutes(self) -> float:
        return sum(task.minutes for task in self.tasks)

    @property
    def next_task(self) -> Task | None:
        return next((task for task in self.tasks if not task.finished), None)


def tick_off(day: Day, record: Record) -> Day:
    """Any problem in a topic counts towards that topic's task, and not only those planned."""
    answered = record.answered_today & record.by_template.keys()
    spare = {key: record.by_template[key] for key in answered}
    tasks = []
    for task in day.tasks:
        if task.kind == "mock":
            done = any(task.paper and each.mock == task.paper.slug for each in record.today)
            tasks.append(replace(task, done=done))
        elif task.kind == "weakest":
            spent = sum(map(find_minutes, spare.values()))
            tasks.append(replace(task, done=spent >= task.minutes))
        else:
            slug = task.topic and task.topic.slug
            own = [
                key for key, each in spare.items() if each in task.listings or each.topic == slug
            ]
            for key in own[: task.size]:
                del spare[key]
            tasks.append(replace(task, done=min(len(own), task.size)))
    return Day(day.date, tasks)
