import re
from datetime import UTC, datetime

import pytest
from django.core.management import call_command

from examapp.accounts.models import Class, Member
from examapp.bank.models import Template
from examapp.bank.publishing import publish
from examapp.courses import urls as homework_urls
from examapp.engine import Template as Loaded
from examapp.exams import urls as exam_urls
from examapp.exams.models import Exam, LateAnswer, Sitting
from examapp.practice import urls as practice_urls
from examapp.practice.closed_views import is_closed_during_exams
from tests.background.support import run_background
from tests.classes.support import (
    EXAMS,
    begin,
    enrol,
    fill_exam,
    in_manila,
    minutes_allowed,
    pass_minutes,
    schedule,
    sit,
)
from tests.exams.support import race, save, show_result
from tests.support import CHANNEL, shipped


def test_times_are_in_the_classs_zone(instructor, section, channel):
    section.time_zone = "Asia/Dubai"
    section.save()
    times = {"opens": "2030-01-05T08:00", "closes": "2030-01-05T12:00"}
    exam = schedule(instructor, section, channel.template, **times)
    assert exam.opens == datetime(2030, 1, 5, 4, tzinfo=UTC)
    assert 'value="2030-01-05T08:00"' in instructor.get(f"{EXAMS}{exam.pk}/change/").text


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"closes": "2001-01-01T00:00"}, "must close after it opens"),
        ({"releases": "2001-01-01T00:00"}, "cannot be released before"),
        ({"blueprint": "quick"}, "either a blueprint or some templates"),
        ({"blueprint": "pipes", "templates": []}, "cannot fill this paper"),
    ],
)
def test_a_bad_schedule_is_named(instructor, section, channel, changes, cause):
    assert (
        cause
        in instructor.post(f"{EXAMS}add/", fill_exam(section, channel.template, **changes)).text
    )


def test_everyone_gets_the_same_templates_with_their_own_numbers(instructor, section):
    for slug in ("series-head-loss", "series-discharge", "parallel-split", "three-reservoirs"):
        publish(shipped(slug))
    exam = schedule(instructor, section, blueprint="quick", minutes="")
    one, two = (begin(enrol(section, name), exam) for name in "ab")
    assert (exam.minutes, one.item_count) == (45, 10)
    for first, second in zip(one.situations.all(), two.situations.all(), strict=True):
        assert first.version == second.version
        assert first.snapshot["givens"] != second.snapshot["givens"]


def test_it_starts_only_while_open_and_a_paper_drawn_ahead_stays_hidden(
    instructor, section, student, channel
):
    exam = schedule(instructor, section, channel.template, opens=in_manila(10))
    assert "1 to go" in instructor.get(f"{EXAMS}{exam.pk}/live/").text
    run_background()
    assert "to go" not in instructor.get(f"{EXAMS}{exam.pk}/live/").text
    assert student.get(Sitting.objects.get().get_absolute_url()).status_code == 404
    assert "not opened yet" in student.post(f"/exams/class/{exam.pk}/").text
    pass_minutes(121)
    assert "It has closed" in student.post(f"/exams/class/{exam.pk}/").text


def test_only_a_member_finds_an_exam(instructor, student, exam, teacher):
    outsider = enrol(Class.objects.create(name="CE 5B", instructor=teacher), "rosa")
    for client, key in ((instructor, exam.pk), (outsider, exam.pk), (student, 0), (student, 2**64)):
        assert client.post(f"/exams/class/{key}/").status_code == 404
    assert not Sitting.objects.exists()


def test_a_fix_is_taken_up_until_the_first_student_starts(section, student, exam):
    second = enrol(section, "second")
    call_command("drawpapers")
    fixed = publish(Loaded(CHANNEL.replace("A float", "A cork")))
    assert begin(student, exam).situations.get().version == fixed
    publish(Loaded(CHANNEL.replace("A float", "A leaf")))
    assert begin(second, exam).situations.get().version == fixed


@pytest.mark.parametrize(
    ("late", "extra", "minutes"), [(0, 0, 60), (100, 0, 20), (0, 50, 90), (100, 50, 50)]
)
def test_the_time_that_is_really_left(student, exam, late, extra, minutes):
    pass_minutes(late)
    Member.objects.update(extra_time=extra)
    assert minutes_allowed(begin(student, exam)) == minutes


def test_a_running_sitting_is_extended(instructor, section, student, exam):
    sitting = begin(student, exam)
    member = Member.objects.get()
    instructor.post(f"/admin/accounts/member/{member.pk}/change/", {"extra_time": 25})
    assert minutes_allowed(sitting) == 75
    instructor.post(f"{EXAMS}{exam.pk}/live/", {"minutes": 5})
    instructor.post(f"{EXAMS}{exam.pk}/sitting/{sitting.pk}/", {"minutes": 10})
    assert minutes_allowed(sitting) == 90
    instructor.post(f"{EXAMS}{exam.pk}/change/", fill_exam(section, minutes=30))
    assert (minutes_allowed(sitting), Exam.objects.get().minutes) == (90, 30)


def test_extra_time_adds_to_an_earlier_extension(instructor, student, exam):
    sitting = begin(student, exam)
    instructor.post(f"{EXAMS}{exam.pk}/live/", {"minutes": 20})
    instructor.post(f"/admin/accounts/member/{Member.objects.get().pk}/change/", {"extra_time": 25})
    assert minutes_allowed(sitting) == 95


