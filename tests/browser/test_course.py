import csv

from playwright.sync_api import expect

from tests.browser.conftest import assert_usable, sign_in
from tests.browser.test_sitting import answer, submit
from tests.classes.support import in_manila, pass_minutes
from tests.courses.support import pass_hours
from tests.support import PASSWORD

ROSTER = """Official class list;;
;;
No.;Student No.;Name
1;00123;Peña, José
2;00124;Reyes, Ana
""".encode("cp1252")


def save(desk):
    desk.get_by_role("button", name="Save", exact=True).click()


def solve(phone, *answers):
    for part, typed in enumerate(answers):
        phone.fill(f"#typed-{part}", typed)
        phone.press(f"#typed-{part}", "Enter")
        expect(phone.locator(f"#part-{part} .verdict")).to_be_visible()


def take_next(phone):
    with phone.expect_navigation():
        phone.get_by_role("link", name="Next problem").click()


def test_a_course_from_its_roster_to_its_gradebook(open_page, teacher, channel):
    desk = sign_in(open_page(width=1280), teacher)
    desk.goto("/admin/accounts/class/add/")
    desk.get_by_label("Name").fill("CE 5A")
    save(desk)
    desk.wait_for_url("**/gradebook/*/")
    gradebook = desk.url
    desk.get_by_role("link", name="Import a roster").click()
    file = {"name": "list.csv", "mimeType": "text/csv", "buffer": ROSTER}
    desk.get_by_label("Roster file").set_input_files(file)
    desk.get_by_role("button", name="Preview").click()
    expect(desk.get_by_text("2 new, of 2 students")).to_be_visible()
    desk.get_by_role("button", name="Add the new students").click()
    code = desk.locator(".cut li", has_text="Peña, José").locator("code").inner_text()

    desk.goto(gradebook)
    desk.get_by_role("link", name="Set homework").click()
    desk.fill("#id_title", "Week 1")
    desk.fill("#id_due", in_manila(60)[:16])
    desk.fill("#id_needed", "2")
    desk.locator(".topics summary").click()
    desk.locator(".topics input").check()
    save(desk)
    desk.get_by_role("link", name="Schedule an exam").click()
    desk.fill("#id_title", "Quiz")
    desk.get_by_role("button", name="Add: Flow in a channel").click()
    desk.check("#id_typed")
    desk.fill("#id_opens", in_manila(-1)[:16])
    desk.fill("#id_closes", in_manila(60)[:16])
    save(desk)
    expect(desk.locator("#live")).to_be_visible()

    phone = open_page()
    phone.goto("/accounts/slip/")
    phone.get_by_label("Code").fill(code.lower())
    phone.get_by_role("button", name="Continue").click()
    for field in ("#id_password1", "#id_password2"):
        phone.fill(field, PASSWORD)
    phone.get_by_role("button", name="Make my account and join").click()
    phone.get_by_role("link", name="Today").click()
    phone.locator("#homework").get_by_role("link", name="Start").click()
    with phone.expect_navigation():
        phone.get_by_role("button", name="Type").click()
    solve(phone, "2")
    expect(phone.locator("#homework")).to_contain_text("This one will not count")
    take_next(phone)
    solve(phone, "6", "20")
    expect(phone.locator("#homework")).to_contain_text("1 of 2 right")
    assert_usable(phone)
    pass_hours(2)
    take_next(phone)
    solve(phone, "6000 L/s", "20")
    phone.get_by_role("link", name="Finish").click()
    expect(phone.locator("#standing")).to_have_text("✓ Done: 2 of 2 right, 1 of them late.")

    phone.get_by_role("link", name="Back to today").click()
    phone.get_by_role("link", name="Go to Quiz").click()
    with phone.expect_response("**/sync/"):
        phone.get_by_role("button", name="Start").click()
    answer(phone, 1, "2")
    answer(phone, 2, "20")
    submit(phone)
    expect(phone.get_by_text("Your paper is handed in")).to_be_visible()
    pass_minutes(62)

    desk.goto(gradebook)
    cells = desk.locator("#gradebook tbody tr").first.locator("td")
    expect(cells).to_have_text(["100%", "50%", "2 (1 late)", "1"])
    expect(desk.locator("#topics")).to_contain_text("71% (5 of 7)")
    expect(desk.locator("#slips")).to_contain_text("2 × in Flow in a channel: Multiply by the area")
    assert_usable(desk)
    with desk.expect_download() as download:
        desk.get_by_role("link", name="Download the CSV").click()
    assert list(csv.reader(download.value.path().read_text("utf-8-sig").splitlines()))[1:] == [
        ["Peña, José", "00123", "jose.pena", "", "100", "50", "2", "1", "1"],
        ["Reyes, Ana", "00124", "", "Has not come in", "", "", "", "", ""],
    ]
