"""Lines, tubes, the ground and water surfaces."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise
from math import dist

from ...canvas.geometry import UP, UP_LEFT, UP_RIGHT, Box, Point, clamp, sides_of
from ...canvas.sheet import Layer, Pen, Sheet, find_pen
from ...canvas.symbols import SURFACE, draw_arrowhead, draw_level_mark
from .elements import Element, Ground, Line, Surface, Tube
from .labels import label
from .styles import CENTRED, MATERIALS, PAPER, PENS

HATCH = Pen(0.7, opacity=0.65)
HATCH_PITCH = 7
HATCH_DEPTH = 5
MOST_HATCHES = 120


def draw_line(sheet: Sheet, line: Line, points: Sequence[Point]) -> None:
    if pen := PENS.get(line.style):
        sheet.line(points, pen)
    if line.arrow == "end":
        draw_arrowhead(sheet, points[-1], _walk(points, 0.99)[0][1])
    elif line.arrow == "middle":
        ((at, direction),) = _walk(points, 0.5)
        draw_arrowhead(sheet, at.step(direction, 4), direction)
    _label_along(sheet, line, points)


def draw_tube(sheet: Sheet, tube: Tube, points: Sequence[Point]) -> None:
    bore, material = clamp(tube.size, 2, 40), MATERIALS[tube.fill]
    sheet.line(points, find_pen(bore + 2.4, None, None, None, Layer.WALL))
    # The bore runs on a little, to open the wall of whatever the tube ends at.
    first, last = (
        end.step(inner.direction_to(end), 0.8) for end, inner in (points[:2], points[:-3:-1])
    )
    through = [first, *points[1:-1], last]
    sheet.line(through, find_pen(bore, None, PAPER, None, Layer.BORE))
    if material.opacity:
        sheet.line(through, find_pen(bore, None, material.colour, material.opacity, Layer.BORE))
    _label_along(sheet, tube, points, bore / 2)


def draw_ground(sheet: Sheet, ground: Ground, points: Sequence[Point]) -> None:
    sheet.line(points, PENS["solid"])
    length = sum(dist(*piece) for piece in pairwise(points))
    pitch = max(HATCH_PITCH, length / MOST_HATCHES)
    along = float(HATCH_DEPTH)
    for start, end in pairwise(points):
        direction, reach = start.direction_to(end), dist(start, end)
        if along <= reach:
            count = int((reach - along) / pitch) + 1
            hatch(sheet, start.step(direction, along), direction, count, pitch)
            along += count * pitch
        along -= reach
    _label_along(sheet, ground, points)


def hatch(sheet: Sheet, root: Point, direction: Point, count: int, pitch: float) -> None:
    """One path holds a whole row of strokes, and labels keep clear of it as of one thick line."""
    slant, stride = (
        CENTRED.step(direction, *each) for each in ((-HATCH_DEPTH, HATCH_DEPTH), (pitch, 0))
    )
    stroke = f"l{slant.x:.2f} {slant.y:.2f}"
    further = f"m{stride.x - round(slant.x, 2):.2f} {stride.y - round(slant.y, 2):.2f}{stroke}"
    sheet.add(
        f'<path d="M%s %s{stroke}{further * (count - 1)}"{HATCH.attributes}/>',
        Layer.MARK,
        [root],
    )
    ends = (-HATCH_DEPTH / 2, (count - 1) * pitch - HATCH_DEPTH / 2)
    middle = [root.step(direction, along, HATCH_DEPTH / 2) for along in ends]
    sheet.space.add_line(middle, HATCH_DEPTH + HATCH.width)
    sheet.space.strokes += count


def draw_surface(sheet: Sheet, surface: Surface, points: Sequence[Point]) -> None:
    mark = points[0].towards(points[1], clamp(surface.mark, 0, 1))
    sheet.line(points, SURFACE)
    draw_level_mark(sheet, mark)
    anchors = [mark, mark.shift(0, -6), mark.shift(0, 6)]
    if surface.side in ("left", "right"):
        anchors = [sorted(points)[surface.side == "right"]]
    label(sheet, surface, anchors, [UP_RIGHT, UP_LEFT, UP])


def _walk(points: Sequence[Point], *fractions: float) -> list[tuple[Point, Point]]:
    """The places that are this far along, each with the direction there."""
    reached = list(accumulate(map(dist, points, points[1:]), initial=0.0))
    stops = []
    for fraction in fractions:
        along = fraction * reached[-1]
        index = min(bisect_right(reached, along), len(points) - 1) - 1
        direction = points[index].direction_to(points[index + 1])
        stops.append((points[index].step(direction, along - reached[index]), direction))
    return stops


def _label_along(sheet: Sheet, element: Element, points: Sequence[Point], reach: float = 0) -> None:
    if not element.text:
        return
    stops = _walk(points, 0.5, 0.35, 0.65, 0.2, 0.8, 0.92, 0.08)
    middle, direction = stops[0]
    anchors = [at for at, _ in stops]
    if reach:
        anchors = [at.step(way, 0, across) for at, way in stops[:5] for across in (-reach, reach)]
    box = Box.around(*points)
    if element.side in ("left", "right") and box.bottom - box.top < 1:
        anchors = [min(points) if element.side == "left" else max(points)]
    label(sheet, element, anchors, sides_of(middle, middle.step(direction, 1)))
