import pytest
from django.contrib.auth.models import Permission
from django.core.exceptions import ValidationError

from examapp.accounts.models import AuditEntry, User
from examapp.lms.lti.addresses import validate_address
from examapp.lms.models import Identity, Link, Platform, SiteKey
from tests.lms.support import start

PLATFORMS = "/admin/lms/platform/"
MOODLE = {
    "name": "Moodle",
    "issuer": "https://moodle.example",
    "client_id": "abc",
    "deployments": "1",
    "keys_url": "https://moodle.example/mod/lti/certs.php",
    "token_url": "https://moodle.example/mod/lti/token.php",
    "login_url": "https://moodle.example/mod/lti/auth.php",
}


@pytest.fixture
def administrator(db, client_of):
    return client_of(User.objects.create(username="root", is_staff=True, is_superuser=True))


def test_it_is_off_until_an_administrator_registers_a_platform(administrator, teacher, client_of):
    teacher.user_permissions.set(Permission.objects.filter(content_type__app_label="lms"))
    assert client_of(teacher).post(f"{PLATFORMS}add/", MOODLE).status_code == 403
    for page in ("login", "launch", "keys", "enter/a", "choose/a", "chosen", "password"):
        assert administrator.get(f"/lti/{page}/").status_code == 404
    assert "http://testserver/lti/login/" in administrator.get(f"{PLATFORMS}add/").text
    administrator.post(f"{PLATFORMS}add/", MOODLE)
    told = "Registered the platform “Moodle”, at https://moodle.example."
    assert (AuditEntry.objects.get().text, SiteKey.objects.count()) == (told, 0)
    (key,) = administrator.get("/lti/keys/").json()["keys"]
    assert set(key) == {"alg", "e", "kid", "kty", "n", "use"}
    assert administrator.get("/lti/keys/").json() == {"keys": [key]}


def test_an_administrator_unties_an_account_and_removes_a_platform(administrator, lms, key):
    start(lms, key)
    tie = Identity.objects.get()
    assert "rosa" in administrator.get("/admin/lms/identity/").text
    administrator.post(f"/admin/lms/identity/{tie.pk}/delete/", {"post": "yes"})
    assert tie.user.audit_entries.get().text == f"Untied from {lms.url}."
    administrator.post(f"{PLATFORMS}{Platform.objects.get().pk}/delete/", {"post": "yes"})
    assert (Identity.objects.count(), Link.objects.count()) == (0, 0)


def test_ties_follow_an_lms_that_has_moved(administrator, lms, key):
    start(lms, key)
    url = f"{PLATFORMS}{Platform.objects.get().pk}/change/"
    page = administrator.post(url, MOODLE).text
    assert "tick the box" in page
    assert 'type="checkbox" name="moved"' in page
    assert Identity.objects.get().issuer == lms.url
    administrator.post(url, MOODLE | {"moved": "on"})
    assert Identity.objects.get().issuer == "https://moodle.example"


@pytest.mark.parametrize(
    "address",
    [
        "http://moodle.example/",
        "http://localhost.example/",
        "http://127.0.0.1@moodle.example/",
        "https://moodle.example; script-src *",
        "https://moodle.example\\@other.example/",
        "moodle.example",
    ],
)
def test_an_address_must_be_https(address):
    with pytest.raises(ValidationError, match="starts with https://"):
        validate_address(address)
