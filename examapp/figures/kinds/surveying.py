"""What `traverse`, `curve` and `profile` share. Each is drawn as a sketch, with y upwards."""

from collections.abc import Sequence
from typing import Annotated

from ..canvas.geometry import Point
from ..coordinates import Position, Route
from ..kind import select
from .elements import Labelled, Metres
from .sketch.drawing import draw
from .sketch.elements import Dot, Element, Line, Side, Style, View

Degrees = Annotated[float, "deg"]


class Peg(Labelled):
    along: Metres


def draw_with_extras(
    view: View, made: Sequence[Element], given: Sequence[object], solved: bool
) -> str:
    return draw([view, *made, *select(given, Element)], solved)


def position(point: Point) -> Position:
    return Position(point.x, point.y)


def route(points: Sequence[Point]) -> Route:
    return tuple(map(position, points))


def join(points: Sequence[Point], style: Style, text: str = "", side: Side | None = None) -> Line:
    return Line(points=route(points), style=style, label=text, side=side)


def mark(point: Point, texts: Sequence[str], side: Side | None) -> Dot:
    """A dot, with each text on a line of its own."""
    return Dot(at=position(point), label=";".join(filter(None, texts)), side=side)
