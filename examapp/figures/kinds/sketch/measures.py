"""Dimensions, angles and marked points."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, cos, dist, pi, sin, tau

from ...canvas.geometry import COMPASS, Point, clamp, enclose
from ...canvas.sheet import FAINT, INK, Sheet
from ...canvas.symbols import THIN, draw_arrowhead, points_along
from ...canvas.text import set_block
from .elements import Angle, Dimension, Dot, Hinge, Ordinate, Text
from .labels import face, find_keep, label
from .styles import CENTRED, PAPER, SIDES
from .tracing import sweep

FARTHEST = 90
OVERRUN = 3
HEAD = 6
# Two numbers any closer could be read as one.
BETWEEN_VALUES = 6
CLEAR_OF_A_SLOPE = 7


def draw_dimension(sheet: Sheet, dimension: Dimension, points: Sequence[Point]) -> None:
    offset = clamp(dimension.offset, -FARTHEST, FARTHEST)
    outward, feet = _project(dimension, points)
    start, end = feet[0].step(outward, offset), feet[1].step(outward, offset)
    sheet.line([start, end], THIN)
    dx, dy = outward.x * OVERRUN, outward.y * OVERRUN
    for point, tip in ((points[0], start), (points[1], end)):
        if dist(point, tip) > 2 * OVERRUN:
            sheet.line([point.step(point.direction_to(tip), 2), tip], FAINT)
        x, y = tip
        sheet.line([(x - dx, y - dy), (x + dx, y + dy)], THIN)
    if dist(start, end) > 2 * HEAD + 2:
        along = start.direction_to(end)
        draw_arrowhead(sheet, start, along, -HEAD)
        draw_arrowhead(sheet, end, along, HEAD)
    if not dimension.text:
        return
    ranked = face(outward if offset >= 0 else Point(-outward.x, -outward.y))
    sides = [ranked[0], ranked[-1], *ranked[1:3]]
    sheet.label(set_block(dimension.text), points_along(start, end), sides, find_keep(dimension))


def draw_angle(sheet: Sheet, angle: Angle, points: Sequence[Point]) -> None:
    start, corner, end = points
    first, last = (atan2(each.y - corner.y, each.x - corner.x) for each in (start, end))
    turn = (last - first + pi) % tau - pi
    radius = clamp(angle.size, 6, FARTHEST)
    sheet.line(sweep(corner, radius, first, turn), THIN)
    halfway = Point(cos(first + turn / 2), sin(first + turn / 2))
    anchors = [corner.step(halfway, radius + beyond) for beyond in range(0, 50, 7)]
    label(sheet, angle, anchors, [CENTRED, *face(halfway)[:3]])


def draw_text(sheet: Sheet, text: Text, points: Sequence[Point]) -> None:
    (at,) = points
    if isinstance(text, Dot | Hinge):
        sheet.circle(at, 4.4 if isinstance(text, Hinge) else 2.6, INK)
        if isinstance(text, Hinge):
            sheet.circle(at, 3, PAPER)
        label(sheet, text, points, COMPASS)
    else:
        label(sheet, text, points, [CENTRED, *COMPASS])


def draw_ordinate(sheet: Sheet, ordinate: Ordinate, points: Sequence[Point]) -> None:
    block, ways = set_block(ordinate.text), ordinate.ways
    best = Point(sum(way.x for way in ways), sum(way.y for way in ways))
    anchors = [points[0], points[0].step(ways[0], CLEAR_OF_A_SLOPE)]
    sheet.label(replace(block, width=block.width + BETWEEN_VALUES), anchors, face(best)[:3], ways)


def _project(dimension: Dimension, points: Sequence[Point]) -> tuple[Point, Sequence[Point]]:
    """The way that the offset runs, and the ends of the dimension before it is applied."""
    box = enclose(points, 0)
    match dimension.side:
        case "left" | "right" as side:
            x = box.left if side == "left" else box.right
            return SIDES[side], [Point(x, point.y) for point in points]
        case "above" | "below" as side:
            y = box.top if side == "above" else box.bottom
            return SIDES[side], [Point(point.x, y) for point in points]
    across = CENTRED.step(points[0].direction_to(points[1]), 0, -1)
    wanted = SIDES[dimension.side] if dimension.side else across
    if wanted.x * across.x + wanted.y * across.y < 0:
        across = Point(-across.x, -across.y)
    return across, points
