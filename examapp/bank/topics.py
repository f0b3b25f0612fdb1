"""Topics that instructors add. A template holds only a slug, and the site keeps its name."""

import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from itertools import count

from django.http import HttpRequest, HttpResponse
from django.utils.text import slugify

from ..web.middleware import View
from .board import read_board
from .catalogue import order_topics, practised_versions
from .models import LONGEST_NAME, TopicName
from .shipped import Topic, added_names, read_topics

# Together, with a slash and a number on each, they fit a template's `topic`.
LONGEST_SUBJECT_STEM, LONGEST_TOPIC_STEM = 20, 30


class TopicError(ValueError):
    """A topic cannot be added. The message says why."""


@contextmanager
def use_added_names() -> Iterator[None]:
    """Within this, `find_topic` knows them. They are read once, and only if one is needed."""
    token = added_names.set(cache(_read_names))
    try:
        yield
    finally:
        added_names.reset(token)


def name_topics(get_response: View) -> View:
    """Middleware. No name outlives its request, so every process sees a new one at once."""

    def respond(request: HttpRequest) -> HttpResponse:
        with use_added_names():
            return get_response(request)

    return respond


def list_known_topics(*others: str) -> list[Topic]:
    """Those that an instructor may choose from, whether or not they have templates."""
    added = [slug for slug in _read_names() if "/" in slug]
    used = practised_versions().order_by().values_list("topic", flat=True).distinct()
    return order_topics([*read_topics(), *added, *used, *others])


def add_topic(subject: str, name: str, author_id: int | None) -> str:
    """The slug of the subject's topic with this name. Either is added if it is new."""
    subject, name = tidy_name(subject, "subject"), tidy_name(name, "topic")
    key = _claim(subject, "", _list_board_subjects(), author_id)
    shipped = {slug: topic.name for slug, topic in read_topics().items()}
    return _claim(name, f"{key}/", shipped, author_id)


def tidy_name(typed: str, kind: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if len(name) > LONGEST_NAME:
        raise TopicError(f"A {kind}'s name may have at most {LONGEST_NAME} characters.")
    if not any(map(str.isalnum, name)):
        raise TopicError(f"Give the {kind} a name.")
    if not name.isprintable():
        raise TopicError(f"The {kind}'s name holds a hidden character. Type it again.")
    return name


def _read_names() -> dict[str, str]:
    return dict(TopicName.objects.values_list("slug", "name"))


def _list_board_subjects() -> dict[str, str]:
    return {key: name for p in read_board().papers.values() for key, name in p.subjects.items()}


def _claim(name: str, prefix: str, shipped: Mapping[str, str], author_id: int | None) -> str:
    """The slug under `prefix` that has this name, or else a free one, which is given it."""
    for slug, known in [*shipped.items(), *_read_names().items()]:
        beside = slug.startswith(prefix) and "/" not in slug.removeprefix(prefix)
        if beside and _fold(known) == _fold(name):
            return slug
    longest = LONGEST_TOPIC_STEM if prefix else LONGEST_SUBJECT_STEM
    stem = slugify(_fold(name).replace("_", " ").replace("/", " "))[:longest].strip("-") or "other"
    slugs = (f"{prefix}{stem}-{number}" if number > 1 else prefix + stem for number in count(1))
    return next(slug for slug in slugs if slug not in shipped and _take(slug, name, author_id))


def _take(slug: str, name: str, author_id: int | None) -> bool:
    """False if the slug has another name, even one given a moment ago."""
    row, _ = TopicName.objects.get_or_create({"name": name, "author_id": author_id}, slug=slug)
    return _fold(row.name) == _fold(name)


def _fold(name: str) -> str:
    """Capitals, accents, hyphens and “&” for “and” do not make another name."""
    letters = unicodedata.normalize("NFKD", name.casefold().replace("&", " and ").replace("-", " "))
    return " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())
