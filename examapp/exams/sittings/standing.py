"""A student's latest whole mock of each paper, against the board's pass rule."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor

from django.db.models import Count

from ...bank.board import Board, BoardPaper, read_board
from ...frozen import Frozen
from ..models import Item, Sitting
from .progress import find_whole_paper, is_abandoned


class Standing(Frozen):
    board: Board
    mocks: list[tuple[BoardPaper, Sitting]]

    @property
    def complete(self) -> bool:
        return len(self.mocks) == len(self.board.papers)

    @property
    def rating(self) -> float:
        """Rounded down to one decimal, so that a fail never shows as the pass mark."""
        return floor(10 * self.board.rate(self._percents)) / 10

    @property
    def passes(self) -> bool:
        return self.board.passes(self._percents)

    @property
    def too_low(self) -> list[BoardPaper]:
        return [paper for paper, mock in self.mocks if mock.percent < self.board.least_score]

    @property
    def _percents(self) -> dict[str, Fraction]:
        return {
            p.slug: Fraction(100 * (mock.score or 0), mock.item_count) for p, mock in self.mocks
        }


def find_standing(newest_first: Sequence[Sitting]) -> Standing:
    """An abandoned mock is passed over."""
    whole = [each for each in newest_first if find_whole_paper(each)]
    blank = Item.objects.filter(sitting__in=whole, diagnosis="blank").order_by()
    blanks = dict(blank.values_list("sitting").annotate(count=Count("pk")))
    sat = [each for each in whole if not is_abandoned(each, blanks.get(each.pk, 0))]
    latest, board = {find_whole_paper(each): each for each in reversed(sat)}, read_board()
    return Standing(
        board, [(p, latest[slug]) for slug, p in board.papers.items() if slug in latest]
    )
