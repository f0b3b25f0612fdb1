"""Doing homework."""

import pytest
from django.test import Client

from examapp.accounts.models import User
from examapp.bank.models import Template as Stored
from examapp.bank.publishing import publish
from examapp.courses.marks import list_homework_marks
from examapp.courses.models import Turn
from examapp.engine import Template
from examapp.practice.models import Answer
from tests.classes.support import enrol
from tests.courses.support import RIGHT, pass_hours, set_homework, take, work
from tests.exams.support import race
from tests.practice.support import add, practise
from tests.support import CHANNEL, CONCEPTS, PASSWORD, shipped

HTMX = {"HX-Request": "true"}


def score(homework):
    homework.refresh_from_db()
    return [(mark.score, mark.late) for mark in list_homework_marks(homework).values()]


def slug_of(url):
    return url.split("/")[2]


def test_it_is_in_the_days_work_until_the_day_after_it_is_done(student, homework):
    assert "Homework · 0 of 2 right" in student.get("/").text
    first = work(student, homework, *RIGHT)
    assert "1 of 2 right" in student.get("/").text
    assert work(student, homework, *RIGHT) != first
    assert "✓ Done" in student.get("/").text
    assert take(student, homework) == f"/homework/{homework.pk}/"
    pass_hours(24)
    assert "Week 1" not in student.get("/").text
    assert "✓ Done" in student.get("/homework/").text
    assert score(homework) == [(2, 0)]


def test_an_unfinished_problem_waits_for_the_next_visit(student, homework):
    url = work(student, homework, "6")
    assert take(student, homework) == url
    assert score(homework) == []
    reply = student.post(f"{url}answer/1/", {"typed": "20 s"}, headers=HTMX).text
    assert all(words in reply for words in ("This one counts", "1 of 2 right", "Next problem"))


@pytest.mark.parametrize(
    ("route", "form"),
    [("answer/0/", {"typed": "2"}), ("hint/1/", {}), ("solution/", {"steps": "all"})],
)
def test_a_miss_or_help_spoils_one_problem_and_brings_another(student, homework, route, form):
    url = take(student, homework)
    assert "will not count" in student.post(f"{url}{route}", form, headers=HTMX).text
    assert take(student, homework) != url
    for part, typed in enumerate(RIGHT):
        student.post(f"{url}answer/{part}/", {"typed": typed})
    assert score(homework) == []


def test_an_unreadable_answer_and_the_solution_afterwards_spoil_nothing(student, homework):
    url = work(student, homework, "six-ish")
    assert work(student, homework, *RIGHT) == url
    student.post(f"{url}solution/")
    assert score(homework) == [(1, 0)]


def test_late_work_is_kept_and_marked(student, homework):
    work(student, homework, *RIGHT)
    pass_hours(11)
    assert "overdue" in student.get("/").text
    work(student, homework, *RIGHT)
    assert score(homework) == [(2, 1)]
    assert "2 of 2 right, 1 of them late" in student.get(homework.get_absolute_url()).text


def test_long_overdue_work_leaves_the_home_page_and_can_still_be_done(student, homework):
    pass_hours(15 * 24)
    assert "Week 1" not in student.get("/").text
    assert "Week 1" in student.get("/homework/").text
    work(student, homework, *RIGHT)
    assert score(homework) == [(1, 1)]


def test_practice_stays_open_and_is_not_homework(student, homework):
    take(student, homework)
    practise(student, "6")
    assert Answer.objects.get().correct
    assert Turn.objects.get().attempt is None
    assert "Homework" not in student.get("/practice/channel/", follow=True).text


def test_a_classmates_problem_counts_for_nobody(student, section, homework):
    url, other = take(student, homework), enrol(section, "maria")
    for part, typed in enumerate(RIGHT):
        other.post(f"{url}answer/{part}/", {"typed": typed})
    assert score(homework) == []


def test_templates_come_in_order_and_each_is_got_right_before_one_repeats(
    instructor, section, student
):
    a, b, c = (add(slug, "pipes/series") for slug in "abc")
    homework = set_homework(instructor, section, c, a, b, needed=4)
    answers = [RIGHT, ["2"], RIGHT, RIGHT, RIGHT]
    assert [slug_of(work(student, homework, *each)) for each in answers] == list("cabac")


def test_topics_take_turns(instructor, section, student):
    for slug, topic in (("a", "pipes/series"), ("b", "pipes/series"), ("c", "soil/shear")):
        add(slug, topic)
    homework = set_homework(instructor, section, topics=["pipes/series", "soil/shear"], needed=3)
    assert [slug_of(work(student, homework, *RIGHT)) for _ in range(3)] == list("acb")


def test_a_concept_item_counts_once(instructor, section, student, channel):
    concept = shipped(CONCEPTS[0])
    homework = set_homework(instructor, section, publish(concept), channel, needed=3)
    url = take(student, homework)
    options = concept.draw(int(url.split("/")[-2])).as_dict()["parts"][0]["options"]
    student.post(f"{url}answer/0/", {"option": [each["correct"] for each in options].index(True)})
    assert [slug_of(work(student, homework, *RIGHT)) for _ in range(2)] == ["channel"] * 2
    assert score(homework) == [(3, 0)]


def test_a_mended_template_is_dealt_at_once_and_the_old_problem_still_counts(student, homework):
    old = work(student, homework, "6")
    publish(Template(CHANNEL.replace("A float", "A cork")))
    assert take(student, homework).startswith("/practice/channel/2/")
    student.post(f"{old}answer/1/", {"typed": "20"})
    assert score(homework) == [(1, 0)]


@pytest.mark.parametrize("field", ["exams_only", "retired"])
def test_a_withdrawn_template_is_not_dealt(student, homework, field):
    work(student, homework, *RIGHT)
    take(student, homework)
    Stored.objects.update(**{field: True})
    page = student.get(f"/homework/{homework.pk}/next/", follow=True).text
    assert "no more problems to give" in page
    assert score(homework) == [(1, 0)]


def test_answers_given_while_signed_out_count_on_signing_in(student, homework):
    url, user, browser = take(student, homework), User.objects.get(username="jose"), Client()
    user.set_password(PASSWORD)
    user.save()
    for part, typed in enumerate(RIGHT):
        browser.post(f"{url}answer/{part}/", {"typed": typed})
    browser.post("/accounts/sign-in/", {"username": "jose", "password": PASSWORD})
    assert score(homework) == [(1, 0)]


def test_only_the_class_can_open_it(client, client_of, ana, homework):
    for url in (homework.get_absolute_url(), f"{homework.get_absolute_url()}next/"):
        assert client.get(url).url == f"/accounts/sign-in/?next={url}"
        assert client_of(ana).get(url).status_code == 404
    assert "Week 1" not in client_of(ana).get("/homework/").text


@pytest.mark.django_db(transaction=True)
def test_start_pressed_four_times_at_once(student, homework):
    dealt = race(student, *[lambda tab: take(tab, homework)] * 4)
    assert set(dealt) == {Turn.objects.get().get_absolute_url()}
