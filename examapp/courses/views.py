"""A student's homework. Its problems are answered on practice's own page."""

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from ..accounts.models import Student
from ..accounts.students import ensure_student
from ..bank.catalogue import order_topics
from ..practice.closed_views import closed_during_exams
from .dealing import Hand, deal
from .models import Homework
from .standings import find_standing, list_standings


@closed_during_exams
@never_cache
@login_required
@require_safe
def list_homework(request: HttpRequest) -> HttpResponse:
    return render(request, "courses/list.html", {"standings": list_standings(request.user.pk or 0)})


@closed_during_exams
@never_cache
@login_required
@require_safe
def show_homework(request: HttpRequest, key: int) -> HttpResponse:
    homework, student = _find(request, key)
    hand = Hand(homework, student)
    context = {
        "homework": homework,
        "standing": find_standing(homework, student.pk),
        "topics": order_topics(each.topic for each in hand.pool),
        "turns": hand.turns[::-1],
        "unfinished": hand.find_unfinished(),
        "can_go_on": hand.choose_next() is not None,
    }
    return render(request, "courses/homework.html", context)


@closed_during_exams
@never_cache
@login_required
@require_safe
def continue_homework(request: HttpRequest, key: int) -> HttpResponse:
    homework, student = _find(request, key)
    if find_standing(homework, student.pk).is_done:
        return redirect(homework)
    return redirect(deal(homework, student) or homework)


def _find(request: HttpRequest, key: int) -> tuple[Homework, Student]:
    own = Homework.objects.filter(for_class__members__student__user=request.user.pk)
    return get_object_or_404(own.select_related("for_class"), pk=key), ensure_student(request)
