"""What someone meets who has never run or joined a class."""

import pytest

from examapp.accounts.models import Class, User
from tests.classes.support import EXAMS, in_manila, schedule

pytestmark = pytest.mark.django_db


def test_the_admin_lists_teaching_ahead_of_housekeeping(client_of):
    admin = client_of(User.objects.create_superuser("head"))
    names = [str(app["name"]) for app in admin.get("/admin/").context["app_list"]]
    assert names[:5] == ["Accounts", "Bank", "Practice", "Courses", "Exams"]
    assert names[-1] == "Sign-in lockouts"


@pytest.mark.parametrize(
    "page", ["accounts/class", "courses/homework", "exams/exam", "bank/template"]
)
def test_the_admins_first_page_leads_an_instructor_to_each_step(instructor, page):
    steps = instructor.get("/admin/").text.split("To run a course")[1].split("</p>")[0]
    assert f'href="/admin/{page}/add/"' in steps
    assert instructor.get(f"/admin/{page}/add/").status_code == 200


def test_an_only_class_is_chosen_already_and_one_of_two_is_not(instructor, teacher, section):
    def find_chosen():
        return instructor.get(f"{EXAMS}add/").context["adminform"].form["for_class"].value()

    assert find_chosen() == section.pk
    Class.objects.create(name="CE 5B", instructor=teacher)
    assert find_chosen() is None


@pytest.mark.parametrize(("closes", "warned"), [("10:59", True), ("11:00", False)])
def test_an_exam_that_closes_before_its_minutes_are_up_says_so(
    instructor, section, channel, closes, warned
):
    day = in_manila(2 * 24 * 60)[:11]
    exam = schedule(instructor, section, channel.template, opens=f"{day}10:00", closes=day + closes)
    page = instructor.get(f"{EXAMS}{exam.pk}/live/").text
    assert ("nobody will get the full 60" in page) is warned
    assert ("closes 59 minutes after it opens" in page) is warned


def test_a_join_link_says_why_it_asks_for_a_sign_in(client):
    reason = "You need an account to join a class."
    assert reason in client.get("/accounts/join/?code=ABCD2345", follow=True).text
    assert reason not in client.get("/accounts/sign-in/").text
