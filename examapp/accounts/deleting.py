"""Deleting an account. Its classes keep their marks, under a name and nothing else."""

from axes.models import AccessAttempt
from django.contrib.admin.models import LogEntry
from django.db import transaction

from .audit import Actor, forget_name, record
from .class_records import ClassRecord, list_records
from .models import Class, Event, Member, Student, User
from .signals import keeping_records


class StillNeededError(Exception):
    """The message says why the account cannot be deleted yet."""


def find_obstacle(user: User) -> str:
    if Class.objects.filter(instructor=user).exists():
        return "The account still runs a class. An administrator can hand that to someone else."
    for student in Student.objects.filter(user=user):
        if held := [each.title for each in list_records(student) if not each.released]:
            return f"The account can be deleted once the marks for “{held[0]}” are released."
    return ""


@transaction.atomic
def delete_user(user: User, actor: Actor) -> None:
    # Starting a class exam takes this lock too.
    student = Student.objects.select_for_update().filter(user=user).first()
    if obstacle := find_obstacle(user):
        raise StillNeededError(obstacle)
    text = "Deleted the account."
    if student and (records := list_records(student)):
        former = Student.objects.create(former_name=_find_known_name(student, records))
        keeping_records.send(Student, student=student, former=former)
        text += f" Class records kept: {len(records)}."
    record(Event.DELETION, text, actor, user)
    forget_name(user)
    _forget_traces(user)
    User.objects.filter(pk=user.pk).delete()


def _find_known_name(student: Student, records: list[ClassRecord]) -> str:
    """Best, one that they could not have changed just before this: a roster's, or an exam's."""
    members = student.memberships.filter(in_class__in=[each.class_id for each in records])
    names = [*(each.name for each in records), *(m.roster_name for m in members.order_by("pk"))]
    return next(filter(None, reversed(names)), student.listed_name)


def _forget_traces(user: User) -> None:
    """These hold the name as text, so no cascade reaches them."""
    AccessAttempt.objects.filter(username=user.username).delete()
    members = Member.objects.filter(student__user=user).values_list("pk", flat=True)
    for model, keys in (("user", [user.pk]), ("member", members)):
        changes = LogEntry.objects.filter(content_type__app_label="accounts")
        changes.filter(content_type__model=model, object_id__in=list(map(str, keys))).delete()
