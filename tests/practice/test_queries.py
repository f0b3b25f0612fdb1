"""Each page's queries are counted, and do not grow with a student's history."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from examapp.practice.models import Attempt
from tests.exams.support import save, start, sync
from tests.practice.support import add, practise

COUNTS = {
    "/": 15,
    "/?q=float": 4,
    "/plan/": 10,
    "/progress/": 12,
    "/review/": 9,
    "/mistakes/": 10,
    "/mistakes/?by=slip": 10,
    "/notes/": 5,
    "/attempts/": 6,
    "/formulas/": 4,
    "/topics/pipes/series/": 5,
    "/offline/": 4,
    "/offline/contents/": 10,
    "{problem}": 9,
    "{exam}result/": 7,
    "{exam}result/?show=wrong": 9,
    "{exam}result/1/": 8,
}


@pytest.mark.parametrize("rounds", [1, 6])
def test_query_counts(client, ana, rounds):
    client.force_login(ana)
    client.post("/plan/", {"exam_date": timezone.localdate() + timedelta(70), "minutes": 60})
    for number in range(rounds):
        add(f"t{number}", "soil/shear")
        practise(client, "2", "6", slug=f"t{number}")
        problem = Attempt.objects.latest("pk").get_absolute_url()
        client.post(f"{problem}note/", {"text": "Mind the area."})
        sitting = start(client, items=2 * rounds)
        save(client, sitting, 1, "2")
        sync(client, sitting, submit=True)
    found = {}
    for path in COUNTS:
        url = path.format(problem=problem, exam=sitting.get_absolute_url())
        client.get(url)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(url).status_code < 400
        found[path] = len(queries)
    assert found == COUNTS
