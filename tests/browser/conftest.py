import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from examapp.web.katex import CDN
from tests.support import PASSWORD, ROOT

KATEX = ROOT / "node_modules" / "katex" / "dist"
AXE = ROOT / "node_modules" / "axe-core" / "axe.min.js"
CLASSROOM = "classroom.test"
# The first is the same engine without the rest of the browser, and needs far less of the processor.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def browser():
    path = os.environ.get("EXAMAPP_CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    if not path:
        pytest.skip("Browser tests need Chromium on the PATH, or EXAMAPP_CHROMIUM.")
    if not (KATEX.exists() and AXE.exists()):
        pytest.skip("Browser tests need `npm install`.")
    # Playwright keeps an event loop running, which Django would take for async code.
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        arguments = ["--disable-background-networking", "--disable-component-update"]
        # The headless shell would round each letter's width, as no phone does.
        arguments.append("--font-render-hinting=none")
        # A name for loopback that the browser does not take for a secure one.
        arguments += ["--no-proxy-server", f"--host-resolver-rules=MAP {CLASSROOM} 127.0.0.1"]
        yield playwright.chromium.launch(executable_path=path, args=arguments)


@pytest.fixture
def open_page(browser, live_server):
    """Opens a page on a device of its own. A script error or a policy violation fails the test."""
    contexts, errors = [], []

    def serve_katex(route):
        path = KATEX / route.request.url.removeprefix(CDN)
        route.fulfill(path=path, headers={"Access-Control-Allow-Origin": "*"})

    def watch(page):
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.on("console", lambda line: "Security Policy" in line.text and errors.append(line.text))

    def open_page(*, katex=True, width=360, **options):
        # Routes do not see what a service worker fetches, so only test_offline.py has one.
        usual = {"base_url": live_server.url, "service_workers": "block"}
        context = browser.new_context(viewport={"width": width, "height": 800}, **usual | options)
        contexts.append(context)
        context.on("page", watch)
        context.route(f"{CDN}**", serve_katex if katex else lambda route: route.abort())
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


def sign_in(page, user, *, here=False):
    if not here:
        page.goto("/accounts/sign-in/")
    page.get_by_label("Username").fill(user.username)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.wait_for_url(lambda url: "sign-in" not in url)
    return page


def assert_usable(page):
    """Nothing serious from axe-core, and no sideways scrolling."""
    page.evaluate("document.fonts.ready")
    page.evaluate(AXE.read_text(encoding="utf-8"))
    found = page.evaluate(
        "axe.run({preload: false, resultTypes: ['violations']}).then((all) => all.violations)"
    )
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], each["nodes"][0]["html"]) for each in serious] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
