"""Each student's mark for a homework or an exam, in one form."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime

from ..exams.models import Exam
from ..frozen import Frozen
from .models import Homework


class Mark(Frozen):
    score: int
    out_of: int
    # When the last work that counts was done.
    submitted: datetime
    # How much of the score came after the due time.
    late: int = 0


def mark_homework(homework: Homework, times: Iterable[datetime]) -> Mark | None:
    """From when each problem was got right. Those past the number needed add nothing."""
    if not (counted := sorted(times)[: homework.needed]):
        return None
    late = sum(time > homework.due for time in counted)
    return Mark(len(counted), homework.needed, counted[-1], late)


def list_homework_marks(homework: Homework) -> dict[int, Mark]:
    """By student. One with nothing right has none."""
    times = defaultdict(list)
    for student, time in homework.turns.order_by().values_list("student", "right_at"):
        if time:
            times[student].append(time)
    return {key: mark for key, each in times.items() if (mark := mark_homework(homework, each))}


def list_exam_marks(exam: Exam) -> dict[int, Mark]:
    """By student, for the papers that are marked, whether or not the exam is released."""
    rows = exam.sittings.values_list("student", "score", "item_count", "submitted", "deadline")
    return {
        student: Mark(score, count, ended)
        for student, score, count, submitted, deadline in rows
        if score is not None and (ended := submitted or deadline)
    }
