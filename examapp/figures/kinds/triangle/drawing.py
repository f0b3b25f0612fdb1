"""Turns a triangle into a sketch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import atan2, dist, tau
from typing import TypeVar

from ...canvas.geometry import Point, enclose
from ...coordinates import Distance, Position
from ...kind import FigureError, select
from ..sketch import drawing
from ..sketch import elements as sketch
from .elements import Angle, AtCorner, Circumcircle, Corner, Height, Incircle, Side
from .solving import (
    LETTERS,
    Corners,
    find_circumcentre,
    find_foot,
    find_incentre,
    list_others,
    place_corners,
)

T = TypeVar("T", bound=AtCorner)
Made = Iterator[sketch.Element]

NOMINAL: Corners = {"A": Point(0, 0), "B": Point(1, 0), "C": Point(0.4, 0.6)}
ANTICLOCKWISE: Sequence[sketch.Side] = (
    "right", "above right", "above", "above left", "left", "below left", "below", "below right",
)  # fmt: skip
# The side of a right angle's mark, as a share of the triangle's size.
SQUARE = 0.05


def draw(given: Sequence[object], solved: bool) -> str:
    sides, angles = _index_sides(given), _index(given, Angle)
    true = place_corners(
        {name: each.length for name, each in sides.items() if each.length is not None},
        {name: each.value for name, each in angles.items() if each.value is not None},
    )
    corners, names = true or NOMINAL, _index(given, Corner)
    made = list(_draw_circles(given, corners))
    for letter in LETTERS:
        made.append(_draw_side(corners, letter, sides.get(letter)))
        text = names[letter].text if letter in names else letter
        outward = _face(find_incentre(corners), corners[letter])
        made.append(sketch.Text(at=Position(*corners[letter]), label=text, side=outward))
    made += [_draw_angle(corners, each) for each in angles.values() if each.text]
    for height in _index(given, Height).values():
        made += _draw_height(corners, height)
    if not true:
        made.append(sketch.Text(at=Position(0.5, -0.2), label="Not to scale"))
    view = sketch.View(description=_describe(given), width=260, height=180)
    return drawing.draw([view, *made, *select(given, sketch.Element)], solved)


def _index(given: Sequence[object], cls: type[T]) -> dict[str, T]:
    indexed: dict[str, T] = {each.at: each for each in select(given, cls)}
    if len(indexed) < len(select(given, cls)):
        raise FigureError(f"There is room for only one {cls.__name__.lower()} line at each corner.")
    return indexed


def _index_sides(given: Sequence[object]) -> dict[str, Side]:
    indexed = {list_others(*each.of)[0]: each for each in select(given, Side)}
    if len(indexed) < len(select(given, Side)):
        raise FigureError("There is room for only one line for each side.")
    return indexed


def _describe(given: Sequence[object]) -> str:
    extras = [f"its height from {each.at}" for each in select(given, Height)]
    extras += ["its inscribed circle" for _ in select(given, Incircle)]
    extras += ["the circle through its corners" for _ in select(given, Circumcircle)]
    opening = "A triangle ABC, with AB level and C above it."
    return f"{opening} It is drawn with {' and '.join(extras)}." if extras else opening


def _face(start: Point, end: Point) -> sketch.Side:
    return ANTICLOCKWISE[round(atan2(end.y - start.y, end.x - start.x) / tau * 8) % 8]


def _join(points: Sequence[Point], style: sketch.Style, text: str = "") -> sketch.Line:
    return sketch.Line(points=tuple(Position(*each) for each in points), style=style, label=text)


def _draw_side(corners: Corners, opposite: str, side: Side | None) -> sketch.Line:
    start, end = (corners[each] for each in list_others(opposite))
    line = _join([start, end], side.style, side.text) if side else _join([start, end], "solid")
    return replace(line, side=_face(corners[opposite], find_foot(corners[opposite], start, end)))


def _draw_square(corners: Corners, at: Point, start: Point, end: Point) -> sketch.Line:
    box = enclose(list(corners.values()), 0)
    size = SQUARE * max(box.right - box.left, box.bottom - box.top)
    first, second = at.direction_to(start), at.direction_to(end)
    near = at.step(first, size)
    return _join([near, near.step(second, size), at.step(second, size)], "thin")


def _draw_angle(corners: Corners, angle: Angle) -> sketch.Element:
    at = corners[angle.at]
    start, end = (corners[each] for each in list_others(angle.at))
    if angle.value == 90:
        return replace(_draw_square(corners, at, start, end), label=angle.text)
    return sketch.Angle(
        at=Position(*at), start=Position(*start), end=Position(*end), label=angle.text
    )


def _draw_height(corners: Corners, height: Height) -> Made:
    top = corners[height.at]
    start, end = (corners[each] for each in list_others(height.at))
    foot = find_foot(top, start, end)
    near, far = sorted((start, end), key=lambda each: dist(each, foot))
    if dist(far, foot) > dist(far, near):
        yield _join([near, foot], "dotted")
    yield _join([top, foot], "dashed", height.text)
    yield _draw_square(corners, foot, top, far)


def _draw_circles(given: Sequence[object], corners: Corners) -> Made:
    inner, outer = select(given, Incircle), select(given, Circumcircle)
    if len(inner) > 1 or len(outer) > 1:
        raise FigureError("There is room for only one incircle and one circumcircle.")
    if inner:
        centre = find_incentre(corners)
        yield from _draw_circle(centre, Point(centre.x, 0), inner[0].text)
    if outer:
        yield from _draw_circle(find_circumcentre(corners), corners["C"], outer[0].text)


def _draw_circle(centre: Point, rim: Point, text: str) -> Made:
    yield sketch.Circle(at=Position(*centre), radius=Distance(dist(centre, rim)), style="thin")
    yield sketch.Dot(at=Position(*centre))
    if text:
        yield _join([centre, rim], "dashed", text)
