from playwright.sync_api import expect

from examapp.accounts.models import Class
from examapp.bank.models import Template as Stored
from examapp.bank.publishing import publish
from examapp.engine import Template
from tests.background.support import run_background
from tests.browser.conftest import assert_usable, sign_in
from tests.browser.test_sitting import answer, submit
from tests.classes.support import in_manila, pass_minutes
from tests.classes.test_regrading import FAULTY


def test_a_class_exam_through_to_a_regrade_and_the_csv(open_page, live_server, teacher, ana):
    publish(Template(FAULTY))
    Stored.objects.update(owner=teacher, exams_only=True)
    desk = sign_in(open_page(width=1280), teacher)
    desk.goto("/admin/accounts/class/add/")
    desk.get_by_label("Name").fill("CE 5A")
    desk.get_by_role("button", name="Save", exact=True).click()
    expect(desk.get_by_text("Students join with the code")).to_be_visible()

    phone = sign_in(open_page(), ana)
    phone.goto("/exams/")
    phone.get_by_role("link", name="Join a class").click()
    phone.get_by_label("Join code").fill(Class.objects.get().code)
    phone.get_by_role("button", name="Join").click()
    expect(phone.get_by_text("You are in CE 5A")).to_be_visible()

    desk.goto("/admin/exams/exam/add/")
    desk.select_option("#id_for_class", label="CE 5A")
    desk.fill("#id_title", "Set A/B")
    desk.get_by_label("Search the templates").fill("flaot")
    for name in ("Add: Flow in a channel", "Preview: Flow in a channel"):
        desk.get_by_role("button", name=name).first.click()
    expect(desk.frame_locator(".picker iframe").locator("main")).to_contain_text("Solution")
    desk.get_by_role("button", name="Close").click()
    expect(desk.locator(".total")).to_contain_text("1 template, 2 items, 10 minutes")
    desk.check("#id_typed")
    desk.fill("#id_opens", in_manila(10)[:16])
    desk.fill("#id_closes", in_manila(70)[:16])
    desk.get_by_role("button", name="Save", exact=True).click()
    expect(desk.locator("#live")).to_contain_text("Not started: 1")
    expect(desk.locator("#live")).to_contain_text("1 to go")
    run_background()

    pass_minutes(11)
    phone.reload()
    phone.get_by_role("link", name="Go to Set A/B").click()
    assert_usable(phone)
    with phone.expect_response("**/sync/"):
        phone.get_by_role("button", name="Start").click()
    answer(phone, 1, "6")
    answer(phone, 2, "20")
    submit(phone)
    expect(phone.get_by_text("Your paper is handed in")).to_be_visible()
    expect(desk.locator("#live")).to_contain_text("Submitted: 1")
    assert_usable(desk)

    pass_minutes(61)
    live = desk.url
    desk.get_by_text("The paper", exact=True).click()
    desk.get_by_role("link", name="Flow in a channel").click()
    desk.wait_for_url("**/bank/template/*/change/")  # Until it has loaded, the field may be empty.
    desk.fill("[name=working]", desk.input_value("[name=working]").replace("2*A*V", "A*V"))
    desk.get_by_text("Add a topic", exact=True).click()
    desk.get_by_label("Under the subject").select_option("Fluids in motion")
    desk.get_by_label("Its name").fill("Floats & gauging")
    desk.keyboard.press("Enter")
    expect(desk.locator("[name=topic]")).to_have_value("flow/floats-and-gauging")
    desk.get_by_role("button", name="Check and publish").click()
    expect(desk.get_by_text("Published as version 2")).to_be_visible()
    phone.reload()
    expect(phone.locator("#score")).to_contain_text("0 of 2")

    desk.goto(live)
    desk.get_by_role("link", name="Results").click()
    desk.get_by_role("link", name="Preview a regrade").click()
    expect(desk.locator("#changes td")).to_have_text(["Reyes, Ana", "0", "2"])
    desk.get_by_role("button", name="Regrade").click()
    expect(desk.locator("#record")).to_contain_text("Reyes, Ana: 0 to 2")
    assert_usable(desk)
    with desk.expect_download() as download:
        desk.get_by_role("link", name="Download the CSV").click()
    assert download.value.suggested_filename == "Set A-B.csv"
    assert '"Reyes, Ana","ana","Passed",2,2,100' in download.value.path().read_text("utf-8-sig")
    phone.reload()
    expect(phone.locator("#score")).to_contain_text("Passed: 2 of 2")
