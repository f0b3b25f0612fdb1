from contextlib import closing
from urllib.parse import parse_qsl, urlsplit

from django.test import Client

from examapp.accounts.models import Class
from examapp.lms.lti.claims import CORE, DEEP_LINKING
from examapp.lms.models import Column, Link
from tests.courses.support import RIGHT, work
from tests.lms.fake_lms import CLIENT, DEPLOYMENT, INSTRUCTOR, Lms
from tests.lms.support import (
    begin_choosing,
    choose,
    launch,
    list_scores,
    name_work,
    pass_waits,
    post,
    prove,
    register,
    reply,
    start,
)


def test_an_instructor_chooses_an_exam(lms, teacher, exam, homework, client):
    page = begin_choosing(lms, client, teacher)
    assert all(words in page.text for words in ("Review c1", "Week 1", "Set A/B"))
    page = reply(client, page, work=name_work(exam))
    assert f"form-action 'self' {lms.url};" in page["Content-Security-Policy"]
    assert page.context["address"] == f"{lms.url}/return"
    key, sent = Link.objects.get(exam=exam).key, page.context["reply"]
    assert lms.validate_deeplinking_resp({"JWT": sent}) == [
        {
            "type": "ltiResourceLink",
            "title": "Set A/B",
            "url": "http://testserver/lti/launch/",
            "lineItem": {"scoreMaximum": 100, "label": "Set A/B"},
            "custom": {"link": key},
        }
    ]
    message = lms.tool_validate_and_decode(sent)
    assert (message["iss"], message["aud"]) == (CLIENT, [lms.url])
    assert message[f"{CORE}deployment_id"] == DEPLOYMENT
    assert message["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == {"form": 3}
    live = launch(lms, Client(), key, "teacher", role=INSTRUCTOR).url
    assert live == f"/admin/exams/exam/{exam.pk}/live/"


def test_only_the_frame_that_opened_the_window_collects_the_choice(lms, teacher, exam, client):
    def collect(secret):
        return Client().post("/lti/chosen/", {"secret": secret})

    frame = Client().get(lms.write_login("teacher")).context
    asked = dict(parse_qsl(urlsplit(client.get(frame["window"])["Location"]).query))
    page = client.get(post(lms.write_launch(asked, role=INSTRUCTOR)).url)
    choosing = prove(client, page, teacher).url
    assert collect(frame["secret"]).status_code == 202
    assert "Close this window" in client.post(choosing, {"work": name_work(exam)}).text
    assert collect(frame["window"][-64:]).status_code == collect("").status_code == 202
    (item,) = lms.validate_deeplinking_resp({"JWT": collect(frame["secret"]).context["reply"]})
    assert item["title"] == "Set A/B"


def test_a_student_or_an_odd_address_is_refused(lms, client):
    assert "Only a teacher" in launch(lms, client).text
    odd = {DEEP_LINKING: {"deep_link_return_url": "javascript:alert(1)"}}
    page = launch(lms, client, "", role=INSTRUCTOR, **odd)
    assert "not an HTTPS address" in page.text


def test_an_instructor_can_choose_nothing_of_anothers(lms, teacher, colleague, homework, exam):
    Class.objects.create(name="CE 5B", instructor=colleague)
    browser = Client()
    page = begin_choosing(lms, browser, colleague, course="c2")
    assert not any(words in page.text for words in ("CE 5A", "Week 1", "Set A/B"))
    for each in (homework, exam):
        assert "no longer in a class of yours" in reply(browser, page, work=name_work(each)).text
    theirs = begin_choosing(lms, Client(), teacher)
    assert reply(browser, theirs, work=name_work(exam)).status_code == 403
    assert not Link.objects.exists()


def test_a_link_holds_only_in_its_own_course(lms, key, homework, section, client):
    with closing(Lms()) as other:
        for page in (
            launch(lms, client, key, course="copy"),
            launch(lms, client, key, course="copy", role=INSTRUCTOR),
            launch(lms, client, str(homework.pk)),
            launch(register(other), client, key),
        ):
            assert "leads to no homework or exam" in page.text
    assert (section.members.count(), Column.objects.count()) == (0, 0)


def test_a_link_lapses_when_its_chooser_leaves(lms, teacher, colleague, section, homework):
    section.colleagues.add(colleague)
    key = choose(lms, colleague, homework)
    student = start(lms, key)
    section.colleagues.clear()
    work(student, homework, *RIGHT)
    pass_waits()
    assert "no longer teaches" in launch(lms, student, key).text
    assert list_scores(lms) == []
    assert choose(lms, teacher, homework) == key
    pass_waits()
    assert list_scores(lms) == [("/c1/items/a1", "rosa", 1, 2)]
