"""How far one student has got with each homework."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, timedelta

from django.utils import timezone

from ..frozen import Frozen
from .marks import Mark, mark_homework
from .models import Homework, Turn

# After this it is listed only on the homework page, where it can still be done.
OVERDUE_SHOWN = timedelta(days=14)


class Standing(Frozen):
    homework: Homework
    begun: bool
    mark: Mark | None

    @property
    def score(self) -> int:
        return self.mark.score if self.mark else 0

    @property
    def is_done(self) -> bool:
        return self.score >= self.homework.needed

    @property
    def is_overdue(self) -> bool:
        return not self.is_done and self.homework.due < timezone.now()

    @property
    def is_for_today(self) -> bool:
        if self.mark and self.is_done:
            return timezone.localdate(self.mark.submitted) == timezone.localdate()
        return self.homework.due > timezone.now() - OVERDUE_SHOWN


def find_standing(homework: Homework, student_id: int) -> Standing:
    times = homework.turns.filter(student=student_id).values_list("right_at", flat=True)
    return _sum_up(homework, list(times))


def list_standings(user_id: int) -> list[Standing]:
    """Those still to do come first, and of them the one that is due soonest."""
    own = Homework.objects.filter(for_class__members__student__user=user_id)
    if not (listed := list(own.select_related("for_class").order_by("due", "pk"))):
        return []
    times = defaultdict(list)
    for key, time in Turn.objects.filter(student__user=user_id).values_list("homework", "right_at"):
        times[key].append(time)
    return sorted((_sum_up(each, times[each.pk]) for each in listed), key=lambda s: s.is_done)


def _sum_up(homework: Homework, times: Sequence[datetime | None]) -> Standing:
    return Standing(homework, bool(times), mark_homework(homework, filter(None, times)))
