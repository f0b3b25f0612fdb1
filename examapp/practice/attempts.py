"""The rules for answering a part and for opening the solution."""

from datetime import datetime

from django.db import transaction
from django.dispatch import Signal

from ..accounts.models import Student
from ..engine import Grade
from .models import Attempt, Mode
from .problems import Problem

# Sent with `attempt`, in the transaction that stores an answer to it.
answering = Signal()


def grade_answer(problem: Problem, part: int, answer: str | int) -> Grade:
    """Mark typed text, or the option at an index, in the light of the wrong answers before it."""
    earlier = [
        (each.part, each.value)
        for each in problem.answers
        if not each.correct and each.value is not None
    ]
    if isinstance(answer, int):
        return problem.variant.choose(part, answer, earlier)
    return problem.variant.grade(part, answer, earlier)


@transaction.atomic
def record_answer(
    student: Student,
    problem: Problem,
    part: int,
    answer: str | int,
    grade: Grade,
    when: datetime | None = None,
) -> str:
    """Store a readable answer, given now or at `when`. If it is not counted, return the reason."""
    attempt = _lock_attempt(student, problem, when)
    # Another tab may have answered since `problem` was read.
    state = Problem(problem.version, problem.seed, attempt).parts[part]
    if repeated := [each for each in state.answers if each.read_as == grade.read_as]:
        return "" if repeated[0].correct else "You have tried that already, so it cost no try."
    if state.closed:
        return "This part was already finished, so that answer was not counted."
    stored = attempt.answers.create(
        part=part,
        number=len(state.answers) + 1,
        mode=Mode.TYPED if isinstance(answer, str) else Mode.CHOICE,
        raw=answer if isinstance(answer, str) else grade.read_as,
        read_as=grade.read_as,
        value=grade.value,
        correct=grade.status == "correct",
        diagnosis=grade.diagnosis,
        slip=grade.slip,
        feedback=grade.html,
        after_hint=attempt.is_hinted(part),
    )
    if when:
        attempt.answers.filter(pk=stored.pk).update(created=when)
    answering.send(Attempt, attempt=attempt)
    return ""


def reveal_hints(student: Student, problem: Problem, part: int, count: int) -> None:
    """Open a part's first `count` hints. Asking twice for the same one opens it once."""
    count = min(count, len(problem.parts[part].all_hints))
    with transaction.atomic():
        attempt = _lock_attempt(student, problem)
        if count > attempt.count_hints(part):
            attempt.hints[str(part)] = count
            attempt.save(update_fields=["hints"])


def reveal_steps(
    student: Student, problem: Problem, count: int | None, when: datetime | None = None
) -> None:
    """Open the first `count` steps, or all. Asking twice for the same step opens it once."""
    total = len(problem.variant.solution.steps)
    wanted = total if count is None else min(count, total)
    with transaction.atomic():
        attempt = _lock_attempt(student, problem, when)
        attempt.steps_shown = max(attempt.steps_shown, wanted)
        attempt.solution_shown = attempt.steps_shown == total
        attempt.save(update_fields=["steps_shown", "solution_shown"])


def _lock_attempt(student: Student, problem: Problem, when: datetime | None = None) -> Attempt:
    attempt, new = Attempt.objects.select_for_update().get_or_create(
        student=student,
        version=problem.version,
        seed=problem.seed,
        defaults={"snapshot": problem.variant.snapshot},
    )
    if new and when:
        Attempt.objects.filter(pk=attempt.pk).update(created=when)
    return attempt
