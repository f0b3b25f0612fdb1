"""The board exam's papers and its pass rule, from fixtures/board.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache

from ..paths import FIXTURES
from .fixture_files import read_fixture


@dataclass(frozen=True)
class BoardPaper:
    slug: str
    name: str
    # Its percentage of the rating.
    share: int
    hours: int
    items: int
    # Each subject's name, by the first half of its topics' slugs.
    subjects: Mapping[str, str] = field(hash=False)
    # The blueprint of a mock of the whole paper, if there is one.
    mock: str = ""

    @property
    def pace(self) -> float:
        """Minutes an item."""
        return 60 * self.hours / self.items


@dataclass(frozen=True)
class Board:
    papers: Mapping[str, BoardPaper]
    pass_rating: int
    least_score: int

    @property
    def pace(self) -> float:
        """Minutes an item, over all the papers."""
        papers = self.papers.values()
        return 60 * sum(each.hours for each in papers) / sum(each.items for each in papers)

    def find_paper(self, subject: str) -> BoardPaper | None:
        return next((each for each in self.papers.values() if subject in each.subjects), None)

    def find_mocked(self, blueprint: str) -> BoardPaper | None:
        """The paper of which this blueprint is the whole mock."""
        return next((p for p in self.papers.values() if blueprint and p.mock == blueprint), None)

    def rate(self, percents: Mapping[str, Fraction]) -> Fraction:
        """The weighted rating, from a percentage for each paper."""
        weighted = sum(percents[slug] * each.share for slug, each in self.papers.items())
        return Fraction(weighted, sum(each.share for each in self.papers.values()))

    def passes(self, percents: Mapping[str, Fraction]) -> bool:
        high_enough = self.rate(percents) >= self.pass_rating
        return high_enough and min(percents.values()) >= self.least_score


@cache
def read_board() -> Board:
    fields = read_fixture(FIXTURES / "board.yaml")
    papers = {slug: BoardPaper(slug, **each) for slug, each in fields.pop("papers").items()}
    return Board(papers, **fields)
