"""Links that reset a password: who may make one, whether one still works, and who is told.

Whoever holds a link can become its user. So it names its maker, whose right is checked again when
it is used.
"""

from datetime import timedelta

from django.conf import settings
from django.contrib.auth.tokens import PasswordResetTokenGenerator
from django.core.mail import send_mail
from django.db.models import F, QuerySet
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlsafe_base64_encode
from django_tasks import task

from ..background.mail import queue_mail
from ..web.requests import read_number
from .audit import Actor, record
from .class_records import list_records
from .instructors import taught_by
from .models import AuditEntry, Event, Student, User

TOLD_FOR = timedelta(days=7)


class _Signer(PasswordResetTokenGenerator):
    """A token ends with a new password, a sign-in, a new email, or a promotion."""

    def __init__(self, maker_id: int) -> None:
        super().__init__()
        self._maker_id = maker_id

    def _make_hash_value(self, user: User, timestamp: int) -> str:
        usual = super()._make_hash_value(user, timestamp)
        return f"{usual}:{user.is_staff}:{user.is_superuser}:{self._maker_id}"


class TokenChecker(PasswordResetTokenGenerator):
    def check_token(self, user: User | None, token: str | None) -> bool:
        if not (user and token and (maker := find_maker(token))):
            return False
        signed = _Signer(maker.pk).check_token(user, token.partition("-")[2])
        return signed and user.is_active and (maker == user or not refuse_reset(maker, user))


def refuse_reset(maker: User, user: User) -> str:
    """Why this member of staff may not reset that password, if they may not."""
    if maker.is_staff and maker.has_perm("accounts.change_user"):
        return ""
    if user.is_staff or user.is_superuser:
        return "is a member of staff"
    student = Student.objects.filter(user=user).first()
    joined = set(student.memberships.values_list("in_class", flat=True)) if student else set()
    taught = set(taught_by(maker).values_list("pk", flat=True))
    teaches = maker.is_staff and maker.has_perm("accounts.change_member")
    if not (student and teaches and joined & taught):
        return "is not your student"
    if (joined | {each.class_id for each in list_records(student)}) - taught:
        return "is also in someone else's class, or has marks in it"
    return ""


def find_maker(token: str) -> User | None:
    return User.objects.filter(pk=read_number(token.partition("-")[0]) or 0).first()


def make_reset_link(maker: User, user: User) -> str:
    """Its path. The user is told."""
    _tell(Event.LINK, f"{maker.listed_name} made a link to reset the password.", maker, user)
    return _write_link(maker, user)


def record_reset(maker: User, user: User) -> None:
    if maker == user:
        record(Event.RESET, "The password was reset with a link of its owner's.", user, user)
    else:
        text = f"The password was reset with a link that {maker.listed_name} made."
        _tell(Event.RESET, text, maker, user)


def record_password_set(actor: Actor, user: User) -> None:
    _tell(Event.RESET, "An administrator set a new password.", actor, user)


def list_recent_resets(username: str) -> QuerySet[AuditEntry]:
    """What staff did. It cannot be dismissed, since whoever used the link could dismiss it."""
    recent = AuditEntry.objects.filter(created__gt=timezone.now() - TOLD_FOR)
    resets = recent.filter(subject__username=username, event__in=[Event.LINK, Event.RESET])
    return resets.exclude(actor_name=F("subject_name"))


@task(queue_name="mail")
def mail_reset_link(user_id: int) -> None:
    """The link is made as it is sent, so the queue never holds one."""
    for user in User.objects.filter(pk=user_id).exclude(email=""):
        # The address is from the settings, since a request's Host header is the sender's say.
        context = {"user": user, "link": settings.SITE_URL + _write_link(user, user)}
        body = render_to_string("accounts/reset_email.txt", context)
        send_mail("Reset your Boardwork password", body, None, [user.email])


def _write_link(maker: User, user: User) -> str:
    token = f"{maker.pk}-{_Signer(maker.pk).make_token(user)}"
    encoded = urlsafe_base64_encode(str(user.pk).encode())
    return reverse("password_reset_confirm", args=[encoded, token])


def _tell(event: Event, text: str, actor: Actor, user: User) -> None:
    record(event, text, actor, user)
    advice = "If you did not ask for this, tell the site's administrator."
    queue_mail(f"Your Boardwork account {user.username}", f"{text}\n\n{advice}", [user.email])
