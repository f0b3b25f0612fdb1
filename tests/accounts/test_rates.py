import pytest
from django.test import Client

from examapp.accounts import rates
from tests.accounts.test_joining import ANSWER, fill
from tests.exams.support import OWN_PAPER

REQUESTS = {
    "new accounts": lambda client, n: Client().post("/accounts/sign-up/", fill(f"user{n}")),
    "new guests": lambda client, n: Client().post(ANSWER, {"typed": "6"}),
    "password emails": lambda client, n: client.post(
        "/accounts/reset/", {"email": "a@example.com"}
    ),
    "join codes": lambda client, n: client.post("/accounts/join/", {"code": n}),
    "wrong codes": lambda client, n: Client().post("/accounts/slip/", {"code": n}),
    "mock exams": lambda client, n: client.post("/exams/build/", OWN_PAPER | {"minutes": n}),
    "reports": lambda client, n: client.post("/practice/channel/1/7/report/", {"text": n}),
}


@pytest.mark.parametrize("action", rates.LIMITS)
def test_each_limit_refuses_until_the_next_hour(
    action, channel, client_of, ana, settings, monkeypatch
):
    settings.SENDS_MAIL, settings.SITE_URL = True, "https://review.example.com"
    monkeypatch.setitem(rates.LIMITS, action, 2)
    client, replies = client_of(ana), []
    for number, seconds in enumerate((0, 10, 3000, 3600), 1):
        monkeypatch.setattr(rates, "time", lambda seconds=seconds: seconds)
        replies.append(REQUESTS[action](client, number))
    assert [reply.status_code == 429 for reply in replies] == [False, False, True, False]
    assert f"Too many {action}" in replies[2].text
    assert replies[2]["Retry-After"] == "600"


def test_a_request_past_the_size_limit_is_refused(client, channel):
    assert "At most 500 kB" in client.post(ANSWER, {"typed": "6" * 500_000}).text


def test_the_login_cookie_is_kept_from_scripts(client, db):
    cookie = client.post("/accounts/sign-up/", fill("cora")).cookies["sessionid"]
    assert (cookie["httponly"], cookie["samesite"]) == (True, "Lax")
