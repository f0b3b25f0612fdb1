from io import StringIO
from xml.etree.ElementTree import fromstring

import pytest
from django.core.management import call_command

from examapp.bank.models import Draft, Template
from examapp.bank.publishing import publish
from examapp.bank.topics import add_topic
from examapp.engine import Template as Loaded
from examapp.lms.moodle import exporting
from examapp.web.lanes import AUTHORING
from tests.lms.cloze import read_gaps, read_problem
from tests.support import CHANNEL

PAGE = f"{AUTHORING}moodle/"


@pytest.fixture
def download(client_of, teacher, channel):
    def post(variants=1, user=teacher, template=channel.template_id):
        return client_of(user).post(PAGE, {"template": template, "variants": variants})

    return post


def test_the_action_and_the_templates_page_lead_to_the_form(client_of, teacher, channel):
    client, key = client_of(teacher), channel.template_id
    assert f'href="{PAGE}?template={key}"' in client.get(f"{AUTHORING}{key}/change/").text
    for page in (
        client.post(AUTHORING, {"action": "export_to_moodle", "_selected_action": key}),
        client.get(PAGE, {"template": key}),
    ):
        assert f'action="{PAGE}"' in page.text
        assert f'name="template" value="{key}"' in page.text
        assert 'name="variants" value="10"' in page.text


def test_the_published_version_is_sent_and_not_the_draft(download, teacher, channel):
    draft = Draft.objects.create(template=channel.template, source="unsound")
    Template.objects.update(draft=draft, owner=teacher, exams_only=True)
    reply = download()
    assert reply["Content-Disposition"] == 'attachment; filename="channel-moodle.xml"'
    gaps = read_gaps(read_problem(fromstring(reply.content)))
    assert [gap[0].text for gap in gaps] == ["6:0.06", "20:0.2"]


def test_an_added_topic_keeps_its_name(download, teacher, channel):
    slug = add_topic("Pipe flow", "PVC & HDPE", teacher.pk)
    publish(Loaded(CHANNEL.replace("pipes/series", slug)))
    call_command("export", "channel", stdout=(written := StringIO()))
    for text in (download().text, written.getvalue()):
        assert "/Boardwork/PVC &amp; HDPE/Flow in a channel (channel)" in text


def test_a_colleagues_exam_template_is_withheld(download, colleague):
    Template.objects.update(owner=colleague, exams_only=True)
    reply = download()
    assert "Content-Disposition" not in reply
    assert "is kept for someone else&#x27;s exams, so it is left out." in reply.text


def test_a_draft_is_not_exported_and_a_colleague_cannot_see_it(download, colleague):
    key = Template.objects.create(owner=colleague).pk
    assert download(template=key).status_code == 404
    assert "is not published" in download(template=key, user=colleague).text


def test_a_student_is_sent_to_sign_in(download, ana):
    assert download(user=ana).url.startswith("/admin/login/")


@pytest.mark.parametrize(
    ("variants", "cause"),
    [(0, "greater than or equal to 1"), (101, "less than or equal to 100"), ("x", "whole number")],
)
def test_a_bad_number_is_kept_and_explained(download, variants, cause):
    text = download(variants).text
    assert cause in text
    assert f'name="variants" value="{variants}"' in text


def test_too_many_questions_are_refused(download, channel):
    other = Template.objects.create(slug="other", current=channel)
    text = download(51, template=[channel.template_id, other.pk]).text
    assert "That asks for 102 questions, and the limit is 100." in text
    assert "examapp export" in text


def test_too_large_a_file_is_refused(download, monkeypatch):
    monkeypatch.setattr(exporting, "MOST_MEGABYTES", 0.001)
    assert "The file is over 0.001 MB." in download().text


def test_too_slow_an_export_is_stopped(download, monkeypatch):
    monkeypatch.setattr(exporting, "MOST_SECONDS", 0)
    assert "This takes more than 0 seconds." in download().text
