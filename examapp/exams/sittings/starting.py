"""Starting a mock exam."""

from datetime import timedelta
from hashlib import sha256

from django.db import transaction
from django.utils import timezone

from ...accounts.models import Student
from ...accounts.rates import count_use
from ...accounts.students import lock_student
from ...bank.board import BoardPaper
from ...bank.catalogue import practised_versions
from ..models import Sitting
from ..papers.blueprints import Blueprint
from ..papers.drawing import draw_paper, plan_paper, store_paper


def start_mock(student: Student, blueprint: Blueprint, whole: BoardPaper | None = None) -> Sitting:
    """A new sitting, unless this student has one running from the same blueprint."""
    digest = sha256(blueprint.model_dump_json().encode()).hexdigest()
    running = Sitting.objects.running().filter(student=student, blueprint=digest)
    if sitting := running.first():
        return sitting
    count_use("mock exams", student.pk)
    drawn = draw_paper(plan_paper(blueprint, practised_versions()))
    with transaction.atomic():
        lock_student(student.pk)
        if sitting := running.first():
            return sitting
        now = timezone.now()
        sitting = Sitting(
            student=student,
            blueprint=digest,
            board_paper=whole.slug if whole else "",
            title=blueprint.title,
            typed=blueprint.answers == "typed",
            pass_mark=blueprint.pass_mark,
            started=now,
            deadline=now + timedelta(minutes=blueprint.minutes),
        )
        store_paper(sitting, drawn)
    return sitting
