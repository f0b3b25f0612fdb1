import csv

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from examapp.accounts.deleting import delete_user
from examapp.accounts.models import Member, User
from examapp.practice.models import Answer
from tests.classes.support import enrol, pass_minutes, schedule, sit
from tests.courses.support import HOMEWORK, RIGHT, pass_hours, set_homework, take, work
from tests.practice.support import add, practise


def download(instructor, section):
    response = instructor.get(f"{HOMEWORK}gradebook/{section.pk}/csv/")
    return list(csv.reader(response.content.decode("utf-8-sig").splitlines()))


@pytest.fixture
def course(instructor, section, student, channel):
    """José does all, part of it late. Maria does a third, and misses the exam."""
    maria = enrol(section, "maria", first_name="Maria", last_name="=Abad")
    Member.objects.filter(student__user__username="jose").update(number="00123")
    homework = set_homework(instructor, section, needed=3)
    for client in (student, student, maria):
        work(client, homework, *RIGHT)
    work(maria, homework, "2")
    pass_hours(24)
    work(student, homework, *RIGHT)
    sit(student, schedule(instructor, section, channel.template, title="Quiz"), "2", "20")
    pass_minutes(200)
    work(maria, set_homework(instructor, section, title="Week 2"), *RIGHT)
    return maria


def test_the_csv(instructor, section, course):
    assert download(instructor, section) == [
        [
            *("Name", "Student number", "Username", "Remark"),
            *("Homework average (%)", "Exam average (%)"),
            *("Week 1 (of 3)", "Week 1 (late)", "Quiz (of 2)", "Week 2 (of 2)", "Week 2 (late)"),
        ],
        ["'=Abad, Maria", "", "maria", "", "33", "0", "1", "0", "", "1", "0"],
        ["Peña, José", "00123", "jose", "", "100", "50", "3", "1", "1", "", ""],
    ]


def test_the_page(instructor, section, course):
    page = instructor.get(f"{HOMEWORK}gradebook/{section.pk}/").text
    assert "00123</small></th><td>100%</td><td>50%</td><td>3 (1 late)</td><td>1</td><td>–<" in page
    # Week 1 has 3/3 and 1/3.
    assert "<td>66%</td><td>50%</td><td>50%</td></tr></tfoot>" in page
    assert "<b>2&nbsp;×</b> in Flow in a channel: Multiply by the area" in page


def test_trying_and_missing_is_told_from_not_starting(instructor, section, student, homework):
    take(student, homework)
    assert download(instructor, section)[1][-2] == ""
    work(student, homework, "2")
    assert download(instructor, section)[1][-2] == "0"


def test_weak_topics_count_class_work_and_no_private_practice(instructor, section, student, course):
    shear = set_homework(instructor, section, add("a", "soil/shear"))
    for _ in range(5):
        work(student, shear, "-6")
        practise(student, "2")
    found = instructor.get(f"{HOMEWORK}gradebook/{section.pk}/").context["weaknesses"]
    # Five whole problems and one miss in homework, and one of two in the exam.
    assert [(t.topic.slug, t.right, t.answers) for t in found.topics] == [
        ("soil/shear", 0, 5),
        ("pipes/series", 11, 13),
    ]
    assert [(slip.count, slip.html[:12]) for slip in found.slips] == [
        (5, "The size was"),
        (2, "Multiply by "),
    ]


def test_marks_outlive_the_membership_and_the_account(instructor, section, student, course):
    exported = course.get("/accounts/export/").json()["homework"]
    assert [bool(each["right_at"]) for each in exported] == [True, False, True]
    Member.objects.filter(student__user__username="jose").delete()
    delete_user(User.objects.get(username="maria"), None)
    assert [row[:1] + row[2:7] for row in download(instructor, section)[1:]] == [
        ["'=Abad, Maria (account deleted)", "", "", "33", "0", "1"],
        ["Peña, José", "jose", "Left the class", "100", "50", "3"],
    ]
    assert not Answer.objects.filter(attempt__student__user=None).exists()


def test_a_deleted_account_keeps_its_name_on_the_roster(instructor, section, student, homework):
    Member.objects.update(roster_name="Peña, José M.")
    work(student, homework, *RIGHT)
    student.post("/accounts/", {"first_name": "Ben", "last_name": "Reyes"})
    delete_user(User.objects.get(last_name="Reyes"), None)
    assert download(instructor, section)[1][0] == "Peña, José M. (account deleted)"


def test_more_students_cost_no_more_queries(instructor, section, course):
    def count():
        with CaptureQueriesContext(connection) as queries:
            instructor.get(f"{HOMEWORK}gradebook/{section.pk}/")
        return len(queries)

    count()  # It marks the exam.
    before = count()
    for name in "xyz":
        work(enrol(section, name), section.homework.first(), *RIGHT)
    assert count() == before
