"""The site is on localhost and the LMS on 127.0.0.1, so no cookie crosses between them."""

from contextlib import closing

from django.utils import timezone
from playwright.sync_api import expect

from examapp.accounts.models import Class
from tests.browser.conftest import assert_usable
from tests.lms.fake_lms import INSTRUCTOR, Lms
from tests.lms.support import register
from tests.support import PASSWORD


def add_pages(lms):
    """A course that shows the site in a frame. It asks for a link, and then launches it."""
    chosen = []

    def show_course(asked):
        return 200, f'<iframe src="{lms.write_login(asked["who"])}" height="500"></iframe>'

    def post_launch(asked):
        form = lms.write_launch(asked, *chosen or [None, INSTRUCTOR])
        fields = "".join(f'<input name="{name}" value="{text}">' for name, text in form.items())
        tag = f'<form method="post" action="{form["launch_url"]}">{fields}</form>'
        return 200, f"{tag}<script>document.forms[0].submit()</script>"

    def take_choice(sent):
        (item,) = lms.validate_deeplinking_resp(sent)
        chosen.append(item["custom"]["link"])
        return 200, f"Added {item['title']}"

    lms.pages |= {"/course": show_course, "/login": post_launch, "/return": take_choice}


def open_window(page, address):
    page.goto(address)
    with page.context.expect_page() as opened:
        page.frame_locator("iframe").get_by_role("link", name="Open in a new window").click()
    return opened.value


def test_choosing_and_launching_from_a_frame(open_page, live_server, teacher):
    section = Class.objects.create(name="CE 5A", instructor=teacher)
    homework = section.homework.create(title="Week 1", due=timezone.now())
    with closing(Lms()) as lms:
        register(lms).point_at(live_server.url)
        add_pages(lms)
        course = open_page()
        window = open_window(course, f"{lms.url}/course?who=teacher")
        window.get_by_label("Username").fill("teacher")
        window.get_by_label("Password").fill(PASSWORD)
        window.get_by_role("button", name="Sign in").click()
        window.get_by_role("button", name="Choose Week 1").click()
        expect(course.frame_locator("iframe").get_by_text("Added Week 1")).to_be_visible()

        window = open_window(course, f"{lms.url}/course?who=rosa")
        expect(window.get_by_role("heading", name="Welcome, Rosa Cruz")).to_be_visible()
        assert_usable(window)
        window.get_by_role("button", name="Start").click()
        expect(window).to_have_url(live_server.url + homework.get_absolute_url())
        expect(window.get_by_role("heading", name="Week 1")).to_be_visible()
