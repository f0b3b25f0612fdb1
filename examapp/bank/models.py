from hashlib import sha256
from typing import Any

from django.conf import settings
from django.db import models

from .. import engine
from .compiling import compile_once

USER = settings.AUTH_USER_MODEL
LONGEST_NAME = 60


class Template(models.Model):
    """A problem's lasting identity. What it says is in its versions."""

    # Blank until it is first published, and fixed from then on.
    slug = models.SlugField(max_length=60, blank=True)
    # The shipped templates have no owner.
    owner = models.ForeignKey(USER, models.SET_NULL, null=True, related_name="+")
    current = models.ForeignKey("Version", models.PROTECT, null=True, related_name="+")
    # Work that is saved and not yet published.
    draft = models.ForeignKey("Draft", models.SET_NULL, null=True, related_name="+")
    exams_only = models.BooleanField(default=False)
    retired = models.BooleanField(default=False)
    # The shipped file's name. It is the slug too, unless an instructor had that first.
    shipped_name = models.CharField(max_length=60, blank=True)
    # Whether it was retired because a release no longer ships it.
    file_gone = models.BooleanField(default=False)
    # The shipped file as last loaded. A current version that differs from it is someone's edit.
    shipped_digest = models.CharField(max_length=64, blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint("slug", condition=~models.Q(slug=""), name="each_slug_once"),
            models.UniqueConstraint(
                "shipped_name", condition=~models.Q(shipped_name=""), name="each_file_once"
            ),
        ]

    def __str__(self) -> str:
        text = self.current or self.draft
        return (text.title if text else "") or "Untitled"

    @property
    def practised(self) -> bool:
        """Whether students can draw it for practice."""
        return not self.retired and not self.exams_only

    @property
    def latest_source(self) -> str:
        text = self.draft or self.current
        return text.source if text else ""


class Draft(models.Model):
    """What someone saved, sound or not. Each save adds one, so none is ever overwritten."""

    template = models.ForeignKey(Template, models.CASCADE, related_name="drafts")
    author = models.ForeignKey(USER, models.SET_NULL, null=True, related_name="+")
    source = models.TextField()
    digest = models.CharField(max_length=64)
    title = models.CharField(max_length=120)
    created = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return "Draft"


class Version(models.Model):
    """A template's text at one time. It never changes, so what was drawn from it never does."""

    template = models.ForeignKey(Template, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    author = models.ForeignKey(USER, models.SET_NULL, null=True, related_name="+")
    source = models.TextField()
    digest = models.CharField(max_length=64)
    # Copied from the source, so that lists need compile nothing.
    title = models.CharField(max_length=120)
    topic = models.CharField(max_length=60)
    level = models.PositiveSmallIntegerField()
    part_count = models.PositiveSmallIntegerField()
    concept = models.BooleanField()
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [models.UniqueConstraint("template", "number", name="version_number_once")]

    def __str__(self) -> str:
        return f"{self.template.slug} version {self.number}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError("A version cannot be changed. Publish a new one.")
        super().save(*args, **kwargs)

    def compile(self) -> engine.Template:
        return compile_once(self.digest, lambda: self.source)


class TopicName(models.Model):
    """What an instructor called a topic, or a subject of their own. A shipped name comes first."""

    slug = models.CharField(max_length=60, unique=True)
    name = models.CharField(max_length=LONGEST_NAME)
    author = models.ForeignKey(USER, models.SET_NULL, null=True, related_name="+")

    class Meta:
        verbose_name = "added topic"

    def __str__(self) -> str:
        return self.name


class Import(models.Model):
    """Uploaded templates, held while the background worker checks them."""

    owner = models.ForeignKey(USER, models.CASCADE, related_name="+")
    exams_only = models.BooleanField()
    # Emptied when it is finished.
    pieces = models.JSONField()
    passed = models.PositiveSmallIntegerField(default=0)
    unchanged = models.PositiveSmallIntegerField()
    finished = models.BooleanField(default=False)
    # Why nothing was published.
    error = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Import {self.pk}"


def make_digest(source: str) -> str:
    return sha256(source.encode()).hexdigest()
