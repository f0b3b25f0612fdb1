"""The conventional signs of a hydraulics sketch."""

from collections.abc import Sequence
from dataclasses import replace

from .geometry import DOWN, UP, Box, Point, make_box
from .sheet import INK, WATER, Layer, Pen, Sheet, find_pen
from .text import Block, set_block

TANK_WIDTH = 44
FREEBOARD = 8
OUTLET_DEPTH = 24
SUMP = 10
WALL = Pen(1.4, layer=Layer.WALL)
SURFACE = Pen(1.2, colour=WATER)
UNKNOWN_SURFACE = replace(SURFACE, dashes="3 2")
THIN = Pen(0.8)
SHAFT = Pen(1.3)
LEVEL_MARK = f'<path d="M%s %sl-4-6.5h8zm-5 3h10m-7.5 3h5"{THIN.attributes}/>'
ENERGY_LINE = Pen(1.1, dashes="8 3")
HYDRAULIC_LINE = Pen(1.2, dashes="2 2.5")


def draw_pipe(sheet: Sheet, points: Sequence[Point], bore: float) -> None:
    sheet.line(points, find_pen(round(bore, 1) + 2, None, None, None, Layer.WALL))
    sheet.line(points, find_pen(round(bore, 1), None, WATER, None, Layer.BORE))


def draw_bend(sheet: Sheet, at: Point, bore: float) -> None:
    """Close the notch where pipes meet at an angle."""
    sheet.circle(at, bore / 2 + 1, INK, Layer.WALL)
    sheet.circle(at, bore / 2, WATER, Layer.BORE)


def draw_node(sheet: Sheet, at: Point, bore: float) -> None:
    draw_bend(sheet, at, bore + 2)
    sheet.circle(at, 2.2, INK)


def draw_tank(
    sheet: Sheet, surface: Point, outlet_y: float, known: bool = True, name: str = ""
) -> Point:
    """Draw a tank about the middle of its surface, and return the middle of its rim.

    A short name is written in the water, where it cannot be read as part of another label.
    """
    left, right = surface.x - TANK_WIDTH / 2, surface.x + TANK_WIDTH / 2
    rim, floor = surface.y - FREEBOARD, outlet_y + SUMP
    bottom = [Point(left, floor), Point(right, floor)]
    shores = [Point(left, surface.y), Point(right, surface.y)]
    sheet.tint([shores[0], *bottom, shores[1]], WATER, 0.3)
    sheet.line([Point(left, rim), *bottom, Point(right, rim)], WALL)
    sheet.line(shores, SURFACE if known else UNKNOWN_SURFACE)
    sheet.space.solids.append(Box(left, rim, right, floor))
    draw_level_mark(sheet, surface.shift(-9, 0))
    if _fits_in_tank(name):
        block = set_block("", name)
        sheet.write(block, block.at(surface.x - block.width / 2, floor - block.height - 2), 0)
    return Point(surface.x, rim)


def draw_level_mark(sheet: Sheet, at: Point) -> None:
    sheet.add(LEVEL_MARK, Layer.MARK, [at])
    x, y = at
    sheet.space.solids += make_box(x - 6, y - 8.4, 12, 8.4), make_box(x - 7, y, 14, 8)


def set_tank_label(text: str, name: str, room: float = 150) -> Block:
    """What goes outside a tank: its text, under any name too long for `draw_tank` to write."""
    return set_block(text, "" if _fits_in_tank(name) else name, room)


def _fits_in_tank(name: str) -> bool:
    block = set_block("", name)
    return len(block.lines) == 1 and block.width <= TANK_WIDTH - 8


def draw_arrowhead(sheet: Sheet, tip: Point, direction: Point, size: float = 8) -> None:
    (x, y), (dx, dy), half = tip, direction, size * 0.38
    x, y, dx, dy = x - dx * size, y - dy * size, dx * half, dy * half
    sheet.solid([tip, (x + dy, y - dx), (x - dy, y + dx)])


def draw_arrow(sheet: Sheet, tail: Point, tip: Point) -> None:
    direction = tail.direction_to(tip)
    sheet.line([tail, tip.step(direction, -6)], SHAFT)
    draw_arrowhead(sheet, tip, direction)


def draw_flow(sheet: Sheet, start: Point, end: Point, flow: float | None, bore: float) -> None:
    """Mark a pipe with the way its water runs. A flow that is not given runs from start to end."""
    if flow == 0:
        return
    direction = end.direction_to(start) if flow and flow < 0 else start.direction_to(end)
    size = 10 + bore * 0.7
    draw_arrowhead(sheet, start.towards(end, 0.5).step(direction, size / 2), direction, size)


def draw_dimension(sheet: Sheet, top: Point, bottom: Point) -> None:
    sheet.line([top, bottom], THIN)
    for end, direction in ((top, UP), (bottom, DOWN)):
        sheet.line([end.shift(-4, 0), end.shift(4, 0)], THIN)
        if bottom.y - top.y > 14:
            draw_arrowhead(sheet, end, direction, 6)


def points_along(start: Point, end: Point) -> list[Point]:
    """Where a label may refer to a line, best first."""
    return [start.towards(end, fraction) for fraction in (0.5, 0.35, 0.65, 0.2, 0.8)]