def test_a_release_cannot_be_undone(instructor, section, student, exam):
    sit(student, exam, "5")
    pass_minutes(121)
    url = f"{EXAMS}{exam.pk}/change/"
    assert "The solutions are out" in instructor.post(url, fill_exam(section)).text
    times = dict(re.findall(r'name="(opens|closes)" value="(.*?)"', instructor.get(url).text))
    assert instructor.post(url, fill_exam(section, pass_mark=50, **times)).status_code == 302


def test_a_colleagues_secret_template_cannot_be_set(instructor, section, channel, colleague):
    Template.objects.update(owner=colleague, exams_only=True)
    form = fill_exam(section, channel.template)
    assert "Select a valid choice" in instructor.post(f"{EXAMS}add/", form).text


def test_a_sitting_that_ran_out_and_was_marked_can_be_reopened(instructor, student, exam):
    sitting = begin(student, exam)
    pass_minutes(70)
    instructor.get(f"{EXAMS}{exam.pk}/results/")
    instructor.post(f"{EXAMS}{exam.pk}/sitting/{sitting.pk}/", {"minutes": 10})
    assert save(student, sitting, 1, "6") == "saved"
    pass_minutes(100)
    assert "1 of 2" in show_result(student, sitting)


def test_a_late_answer_counts_once_accepted(instructor, student, exam):
    sitting = begin(student, exam)
    pass_minutes(61)
    assert save(student, sitting, 1, "6") == "late"
    url = f"{EXAMS}{exam.pk}/sitting/{sitting.pk}/"
    assert "Item 1: <b>6</b>" in instructor.get(url).text
    instructor.post(url, {"late": LateAnswer.objects.get().pk})
    assert "Peña, José: 0 to 1" in instructor.get(f"{EXAMS}{exam.pk}/results/").text


def test_solutions_wait_for_the_close_and_for_the_last_sitting(section, student, exam):
    early = sit(student, exam, "6", "20")

    def shows_marks():
        url = early.get_absolute_url()
        signs = (
            "100%" in show_result(student, early),
            "100%" in student.get("/exams/").text,
            student.get(f"{url}result/1/").status_code == 200,
            "correct" in student.get("/accounts/export/").text,
        )
        assert len(set(signs)) == 1
        return signs[0]

    assert not shows_marks()
    pass_minutes(110)
    slow = enrol(section, "slow")
    Member.objects.update(extra_time=50)
    begin(slow, exam)
    pass_minutes(20)
    assert not shows_marks()
    pass_minutes(21)
    assert shows_marks()


def test_a_later_release_time_is_kept(instructor, section, student, channel):
    exam = schedule(instructor, section, channel.template, releases=in_manila(200))
    sitting = sit(student, exam, "6")
    pass_minutes(190)
    assert "handed in, with 1 of 2" in show_result(student, sitting)
    pass_minutes(11)
    assert "50%" in show_result(student, sitting)


def test_practice_is_closed_during_a_sitting(student, exam):
    paths = (
        "/practice/channel/1/7/",
        "/practice/channel/own/",
        "/topics/pipes/series/",
        "/exams/build/",
    )
    sitting = begin(student, exam)
    assert {student.get(path).status_code for path in paths} == {403}
    assert student.post("/practice/channel/1/7/solution/").status_code == 403
    assert sitting.get_absolute_url() in student.get("/exams/").text
    pass_minutes(61)
    assert {student.get(path).status_code for path in paths} == {200}


def test_the_instructor_is_warned_of_public_templates(instructor, exam):
    assert "a guest can still solve" in instructor.get(f"{EXAMS}{exam.pk}/live/").text
    Template.objects.update(exams_only=True)
    assert "a guest can still solve" not in instructor.get(f"{EXAMS}{exam.pk}/live/").text


def test_the_live_view(instructor, section, student, exam):
    enrol(section, "absent")
    save(student, begin(student, exam), 1, "6", stamp=2**53 - 1)
    sit(enrol(section, "quick"), exam, "6", "20")
    page = instructor.get(f"{EXAMS}{exam.pk}/live/").text
    assert "Not started: 1 · Sitting: 1 · Submitted: 1 · Out of time: 0" in page
    assert "1 of 2" in page


def test_an_exam_that_has_been_sat_cannot_be_deleted(instructor, student, exam):
    begin(student, exam)
    assert instructor.post(f"{EXAMS}{exam.pk}/delete/", {"post": "yes"}).status_code == 403


def test_one_that_has_not_can(instructor, student, exam):
    call_command("drawpapers")
    instructor.post(f"{EXAMS}{exam.pk}/delete/", {"post": "yes"})
    assert not Exam.objects.exists()
    run_background()
    assert not Sitting.objects.exists()


@pytest.mark.django_db(transaction=True)
def test_start_pressed_four_times_at_once(student, exam):
    assert set(race(student, *[lambda tab: begin(tab, exam)] * 4)) == {Sitting.objects.get()}


def test_every_route_is_closed_during_exams_or_known_to_help_nobody():
    apps = (practice_urls, exam_urls, homework_urls)
    views = [route.callback for urls in apps for route in urls.urlpatterns]
    assert {view.__name__ for view in views if not is_closed_during_exams(view)} == {
        "show_home",
        "list_exams",
        "enter_exam",
        "show_sitting",
        "sync_sitting",
        "claim_sitting",
    }
