"""The centre line of a curve that turns to the right. Angles are in radians."""

from collections.abc import Sequence
from math import cos, radians, sin

from ....frozen import Frozen
from ...canvas.geometry import Point, clamp
from ...kind import SMALLEST, FigureError
from .elements import Arc, Spiral

LEAST_TURN, MOST_TURN = radians(1), radians(170)
STEPS = 24


class Piece(Frozen):
    """An arc or a spiral: its curvature changes evenly from `first` to `last`."""

    start: Point
    heading: float
    length: float
    first: float
    last: float

    @property
    def end(self) -> Point:
        return self.trace(self.length)[-1]

    def heading_at(self, along: float) -> float:
        share = along / self.length if self.length else 0
        return self.heading - along * (self.first + (self.last - self.first) * share / 2)

    def trace(self, length: float) -> list[Point]:
        points, step = [self.start], length / STEPS
        for index in range(STEPS):
            points.append(points[-1].step(aim(self.heading_at((index + 0.5) * step)), step))
        return points


class Alignment(Frozen):
    pieces: Sequence[Piece]
    # The named points in order along the road, and then the PI.
    stations: dict[str, Point]

    @property
    def length(self) -> float:
        return sum(piece.length for piece in self.pieces)

    @property
    def ends(self) -> tuple[Point, Point]:
        start, *_, end, _ = self.stations.values()
        return start, end

    def point_at(self, along: float) -> Point:
        for piece in self.pieces:
            if along <= piece.length:
                return piece.trace(max(along, 0))[-1]
            along -= piece.length
        return self.ends[1]


def lay_out(arcs: Sequence[Arc], spiral: Spiral | None) -> Alignment:
    if not 1 <= len(arcs) <= 2:
        raise FigureError("A curve needs one arc, or two if it is compound.")
    if spiral and len(arcs) > 1:
        raise FigureError("Spirals go with a single arc.")
    radii = [max(abs(arc.radius), SMALLEST) for arc in arcs]
    turns = [clamp(radians(abs(arc.deflection)), LEAST_TURN, MOST_TURN) for arc in arcs]
    turns = [turn * min(1, MOST_TURN / sum(turns)) for turn in turns]
    shapes = [(r * turn, 1 / r, 1 / r) for r, turn in zip(radii, turns, strict=True)]
    names = ["PC", "PT"] if len(arcs) == 1 else ["PC", "PCC", "PT"]
    if spiral:
        # Between them, two spirals turn as far as an arc as long as one of them.
        whole, curvature, _ = shapes[0]
        eased = min(abs(spiral.length), whole)
        circle = (whole - eased, curvature, curvature)
        shapes = [(eased, 0, curvature), circle, (eased, curvature, 0)]
        names = ["TS", "SC", "CS", "ST"]
    pieces, points, heading = [], [Point(0, 0)], sum(turns) / 2
    for shape in shapes:
        pieces.append(piece := Piece(points[-1], heading, *shape))
        points.append(piece.end)
        heading = piece.heading_at(piece.length)
    vertex = intersect(points[0], pieces[0].heading, points[-1], heading)
    return Alignment(pieces, {**dict(zip(names, points, strict=True)), "PI": vertex})


def find_vertex(piece: Piece) -> Point:
    """Where the tangents at its two ends meet."""
    return intersect(piece.start, piece.heading, piece.end, piece.heading_at(piece.length))


def intersect(start: Point, heading: float, other: Point, other_heading: float) -> Point:
    across = (other.y - start.y) * cos(other_heading) - (other.x - start.x) * sin(other_heading)
    return start.step(aim(heading), across / sin(heading - other_heading))


def aim(heading: float) -> Point:
    return Point(cos(heading), sin(heading))
