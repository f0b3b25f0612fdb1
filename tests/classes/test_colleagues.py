"""A class with several instructors."""

import pytest

from examapp.accounts.models import AuditEntry, Class, User
from examapp.accounts.resets import refuse_reset
from examapp.bank.models import Template
from examapp.exams.models import Exam
from tests.classes.support import EXAMS, fill_exam, schedule
from tests.practice.support import add

CLASSES = "/admin/accounts/class/"


def share(client, section, *users, name="CE 5A"):
    form = {"name": name, "time_zone": "Asia/Manila", "colleagues": [each.pk for each in users]}
    return client.post(f"{CLASSES}{section.pk}/change/", form)


@pytest.fixture
def helper(client_of, colleague):
    return client_of(colleague)


def test_a_colleague_sees_the_class_only_while_they_teach_it(
    instructor, helper, colleague, section, student, exam
):
    def look():
        pages = [f"{EXAMS}{exam.pk}/results/", "/admin/accounts/member/"]
        found = ["Peña" in helper.get(page).text for page in pages]
        return [*found, not refuse_reset(colleague, User.objects.get(username="jose"))]

    assert look() == [False] * 3
    share(instructor, section, colleague)
    assert look() == [True] * 3
    share(instructor, section)
    assert look() == [False] * 3
    assert list(AuditEntry.objects.values_list("subject_name", "text")) == [
        ("colleague", "No longer teaches “CE 5A”."),
        ("colleague", "Now also teaches “CE 5A”."),
    ]


def test_a_colleague_can_neither_share_the_class_nor_delete_it(
    helper, colleague, admin_user, section
):
    section.colleagues.add(colleague)
    share(helper, section, admin_user, name="Renamed")
    assert list(Class.objects.values_list("name", "colleagues")) == [("Renamed", colleague.pk)]
    assert helper.post(f"{CLASSES}{section.pk}/delete/", {"post": "yes"}).status_code == 403
    chosen = {"action": "delete_selected", "_selected_action": section.pk, "post": "yes"}
    assert helper.post(CLASSES, chosen).status_code == 403
    assert Class.objects.exists()


def test_a_student_cannot_be_made_one(instructor, section, ana):
    assert "Select a valid choice" in share(instructor, section, ana).text
    assert not section.colleagues.exists()


def test_a_shared_class_is_listed_once(instructor, colleague, admin_user, section, student):
    section.colleagues.add(colleague, admin_user)
    assert instructor.get(CLASSES).text.count(">1 joined<") == 1


def test_a_colleagues_exam_template_takes_fixes_after_another_reorders_the_paper(
    instructor, helper, colleague, section, channel
):
    section.colleagues.add(colleague)
    secret, public = (add(slug, "soil/shear").template for slug in ("secret", "public"))
    Template.objects.exclude(slug="channel").update(owner=colleague)
    Template.objects.filter(slug="secret").update(exams_only=True)
    exam = schedule(helper, section, secret, channel.template)
    instructor.post(f"{EXAMS}{exam.pk}/change/", fill_exam(section, public, secret))
    Template.objects.filter(slug="public").update(exams_only=True)
    # The colleague never set the first in this exam.
    assert [slot.is_held_back for slot in Exam.objects.get().slots.all()] == [True, False]
