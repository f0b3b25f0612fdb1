"""Which account a launch opens. Someone is known by the issuer and their id there, and no more."""

from hashlib import sha256
from typing import Any

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.dispatch import receiver
from django.utils.crypto import get_random_string
from django.utils.text import slugify

from ...accounts.audit import record
from ...accounts.models import Event, Student, User
from ...accounts.signals import exporting
from ..models import Identity, Platform
from .claims import Claims
from .errors import RefusedError


def find_rank(user: User) -> int:
    """A launch opens an account only up to the rank at which its password was given."""
    return 2 if user.is_superuser else 1 if user.is_staff else 0


def make_seal(user: User) -> str:
    """Whoever once knew the password must not keep a way in after it has been changed."""
    return sha256(user.password.encode()).hexdigest()


def find_identity(platform: Platform, claims: Claims) -> Identity | None:
    known = Identity.objects.select_related("user")
    return known.filter(issuer=platform.issuer, subject=claims.sub).first()


def may_open(identity: Identity, claims: Claims) -> bool:
    """Whether the launch alone is enough."""
    if not identity.user.is_active:
        raise RefusedError("Your Boardwork account is switched off. Ask the site's administrator.")
    fits_role = identity.user.is_staff or claims.is_learner
    unchanged = identity.seal == make_seal(identity.user)
    return fits_role and unchanged and find_rank(identity.user) <= identity.rank


def make_account(platform: Platform, claims: Claims) -> Identity:
    """With no password, and no email, which could be used to set one."""
    stem = slugify(claims.full_name)[:30] or "student"
    try:
        with transaction.atomic():
            user = User.objects.create_user(
                f"{stem}-{get_random_string(6, 'acdefhjkmnprtwxy3479')}",
                first_name=claims.given_name if claims.family_name else claims.full_name,
                last_name=claims.family_name,
            )
            return user.lms_identities.create(
                issuer=platform.issuer, subject=claims.sub, seal=make_seal(user)
            )
    except IntegrityError:
        raise RefusedError("Your account has just been made in another window.") from None


def is_tied_to_another(platform: Platform, claims: Claims, user: User) -> bool:
    """Two students with one account would both be sent its marks."""
    return _list_others(platform, claims, user).filter(seal=make_seal(user)).exists()


@transaction.atomic
def tie_account(platform: Platform, claims: Claims, user: User) -> Identity:
    """For an account whose password has just been given. It ends a tie to an older password."""
    _list_others(platform, claims, user).delete()
    agreed = {"user": user, "rank": find_rank(user), "seal": make_seal(user)}
    identity, _ = Identity.objects.update_or_create(
        issuer=platform.issuer, subject=claims.sub, defaults=agreed
    )
    record(Event.RIGHTS, f"Tied to an account in {platform}, which can now open it.", user, user)
    return identity


def _list_others(platform: Platform, claims: Claims, user: User) -> QuerySet[Identity]:
    return user.lms_identities.filter(issuer=platform.issuer).exclude(subject=claims.sub)


@receiver(exporting)
def export_identities(student: Student, **_: Any) -> dict[str, Any]:
    tied = list(Identity.objects.filter(user__student=student).values("issuer", "subject"))
    return {"lms_accounts": tied} if tied else {}
