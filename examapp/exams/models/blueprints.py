"""A blueprint that an instructor built. An exam keeps nothing of it but its title."""

from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models

from ...accounts.models import User
from ..limits import MOST_ITEMS, MOST_MINUTES, MOST_PARTS


class SavedBlueprint(models.Model):
    owner = models.ForeignKey(User, models.CASCADE, "+", editable=False)
    title = models.CharField(max_length=120)
    minutes = models.PositiveSmallIntegerField(
        validators=[MinValueValidator(1), MaxValueValidator(MOST_MINUTES)]
    )
    pass_mark = models.PositiveSmallIntegerField(
        "pass mark (%)", default=70, validators=[MaxValueValidator(100)]
    )
    repeats = models.BooleanField("a template may come again, with new numbers", default=False)
    parts = models.PositiveSmallIntegerField(
        "items to a calculation",
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(MOST_PARTS)],
        help_text="A template with fewer parts is not used. Left blank, each has all of its own.",
    )
    short = models.PositiveSmallIntegerField(
        "one-idea items",
        null=True,
        blank=True,
        validators=[MaxValueValidator(MOST_ITEMS)],
        help_text="About how many in all, from the rows that say how many are concept items.",
    )

    class Meta:
        verbose_name = "blueprint"

    def __str__(self) -> str:
        return self.title


class SavedSection(models.Model):
    blueprint = models.ForeignKey(SavedBlueprint, models.CASCADE, "sections")
    # Slugs of topics or subjects, with spaces between.
    topics = models.TextField("topic or subject")
    items = models.PositiveSmallIntegerField(
        validators=[MinValueValidator(1), MaxValueValidator(MOST_ITEMS)]
    )
    concepts = models.PositiveSmallIntegerField(
        "of them, concept items", null=True, blank=True, validators=[MaxValueValidator(MOST_ITEMS)]
    )

    class Meta:
        ordering = ["pk"]
        verbose_name = "row"

    def __str__(self) -> str:
        return self.topics
