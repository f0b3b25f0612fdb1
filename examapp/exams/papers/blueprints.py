"""What a paper is made of. Shipped blueprints are the files in fixtures/blueprints."""

from functools import cache
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from ...bank.board import BoardPaper, read_board
from ...bank.fixture_files import read_fixture
from ...paths import FIXTURES
from ..limits import MOST_ITEMS, MOST_MINUTES, MOST_PARTS


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    # Each is a topic, or a subject such as `pipes` for all of its topics.
    topics: Annotated[tuple[str, ...], Field(min_length=1)]
    items: Annotated[int, Field(ge=1, le=MOST_ITEMS)]
    # How many of the items are concept items. Left out, it is down to chance.
    concepts: Annotated[int, Field(ge=0)] | None = None

    def covers(self, topic: str) -> bool:
        return any(f"{topic}/".startswith(f"{listed}/") for listed in self.topics)


class Blueprint(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    title: str
    summary: str = ""
    minutes: Annotated[int, Field(ge=1, le=MOST_MINUTES)]
    pass_mark: Annotated[int, Field(ge=0, le=100)] = 70
    answers: Literal["options", "typed"] = "options"
    # Whether a template may come again, with new numbers, once all the others are used.
    repeats: bool = True
    # About how many of the items are from level 1 calculations. Left out, it is down to chance.
    short: Annotated[int, Field(ge=0)] | None = None
    # How many parts of each calculation are asked. One with fewer is not used. Left out, it is all.
    parts: Annotated[int, Field(ge=1, le=MOST_PARTS)] | None = None
    sections: Annotated[tuple[Section, ...], Field(min_length=1)]

    @property
    def item_count(self) -> int:
        return sum(section.items for section in self.sections)

    @property
    def paper(self) -> BoardPaper | None:
        """The board's paper that its first topic is in."""
        return read_board().find_paper(self.sections[0].topics[0].partition("/")[0])

    @property
    def is_whole_mock(self) -> bool:
        """A copy of one is not."""
        return self.paper is not None and read_blueprints().get(self.paper.mock) is self


@cache
def read_blueprints() -> dict[str, Blueprint]:
    """By name, shortest first."""
    found = {
        path.stem: Blueprint.model_validate(read_fixture(path))
        for path in (FIXTURES / "blueprints").glob("*.yaml")
    }
    return dict(sorted(found.items(), key=lambda entry: (entry[1].item_count, entry[0])))
