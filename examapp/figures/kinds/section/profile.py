"""An outline as a stack of plates, with the origin at the middle of its width and height."""

from typing import NamedTuple

from ....frozen import Frozen
from ...canvas.geometry import clamp
from ...coordinates import Distance, Position, Route
from ..sketch.elements import Circle, Element, Fill, Shape
from .elements import IShape, Outline, Round, Tee, Upright, Walled

LEAST_SIZE = 1e-6
# The thinnest plate that can be seen, as a share of the outline's longer side.
THINNEST = 0.02


class Plate(NamedTuple):
    width: float
    top: float
    bottom: float


class Profile(Frozen):
    """A round profile has one plate, which is the square about it."""

    plates: tuple[Plate, ...]
    material: Fill
    is_round: bool = False
    wall: float | None = None

    @property
    def width(self) -> float:
        return max(plate.width for plate in self.plates)

    @property
    def web(self) -> float:
        return min(plate.width for plate in self.plates)

    @property
    def top(self) -> float:
        return self.plates[0].top

    @property
    def centroid(self) -> float:
        areas = [width * (top - bottom) for width, top, bottom in self.plates]
        middles = [(top + bottom) / 2 for _, top, bottom in self.plates]
        return sum(a * y for a, y in zip(areas, middles, strict=True)) / sum(areas)

    def find_level(self, depth: float) -> float:
        return clamp(self.top - depth, -self.top, self.top)

    def find_side(self, level: float) -> float:
        """How far the face is from the upright axis."""
        if self.is_round:
            return float(max(self.top**2 - level**2, 0) ** 0.5)
        return next((each for each in self.plates if level >= each.bottom), self.plates[-1])[0] / 2


def build_profile(outline: Outline) -> Profile:
    if isinstance(outline, Round):
        sizes = outline.diameter, outline.diameter
    else:
        assert isinstance(outline, Upright)
        sizes = outline.width, outline.height
    thinnest = THINNEST * max(*sizes, LEAST_SIZE)
    width, height = (max(size, 3 * thinnest) for size in sizes)
    if isinstance(outline, Tee):
        return Profile(_stack_plates(outline, width, height, thinnest), outline.material)
    assert isinstance(outline, Walled)
    wall = None
    if outline.wall is not None and outline.wall < min(width, height) / 2:
        wall = max(outline.wall, thinnest)
    plate = Plate(width, height / 2, -height / 2)
    return Profile((plate,), outline.material, isinstance(outline, Round), wall)


def _stack_plates(tee: Tee, width: float, height: float, thinnest: float) -> tuple[Plate, ...]:
    top, web = height / 2, clamp(tee.web, thinnest, width)
    neck = top - clamp(tee.flange, thinnest, height - 2 * thinnest)
    if not isinstance(tee, IShape):
        return Plate(width, top, neck), Plate(web, neck, -top)
    foot = clamp(tee.bottom_flange or tee.flange, thinnest, neck + top) - top
    bottom_width = max(tee.bottom_width or width, web)
    return Plate(width, top, neck), Plate(web, neck, foot), Plate(bottom_width, foot, -top)


def draw_profile(
    profile: Profile, centre: Position, x_scale: float = 1, y_scale: float = 1
) -> list[Element]:
    def place(x: float, y: float) -> Position:
        return Position(centre.x + x * x_scale, centre.y + y * y_scale)

    def draw_face(inset: float, fill: Fill) -> Element:
        if profile.is_round:
            radius = Distance((profile.top - inset) * y_scale)
            return Circle(at=centre, radius=radius, fill=fill, style="solid")
        right = [
            (width / 2 - inset, y)
            for width, top, bottom in profile.plates
            for y in (top - inset, bottom + inset)
        ]
        corners = [*right, *[(-x, y) for x, y in reversed(right)]]
        return Shape(points=tuple(place(*each) for each in corners), fill=fill, style="solid")

    hole = [draw_face(profile.wall, "air")] if profile.wall else []
    return [draw_face(0, profile.material), *hole]


def join(*points: tuple[float, float]) -> Route:
    return tuple(Position(x, y) for x, y in points)
