"""A class's students, against its homework and exams."""

from collections.abc import Sequence
from datetime import datetime
from fractions import Fraction

from django.db.models import Sum
from django.utils import timezone

from ..accounts.models import Class, Member, Student
from ..exams.models import Exam
from ..exams.sittings.marking import settle_exam
from ..frozen import Frozen
from .marks import Mark, list_exam_marks, list_homework_marks
from .models import Homework


class Column(Frozen):
    work: Homework | Exam
    # When it is due, or closes.
    when: datetime
    out_of: int
    # Whether it counts in the averages yet.
    is_past: bool
    marks: dict[int, Mark]

    @property
    def is_homework(self) -> bool:
        return isinstance(self.work, Homework)

    @property
    def average(self) -> int | None:
        """Of those who have a mark."""
        return _average(list(self.marks.values()))


class Row(Frozen):
    name: str
    number: str
    username: str
    # Why they are not a member, if they are not.
    remark: str
    marks: list[Mark | None]
    # Percentages, in which work that is past and was not done counts as nothing.
    homework_average: int | None = None
    exam_average: int | None = None


class Gradebook(Frozen):
    columns: list[Column]
    rows: list[Row]


def open_gradebook(taught: Class) -> Gradebook:
    columns = [*map(_read_homework, taught.homework.all()), *map(_read_exam, taught.exams.all())]
    columns.sort(key=lambda column: (column.when, column.work.pk))
    members = {member.student_id: member for member in taught.members.all()}
    keys = set(members).union(*(column.marks for column in columns))
    rows = [
        _fill_row(student, members.get(student.pk), columns)
        for student in Student.objects.select_related("user").in_bulk(keys).values()
    ]
    rows += [
        Row(each.listed_name, each.number, "", "Has not come in", [None] * len(columns))
        for each in taught.invitations.all()
    ]
    return Gradebook(columns, sorted(rows, key=lambda row: (row.name.casefold(), row.username)))


def _read_homework(homework: Homework) -> Column:
    tried = homework.turns.exclude(attempt=None).order_by().values_list("student", flat=True)
    marks = dict.fromkeys(tried.distinct(), Mark(0, homework.needed, homework.due))
    marks |= list_homework_marks(homework)
    return Column(homework, homework.due, homework.needed, homework.due < timezone.now(), marks)


def _read_exam(exam: Exam) -> Column:
    settle_exam(exam)
    items = exam.slots.aggregate(items=Sum("parts", default=0))["items"]
    marks = list_exam_marks(exam)
    # One that nobody sat was called off.
    return Column(exam, exam.closes, items, bool(marks) and exam.is_finished, marks)


def _fill_row(student: Student, member: Member | None, columns: Sequence[Column]) -> Row:
    past = [(each.is_homework, each.marks.get(student.pk)) for each in columns if each.is_past]
    return Row(
        (member and member.roster_name) or student.listed_name,
        member.number if member else "",
        str(student.user or ""),
        "Left the class" if student.user and not member else "",
        [column.marks.get(student.pk) for column in columns],
        _average([mark for is_homework, mark in past if is_homework]),
        _average([mark for is_homework, mark in past if not is_homework]),
    )


def _average(marks: Sequence[Mark | None]) -> int | None:
    """Each has the same weight. It is rounded down, as every percentage of marks is."""
    total = sum(Fraction(mark.score, mark.out_of) for mark in marks if mark)
    return int(100 * total // len(marks)) if marks else None
