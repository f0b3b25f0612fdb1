import pytest
from django.core import serializers
from django.test import Client
from django.utils import timezone

from examapp.accounts import rates
from examapp.accounts.models import Invitation, Member, User
from examapp.accounts.rosters.codes import renew_codes
from examapp.accounts.rosters.places import PlaceError, take_place
from tests.rosters.support import find_codes, slips_url
from tests.support import PASSWORD

SLIP = "/accounts/slip/"
SIGN_UP = {"step": "sign-up", "username": "jose", "password1": PASSWORD, "password2": PASSWORD}


def list_members():
    return list(Member.objects.order_by("pk").values_list("student__user__username", "number"))


def works(code):
    return "This slip is for" in Client().post(SLIP, {"code": code}).text


def test_a_new_student_comes_in_once(client, codes):
    User.objects.create(username="jose.pena")
    typed = f" {codes[0].lower().replace('-', ' ')} "
    page = client.post(SLIP, {"code": typed}).text
    for shown in ("jose.pena2", "José M.", "Peña", "jose@example.com"):
        assert f'value="{shown}"' in page
    assert "can reset your password" in page
    page = client.post(SLIP, SIGN_UP | {"code": typed, "email": ""}, follow=True)
    assert "You are in CE 501. Your username is jose." in page.text
    assert (list_members(), User.objects.get(username="jose").email) == ([("jose", "00123")], "")
    assert list(map(works, codes)) == [False, True]
    assert client.get("/accounts/export/").json()["classes"][0]["number"] == "00123"


def test_nothing_short_of_joining_uses_a_code(client, codes, client_of, ana):
    client_of(ana).get(SLIP, {"code": codes[1], "step": "join"})
    client.post(SLIP, {"code": codes[1], "step": "join"})
    taken = client.post(SLIP, SIGN_UP | {"code": codes[1], "username": "Ana"})
    wrong = client.post(
        SLIP, {"code": codes[1], "step": "sign-in", "username": "ana", "password": "x"}
    )
    assert ("already exists" in taken.text, "correct username" in wrong.text) == (True, True)
    assert (list_members(), works(codes[1])) == ([], True)


def test_one_who_joined_by_the_class_code_is_listed_once(client, section, codes, client_of, ben):
    client_of(ben).post("/accounts/join/", {"code": section.code})
    client.post(
        SLIP, {"code": codes[0], "step": "sign-in", "username": "Ben", "password": PASSWORD}
    )
    assert (list_members(), section.invitations.count()) == ([("ben", "00123")], 1)
    assert client.get("/accounts/export/").json()["account"]["email"] == ""


def test_each_box_takes_the_other_kind_of_code(section, codes, client_of, ana):
    client = client_of(ana)
    assert "Join with this account" in client.post("/accounts/join/", {"code": codes[1]}).text
    assert client.post(SLIP, {"code": section.code}).url == f"/accounts/join/?code={section.code}"


def test_an_account_cannot_take_two_places(codes, client_of, ana):
    pages = [client_of(ana).post(SLIP, {"code": code, "step": "join"}) for code in codes]
    assert "has another place in this class" in pages[1].text
    assert (list_members(), works(codes[1])) == ([("ana", "00123")], True)


def test_a_slip_that_is_used_or_replaced_meanwhile_is_refused(codes, ana, ben):
    used, replaced = Invitation.objects.all()
    take_place(used, ana)
    renew_codes(Invitation.objects.all())
    for invitation in (used, replaced):
        with pytest.raises(PlaceError):
            take_place(invitation, ben)
    assert list_members() == [("ana", "00123")]


def test_no_code_is_stored(instructor, section, codes, settings):
    stored = serializers.serialize("json", Invitation.objects.all())
    assert [code[:5] in stored for code in codes] == [False, False]
    settings.SECRET_KEY = "another"
    assert list(map(works, codes)) == [False, False]


def test_expired_slips_are_replaced_alone(client, instructor, section, codes):
    Invitation.objects.filter(number="00123").update(expires=timezone.now())
    assert "has expired" in client.post(SLIP, SIGN_UP | {"code": codes[0]}).text
    assert find_codes(instructor.get(slips_url(section))) == codes[1:]
    new = find_codes(instructor.post(slips_url(section), follow=True))
    assert list(map(works, codes + new)) == [False, True, True]


def test_new_slips_for_one_or_for_all(instructor, section, codes):
    chosen = {"action": "renew_slips", "_selected_action": Invitation.objects.last().pk}
    one = find_codes(instructor.post("/admin/accounts/invitation/", chosen, follow=True))
    assert list(map(works, codes + one)) == [True, False, True]
    every = find_codes(instructor.post(slips_url(section), {"all": ""}, follow=True))
    assert list(map(works, codes + one + every)) == [False, False, False, True, True]


def test_a_guesser_is_stopped_and_the_hall_is_not(client, codes, monkeypatch):
    monkeypatch.setattr(rates, "time", lambda: 0)
    monkeypatch.setattr(rates, "LIMITS", {"join codes": 2, "wrong codes": 3})
    tries = ["AAAAA-AAAAA", "\0", "CCCCC-CCCCC", codes[0]]
    assert [client.post(SLIP, {"code": code}).status_code for code in tries] == [200, 200, 429, 429]
    assert [works(codes[0]) for _ in range(4)] == [True] * 4
