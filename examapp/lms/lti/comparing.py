"""Finding the marks that a column does not have yet.

A mark changes in many ways, so none of them is relied on to say so. Each column is compared with
the marks as they stand: often while it is busy, and seldom once it is quiet.
"""

from dataclasses import asdict
from datetime import datetime, timedelta
from time import monotonic

from django.db.models import QuerySet
from django.utils import timezone

from ...courses.marks import Mark, list_exam_marks, list_homework_marks
from ..models import Column, Delivery, Link

# The wait is a tenth of the time that the column has been quiet, within these.
SHORTEST_WAIT, LONGEST_WAIT = timedelta(seconds=10), timedelta(minutes=5)
DORMANT_AFTER, DORMANT_WAIT = timedelta(days=30), timedelta(hours=1)
MARK = ["score", "out_of", "submitted", "late"]


def list_due_columns() -> QuerySet[Column]:
    return Column.objects.filter(compare_at__lte=timezone.now())


def list_due_deliveries() -> QuerySet[Delivery]:
    return Delivery.objects.filter(next_try__lte=timezone.now())


def hasten_columns(**which: object) -> None:
    """Not to this moment, so that a whole class at work is still compared only now and then."""
    soon = timezone.now() + SHORTEST_WAIT
    Column.objects.filter(compare_at__gt=soon, **which).update(compare_at=soon)


def compare_columns(seconds: float) -> None:
    end = monotonic() + seconds
    for column in list_due_columns().order_by("compare_at")[:100]:
        # This comes first, so that a change from now on brings the column round again.
        row = Column.objects.filter(pk=column.pk)
        row.update(compare_at=_find_next_time(column))
        if _queue_changes(column):
            row.update(stirred=timezone.now(), compare_at=timezone.now() + SHORTEST_WAIT)
        if monotonic() > end:
            return


def read_mark(delivery: Delivery) -> Mark:
    return Mark(**{name: getattr(delivery, name) for name in MARK})


def _queue_changes(column: Column) -> bool:
    held = {each.learner_id: read_mark(each) for each in column.deliveries.all()}
    changed = [
        Delivery(column=column, learner_id=learner, next_try=timezone.now(), **asdict(mark))
        for learner, mark in _list_marks(column.link).items()
        if mark != held.get(learner)
    ]
    Delivery.objects.bulk_create(
        changed,
        update_conflicts=True,
        unique_fields=["column", "learner"],
        update_fields=[*MARK, "next_try", "failures"],
    )
    return bool(changed)


def _list_marks(link: Link) -> dict[int, Mark]:
    """By learner, for those of the course who are in the class."""
    if link.exam:
        marks = list_exam_marks(link.exam) if link.exam.is_released else {}
    else:
        assert link.homework
        marks = list_homework_marks(link.homework)
    members = link.course.learners.filter(
        identity__user__student__memberships__in_class=link.work.for_class_id
    )
    pairs = members.values_list("pk", "identity__user__student")
    return {learner: marks[student] for learner, student in pairs if student in marks}


def _find_next_time(column: Column) -> datetime:
    now, stirred = timezone.now(), column.stirred
    if exam := column.link.exam:
        if exam.release_time > now:
            return min(exam.release_time, now + DORMANT_WAIT)
        stirred = max(stirred, exam.release_time)
    if (quiet := now - stirred) > DORMANT_AFTER:
        return now + DORMANT_WAIT
    return now + min(max(quiet / 10, SHORTEST_WAIT), LONGEST_WAIT)
