"""Homework on pages that belong to practice, which does not import it."""

from typing import Any

from django import template
from django.http import HttpRequest

from ...practice.problems import Problem
from ..counting import can_still_count
from ..models import Turn
from ..standings import find_standing, list_standings

register = template.Library()


@register.simple_tag
def find_homework(request: HttpRequest) -> dict[str, Any]:
    standings = list_standings(request.user.pk) if request.user.pk else []
    return {"is_set": bool(standings), "today": [each for each in standings if each.is_for_today]}


@register.simple_tag
def find_turn(request: HttpRequest, problem: Problem) -> dict[str, Any] | None:
    """Nothing, unless this very variant was dealt to whoever is asking, by a class of theirs."""
    if not (user := request.user.pk):
        return None
    turns = Turn.objects.filter(student__user=user, version=problem.version, seed=problem.seed)
    turns = turns.filter(homework__for_class__members__student__user=user)
    if not (turn := turns.select_related("homework").first()):
        return None
    return {
        "standing": find_standing(turn.homework, turn.student_id),
        "counts": bool(turn.right_at),
        "is_open": not turn.right_at and can_still_count(problem),
    }
