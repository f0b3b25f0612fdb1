"""Taking the place that a slip holds. Only the student's own act puts an account in a class."""

from itertools import count

from django.db import transaction
from django.utils.text import slugify

from ..models import Invitation, Member, Student, User
from .importing import lock_class

LONGEST_USERNAME = 30


class PlaceError(Exception):
    """The message says why the place was not taken. The slip is as it was."""


@transaction.atomic
def take_place(invitation: Invitation, user: User) -> None:
    lock_class(invitation.in_class)
    # Only one of two requests at once can delete the row.
    if not Invitation.objects.filter(pk=invitation.pk, key=invitation.key).delete()[0]:
        raise PlaceError("That slip has just been used or replaced.")
    student = Student.objects.get_or_create(user=user)[0]
    member = Member.objects.get_or_create(in_class=invitation.in_class, student=student)[0]
    if _holds_another_place(member, invitation):
        raise PlaceError(
            f"The account {user.username} has another place in this class already. "
            "If both are yours, tell your instructor."
        )
    Member.objects.filter(pk=member.pk).update(
        number=invitation.number or member.number, roster_name=invitation.roster_name
    )


def suggest_username(invitation: Invitation) -> str:
    names = invitation.first_name.partition(" ")[0], invitation.last_name
    stem = ".".join(filter(None, (slugify(name).replace("-", "") for name in names)))
    stem = stem[:LONGEST_USERNAME] or "student"
    taken = set(User.objects.filter(username__startswith=stem).values_list("username", flat=True))
    return next(name for n in count(1) if (name := f"{stem}{n}" if n > 1 else stem) not in taken)


def _holds_another_place(member: Member, invitation: Invitation) -> bool:
    if member.number and invitation.number:
        return member.number.casefold() != invitation.number.casefold()
    return bool(member.roster_name)
