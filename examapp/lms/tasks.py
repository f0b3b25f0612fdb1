"""What the background worker does for an LMS. No page waits for any of it."""

from typing import Any

from django.db.models.signals import post_save
from django.dispatch import receiver
from django_tasks import task

from ..background.queue import SLICE_SECONDS, Chore, looking_for_work
from ..courses.models import Homework, Turn
from ..exams.models import Adjustment, Exam
from .lti.comparing import compare_columns, hasten_columns, list_due_columns, list_due_deliveries
from .lti.launches import list_old
from .models import Platform


@task()
def compare_marks() -> None:
    compare_columns(SLICE_SECONDS)


@task(queue_name="lms")
def send_marks(platform_id: int) -> None:
    from .lti.sending import send_waiting

    for platform in Platform.objects.filter(pk=platform_id):
        send_waiting(platform, SLICE_SECONDS)


@task()
def delete_launches() -> None:
    list_old().delete()


@receiver(looking_for_work)
def list_chores(**_: Any) -> list[Chore]:
    if not Platform.objects.exists():
        return []
    waiting = list_due_deliveries().values_list("column__link__course__platform", flat=True)
    chores: list[Chore] = [(send_marks, [key]) for key in waiting.distinct()]
    if list_due_columns().exists():
        chores.append((compare_marks, []))
    if list_old().exists():
        chores.append((delete_launches, []))
    return chores


# These only save a quiet column from waiting for its turn.
@receiver(post_save, sender=Homework)
@receiver(post_save, sender=Exam)
def note_edit(instance: Homework | Exam, **_: Any) -> None:
    hasten_columns(**{"link__exam" if isinstance(instance, Exam) else "link__homework": instance})


@receiver(post_save, sender=Adjustment)
def note_adjustment(instance: Adjustment, **_: Any) -> None:
    hasten_columns(link__exam=instance.exam_id)


@receiver(post_save, sender=Turn)
def note_right_answer(instance: Turn, **_: Any) -> None:
    if instance.right_at:
        hasten_columns(link__homework=instance.homework_id)
