"""The Instructors group, and which classes a member of staff may see."""

from typing import Any

from django.apps import apps
from django.contrib.auth.management import create_permissions
from django.contrib.auth.models import AnonymousUser, Group, Permission
from django.db.models import Q, QuerySet

from .models import Class, User

GROUP = "Instructors"
ALL = ("view", "add", "change", "delete")
RIGHTS = {
    "accounts.class": ALL,
    "accounts.invitation": ALL,
    "accounts.member": ("view", "change", "delete"),
    "bank.template": ALL,
    "bank.topicname": ("view", "change", "delete"),
    "courses.homework": ALL,
    "exams.exam": ALL,
    "exams.printing": ("view", "add", "delete"),
    "exams.savedblueprint": ALL,
    "lms.delivery": ("view",),
    "lms.link": ("view", "delete"),
    "practice.report": ("view", "change"),
}


def set_up_group(**_: Any) -> None:
    """After each migration. It only adds, so rights that an administrator gave are kept."""
    group = Group.objects.get_or_create(name=GROUP)[0]
    wanted = {f"{verb}_{model.split('.')[1]}" for model, verbs in RIGHTS.items() for verb in verbs}
    labels = {model.split(".")[0] for model in RIGHTS}
    for label in labels:
        create_permissions(apps.get_app_config(label), verbosity=0)
    found = Permission.objects.filter(content_type__app_label__in=labels, codename__in=wanted)
    group.permissions.add(*found)


def make_instructor(user: User) -> None:
    user.groups.add(Group.objects.get(name=GROUP))
    user.is_staff = True
    user.save(update_fields=["is_staff"])


def taught_by(user: User | AnonymousUser) -> QuerySet[Class]:
    if user.is_superuser:
        return Class.objects.all()
    shared = Class.colleagues.through.objects.filter(user=user.pk).values("class")
    return Class.objects.filter(Q(instructor=user.pk) | Q(pk__in=shared))
