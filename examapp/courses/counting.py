"""Whether a problem counts towards its homework: every part right at a first try, with no hint.

With two tries among four options, or the options in sight of someone who then types, any easier
rule could be met by guessing.
"""

from typing import Any

from django.dispatch import receiver

from ..practice.attempts import answering
from ..practice.models import Attempt
from ..practice.problems import Problem
from .models import Turn


def can_still_count(problem: Problem) -> bool:
    attempt = problem.attempt
    return not attempt or all(
        part.answers[0].correct and not part.answers[0].after_hint
        if part.answers
        else not attempt.is_hinted(part.index)
        for part in problem.parts
    )


@receiver(answering)
def count_attempt(attempt: Attempt, **_: Any) -> None:
    same = {"student": attempt.student_id, "version": attempt.version_id, "seed": attempt.seed}
    if not (turn := Turn.objects.filter(right_at=None, **same).first()):
        return
    right = attempt.answers.filter(number=1, correct=True, after_hint=False)
    times = list(right.values_list("created", flat=True))
    turn.attempt = attempt
    if len(times) == attempt.version.part_count:
        turn.right_at = max(times)
    turn.save(update_fields=["attempt", "right_at"])
