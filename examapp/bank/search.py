"""Finding topics and problems by words."""

import re
from collections.abc import Container, Hashable, Iterator
from dataclasses import field
from functools import lru_cache
from itertools import chain
from threading import Lock
from typing import NamedTuple

from django.db.models import QuerySet

from ..frozen import Frozen
from .catalogue import list_usable, order_topics, practised_versions
from .lessons.reading import read_text
from .models import Version
from .shipped import Topic, find_topic, read_topics
from .text_index import WORD, Text, TextIndex

MOST_WORDS = 8
LONGEST_QUERY = 200
MOST_TOPICS = 4
MOST_SHOWN = 30

_FIELD_NAME = re.compile(r"^[ -]*\w+:", re.MULTILINE)
_lock = Lock()


class Found(Frozen):
    topics: list[Topic] = field(default_factory=list)
    versions: list[Version] = field(default_factory=list)
    # How many more problems match than are shown.
    more: int = 0
    # The words that were looked for, if they are not those typed.
    respelt: str = ""
    # Whether nothing held every word, so that these hold only some.
    loose: bool = False


class _Matches(NamedTuple):
    # The best first.
    keys: list[str]
    # Whether they hold every word.
    exact: bool
    sought: list[str]


def search(text: str) -> Found:
    """The most relevant first."""
    if not (typed := _split(text)):
        return Found()
    rows = practised_versions().order_by().values_list("digest", "pk", "topic")
    current = {digest: key for digest, key, _ in rows}
    used = {topic for _, _, topic in rows}
    keys, exact, sought = _match_public(typed, set(current), used)
    topics = [find_topic(key) for key in keys if key in used]
    matching = [current[key] for key in keys if key in current]
    shown = practised_versions().in_bulk(matching[:MOST_SHOWN])
    return Found(
        topics[:MOST_TOPICS],
        [shown[key] for key in matching if key in shown],
        len(matching) - len(shown),
        " ".join(sought) if sought != typed else "",
        not exact,
    )


def rank_templates(text: str, instructor_id: int | None) -> tuple[list[int], bool]:
    """The keys of all that match and the instructor may set, and whether none has every word.

    Those kept for exams get an index of their own, or their words would correct students' spelling.
    """
    if not (typed := _split(text)):
        return [], False
    usable = list_usable(instructor_id).order_by()
    templates = dict(usable.values_list("digest", "template"))
    public = dict(practised_versions().order_by().values_list("digest", "topic"))
    private = TextIndex()
    private.add(_list_problems(usable.filter(template__exams_only=True)))
    both = [
        _match(private, typed, templates.keys()),
        _match_public(typed, set(public), set(public.values())),
    ]
    exact = [each for each in both if each.exact]
    found = [templates[key] for each in exact or both for key in each.keys if key in templates]
    return found, bool(found) and not exact


def _split(text: str) -> list[str]:
    return WORD.findall(text[:LONGEST_QUERY].lower())[:MOST_WORDS]


def _match_public(typed: list[str], digests: set[str], topics: set[str]) -> _Matches:
    added = map(find_topic, topics - read_topics().keys())
    names = frozenset((topic.slug, topic.name, topic.subject) for topic in added)
    with _lock:
        index, listed = _open_index(names), digests | topics
        if new := listed.difference(index.keys):
            versions = practised_versions().filter(digest__in=new & digests)
            index.add(chain(_list_problems(versions), _list_topics(new & topics)))
        return _match(index, typed, listed)


def _match(index: TextIndex, typed: list[str], listed: Container[str]) -> _Matches:
    words = [index.respell(word) for word in typed]
    exact = [key for key in index.find(words, every=True) if key in listed]
    keys = exact or [key for key in index.find(words, every=False) if key in listed]
    return _Matches(keys, bool(exact), [spellings[0] for spellings in words])


@lru_cache(maxsize=1)
def _open_index(names: Hashable) -> TextIndex:
    """A process reads each public text once, and again when the added topics' names change."""
    return TextIndex()


def _list_problems(versions: QuerySet[Version]) -> Iterator[Text]:
    for digest, title, slug, source in versions.values_list("digest", "title", "topic", "source"):
        topic = find_topic(slug)
        yield Text(digest, title, f"{topic.name} {topic.also}", _FIELD_NAME.sub("", source))


def _list_topics(slugs: set[str]) -> Iterator[Text]:
    for topic in order_topics(slugs):
        tags = f"{topic.subject} {topic.summary} {topic.also}"
        yield Text(topic.slug, topic.name, tags, read_text(topic.slug))
