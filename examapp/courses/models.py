from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse

from ..accounts.models import Class, Student
from ..bank.models import Version
from ..practice.models import Attempt, link_variant

MOST_NEEDED = 100


class Homework(models.Model):
    for_class = models.ForeignKey(Class, models.PROTECT, "homework", verbose_name="class")
    title = models.CharField(max_length=120)
    # Each is a list of slugs, in the instructor's order. Only one of the two is filled.
    topics = models.JSONField(default=list, blank=True)
    templates = models.JSONField(default=list, blank=True)
    needed = models.PositiveSmallIntegerField(
        "problems to get right",
        default=5,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_NEEDED)],
    )
    due = models.DateTimeField()

    class Meta:
        verbose_name_plural = "homework"

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("homework", args=[self.pk])


class Turn(models.Model):
    """A variant that a student was dealt for a homework. It is answered as practice is."""

    homework = models.ForeignKey(Homework, models.CASCADE, "turns", db_index=False)
    student = models.ForeignKey(Student, models.CASCADE, "turns")
    version = models.ForeignKey(Version, models.PROTECT, "+")
    seed = models.PositiveBigIntegerField()
    # From the first answer, until the account is deleted.
    attempt = models.OneToOneField(Attempt, models.SET_NULL, related_name="turn", null=True)
    # When its last part was answered, if every part was right at the first try and with no hint.
    right_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]
        indexes = [models.Index("homework", "student", name="turns_of_a_student")]

    def __str__(self) -> str:
        return f"{self.student} on {self.version}"

    def get_absolute_url(self) -> str:
        return link_variant(self.version, self.seed)
