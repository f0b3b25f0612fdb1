"""Plots, areas and tangents, cut to the window, as a sketch's elements."""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot, isfinite

from ...canvas.geometry import clamp
from ...coordinates import Position
from ..sketch.elements import Dot, Element, Line, Shape
from .elements import Plot, Region, Tangent
from .window import Window, find_span, sample

# Half the run over which a tangent's slope is measured, in units of the sheet.
NUDGE = 0.01


def draw_plot(plot: Plot, window: Window) -> list[Element]:
    runs = clip(sample(plot.y, *find_span(plot, window.left, window.right)), window)
    return _draw_runs(runs, plot)


def draw_region(region: Region, window: Window) -> list[Element]:
    span = find_span(region, window.left, window.right)
    edges = [*sample(region.upper, *span), *sample(region.lower or (lambda _: 0), *span)[::-1]]
    outline = tuple(
        Position(x, clamp(y, window.bottom, window.top)) for x, y, _ in edges if isfinite(y)
    )
    if len(outline) < 3:
        return []
    return [Shape(points=outline, fill=region.fill, label=region.text, side=region.side)]


def draw_tangent(tangent: Tangent, window: Window) -> list[Element]:
    x, nudge = tangent.x, NUDGE * window.x_unit
    at, rise = Position(x, tangent.y(x)), tangent.y(x + nudge) - tangent.y(x - nudge)
    if not (window.holds(at) and isfinite(rise)):
        return []
    reach = clamp(tangent.size, 10, 400) / 2 / hypot(2 * NUDGE, rise / window.y_unit)
    ends = [Position(x + way * 2 * nudge, at.y + way * rise) for way in (-reach, reach)]
    return [*_draw_runs(clip(ends, window), tangent), Dot(at=at)]


def clip(points: Sequence[Position], window: Window) -> list[list[Position]]:
    """The stretches of a line that lie in the window."""
    runs: list[list[Position]] = []
    for start, end in pairwise(points):
        if piece := _clip_piece(start, end, window):
            if not runs or runs[-1][-1] != piece[0]:
                runs.append([piece[0]])
            runs[-1].append(piece[1])
    return runs


def _clip_piece(start: Position, end: Position, window: Window) -> list[Position]:
    if window.holds(start) and window.holds(end):
        return [start, end]
    run, rise = end.x - start.x, end.y - start.y
    # From above the window to below it in one piece is taken for a jump across a pole.
    leaps = min(start.y, end.y) < window.bottom and max(start.y, end.y) > window.top
    if not isfinite(rise) or (leaps and abs(run) < 6 * window.x_unit):
        return []
    first, last = 0.0, 1.0
    for origin, change, low, high in (
        (start.x, run, window.left, window.right),
        (start.y, rise, window.bottom, window.top),
    ):
        if change:
            enters, leaves = sorted(((low - origin) / change, (high - origin) / change))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= origin <= high:
            return []
    if first >= last:
        return []
    return [
        end
        if share == 1
        else Position(start.x + share * run, clamp(start.y + share * rise, *window[2:4]))
        for share in (first, last)
    ]


def _draw_runs(runs: Sequence[Sequence[Position]], source: Plot | Tangent) -> list[Element]:
    """The longest carries the label."""
    longest = max(runs, key=len, default=None)
    return [
        Line(
            points=tuple(run),
            style=source.style,
            side=source.side,
            label=source.text if run is longest else "",
        )
        for run in runs
    ]
