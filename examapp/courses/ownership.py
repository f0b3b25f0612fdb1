"""Homework's part in merging a guest into an account, and in exporting or deleting an account."""

from typing import Any

from django.db.models import Exists, OuterRef
from django.dispatch import receiver

from ..accounts.class_records import ClassRecord
from ..accounts.models import Student
from ..accounts.signals import exporting, keeping_records, listing_records, merging
from .counting import count_attempt
from .models import Homework


@receiver(merging)
def count_merged(student: Student, **_: Any) -> None:
    """Someone whose login ran out has answered as a guest. Practice has just moved that here."""
    turns = student.turns.filter(version=OuterRef("version"), seed=OuterRef("seed"), right_at=None)
    for attempt in student.attempts.filter(Exists(turns)):
        count_attempt(attempt=attempt)


@receiver(listing_records)
def list_marked(student: Student, **_: Any) -> list[ClassRecord]:
    right = student.turns.exclude(right_at=None).values("homework")
    return [
        ClassRecord(each.for_class_id, each.title, released=True, name="")
        for each in Homework.objects.filter(pk__in=right).order_by("due")
    ]


@receiver(keeping_records)
def keep_marks(student: Student, former: Student, **_: Any) -> None:
    """A mark needs only when each problem was got right, so the answers go with the account."""
    student.turns.exclude(right_at=None).update(student=former, attempt=None)


@receiver(exporting)
def export_turns(student: Student, **_: Any) -> dict[str, Any]:
    names = ("homework__title", "version__template__slug", "version__number", "seed", "right_at")
    return {"homework": list(student.turns.values(*names))}
