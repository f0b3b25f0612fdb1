"""Finding the problem that a request names, and showing it."""

from typing import Any
from urllib.parse import urlencode

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse

from ...accounts.students import find_student
from ...bank.lessons.reading import has_lesson
from ...bank.models import Version
from ...bank.shipped import find_topic
from ..models import Mode
from ..problems import Problem, open_problem

LARGEST_SEED = 2**63 - 1
MODE_COOKIE = "mode"
# A problem's query may say which run of problems it is in. Each has a route to its next one.
RUNS = {
    "review": ("review", "Next to review"),
    "redo": ("redo", "Next mistake"),
    "plan": ("plan-next", "Next in today's work"),
}


def find_problem(request: HttpRequest, slug: str, number: int, seed: int) -> Problem:
    if seed > LARGEST_SEED:
        raise Http404
    versions = Version.objects.select_related("template")
    version = get_object_or_404(versions, template__slug=slug, number=number)
    problem = open_problem(find_student(request), version, seed)
    if version.template.exams_only and not problem.attempt:
        raise Http404
    return problem


def keep_run(request: HttpRequest) -> str:
    """The query that keeps a problem in its run, or nothing."""
    run = _find_run(request)
    return f"?{urlencode({run: request.GET[run]})}" if run else ""


def render_problem(request: HttpRequest, page: str, problem: Problem, **extra: Any) -> HttpResponse:
    context = {
        "problem": problem,
        "variant": problem.variant,
        "topic": find_topic(problem.version.topic),
        "has_lesson": has_lesson(problem.version.topic),
        "typing": request.COOKIES.get(MODE_COOKIE) == Mode.TYPED,
        "run": keep_run(request),
    }
    if run := _find_run(request):
        route, label = RUNS[run]
        url = f"{reverse(route)}{keep_run(request)}&after={problem.version.template.slug}"
        context["onward"] = {"url": url, "label": label}
    if page == "problem":
        return render(request, "practice/problem.html", context | extra)
    context["fragment"] = f"practice/{page}.html"
    return render(request, "practice/fragment.html", context | extra)


def _find_run(request: HttpRequest) -> str:
    return next((run for run in RUNS if run in request.GET), "")
