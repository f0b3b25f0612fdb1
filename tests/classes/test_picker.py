"""Choosing an exam's templates, and their order."""

import re

import pytest

from examapp.bank.admin.picker import TemplatesField
from examapp.bank.authoring.drafts import add_draft
from examapp.bank.models import Template as Stored
from examapp.bank.publishing import publish
from examapp.engine import Template
from examapp.exams.models import Printing
from tests.classes.support import EXAMS, begin, fill_exam, schedule
from tests.support import CHANNEL

BANK = "/admin/bank/template/"


def add(slug, thing="float", **stored):
    text = CHANNEL.replace("slug: channel", f"slug: {slug}").replace("A float", f"A {thing}")
    version = publish(Template(text.replace("Flow in a channel", slug.title())))
    Stored.objects.filter(slug=slug).update(**stored)
    return version.template


def read_chosen(response):
    return re.findall(r"data-items[^>]* selected>([^<]*)", response.text)


def list_titles(rows):
    return [each.version.title for each in rows.order_by("position")]


@pytest.fixture
def three(db):
    return [add(slug) for slug in ("alpha", "beta", "gamma")]


def test_the_order_reaches_the_form_the_paper_and_the_printed_sets(
    instructor, section, student, three
):
    alpha, beta, gamma = three
    exam = schedule(instructor, section, gamma, alpha, beta)
    change = f"{EXAMS}{exam.pk}/change/"
    assert read_chosen(instructor.get(change)) == ["Gamma", "Alpha", "Beta"]
    instructor.post(change, fill_exam(section, beta, gamma, alpha))
    assert list_titles(begin(student, exam).situations) == ["Beta", "Gamma", "Alpha"]
    instructor.post("/admin/exams/printing/add/", {"exam": exam.pk, "sets": 1})
    printed = [key for key, *_ in Printing.objects.get().plan]
    assert printed == [each.current_id for each in (beta, gamma, alpha)]


def test_the_same_order_keeps_the_slots(instructor, section, three):
    exam = schedule(instructor, section, *three[::-1])
    before = list(exam.slots.all())
    form = fill_exam(section, *three[::-1], title="Renamed")
    assert instructor.post(f"{EXAMS}{exam.pk}/change/", form).status_code == 302
    assert list(exam.slots.all()) == before


@pytest.mark.parametrize("odd", ["9" * 30, "x", "\0", "0", "99999"])
def test_a_refused_form_keeps_the_choice(instructor, section, three, odd):
    form = fill_exam(section, templates=[three[2].pk, odd, three[0].pk])
    response = instructor.post(f"{EXAMS}add/", form)
    assert "no longer on offer" in response.text
    assert read_chosen(response) == ["Gamma", "Alpha"]


def test_the_field_takes_templates_or_keys(three):
    alpha, beta, _ = three
    field, posted = TemplatesField(Stored.objects.all()), [str(beta.pk), str(alpha.pk)]
    assert field.clean(posted * 2) == [beta, alpha]
    initials = ([beta, alpha], [beta.pk, alpha.pk], [alpha, beta], None)
    assert [field.has_changed(each, posted) for each in initials] == [False, False, True, True]


def test_only_ones_own_secrets_are_listed_found_and_drawn(
    instructor, client, teacher, colleague, three
):
    mine = add("mine", "coconut", owner=teacher, exams_only=True)
    theirs = add("theirs", "coconut", owner=colleague, exams_only=True)
    add_draft(mine, CHANNEL.replace("A float", "A draft"), teacher.pk)
    listed = re.findall(r"data-items[^>]*>([^<]*)", instructor.get(f"{EXAMS}add/").text)
    assert listed == ["Alpha", "Beta", "Gamma", "Mine"]
    for words, keys, loose in [
        ("cocnut", [mine.pk], False),
        ("beta flaot", [three[1].pk], False),
        ("beta xylophone", [three[1].pk], True),
        ('"*', [], False),
    ]:
        assert instructor.get(f"{BANK}find/", {"q": words}).json() == {"keys": keys, "loose": loose}
    assert client.get("/?q=cocnut").context["found"].respelt == ""
    assert "A coconut" in instructor.get(f"{BANK}drawn/?template={mine.pk}").text
    assert instructor.get(f"{BANK}drawn/?template={theirs.pk}").status_code == 404
    assert client.get(f"{BANK}drawn/?template={mine.pk}").status_code == 302


def test_a_held_back_template_keeps_the_title_that_the_exam_has(instructor, exam, colleague):
    Stored.objects.update(owner=colleague, exams_only=True)
    publish(Template(CHANNEL.replace("Flow in a channel", "A secret")))
    assert read_chosen(instructor.get(f"{EXAMS}{exam.pk}/change/")) == ["Flow in a channel"]
