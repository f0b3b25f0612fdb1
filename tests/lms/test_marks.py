import time
from contextlib import closing
from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from examapp.courses.models import Turn
from examapp.exams.models import LateAnswer
from examapp.lms.lti import calls
from examapp.lms.lti.claims import GRADEBOOK
from examapp.lms.models import Column, Delivery, Platform
from examapp.lms.tasks import list_chores
from tests.background.support import run_background
from tests.classes.support import EXAMS, begin, enrol, pass_minutes
from tests.courses.support import RIGHT, pass_hours, work
from tests.exams.support import save
from tests.lms.fake_lms import Lms
from tests.lms.support import choose, launch, list_scores, pass_waits, register, start

COLUMN, MARKS = "/c1/items/a1", "/admin/lms/delivery/"


def count_seconds(moment):
    return (moment - timezone.now()).total_seconds()


@pytest.fixture
def rosa(lms, key, homework):
    """A student with one problem right."""
    browser = start(lms, key)
    work(browser, homework, *RIGHT)
    return browser


def test_a_homeworks_mark_goes_as_it_changes(lms, rosa, homework, section):
    work(enrol(section, "outsider"), homework, *RIGHT)
    run_background()
    pass_waits()
    pass_hours(11)
    work(rosa, homework, *RIGHT)
    pass_waits()
    homework.refresh_from_db()
    homework.needed, homework.due = 3, timezone.now()
    homework.save()
    pass_waits()
    assert list_scores(lms) == [(COLUMN, "rosa", *mark) for mark in ((1, 2), (2, 2), (2, 3))]
    assert [score["comment"] for _, score in lms.scores] == [
        "1 of 2 right.",
        "2 of 2 right. Late: 1 of them came after the due time.",
        "2 of 3 right.",
    ]
    last, right_at = lms.scores[-1][1], Turn.objects.last().right_at
    submitted = datetime.fromisoformat(last["submission"]["submittedAt"])
    assert timedelta(0) <= right_at - submitted < timedelta(milliseconds=1)
    assert last["gradingProgress"] == "FullyGraded"
    assert lms.asked.count("/token") == 1


def test_an_exams_mark_waits_for_the_release(lms, link_to, exam, instructor):
    student = start(lms, link_to(exam=exam))
    sitting = begin(student, exam)
    save(student, sitting, 1, "6")
    pass_minutes(61)
    save(student, sitting, 2, "20")
    pass_waits()
    sitting.refresh_from_db()
    assert (sitting.score, list_scores(lms)) == (1, [])
    assert count_seconds(Column.objects.get().compare_at) == pytest.approx(59 * 60, abs=30)
    pass_minutes(60)
    pass_waits()
    Column.objects.update(compare_at=timezone.now() + timedelta(hours=1))
    accept = {"late": LateAnswer.objects.get().pk}
    instructor.post(f"{EXAMS}{exam.pk}/sitting/{sitting.pk}/", accept)
    assert count_seconds(Column.objects.get().compare_at) <= 10
    pass_waits()
    assert list_scores(lms) == [(COLUMN, "rosa", 1, 2), (COLUMN, "rosa", 2, 2)]


def test_a_mark_is_tried_until_it_arrives(lms, rosa, instructor, colleague, client_of, caplog):
    lms.pages["/token"] = lambda _: (503, "")
    waits = []
    for _ in range(10):
        pass_waits()
        waits.append(count_seconds(Delivery.objects.get().next_try))
    assert waits == pytest.approx([15, 30, 60, 120, 240, 480, 960, 1920, 3600, 3600], abs=5)
    error = f"The LMS gave no access token. {lms.url[7:]} answered with status 503."
    assert caplog.messages[-1] == f"Marks for Moodle put off by 3600 s: 1. {error}"
    assert error in instructor.get(MARKS).text
    assert "0 arrived, 1 waiting" in instructor.get("/admin/lms/link/").text

    del lms.pages["/token"]
    delivery, outsider = Delivery.objects.get(), client_of(colleague)
    again = {"action": "send_again", "_selected_action": delivery.pk}
    outsider.post(MARKS, again)
    link = f"/admin/lms/link/{delivery.column.link_id}"
    outsider.post(f"{link}/delete/", {"post": "yes"})
    for page in (MARKS, f"{MARKS}{delivery.pk}/change/", "/admin/lms/link/", f"{link}/change/"):
        assert "Week 1" not in outsider.get(page, follow=True).text
        assert "Week 1" in instructor.get(page).text
    run_background()
    assert list_scores(lms) == []
    instructor.post(MARKS, again)
    run_background()
    assert list_scores(lms) == [(COLUMN, "rosa", 1, 2)]
    assert "Arrived" in instructor.get(MARKS).text


def test_odd_answers_are_failures(lms, rosa, monkeypatch):
    monkeypatch.setattr(calls, "SECONDS", 0.5)
    for answer, words in [
        (lambda _: (307, ""), "status 307"),
        (lambda _: (200, "<p>Down for maintenance"), "other than JSON"),
        (lambda _: (200, " " * 200_001), "over 200 kB"),
        (lambda _: (401, ""), "status 401"),
        (lambda _: time.sleep(1) or (200, ""), "took over 0.5 seconds"),
    ]:
        lms.pages[f"{COLUMN}/scores"] = answer
        pass_waits()
        assert words in Delivery.objects.get().error
    assert (lms.asked.count("/moved"), lms.asked.count("/token")) == (0, 2)


def test_a_refused_student_or_a_dead_lms_holds_up_no_other(lms, key, rosa, homework, teacher):
    work(start(lms, key, "tomas"), homework, *RIGHT)
    lms.dropped.add("rosa")
    with closing(Lms()) as dead:
        work(start(dead, choose(register(dead), teacher, homework), "vic"), homework, *RIGHT)
    run_background()
    assert list_scores(lms) == [(COLUMN, "tomas", 1, 2)]
    assert dict(Delivery.objects.values_list("learner__identity__subject", "error")) == {
        "rosa": f"{lms.url[7:]} answered with status 403.",
        "tomas": "",
        "vic": f"The LMS gave no access token. {dead.url[7:]} could not be reached.",
    }


def test_a_column_must_be_in_the_courses_own_gradebook(lms, key, rosa):
    def name_column(url, folder=f"{lms.url}/c1/items"):
        launch(lms, rosa, key, **{GRADEBOOK: {"lineitem": url, "lineitems": folder}})
        return list(Column.objects.values_list("url", flat=True))

    school = "https://school.example/c1/items/1"
    for url in (school, f"{lms.url}/c2/items/1", f"{lms.url}/c1/items/%2E%2E/%2E%2E/c2/items/1"):
        assert name_column(url) == [lms.url + COLUMN]
    Platform.objects.update(gradebook_url="https://school.example/")
    assert name_column(school, None) == [school]


def test_an_activity_follows_what_it_last_led_to(lms, key, rosa, link_to, exam, instructor):
    run_background()
    stop = {"action": "forget_columns", "_selected_action": Delivery.objects.get().pk}
    instructor.post(MARKS, stop)
    assert not Column.objects.exists()
    launch(lms, rosa, key)
    launch(lms, rosa, link_to(exam=exam))
    assert Column.objects.get().link.work == exam


def test_with_nothing_to_do_the_worker_only_reads(lms, rosa, django_assert_num_queries):
    run_background()
    with django_assert_num_queries(4):
        assert list_chores() == []
