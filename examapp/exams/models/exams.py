"""An exam that a whole class sits."""

from datetime import datetime, timedelta
from functools import cached_property

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone

from ...accounts.models import Class, User
from ...bank.models import Template, Version
from ..limits import MOST_MINUTES

# For an answer that was given in time but is still on its way.
GRACE = timedelta(seconds=10)


class Exam(models.Model):
    for_class = models.ForeignKey(Class, models.PROTECT, "exams", verbose_name="class")
    title = models.CharField(max_length=120)
    blueprint = models.CharField(max_length=60, blank=True)
    # If that was a saved one, its title at the time.
    blueprint_title = models.CharField(max_length=120, default="", db_default="", editable=False)
    templates = models.ManyToManyField(Template, "+", blank=True)
    typed = models.BooleanField("answers are typed, with no options", default=False)
    minutes = models.PositiveSmallIntegerField(
        validators=[MinValueValidator(1), MaxValueValidator(MOST_MINUTES)]
    )
    pass_mark = models.PositiveSmallIntegerField(
        "pass mark (%)", default=70, validators=[MaxValueValidator(100)]
    )
    opens = models.DateTimeField()
    closes = models.DateTimeField()
    releases = models.DateTimeField("solutions released", null=True, blank=True)
    # Whoever last chose its templates, which may have been an administrator.
    set_by = models.ForeignKey(User, models.SET_NULL, "+", null=True, editable=False)
    # The keys of templates that their owners set in it before someone else changed the paper.
    lent = models.JSONField(default=list, db_default=[], editable=False)
    # Whether the audit record has its release. The clock alone decides whether it is released.
    release_recorded = models.BooleanField(default=False, editable=False)

    class Meta:
        constraints = [
            models.CheckConstraint(
                name="exam_opens_first",
                condition=models.Q(opens__lt=models.F("closes")),
                violation_error_message="The exam must close after it opens.",
            )
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def is_open(self) -> bool:
        return self.opens <= timezone.now() < self.closes

    @property
    def minutes_open(self) -> int:
        return (self.closes - self.opens) // timedelta(minutes=1)

    @property
    def has_begun(self) -> bool:
        return self.sittings.begun().exists()

    @cached_property
    def is_being_sat(self) -> bool:
        return self.sittings.unfinished().exists()

    @property
    def is_finished(self) -> bool:
        """Whether nobody can start it, and nobody is still sitting it."""
        return self.closes + GRACE < timezone.now() and not self.is_being_sat

    @property
    def release_time(self) -> datetime:
        return max(self.closes, self.releases or self.closes)

    @property
    def is_released(self) -> bool:
        return self.release_time <= timezone.now() and self.is_finished

    def may_use(self, template: Template) -> bool:
        """Whether its students may be shown the template's newest text."""
        if not template.exams_only or template.pk in self.lent:
            return True
        owner = template.owner_id
        return owner is not None and owner in (self.set_by_id, self.for_class.instructor_id)

    def hand_to(self, instructor_id: int | None) -> None:
        """They are changing the paper. What the last one set of their own still takes its fixes."""
        if self.pk and self.set_by_id:
            own = self.slots.filter(version__template__owner=self.set_by_id)
            self.lent = sorted({*self.lent, *own.values_list("version__template", flat=True)})
        self.set_by_id = instructor_id

    def find_deadline(self, start: datetime, extra_percent: int) -> datetime:
        """Extra time runs past the closing time too."""
        allowed = timedelta(minutes=self.minutes)
        return min(start + allowed, self.closes) + allowed * extra_percent / 100


class Slot(models.Model):
    """One situation of an exam. Every student gets it, with numbers of their own."""

    # One with no exam is waiting to be deleted: see `classes.discarding`.
    exam = models.ForeignKey(Exam, models.CASCADE, "slots", null=True)
    position = models.PositiveSmallIntegerField()
    version = models.ForeignKey(Version, models.PROTECT, related_name="+")
    # How many of its parts are asked, from the first on.
    parts = models.PositiveSmallIntegerField()
    first_part = models.PositiveSmallIntegerField(default=0, db_default=0)
    # The version that it was last regraded with.
    regraded_with = models.ForeignKey(Version, models.PROTECT, related_name="+", null=True)

    class Meta:
        ordering = ["position"]
        constraints = [models.UniqueConstraint("exam", "position", name="each_slot_once")]

    def __str__(self) -> str:
        return self.version.title

    @property
    def asked(self) -> range:
        return range(self.first_part, self.first_part + self.parts)

    @property
    def is_held_back(self) -> bool:
        """Whether its template has since been kept for someone else's exams."""
        return not (self.exam and self.exam.may_use(self.version.template))

    @property
    def is_outdated(self) -> bool:
        newest = self.version.template.current_id
        return newest != (self.regraded_with_id or self.version_id) and not self.is_held_back

    @property
    def latest(self) -> Version:
        """The newest version that the exam's students may see."""
        newer = self.version.template.current if self.is_outdated else self.regraded_with
        return newer or self.version
