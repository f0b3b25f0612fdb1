"""With a real service worker, and the connections to the site and to KaTeX really cut."""

import re
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect

from examapp.exams.models import Sitting
from examapp.offline.shell import write_worker
from examapp.practice.models import Answer
from tests.browser.conftest import CLASSROOM, KATEX, assert_usable, sign_in
from tests.browser.network import Wire
from tests.browser.test_sitting import answer, start, submit
from tests.exams.support import list_answers
from tests.server import Server, wait_until
from tests.support import ROOT

KEY = re.compile(r"\s(6|20)(\.0+)? (m³/)?s")
LIST_KEPT = """async () => {
  const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
  const kept = await Promise.all(opened.map((cache) => cache.keys()));
  return kept.flat().map((request) => request.url);
}"""


class KatexHandler(SimpleHTTPRequestHandler):
    def end_headers(self):
        self.send_header("Access-Control-Allow-Origin", "*")
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def cdn():
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(KatexHandler, directory=KATEX)) as server:
        Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        with Wire(server.server_port) as wire:
            yield wire
        server.shutdown()


@pytest.fixture
def wire(live_server, channel, settings, cdn):
    settings.KATEX_URL = cdn.url
    write_worker.cache_clear()
    with Wire(live_server.thread.port) as wire:
        yield wire
    write_worker.cache_clear()


@pytest.fixture
def page(open_page, wire):
    return open_page(base_url=wire.url, service_workers="allow")


def wait_for_kept(page, *pieces):
    page.evaluate("navigator.serviceWorker.ready.then(() => null)")
    wait_until(lambda: all(piece in str(page.evaluate(LIST_KEPT)) for piece in pieces), 30)


def download(page, label="Pipes in series"):
    page.goto("/offline/")
    page.get_by_label("What to download").select_option(label=label)
    page.get_by_role("button", name="Download").click()
    expect(page.locator("#downloading")).to_contain_text("is on this device", timeout=60_000)


def choose(page, part, *, right):
    section = page.locator(".part").nth(part)
    labels = section.locator("label")
    (labels.filter(has_text=KEY) if right else labels.filter(has_not_text=KEY)).first.click()
    section.get_by_role("button", name="Check").click()
    expect(section.locator(".verdict").last).to_contain_text("Right" if right else "Wrong")


def test_the_site_can_be_installed(page):
    page.goto("/")
    wait_for_kept(page, "/offline/shell/")
    session = page.context.new_cdp_session(page)
    assert session.send("Page.getAppManifest")["errors"] == []
    errors = session.send("Page.getInstallabilityErrors")["installabilityErrors"]
    # Each test's browser is a private window.
    assert {each["errorId"] for each in errors} <= {"in-incognito"}


def test_a_pack_is_practised_offline_and_each_answer_counts_once(page, wire, cdn):
    download(page)
    assert_usable(page)
    wait_for_kept(page, "KaTeX_Math-Italic.woff2")
    wire.cut()
    cdn.cut()

    page.goto("/progress/")
    expect(page.locator("h1")).to_have_text("You are offline")
    page.get_by_role("link", name="Practise Pipes in series").click()
    choose(page, 0, right=False)
    page.reload()
    choose(page, 0, right=True)
    choose(page, 1, right=True)
    expect(page.locator("#worked .katex").first).to_be_visible()
    assert page.evaluate("document.fonts.load('italic 1em KaTeX_Math').then((f) => f.length)")
    assert_usable(page)
    page.get_by_role("link", name="Next problem").click()
    page.get_by_role("button", name="Whole solution").click()
    choose(page, 0, right=True)
    page.get_by_role("link", name="Your downloads").click()
    expect(page.locator("#packs")).to_contain_text("2 of 2 done")
    expect(page.locator("#waiting")).to_contain_text("4 answers")
    assert_usable(page)
    assert not Answer.objects.exists()

    wire.lose_reply_to = b"POST /offline/answers/"
    wire.mend()
    page.evaluate("dispatchEvent(new Event('online'))")
    wait_until(lambda: Answer.objects.count() == 4)
    expect(page.locator("#waiting")).to_contain_text("4 answers")
    wire.lose_reply_to = None
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(page.locator("#waiting")).to_contain_text("Every answer has been sent")
    assert list(Answer.objects.values_list("part", "correct", "after_hint")) == [
        (0, False, False),
        (0, True, False),
        (1, True, False),
        (0, True, True),
    ]


def test_a_running_exam_survives_a_reload_with_no_connection(page, wire):
    sitting = start(page)
    answer(page, 1, "6")
    wait_for_kept(page, "/offline/shell/", str(sitting.pk))
    wire.cut()
    page.reload()
    expect(page.locator("[name=item-1]")).to_have_value("6")
    answer(page, 2, "20", "Offline")

    # The phone is put away for ten minutes, and the site is then opened from its icon.
    context = page.context
    page.close()
    context.add_init_script("{ const now = Date.now; Date.now = () => now() + 600_000; }")
    page = context.new_page()
    page.goto("/")
    page.get_by_role("link", name="Carry on").click()
    expect(page.locator("#countdown")).to_have_text(re.compile(r"^0:19:\d\d$"))
    expect(page.locator("[name=item-2]")).to_have_value("20")
    assert_usable(page)

    wire.mend()
    expect(page.locator("#saving")).to_contain_text("Saved")
    assert list_answers(sitting) == ["6", "20"]
    submit(page)
    wait_until(lambda: str(sitting.pk) not in str(page.evaluate(LIST_KEPT)), 30)


