import time
from datetime import timedelta
from io import BytesIO
from threading import Event

import jwt
import pytest
from django.db.models import F
from django.test import Client

from examapp.accounts.models import Member, User
from examapp.lms.lti import launches
from examapp.lms.lti.claims import CORE
from examapp.lms.models import Launch, Learner, Platform
from examapp.web.lanes import Lanes
from tests.background.support import run_background
from tests.lms.fake_lms import CLIENT, ROLES, make_key
from tests.lms.support import WINDOW, launch, log_in, post, reply, start


def assert_refused(page, words):
    assert page.status_code == 403
    assert words in page.context["reason"]


def test_a_student_launches_with_no_password(lms, key, link_to, homework, exam, client, ana):
    assert reply(client, launch(lms, client, key), new="").url == f"/homework/{homework.pk}/"
    assert "Week 1" in client.get(f"/homework/{homework.pk}/").text
    other = Client()
    assert launch(lms, other, link_to(exam=exam), activity="a2").url == f"/exams/class/{exam.pk}/"
    assert other.get(f"/exams/class/{exam.pk}/").status_code == 200
    # The launch gave Ana's email, which counts for nothing.
    user = Member.objects.get().student.user
    assert (user.first_name, user.email, user.has_usable_password()) == ("Rosa Cruz", "", False)
    assert lms.asked == ["/keys"]


def test_false_messages_are_refused(lms, key, client):
    now = int(time.time())
    for claims, words in [
        ({"iat": now - 400, "exp": now - 100}, "expired"),
        ({"iat": now + 100, "exp": now + 400}, "expired"),
        ({"aud": "another"}, "Audience doesn't match"),
        ({"aud": [CLIENT, "another"], "azp": "another"}, "another tool"),
        ({"iss": "https://other.example"}, "Invalid issuer"),
        ({f"{CORE}deployment_id": "8"}, "“8” is not registered"),
        ({f"{CORE}version": "1.1"}, "expected 1.3.0"),
        ({f"{CORE}message_type": "DataPrivacyLaunchRequest"}, "kind of launch"),
        ({f"{CORE}context": None}, "claim/context"),
        ({f"{CORE}resource_link": None}, "cannot be read"),
        ({"sub": "a\0"}, "sub: String should match"),
        ({"sub": "a" * 256}, "at most 255"),
    ]:
        assert_refused(launch(lms, client, key, **claims), words)
    assert not Launch.objects.exists()


def test_a_little_skew_and_odd_names_are_allowed(lms, key):
    now = int(time.time())
    start(lms, key, "ahead", iat=now + 30, exp=now + 90, given_name="J\0o", family_name="x" * 999)
    start(lms, key, "behind", iat=now - 90, exp=now - 30, name=None)
    made = User.objects.filter(is_staff=False).order_by("pk")
    assert [(each.first_name, len(each.last_name)) for each in made] == [("Jo", 150), ("", 0)]


def test_a_wrong_signature_is_refused(lms, key, client):
    form = lms.write_launch(log_in(lms, client), key)
    message = jwt.decode(form["id_token"], options={"verify_signature": False})
    header = {"kid": lms.keys.get_kid()}
    for secret, algorithm, words in [
        (make_key("site")[0], "RS256", "Signature verification failed"),
        (None, "none", "alg value is not allowed"),
        ("s" * 32, "HS256", "alg value is not allowed"),
    ]:
        forged = jwt.encode(message, secret, algorithm, header)
        assert_refused(post(form | {"id_token": forged}), words)
    assert_refused(post(form | {"id_token": "a.b"}), "could not be trusted")
    assert post(form).status_code == 303


def test_a_launch_is_used_once_and_then_tidied(lms, key, client):
    start(lms, key)
    form = lms.write_launch(log_in(lms, client), key)
    entry, cookies = post(form).url, {name: each.value for name, each in client.cookies.items()}
    assert client.get(entry).status_code == 302
    assert_refused(post(form), "used already")
    client.cookies.load(cookies)
    assert_refused(client.get(entry), "used already")
    assert_refused(post(form | {"state": log_in(lms, client)["state"]}), "not the one")
    run_background()
    assert Launch.objects.count() == 2
    Launch.objects.update(created=F("created") - timedelta(minutes=61))
    run_background()
    assert Launch.objects.count() == 0


def test_a_state_must_be_ours_and_fresh(lms, key, client, monkeypatch):
    form = lms.write_launch(log_in(lms, client), key)
    assert_refused(post(form | {"state": "x" + form["state"]}), "did not begin here")
    monkeypatch.setattr(launches, "STEP_TIME", timedelta(0))
    assert_refused(post(form), "too long ago")


def test_a_launch_belongs_to_the_browser_that_began_it(lms, key, client):
    posted = post(lms.write_launch(log_in(lms, client), key))
    assert_refused(Client().get(posted.url), "another browser")
    # A new guest cookie would replace the one that the post could not bring.
    assert not posted.cookies


def test_keys_are_asked_for_again_for_a_new_id_but_not_too_often(lms, key, client):
    start(lms, key)
    lms.keys.use("site")
    assert_refused(launch(lms, client, key), "not signed with a key of Moodle")
    Platform.objects.update(keys_asked=F("keys_asked") - timedelta(seconds=31))
    assert launch(lms, client, key).status_code == 302
    lms.pages["/keys"] = lambda _: (500, "")
    Platform.objects.update(keys_asked=F("keys_asked") - timedelta(minutes=61))
    assert launch(lms, client, key).status_code == 302
    assert lms.asked == ["/keys"] * 3


@pytest.mark.parametrize("role", ["membership#Mentor", "institution/person#Student"])
def test_someone_who_is_no_learner_is_not_let_in_or_sent_marks(lms, key, client, role):
    start(lms, key)
    for who in ("rosa", "parent"):
        assert_refused(launch(lms, client, key, who, role=ROLES + role), "students and teachers")
    assert (Member.objects.count(), Learner.objects.count()) == (1, 0)


def test_a_frame_is_offered_a_window(lms, client):
    page = client.get(lms.write_login("rosa"), headers={"Sec-Fetch-Dest": "iframe"})
    assert "X-Frame-Options" not in page
    assert client.get(page.context["window"])["Location"].startswith(f"{lms.url}/login?")
    unknown = {"iss": "https://other.example", "login_hint": "1"}
    assert_refused(client.post("/lti/login/", unknown, headers=WINDOW), "No platform")


def test_pages_do_not_wait_behind_launches():
    keys_came = Event()

    def application(environ, start_response):
        start_response("200 OK", [])
        return BytesIO(b"in time" if environ["PATH_INFO"] == "/" or keys_came.wait(5) else b"")

    lanes = Lanes(application)
    held = [lanes.submit({"PATH_INFO": "/lti/launch/"}) for _ in range(3)]
    assert lanes.submit({"PATH_INFO": "/"}).result(2).status == 200
    keys_came.set()
    assert [each.result().body for each in held] == [b"in time"] * 3
