from typing import Any, ClassVar

from django.contrib.auth import models as auth
from django.core.validators import MaxValueValidator
from django.db import models
from django.utils.crypto import get_random_string

# With no letter or digit that could be taken for another on a blackboard.
CODE_LETTERS = "ACDEFHJKMNPRTWXY3479"
JOIN_CODE_LENGTH = 8


class UserManager(auth.UserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))


class User(auth.AbstractUser):
    objects: ClassVar[UserManager] = UserManager()

    @classmethod
    def normalize_username(cls, username: Any) -> Any:
        """Phones capitalise the first letter and add a space, so neither counts."""
        normal = super().normalize_username(username)
        return normal.strip().lower() if isinstance(normal, str) else normal

    @property
    def listed_name(self) -> str:
        return ", ".join(filter(None, (self.last_name, self.first_name))) or self.username


class Student(models.Model):
    """Whoever work belongs to: an account, a guest who is known by a cookie, or the bare name
    under which a class keeps the exams of an account that was deleted."""

    user = models.OneToOneField(User, models.CASCADE, null=True, blank=True)
    # A hash of the cookie, so that a copy of the database lets nobody act as a guest.
    guest_key = models.CharField(max_length=64, unique=True, null=True, blank=True)
    former_name = models.CharField(max_length=302, blank=True)
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.CheckConstraint(
                name="student_is_user_guest_or_name",
                condition=models.Q(user=None, guest_key__isnull=False, former_name="")
                | models.Q(user__isnull=False, guest_key=None, former_name="")
                | (models.Q(user=None, guest_key=None) & ~models.Q(former_name="")),
            )
        ]

    def __str__(self) -> str:
        return self.listed_name if self.former_name else str(self.user or f"Guest {self.pk}")

    @property
    def listed_name(self) -> str:
        if self.former_name:
            return f"{self.former_name} (account deleted)"
        return self.user.listed_name if self.user else "Guest"


def make_join_code() -> str:
    return get_random_string(JOIN_CODE_LENGTH, CODE_LETTERS)


class Class(models.Model):
    name = models.CharField(max_length=80)
    instructor = models.ForeignKey(User, models.PROTECT, limit_choices_to={"is_staff": True})
    colleagues = models.ManyToManyField(
        User, "+", blank=True, verbose_name="other instructors", limit_choices_to={"is_staff": True}
    )
    code = models.CharField("join code", max_length=8, unique=True, default=make_join_code)
    time_zone = models.CharField(max_length=60, default="Asia/Manila")

    class Meta:
        verbose_name_plural = "classes"
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class Member(models.Model):
    in_class = models.ForeignKey(Class, models.CASCADE, "members", verbose_name="class")
    student = models.ForeignKey(Student, models.CASCADE, "memberships")
    number = models.CharField("student number", max_length=40, blank=True, db_default="")
    # From the invitation that they used, so that importing its roster again does not add them.
    roster_name = models.CharField("name on the roster", max_length=302, blank=True, db_default="")
    extra_time = models.PositiveSmallIntegerField(
        "extra time (%)",
        default=0,
        validators=[MaxValueValidator(200)],
        help_text="It applies to every exam of the class. With 25, an hour becomes 75 minutes.",
    )

    class Meta:
        verbose_name = "student"
        constraints = [models.UniqueConstraint("in_class", "student", name="each_member_once")]

    def __str__(self) -> str:
        return self.student.listed_name


class Invitation(models.Model):
    """A student on a class's roster who has not come in yet. It is deleted when it is used."""

    in_class = models.ForeignKey(Class, models.CASCADE, "invitations", verbose_name="class")
    last_name = models.CharField("family name", max_length=150)
    first_name = models.CharField("given name", max_length=150, blank=True)
    number = models.CharField("student number", max_length=40, blank=True)
    email = models.EmailField(blank=True)
    # As the file had it, whatever has been corrected since.
    roster_name = models.CharField(max_length=302)
    # See `rosters.codes`.
    salt = models.CharField(max_length=32)
    key = models.CharField(max_length=64, unique=True)
    expires = models.DateTimeField("slip expires")

    class Meta:
        verbose_name = "invited student"
        ordering = ["last_name", "first_name", "pk"]
        constraints = [
            models.UniqueConstraint(
                "in_class", "number", condition=~models.Q(number=""), name="each_invited_once"
            )
        ]

    def __str__(self) -> str:
        return self.listed_name

    @property
    def listed_name(self) -> str:
        return ", ".join(filter(None, (self.last_name, self.first_name)))


class Tally(models.Model):
    """How often someone has done something in one hour. It is here so that servers share it."""

    key = models.CharField(max_length=64, primary_key=True)
    hour = models.PositiveIntegerField(db_index=True)
    count = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return str(self.count)


class SetupLink(models.Model):
    """A hash of a link that makes the first administrator."""

    key = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return "Setup link"


class Event(models.TextChoices):
    LINK = "link", "Reset link"
    RESET = "reset", "Password reset"
    EMAIL = "email", "Email changed"
    RIGHTS = "rights", "Rights changed"
    DELETION = "deletion", "Deletion"
    RELEASE = "release", "Release"
    REGRADE = "regrade", "Regrade"
    RESTORE = "restore", "Backup restored"


class AuditEntry(models.Model):
    """Who did what, and to whose account. No page changes or deletes one."""

    created = models.DateTimeField("when", auto_now_add=True)
    event = models.CharField(max_length=10, choices=Event)
    # With no name, it was the clock or a command on the server.
    actor = models.ForeignKey(User, models.SET_NULL, "+", null=True)
    actor_name = models.CharField("by", max_length=150, blank=True)
    subject = models.ForeignKey(User, models.SET_NULL, "audit_entries", null=True)
    subject_name = models.CharField("account", max_length=150, blank=True)
    # It names no student, so that deleting an account can take the name away.
    text = models.TextField("what happened")

    class Meta:
        verbose_name_plural = "audit record"
        default_permissions = ["view"]
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text