def test_signing_out_leaves_nothing_private_and_loses_no_answer(page, wire, ana, ben):
    start(sign_in(page, ana))
    download(page, "The coming week")
    wire.lose_reply_to = b"POST /offline/answers/"
    page.get_by_role("link", name="Practise The coming week").click()
    choose(page, 0, right=True)
    page.goto("/accounts/")
    page.get_by_role("button", name="Sign out").click()
    expect(page.get_by_role("link", name="Sign in")).to_be_visible()
    wait_until(
        lambda: not re.search("/sittings/|/packs/|/packed/", str(page.evaluate(LIST_KEPT))), 30
    )
    assert not [key for key in page.evaluate("Object.keys(localStorage)") if "private" in key]

    Answer.objects.all().delete()  # As if it had never arrived.
    wire.lose_reply_to = None
    sign_in(page, ben).goto("/offline/")
    expect(page.locator("#others")).to_be_visible()
    assert not Answer.objects.exists()
    page.context.clear_cookies()
    sign_in(page, ana)
    wait_until(Answer.objects.exists)
    assert Answer.objects.get().attempt.student.user == ana


def test_a_classroom_on_plain_http_works_without_it(open_page, live_server, channel, settings):
    settings.ALLOWED_HOSTS = [CLASSROOM]
    url = f"http://{CLASSROOM}:{live_server.thread.port}"
    page = open_page(base_url=url, service_workers="allow")
    start(page)
    assert not page.evaluate("isSecureContext")
    answer(page, 1, "6")
    submit(page)
    assert Sitting.objects.get().score == 1
    page.goto("/offline/")
    expect(page.locator("#unable")).to_be_visible()
    expect(page.locator("#download")).to_be_hidden()


def test_an_exam_a_pack_and_unsent_answers_outlast_an_upgrade(open_page, cdn, data, tmp_path):
    list_shells = "caches.keys().then((names) => names.filter((name) => name.includes('shell')))"
    with Server(data, EXAMAPP_KATEX_URL=cdn.url) as server:
        page = open_page(base_url=server.url, service_workers="allow")
        download(page, "Pumps")
        page.goto("/exams/")
        page.get_by_text("Short mocks").last.click()
        page.get_by_role("button", name="Start Quick pipe quiz").click()
        page.locator(".item:visible label").first.click()
        expect(page.locator("#saving")).to_contain_text("Saved")
        exam = page.url
        wait_for_kept(page, "/exams/sittings/")
        (old,) = page.evaluate(list_shells)

        def practise(part):
            page.goto("/offline/")
            expect(page.locator("h1")).to_have_text("You are offline")
            page.get_by_role("link", name="Practise Pumps").click()
            page.locator(".part").nth(part).locator("label").first.click()
            page.locator(".part").nth(part).get_by_role("button", name="Check").click()
            expect(page.locator("#waiting")).to_contain_text("1 answer")

        server.kill()
        practise(0)
        for name in ("css/site.css", "js/sitting/clock.js", "js/offline/private.js"):
            changed = tmp_path / "files" / name
            changed.parent.mkdir(parents=True, exist_ok=True)
            changed.write_bytes((ROOT / "static" / name).read_bytes() + b"/* New */")
        server.environment["DJANGO_SETTINGS_MODULE"] = "tests.browser.next_release"
        server.environment["CHANGED_FILES"] = str(tmp_path / "files")
        server.start()
        page.goto("/offline/")
        page.evaluate(
            """() => new Promise((done) => {
              navigator.serviceWorker.oncontrollerchange = () => done();
              navigator.serviceWorker.ready
                .then((r) => r.update())
                .then((r) => r.installing || r.waiting || done());
            })"""
        )
        assert len(page.evaluate(list_shells)) == 2
        expect(page.locator("#waiting")).not_to_contain_text("will be sent")

        server.kill()
        page.context.new_cdp_session(page).send("Network.clearBrowserCache")
        practise(1)
        page.goto(exam)
        expect(page.locator("#tally")).to_contain_text("1 of 10 answered")
        expect(page.locator("#saving")).to_contain_text("Offline")

        server.start()
        submit(page)
        wait_until(lambda: old not in page.evaluate(list_shells), 30)
        wait_until(
            lambda: "boardwork-act" not in str(page.evaluate("Object.keys(localStorage)")), 30
        )
        (attempt,) = page.request.get("/accounts/export/").json()["attempts"]
        assert [each["part"] for each in attempt["answers"]] == [0, 1]
