"""Where each student of a class has got to in an exam."""

from collections import Counter
from datetime import datetime
from enum import StrEnum

from django.db.models import Count, Max, Q

from ...accounts.models import Student
from ...frozen import Frozen
from ..models import Exam, Item, LateAnswer, Sitting
from ..models.papers import read_stamp


class State(StrEnum):
    NOT_STARTED = "Not started"
    SITTING = "Sitting"
    SUBMITTED = "Submitted"
    OUT_OF_TIME = "Out of time"


class Seat(Frozen):
    student: Student
    sitting: Sitting | None
    late: int
    answered: int = 0
    # When the last answer that reached the server was given.
    last_saved: datetime | None = None

    @property
    def state(self) -> State:
        if not self.sitting:
            return State.NOT_STARTED
        if self.sitting.submitted:
            return State.SUBMITTED
        return State.OUT_OF_TIME if self.sitting.is_over() else State.SITTING


def list_students(exam: Exam) -> list[Student]:
    """By name. One who sat the exam is listed even after leaving the class."""
    members, sat = exam.for_class.members, exam.sittings.begun()
    listed = Q(pk__in=members.values("student")) | Q(pk__in=sat.values("student"))
    students = Student.objects.filter(listed).select_related("user")
    return sorted(students, key=lambda student: student.listed_name.casefold())


def list_seats(exam: Exam) -> list[Seat]:
    sittings = {each.student_id: each for each in exam.sittings.begun()}
    answers = Item.objects.filter(sitting__exam=exam).exclude(answer="").order_by()
    rows = answers.values_list("sitting__student").annotate(Count("pk"), Max("answer_stamp"))
    saved = {student: (count, read_stamp(stamp)) for student, count, stamp in rows}
    waiting = LateAnswer.objects.waiting().filter(item__sitting__exam=exam).order_by()
    late = Counter(
        student for student, _ in set(waiting.values_list("item__sitting__student", "item"))
    )
    return [
        Seat(each, sittings.get(each.pk), late[each.pk], *saved.get(each.pk, ()))
        for each in list_students(exam)
    ]


def count_states(seats: list[Seat]) -> list[tuple[State, int]]:
    counts = Counter(seat.state for seat in seats)
    return [(state, counts[state]) for state in State]
