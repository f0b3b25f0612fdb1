import secrets

from django.db import models
from django.utils import timezone

from ..accounts.models import User
from ..courses.models import Homework
from ..exams.models import Exam
from .lti.addresses import validate_address

LONGEST_ID, LONGEST_ADDRESS = 255, 1000


def _address(label: str, help_text: str, *, blank: bool = False) -> "models.CharField[str, str]":
    return models.CharField(
        label, max_length=255, blank=blank, validators=[validate_address], help_text=help_text
    )


class Platform(models.Model):
    """An LMS that an administrator has registered."""

    name = models.CharField(max_length=80, help_text="What students call it, such as Moodle.")
    issuer = _address("platform ID", "It is also called the issuer.")
    client_id = models.CharField("client ID", max_length=LONGEST_ID)
    deployments = models.CharField(
        "deployment ID", max_length=2000, help_text="Put spaces between several."
    )
    keys_url = _address("public keyset URL", "The LMS's own, and not Boardwork's.")
    token_url = _address("access token URL", "")
    login_url = _address("authentication request URL", "")
    gradebook_url = _address(
        "gradebook's site",
        "Only if courses are on another host than the access token URL, as in Canvas's cloud.",
        blank=True,
    )
    # Its public keys by their ids, and when they were last asked for.
    keys = models.JSONField(default=dict, editable=False)
    keys_asked = models.DateTimeField(null=True, editable=False)

    class Meta:
        constraints = [models.UniqueConstraint("issuer", "client_id", name="each_platform_once")]

    def __str__(self) -> str:
        return self.name


class SiteKey(models.Model):
    """The key that signs what we send. It is here so that servers and backups have it."""

    private = models.TextField()
    public = models.TextField()

    def __str__(self) -> str:
        return "Site key"


class Identity(models.Model):
    """Someone in an LMS, and the account that their launches open."""

    issuer = models.CharField("platform ID", max_length=255)
    subject = models.CharField("ID in the LMS", max_length=LONGEST_ID)
    user = models.ForeignKey(User, models.CASCADE, "lms_identities", verbose_name="account")
    # How much the account could do when its owner agreed to this: see `identities.find_rank`.
    rank = models.PositiveSmallIntegerField(default=0)
    # A hash of its stored password at that time.
    seal = models.CharField(max_length=64)

    class Meta:
        verbose_name = "tied account"
        constraints = [
            models.UniqueConstraint("issuer", "subject", name="each_identity_once"),
            models.UniqueConstraint("issuer", "user", name="one_identity_in_an_lms"),
        ]

    def __str__(self) -> str:
        # With no name, since the admin's history would keep it after the account is deleted.
        return f"Account {self.user_id} in {self.issuer}"


class Course(models.Model):
    """A course in an LMS, which LTI calls a context."""

    platform = models.ForeignKey(Platform, models.CASCADE, "+")
    context = models.CharField(max_length=LONGEST_ID)
    title = models.CharField(max_length=150)

    class Meta:
        constraints = [models.UniqueConstraint("platform", "context", name="each_course_once")]

    def __str__(self) -> str:
        return f"{self.title} ({self.platform})"


class Learner(models.Model):
    """Someone whose last launch from a course was as a student."""

    course = models.ForeignKey(Course, models.CASCADE, "learners")
    identity = models.ForeignKey(Identity, models.CASCADE, "learners")

    class Meta:
        constraints = [models.UniqueConstraint("course", "identity", name="each_learner_once")]

    def __str__(self) -> str:
        return self.identity.user.listed_name


def make_link_key() -> str:
    return secrets.token_hex(16)


class Link(models.Model):
    """An instructor's leave for one course to open one homework or exam, and to have its marks."""

    course = models.ForeignKey(Course, models.CASCADE, "links")
    homework = models.ForeignKey(Homework, models.CASCADE, "+", null=True)
    exam = models.ForeignKey(Exam, models.CASCADE, "+", null=True)
    chosen_by = models.ForeignKey(User, models.SET_NULL, "+", null=True)
    # The LMS keeps it, and sends it with each launch.
    key = models.CharField(max_length=32, unique=True, default=make_link_key)

    class Meta:
        constraints = [
            models.CheckConstraint(
                name="link_to_homework_or_exam",
                condition=models.Q(homework=None) ^ models.Q(exam=None),
            ),
            models.UniqueConstraint("course", "homework", name="one_link_to_a_homework"),
            models.UniqueConstraint("course", "exam", name="one_link_to_an_exam"),
        ]

    def __str__(self) -> str:
        return f"{self.work} in {self.course}"

    @property
    def work(self) -> Homework | Exam:
        work = self.homework or self.exam
        assert work
        return work


class Column(models.Model):
    """Where one activity's marks go in a course's gradebook. LTI calls it a line item."""

    link = models.ForeignKey(Link, models.CASCADE, "columns")
    activity = models.CharField(max_length=LONGEST_ID)
    url = models.CharField(max_length=LONGEST_ADDRESS)
    # When it last had a new mark, and when its marks are next looked at.
    stirred = models.DateTimeField(default=timezone.now)
    compare_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        constraints = [models.UniqueConstraint("link", "activity", name="each_column_once")]

    def __str__(self) -> str:
        return str(self.link)


class Delivery(models.Model):
    """A student's latest mark, on its way to a column or safely there."""

    column = models.ForeignKey(Column, models.CASCADE, "deliveries")
    learner = models.ForeignKey(Learner, models.CASCADE, "deliveries", verbose_name="student")
    score = models.PositiveSmallIntegerField()
    out_of = models.PositiveSmallIntegerField()
    submitted = models.DateTimeField()
    late = models.PositiveSmallIntegerField()
    # With none, it has arrived.
    next_try = models.DateTimeField(null=True, db_index=True)
    failures = models.PositiveIntegerField(default=0)
    error = models.TextField("last error", blank=True)

    class Meta:
        verbose_name, verbose_name_plural = "returned mark", "returned marks"
        constraints = [models.UniqueConstraint("column", "learner", name="each_delivery_once")]

    def __str__(self) -> str:
        return f"{self.score} of {self.out_of}"


class Launch(models.Model):
    """A launch whose signature was good. While it is kept, its nonce cannot be used again."""

    platform = models.ForeignKey(Platform, models.CASCADE, "+")
    nonce = models.CharField(max_length=64, unique=True)
    created = models.DateTimeField(auto_now_add=True, db_index=True)
    claims = models.TextField()
    # Hashes of the secrets that `lti.launches` explains. The ticket is blank once it is spent.
    browser = models.CharField(max_length=64)
    ticket = models.CharField(max_length=64, db_index=True)
    frame = models.CharField(max_length=64, db_index=True)
    # In deep linking, who is choosing, and what they chose.
    user = models.ForeignKey(User, models.SET_NULL, "+", null=True)
    chosen = models.ForeignKey(Link, models.SET_NULL, "+", null=True)

    def __str__(self) -> str:
        return f"A launch from {self.platform}"
