"""The templates and topics that ship as files. None of this needs a database."""

from collections.abc import Callable, Mapping
from contextvars import ContextVar
from functools import cache, cached_property
from pathlib import Path

from ..frozen import Frozen
from ..paths import FIXTURES
from .board import BoardPaper, read_board
from .fixture_files import read_fixture

BANK = FIXTURES / "bank"
# The share of the rating that a topic outside every paper is treated as having.
UNLISTED_SHARE = 0.2

# Reads the names that instructors gave, by slug. Where there is a database, `topics` sets it.
added_names: ContextVar[Callable[[], Mapping[str, str]]] = ContextVar("added_names", default=dict)


class Topic(Frozen):
    slug: str
    name: str
    summary: str = ""
    # How much of its paper it takes. Only the ratios within that paper matter.
    weight: float = 1
    # Other words to find it by.
    also: str = ""

    @property
    def subject_slug(self) -> str:
        return self.slug.partition("/")[0]

    @cached_property
    def paper(self) -> BoardPaper | None:
        return read_board().find_paper(self.subject_slug)

    @property
    def subject(self) -> str:
        key = self.subject_slug
        return self.paper.subjects[key] if self.paper else _find_name(key)

    @property
    def share(self) -> float:
        """Its percentage of the whole rating."""
        if not self.paper:
            return UNLISTED_SHARE
        return self.paper.share * self.weight / (_add_weights(self.paper) or self.weight)

    @property
    def pace(self) -> float:
        """The minutes that the board allows an item."""
        return (self.paper or read_board()).pace


def find_files() -> dict[str, Path]:
    """Each shipped template's file, by its slug."""
    return {path.stem: path for path in sorted(BANK.glob("*/*.yaml"), key=lambda path: path.parts)}


@cache
def read_topics() -> dict[str, Topic]:
    """In the order in which they are best studied."""
    listed = read_fixture(FIXTURES / "topics.yaml")
    return {slug: Topic(slug, **fields) for slug, fields in listed.items()}


def find_topic(slug: str) -> Topic:
    """An author may use a topic that is not listed."""
    if listed := read_topics().get(slug):
        return listed
    return Topic(slug, _find_name(slug))


def _find_name(slug: str) -> str:
    """What nobody has named is named after its slug."""
    return added_names.get()().get(slug) or slug.rpartition("/")[2].replace("-", " ").capitalize()


@cache
def _add_weights(paper: BoardPaper) -> float:
    return sum(topic.weight for topic in read_topics().values() if topic.paper == paper)
