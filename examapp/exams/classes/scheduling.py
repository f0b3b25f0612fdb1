"""What follows from saving an exam, or deleting it."""

from django.db import transaction

from ..models import Exam
from ..papers.drawing import Plan
from .discarding import discard_papers
from .preparing import lock_exam, set_slots
from .timing import lengthen_running


@transaction.atomic
def save_exam(exam: Exam, plan: Plan) -> None:
    """An empty plan leaves the paper as it is."""
    exam.save()
    if plan:
        set_slots(exam, plan)
    exam.sittings.update(title=exam.title, pass_mark=exam.pass_mark)
    lengthen_running(exam, exam.for_class.members.all())


@transaction.atomic
def delete_exam(exam: Exam) -> bool:
    """False if someone has started it, since answers are never deleted with an exam."""
    lock_exam(exam)
    if exam.has_begun:
        return False
    discard_papers(exam)
    exam.delete()
    return True
