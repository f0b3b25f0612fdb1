"""The progress page, and the review that follows from it."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from ...accounts.students import find_student
from ..closed_views import closed_during_exams
from ..problems import link_new_draw
from ..progress import mastery
from ..progress.chart import draw_chart
from ..progress.coverage import cover_papers
from ..progress.glance import glance_at
from ..progress.record import open_record
from ..progress.review import list_due, pick_next
from ..progress.slips import count_slips

TOPICS_UNFOLDED = 5


@closed_during_exams
@never_cache
@require_safe
def show_progress(request: HttpRequest) -> HttpResponse:
    student = find_student(request)
    record = open_record(student)
    topics = sorted(record.masteries.values(), key=lambda each: -each.need)
    chart = draw_chart(topics)
    points = {line.mastery.topic: line.points for line in chart.lines} if chart else {}
    rows = [(each, points.get(each.topic)) for each in topics]
    context = {
        "student": student,
        "practised": record.by_topic,
        "glance": glance_at(record),
        "due": len(list_due(record)),
        "papers": cover_papers(record),
        "chart": chart,
        "first_topics": rows[:TOPICS_UNFOLDED],
        "other_topics": rows[TOPICS_UNFOLDED:],
        "slips": count_slips(record.outcomes),
        "latest": mastery.LATEST,
    }
    return render(request, "practice/progress.html", context)


@closed_during_exams
@never_cache
@require_safe
def review_next(request: HttpRequest) -> HttpResponse:
    """`after` is the problem just seen, so that one can be skipped."""
    record = open_record(find_student(request))
    if not record.listings:
        raise Http404
    return redirect(f"{link_new_draw(pick_next(record, request.GET.get('after', '')))}?review")
