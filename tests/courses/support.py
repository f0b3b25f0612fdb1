"""Setting homework and doing it, through the pages. The channel's keys are 6 and 20."""

from datetime import timedelta

from django.db.models import F

from examapp.courses.models import Homework, Turn
from tests.classes.support import in_manila

HOMEWORK = "/admin/courses/homework/"
RIGHT = ("6", "20")


def fill_homework(for_class, *templates, **changes):
    form = {"for_class": for_class.pk, "title": "Week 1", "needed": 2, "due": in_manila(600)}
    if templates:
        return form | {"templates": [each.template_id for each in templates]} | changes
    return form | {"topics": ["pipes/series"]} | changes


def set_homework(instructor, for_class, *templates, **changes):
    response = instructor.post(f"{HOMEWORK}add/", fill_homework(for_class, *templates, **changes))
    assert response.status_code == 302, response.context["errors"]
    return Homework.objects.latest("pk")


def take(client, homework):
    return client.get(f"/homework/{homework.pk}/next/").url


def work(client, homework, *answers):
    """The next problem, with one answer to each part."""
    url = take(client, homework)
    for part, typed in enumerate(answers):
        client.post(f"{url}answer/{part}/", {"typed": typed})
    return url


def pass_hours(hours):
    Homework.objects.update(due=F("due") - timedelta(hours=hours))
    Turn.objects.update(right_at=F("right_at") - timedelta(hours=hours))
