"""Points, boxes and strokes in the units of the viewBox, with y downwards."""

from collections.abc import Iterable, Sequence
from math import hypot
from typing import NamedTuple

WIDTH = 340

# A point that is only drawn, as a plain tuple, which is quicker to make.
Spot = tuple[float, float]

# A sketch makes hundreds of points, and this is three times as quick as calling the class.
_make = tuple.__new__


class Point(NamedTuple):
    x: float
    y: float

    def shift(self, dx: float, dy: float) -> "Point":
        x, y = self
        return _make(Point, (x + dx, y + dy))

    def step(self, direction: "Point", along: float, across: float = 0) -> "Point":
        (x, y), (dx, dy) = self, direction
        return _make(Point, (x + dx * along - dy * across, y + dy * along + dx * across))

    def towards(self, other: "Point", fraction: float) -> "Point":
        (x, y), (to_x, to_y) = self, other
        return _make(Point, (x + (to_x - x) * fraction, y + (to_y - y) * fraction))

    def direction_to(self, other: "Point") -> "Point":
        dx, dy = other[0] - self[0], other[1] - self[1]
        length = hypot(dx, dy)
        return _make(Point, (dx / length, dy / length)) if length else RIGHT


def transform(
    points: Iterable[Point], x_scale: float, y_scale: float, origin: tuple[float, float]
) -> list[Point]:
    """Measured from `origin`, and scaled."""
    left, top = origin
    return [_make(Point, ((x - left) * x_scale, (y - top) * y_scale)) for x, y in points]


UP, DOWN, LEFT, RIGHT = Point(0, -1), Point(0, 1), Point(-1, 0), Point(1, 0)
UP_LEFT, UP_RIGHT, DOWN_LEFT, DOWN_RIGHT = Point(-1, -1), Point(1, -1), Point(-1, 1), Point(1, 1)
COMPASS = (UP, DOWN, RIGHT, LEFT, UP_RIGHT, UP_LEFT, DOWN_RIGHT, DOWN_LEFT)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, *points: Point) -> "Box":
        return enclose(points, 0)

    @property
    def centre(self) -> Point:
        return Point((self.left + self.right) / 2, (self.top + self.bottom) / 2)

    def grow(self, margin: float) -> "Box":
        left, top, right, bottom = self
        return _make(Box, (left - margin, top - margin, right + margin, bottom + margin))

    def nearest(self, point: Point) -> Point:
        return Point(clamp(point.x, self.left, self.right), clamp(point.y, self.top, self.bottom))

    def lies_beyond(self, point: Point, direction: Point) -> bool:
        """Whether all of this box is past the line through a point, square to a direction."""
        x = self.left if direction.x > 0 else self.right
        y = self.top if direction.y > 0 else self.bottom
        return (x - point.x) * direction.x + (y - point.y) * direction.y >= 0

    def is_cut_by(self, start: Spot, end: Spot) -> bool:
        """Whether a segment passes through this box."""
        (left, top, right, bottom), (x0, y0), (x1, y1) = self, start, end
        if (x0 <= left and x1 <= left) or (x0 >= right and x1 >= right):
            return False
        if (y0 <= top and y1 <= top) or (y0 >= bottom and y1 >= bottom):
            return False
        dx, dy = x1 - x0, y1 - y0
        offset = dx * (top + bottom - 2 * y0) - dy * (left + right - 2 * x0)
        return abs(offset) <= abs(dx) * (bottom - top) + abs(dy) * (right - left)


def enclose(points: Sequence[Spot], margin: float) -> Box:
    """For a few points, this loop is quicker than `min` and `max`."""
    left, top = right, bottom = points[0]
    for x, y in points:
        if x < left:
            left = x
        elif x > right:
            right = x
        if y < top:
            top = y
        elif y > bottom:
            bottom = y
    return _make(Box, (left - margin, top - margin, right + margin, bottom + margin))


def make_box(left: float, top: float, width: float, height: float) -> Box:
    return _make(Box, (left, top, left + width, top + height))


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low or high < low else high if value > high else value


def sign(value: float) -> int:
    return (value > 0) - (value < 0)


def sides_of(start: Point, end: Point) -> tuple[Point, Point]:
    """The two compass directions square to a segment, the upper or left one first."""
    dx, dy = start.direction_to(end)
    if abs(dy) < 0.1:
        return UP, DOWN
    if abs(dx) < 0.1:
        return LEFT, RIGHT
    return (UP_RIGHT, DOWN_LEFT) if dx * dy > 0 else (UP_LEFT, DOWN_RIGHT)
