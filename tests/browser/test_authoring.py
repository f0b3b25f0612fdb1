import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from examapp.bank.models import Draft
from tests.authoring.support import list_examples
from tests.browser.conftest import assert_usable, sign_in

pytestmark = pytest.mark.usefixtures("live_server")
ADD = "/admin/bank/template/add/"


def test_from_a_blank_form_to_a_students_answer(open_page, teacher):
    """Everything typed is an example from the page's own help."""
    page = sign_in(open_page(width=1280), teacher)
    page.goto(ADD)
    page.get_by_label("Topic").select_option("Friction in one pipe")
    for name, example in list_examples().items():
        page.fill(f'[name="{name}"]', example)
    working = list_examples()["working"]
    page.fill("[name=working]", working.replace("V^2/(2*g)", "V"))
    fault = page.locator("[data-field=working] .fault")
    expect(fault).to_contain_text("Line 3: h_f is declared in m, but the formula gives m/s")
    expect(page.locator("[data-field=working] .gutter .at")).to_have_text("3")
    assert_usable(page)

    page.fill("[name=working]", working)
    page.get_by_role("button", name="Add a part").click()
    page.keyboard.type("What is the velocity?")
    page.fill('[name="parts[2].answer"]', "V")
    preview = page.frame_locator("iframe")
    expect(preview.locator(".choices li")).to_have_count(8)
    expect(fault).to_have_count(0)
    expect(preview.locator(".steps .katex").first).to_be_visible()
    expect(preview.locator("figure svg").first).to_be_visible()
    statement = preview.locator(".statement .prose")
    before = statement.text_content()
    page.get_by_role("button", name="New numbers").click()
    expect(statement).not_to_have_text(before)
    page.get_by_role("button", name="Check and publish").click()
    expect(page.get_by_role("img", name="Histogram of h_f")).to_be_visible()
    expect(page.locator("#unsaved")).to_be_hidden()
    assert_usable(page)

    student = open_page()
    student.goto("/practice/head-loss-in-one-pipe/")
    student.get_by_role("button", name="Type").click()
    student.wait_for_url("**/#parts")  # As it ends loading, the page takes the focus there.
    words = student.text_content(".statement .prose").split()
    flow, diameter = float(words[3]) / 1000, float(words[9]) / 1000
    student.fill("#typed-1", f"{flow / (0.7854 * diameter**2):.3f} m/s")
    student.press("#typed-1", "Enter")
    expect(student.locator("#part-1")).to_contain_text("✓ Right")


def test_typing_outlives_an_expired_login(open_page, teacher):
    page = sign_in(open_page(), teacher)
    page.goto(ADD)
    assert_usable(page)
    page.get_by_role("button", name="Add a slip").click()
    page.keyboard.type("An hour of work")
    Session.objects.all().delete()
    page.get_by_role("button", name="Save the draft").click()
    sign_in(page, teacher)
    page.goto(ADD)
    page.get_by_role("button", name="Bring it back").click()
    page.get_by_role("button", name="Save the draft").click()
    expect(page.get_by_text("The draft is saved")).to_be_visible()
    assert "An hour of work" in Draft.objects.get().source


def test_no_backup_replaces_another_and_switches_are_kept(open_page, teacher):
    page = sign_in(open_page(), teacher)
    page.goto(ADD)
    expect(page.locator("#verdict")).to_contain_text("Still to fill in")
    page.check("[name=exams_only]")
    for title in ("The first typing", "x"):
        page.fill("[name=title]", title)
        page.reload()
    page.get_by_role("button", name="Discard it").click()
    page.get_by_role("button", name="Bring it back").click()
    expect(page.locator("[name=title]")).to_have_value("The first typing")
    expect(page.locator("[name=exams_only]")).to_be_checked()


def test_typing_during_a_save_is_offered_back(open_page, teacher):
    page = sign_in(open_page(), teacher)
    page.goto(ADD)
    expect(page.locator("#verdict")).to_contain_text("Still to fill in")
    page.evaluate(
        """() => {
            const form = document.getElementById("editor");
            form.requestSubmit();
            form.elements.checks.value = "Typed later";
            form.dispatchEvent(new Event("input"));
        }"""
    )
    page.get_by_role("button", name="Bring it back").click()
    expect(page.locator("[name=checks]")).to_have_value("Typed later")
