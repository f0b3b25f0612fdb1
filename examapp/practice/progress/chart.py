"""A topic's mastery over time, as points for an SVG line."""

from collections.abc import Sequence
from datetime import datetime

from ...frozen import Frozen
from .mastery import Mastery

WIDTH, HEIGHT = 150, 40


class Line(Frozen):
    mastery: Mastery
    # Whole units from the left and from the top.
    points: list[tuple[int, int]]


class Chart(Frozen):
    """The lines share one axis of time."""

    start: datetime
    end: datetime
    lines: list[Line]


def draw_chart(masteries: Sequence[Mastery]) -> Chart | None:
    histories = [(each, history) for each in masteries if (history := each.history)]
    if not histories:
        return None
    start = min(history[0][0] for _, history in histories)
    end = max(history[-1][0] for _, history in histories)

    def place(history: list[tuple[datetime, float]]) -> list[tuple[int, int]]:
        points = (
            (
                round(WIDTH * ((when - start) / (end - start) if end > start else 1)),
                round(HEIGHT * (1 - share)),
            )
            for when, share in history
        )
        return list(dict(points).items())

    return Chart(start, end, [Line(each, place(history)) for each, history in histories])
