"""Dimension marks between two levels."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ....frozen import Frozen
from ...canvas.geometry import LEFT, RIGHT, UP, WIDTH, Point, clamp
from ...canvas.sheet import FAINT, Layer, Sheet
from ...canvas.symbols import SUMP, TANK_WIDTH, draw_dimension, points_along
from ...canvas.text import set_block
from ...kind import FigureError
from .elements import Height, Reservoir, Ridge, Station, word_for
from .layout import Layout

MOST_HEIGHTS = 4
OUTSIDE = 6
STAGGER = 9
BEHIND = replace(FAINT, layer=Layer.TINT)


class Target(Frozen):
    element: Station | Ridge
    at: Point
    is_end: bool


def draw_heights(sheet: Sheet, layout: Layout, heights: Sequence[Height]) -> None:
    if len(heights) > MOST_HEIGHTS:
        raise FigureError(f"A pipeline has room for {MOST_HEIGHTS} heights.")
    taken: list[float] = []
    for height in heights:
        targets = [_find(layout, height.top), _find(layout, height.bottom)]
        upper, lower = sorted(targets, key=lambda target: target.at.y)
        x = _choose_x(upper, lower)
        inward = RIGHT if x < WIDTH / 2 else LEFT
        taken.append(x)
        x += inward.x * STAGGER * (taken.count(x) - 1)
        for target in targets:
            _draw_extension(sheet, layout, target, x)
        top, bottom = Point(x, upper.at.y), Point(x, lower.at.y)
        draw_dimension(sheet, top, bottom)
        block = set_block(height.text)
        if bottom.y - top.y < block.height + 12:
            sheet.label(block, [top.towards(bottom, 0.5), top], [inward, UP])
        else:
            anchors = [*points_along(top, bottom), top]
            sheet.label(block, anchors, [inward, Point(-inward.x, 0), UP])


def _find(layout: Layout, name: str) -> Target:
    line = layout.line
    targets = [
        Target(station, layout.locate(index), index in (0, len(line.runs)))
        for index, station in enumerate(line.stations)
    ]
    if line.ridge:
        crest = Point(layout.joints[line.summit_index].x, layout.y(line.ridge.level))
        targets.append(Target(line.ridge, crest, False))
    matches = [t for t in targets if name and name in (t.element.name, word_for(t.element))]
    if len(matches) != 1:
        problem = "more than one thing" if matches else "nothing"
        raise FigureError(f'A height refers to "{name}", but {problem} has that name.')
    return matches[0]


def _choose_x(upper: Target, lower: Target) -> float:
    """Over the lower water surface, where there is free air; otherwise beyond an end."""
    if isinstance(lower.element, Reservoir):
        return lower.at.x + 10
    for target in (lower, upper):
        if target.is_end:
            return OUTSIDE if target.at.x < WIDTH / 2 else WIDTH - OUTSIDE
    return lower.at.x


def _draw_extension(sheet: Sheet, layout: Layout, target: Target, x: float) -> None:
    reach = TANK_WIDTH / 2 + 2 if isinstance(target.element, Reservoir) else 8
    start = clamp(x, target.at.x - reach, target.at.x + reach)
    left, right = sorted((start, x))
    stops = [
        left,
        *(wall for wall in _list_walls(layout, target.at.y) if left < wall < right),
        right,
    ]
    for ends in zip(stops[::2], stops[1::2], strict=False):
        if ends[0] != ends[1]:
            sheet.line([Point(end, target.at.y) for end in ends], BEHIND)


def _list_walls(layout: Layout, y: float) -> Iterator[float]:
    """Where a level line enters and leaves the water of a tank, which it passes behind."""
    for index, station in enumerate(layout.line.stations):
        surface = layout.locate(index)
        if isinstance(station, Reservoir) and surface.y < y < layout.joints[index].y + SUMP:
            yield from (surface.x - TANK_WIDTH / 2, surface.x + TANK_WIDTH / 2)
