from django.test import Client

from examapp.accounts.instructors import make_instructor
from examapp.accounts.models import Member, Student, User
from examapp.lms.lti.views import password
from examapp.lms.models import Identity
from tests.lms.fake_lms import INSTRUCTOR
from tests.lms.support import launch, prove, reply, start
from tests.support import PASSWORD

NEW = {"new_password1": PASSWORD, "new_password2": PASSWORD}


def find_user(browser):
    return browser.get("/accounts/").wsgi_request.user


def test_an_account_is_tied_only_by_its_password(lms, key, section, ana, ben, client_of):
    section.members.create(student=Student.objects.create(user=ana))
    shared = client_of(ben)
    page = launch(lms, shared, key)
    assert "correct username" in reply(shared, page, username="ana", password="guess").text
    assert not Identity.objects.exists()
    prove(shared, page, ana)
    assert (find_user(shared), Member.objects.count()) == (ana, 1)
    assert ana.audit_entries.get().text == "Tied to an account in Moodle, which can now open it."

    other = client_of(ben)
    launch(lms, other, key)
    assert find_user(other) == ana
    assert "tied to someone else" in prove(other, launch(lms, other, key, "friend"), ana).text


def test_a_new_password_shuts_out_whoever_tied_the_account_with_the_old(lms, key, ana):
    for who in ("friend", "ana"):
        browser = Client()
        prove(browser, launch(lms, browser, key, who), ana)
        assert find_user(browser) == ana
        ana.set_password(PASSWORD)
        ana.save()
        assert "needs its password" in launch(lms, Client(), key, who).text
    assert Identity.objects.get().subject == "ana"


def test_a_promoted_account_must_agree_again(lms, key, ana):
    browser = Client()
    prove(browser, launch(lms, browser, key), ana)
    make_instructor(ana)
    for promotion in ({}, {"is_superuser": True}):
        User.objects.filter(pk=ana.pk).update(**promotion or {"is_staff": True})
        browser = Client()
        page = launch(lms, browser, key)
        assert "needs its password" in reply(browser, page, new="").text
        assert find_user(browser).is_anonymous
        prove(browser, page, ana)
        assert launch(lms, Client(), key).status_code == 302
    User.objects.filter(pk=ana.pk).update(is_active=False)
    assert "switched off" in launch(lms, Client(), key).text


def test_a_teacher_is_neither_made_staff_nor_enrolled(lms, key, section, teacher, colleague, ana):
    browser = Client()
    page = launch(lms, browser, key, "t", role=INSTRUCTOR)
    assert reply(browser, page, new="").status_code == 200
    assert "not an instructor" in prove(browser, page, ana).text
    assert "class that you do not teach" in prove(browser, page, colleague).text
    gradebook = prove(browser, launch(lms, browser, key, "u", role=INSTRUCTOR), teacher).url
    assert "Gradebook" in browser.get(gradebook).text
    assert launch(lms, browser, key, "u").url == gradebook  # As Moodle's “switch role” would.
    assert not section.members.exists()


def test_a_first_password_needs_a_fresh_launch(lms, key, monkeypatch):
    assert "you need no password" in Client().get("/accounts/sign-in/").text
    browser = start(lms, key)
    for page in ("/accounts/", "/accounts/password/", "/accounts/delete/"):
        assert 'href="/lti/password/"' in browser.get(page).text
    with monkeypatch.context() as patch:
        patch.setattr(password, "FRESH_MINUTES", 0)
        assert "To show that it is you" in browser.post("/lti/password/", NEW).text
    assert not find_user(browser).has_usable_password()
    browser.post("/lti/password/", NEW)
    assert browser.post("/lti/password/", NEW).url == "/accounts/password/"
    assert launch(lms, Client(), key).status_code == 302

    tied = browser.get("/accounts/export/").json()["lms_accounts"]
    assert tied == [{"issuer": lms.url, "subject": "rosa"}]
    browser.post("/accounts/delete/", {"password": PASSWORD})
    assert not Identity.objects.exists()
