"""An instructor's own blueprints. The bank is one calculation of two items, in pipes/series."""

import pytest

from examapp.exams.models import Printing, SavedBlueprint
from examapp.exams.papers.blueprints import Blueprint, Section, read_blueprints
from examapp.exams.papers.saved_blueprints import list_offered
from examapp.exams.sittings.progress import find_whole_paper
from tests.classes.support import EXAMS, begin, fill_exam, schedule

BLUEPRINTS = "/admin/exams/savedblueprint/"


def fill(*rows, **changes):
    form = {"title": "hge", "minutes": 25, "pass_mark": 60}
    form |= {"sections-TOTAL_FORMS": len(rows), "sections-INITIAL_FORMS": 0}
    for number, row in enumerate(rows):
        names = (f"sections-{number}-{name}" for name in ("topics", "items", "concepts"))
        form |= dict(zip(names, row, strict=False))
    return form | changes


@pytest.fixture
def saved(instructor, channel):
    instructor.post(f"{BLUEPRINTS}add/", fill(("pipes", 2, 0), ()))
    return SavedBlueprint.objects.get()


def schedule_from(instructor, section, saved):
    return schedule(instructor, section, blueprint=f"saved/{saved.pk}", minutes="", pass_mark="")


def test_it_is_scheduled_and_printed(instructor, section, student, saved):
    exam = schedule_from(instructor, section, saved)
    sitting = begin(student, exam)
    assert (exam.minutes, sitting.pass_mark, sitting.item_count) == (25, 60, 2)
    assert find_whole_paper(sitting) == ""
    assert "1. Flow in a channel" in instructor.get(f"{EXAMS}{exam.pk}/change/").text
    instructor.post("/admin/exams/printing/add/", {"blueprint": f"saved/{saved.pk}", "sets": 1})
    assert list(Printing.objects.values_list("title", "minutes")) == [("hge", 25)]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([("pipes/series", 3)], "cannot fill this row. It has 2 items, 0 concept."),
        ([("pipes", 2, 1)], "cannot fill this row"),
        ([("pipes", 2), ("pipes/series", 2)], "cannot fill these rows together"),
        ([("pipes", 2, 3)], "more than the row"),
        ([("pipes", 60), ("soil", 41)], "That makes 101 items"),
        ([("nowhere", 2)], "from the list"),
        ([("pipes\0", 2)], "Null characters"),
        ([("pipes", "9" * 30)], "less than or equal to"),
        ([("pipes", 1)] * 60, "at most 50"),
        ([()], "Give it a row"),
    ],
)
def test_what_cannot_be_filled_is_refused(instructor, channel, rows, cause):
    assert cause in instructor.post(f"{BLUEPRINTS}add/", fill(*rows)).text
    assert not SavedBlueprint.objects.exists()


def test_a_shipped_one_is_a_start(instructor, teacher, channel, monkeypatch):
    section = Section(topics=("pipes/series", "soil"), items=3, concepts=0)
    shipped = Blueprint(title="HGE", minutes=9, pass_mark=5, parts=1, short=0, sections=(section,))
    monkeypatch.setitem(read_blueprints(), "hge", shipped)
    page = instructor.get(f"{BLUEPRINTS}add/?from=hge")
    assert "Pipes in series + All of Soil (2 items, 0 concept)" in page.text
    formset = page.context["inline_admin_formsets"][0].formset
    forms = [page.context["adminform"].form, formset.management_form, *formset]
    form = {each.html_name: each.value() for f in forms for each in f if each.value() is not None}
    instructor.post(f"{BLUEPRINTS}add/?from=hge", form)
    copy = list_offered(teacher.pk)[f"saved/{SavedBlueprint.objects.get().pk}"]
    assert copy == shipped
    assert (copy.is_whole_mock, shipped.is_whole_mock) == (False, True)


def test_it_is_private(client_of, colleague, section, saved):
    other = client_of(colleague)
    section.colleagues.add(colleague)
    assert list_offered(colleague.pk) == read_blueprints()
    assert list(other.get(BLUEPRINTS).context["cl"].result_list) == []
    other.post(f"{BLUEPRINTS}{saved.pk}/delete/", {"post": "yes"})
    assert SavedBlueprint.objects.exists()
    form = fill_exam(section, blueprint=f"saved/{saved.pk}")
    assert "That blueprint is gone" in other.post(f"{EXAMS}add/", form).text


def test_an_exam_outlives_it(instructor, client_of, colleague, section, saved):
    exam = schedule_from(instructor, section, saved)
    slots, change = list(exam.slots.all()), f"{EXAMS}{exam.pk}/change/"
    instructor.post(f"{BLUEPRINTS}{saved.pk}/delete/", {"post": "yes"})
    assert not SavedBlueprint.objects.exists()
    section.colleagues.add(colleague)
    other = client_of(colleague)
    assert '"saved/" selected>As picked from “hge”' in other.get(change).text
    form = fill_exam(section, blueprint="saved/", title="Renamed", minutes="", pass_mark="")
    other.post(change, form)
    exam.refresh_from_db()
    assert (exam.title, exam.minutes, exam.pass_mark) == ("Renamed", 25, 60)
    assert list(exam.slots.all()) == slots


def test_a_change_reaches_an_exam_only_when_it_is_chosen_again(instructor, section, saved):
    exam = schedule_from(instructor, section, saved)
    row = {"sections-INITIAL_FORMS": 1, "sections-0-id": saved.sections.get().pk}
    instructor.post(f"{BLUEPRINTS}{saved.pk}/change/", fill(("pipes", 5), repeats="on", **row))
    for name, parts in (("saved/", [2]), (f"saved/{saved.pk}", [2, 2, 1])):
        instructor.post(f"{EXAMS}{exam.pk}/change/", fill_exam(section, blueprint=name))
        assert sorted(exam.slots.values_list("parts", flat=True), reverse=True) == parts
