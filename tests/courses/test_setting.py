"""Setting homework in the admin."""

from datetime import UTC, datetime

import pytest

from examapp.accounts.models import AuditEntry, Class
from examapp.bank.models import Template as Stored
from examapp.bank.publishing import publish
from examapp.courses.marks import list_homework_marks
from examapp.courses.models import Homework
from examapp.practice.models import Answer
from tests.classes.support import in_manila
from tests.courses.support import HOMEWORK, RIGHT, fill_homework, pass_hours, set_homework, work
from tests.practice.support import add
from tests.support import CONCEPTS, shipped


def test_the_due_time_is_in_the_classs_zone(instructor, section, channel):
    Class.objects.update(time_zone="Asia/Dubai")
    homework = set_homework(instructor, section, due="2027-03-01T17:00")
    assert homework.due == datetime(2027, 3, 1, 13, tzinfo=UTC)
    assert 'value="2027-03-01T17:00"' in instructor.get(f"{HOMEWORK}{homework.pk}/change/").text


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"topics": []}, "Choose either"),
        ({"topics": ["pipes/none"]}, "Select a valid choice"),
        ({"needed": 0}, "greater than or equal to 1"),
        ({"needed": 101}, "less than or equal to 100"),
        ({"due": "0027-01-08T17:00"}, "Check the year, which reads as 27"),
        ({"due": "0001-01-01T00:00"}, "errorlist"),
        ({"due": "9999-12-31T23:59"}, "Check the year"),
        ({"due": "soon"}, "valid date"),
    ],
)
def test_refusals(instructor, section, channel, changes, cause):
    assert cause in instructor.post(f"{HOMEWORK}add/", fill_homework(section, **changes)).text
    assert not Homework.objects.exists()


def test_it_cannot_need_more_concept_items_than_it_has(instructor, section):
    form = fill_homework(section, publish(shipped(CONCEPTS[0])))
    assert "Ask for at most 1" in instructor.post(f"{HOMEWORK}add/", form).text


def test_a_template_kept_for_exams_is_refused(instructor, teacher, section, channel):
    Stored.objects.update(owner=teacher, exams_only=True)
    response = instructor.post(f"{HOMEWORK}add/", fill_homework(section, channel))
    assert "no longer on offer" in response.text


def test_the_order_comes_back(instructor, section):
    a, b = add("a", "pipes/series"), add("b", "soil/shear")
    homework = set_homework(instructor, section, b, a)
    form = instructor.get(f"{HOMEWORK}{homework.pk}/change/").context["adminform"].form
    assert homework.templates == ["b", "a"]
    assert form["templates"].value() == [b.template_id, a.template_id]


def test_moving_the_due_time_takes_lateness_away(instructor, section, student, homework):
    pass_hours(11)
    work(student, homework, *RIGHT)
    instructor.post(f"{HOMEWORK}{homework.pk}/change/", fill_homework(section, due=in_manila(5)))
    homework.refresh_from_db()
    assert [(mark.score, mark.late) for mark in list_homework_marks(homework).values()] == [(1, 0)]


def test_deleting_warns_of_the_marks_and_leaves_students_their_answers(
    instructor, student, homework
):
    work(student, homework, *RIGHT)
    url = f"{HOMEWORK}{homework.pk}/delete/"
    assert "Week 1, with its marks: 1" in instructor.get(url).text
    instructor.post(url, {"post": "yes"})
    assert (Homework.objects.count(), Answer.objects.count()) == (0, 2)
    assert AuditEntry.objects.get().text == "Deleted the homework “Week 1”."


def test_another_instructor_reaches_none_of_it(client_of, colleague, section, student, homework):
    other = client_of(colleague)
    assert "Week 1" not in other.get(HOMEWORK).text
    assert "Select a valid choice" in other.post(f"{HOMEWORK}add/", fill_homework(section)).text
    for page in ("change", "delete", "history"):
        assert other.post(f"{HOMEWORK}{homework.pk}/{page}/", {"post": "yes"}).url == "/admin/"
    for page in ("", "csv/"):
        assert other.get(f"{HOMEWORK}gradebook/{section.pk}/{page}").status_code == 404
        assert student.get(f"{HOMEWORK}gradebook/{section.pk}/{page}").status_code == 302
    assert Homework.objects.get().title == "Week 1"
