"""Finding the templates that are open for practice."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from django.db.models import F, Q, QuerySet

from .board import BoardPaper, read_board
from .models import Version
from .shipped import Topic, find_topic, read_topics


class Listing(NamedTuple):
    """Enough of a version to choose it by. A whole bank of these loads in milliseconds."""

    pk: int
    template_id: int
    slug: str
    number: int
    topic: str
    part_count: int
    concept: bool
    level: int = 2


def usable_versions() -> QuerySet[Version]:
    """The current version of each template that is not retired."""
    versions = Version.objects.filter(template__current=F("pk"), template__retired=False)
    return versions.select_related("template").defer("source").order_by("concept", "level", "title")


def practised_versions() -> QuerySet[Version]:
    """Those of them that are open for practice."""
    return usable_versions().filter(template__exams_only=False)


def list_usable(instructor_id: int | None) -> QuerySet[Version]:
    """The practice bank, and the instructor's own templates for exams."""
    return usable_versions().filter(
        Q(template__exams_only=False) | Q(template__owner=instructor_id or 0)
    )


def list_versions(versions: QuerySet[Version]) -> list[Listing]:
    columns = ("pk", "template", "template__slug", "number", "topic", "part_count", "concept")
    return [Listing(*row) for row in versions.order_by().values_list(*columns, "level")]


def order_easiest_first(listings: Iterable[Listing]) -> list[Listing]:
    return sorted(listings, key=lambda each: (each.level, each.slug))


def list_topics() -> list[Topic]:
    """One with no templates is left out."""
    return order_topics(practised_versions().order_by().values_list("topic", flat=True).distinct())


def list_topic_choices() -> list[tuple[str, list[tuple[str, str]]]]:
    """The same, by subject, for a form's field."""
    return [
        (subject, [(topic.slug, topic.name) for topic in topics])
        for subject, topics in groupby(list_topics(), lambda topic: topic.subject)
    ]


def order_topics(slugs: Iterable[str]) -> list[Topic]:
    """Each once: paper by paper and subject by subject, and then those outside every paper."""
    used = set(slugs)
    subjects = [key for paper in read_board().papers.values() for key in paper.subjects]

    def place(topic: Topic) -> int:
        return subjects.index(topic.subject_slug) if topic.paper else len(subjects)

    ordered = dict.fromkeys([*read_topics(), *sorted(used)])
    return sorted((find_topic(slug) for slug in ordered if slug in used), key=place)


def list_papers(topics: Iterable[Topic]) -> list[BoardPaper]:
    """The papers that these topics are in. The others stay hidden."""
    return list(dict.fromkeys(topic.paper for topic in topics if topic.paper))
