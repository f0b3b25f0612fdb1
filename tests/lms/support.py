"""Going from an LMS to the site, as a browser would."""

from urllib.parse import parse_qsl, urlsplit

from django.test import Client
from django.utils import timezone

from examapp.exams.models import Exam
from examapp.lms.models import Column, Delivery, Platform, SiteKey
from tests.background.support import run_background
from tests.lms.fake_lms import CLIENT, DEPLOYMENT, INSTRUCTOR, make_key
from tests.support import PASSWORD

WINDOW = {"Sec-Fetch-Dest": "document"}


def describe(lms):
    addresses = {f"{name}_url": f"{lms.url}/{name}" for name in ("keys", "token", "login")}
    ids = {"issuer": lms.url, "client_id": CLIENT, "deployments": f"1 {DEPLOYMENT}"}
    return {"name": "Moodle", **ids, **addresses}


def register(lms):
    private, public = make_key("site")
    SiteKey.objects.get_or_create(pk=1, private=private, public=public)
    Platform.objects.create(**describe(lms))
    lms.keys.set_tool_key_set(Client().get("/lti/keys/").json())
    return lms


def log_in(lms, browser, who="rosa"):
    """What the LMS is then asked."""
    sent_on = browser.get(lms.write_login(who), headers=WINDOW)["Location"]
    return dict(parse_qsl(urlsplit(sent_on).query))


def post(form):
    """It is from another site, so it brings no cookies."""
    return Client(enforce_csrf_checks=True).post("/lti/launch/", form)


def launch(lms, browser, key=None, who="rosa", **message):
    posted = post(lms.write_launch(log_in(lms, browser, who), key, **message))
    return browser.get(posted.url) if posted.status_code == 303 else posted


def reply(browser, page, **form):
    return browser.post(page.request["PATH_INFO"], form)


def prove(browser, page, user):
    return reply(browser, page, username=user.username, password=PASSWORD)


def start(lms, key, who="rosa", **message):
    """The browser of a new student who has launched."""
    browser = Client()
    assert reply(browser, launch(lms, browser, key, who, **message), new="").status_code == 302
    return browser


def begin_choosing(lms, browser, user, **message):
    page = launch(lms, browser, who=user.username, role=INSTRUCTOR, **message)
    return browser.get((prove(browser, page, user) if page.status_code == 200 else page).url)


def name_work(work):
    return f"{'exam' if isinstance(work, Exam) else 'homework'}-{work.pk}"


def choose(lms, user, work, **message):
    """The key of the link that the LMS is given."""
    browser = Client()
    page = reply(browser, begin_choosing(lms, browser, user, **message), work=name_work(work))
    (item,) = lms.validate_deeplinking_resp({"JWT": page.context["reply"]})
    return item["custom"]["link"]


def pass_waits():
    """Let the worker do all that it has put off."""
    Column.objects.update(compare_at=timezone.now())
    Delivery.objects.exclude(next_try=None).update(next_try=timezone.now())
    run_background()


def list_scores(lms):
    return [
        (at, each["userId"], each["scoreGiven"], each["scoreMaximum"]) for at, each in lms.scores
    ]
