"""Each solid as level rings about the axis, and how a ring is seen."""

from collections.abc import Sequence
from dataclasses import replace
from math import atan2, cos, pi, sin, tau
from typing import NamedTuple, TypeVar

from ....frozen import Frozen
from ...canvas.geometry import Point
from ...kind import FigureError
from .elements import Box, Cap, Cone, Cylinder, Frustum, Pyramid, Solid, Sphere

S = TypeVar("S", bound=Solid)

MOST_SOLIDS = 4
SIZES = ("width", "depth", "height", "diameter", "bottom", "top")
LEAST_SHARE = 1 / 40
PIECES_IN_A_RING = 32
BANDS_IN_A_SPHERE = 24
# How far a point moves on the sheet for each unit that it lies back from the page.
ROUND_RISE = 0.22
SQUARE_SHIFT = Point(0.4, 0.26)


class Ring(NamedTuple):
    level: float
    width: float
    depth: float


class Body(Frozen):
    """Its rings run from the bottom up."""

    solid: Solid
    rings: Sequence[Ring]
    square: bool

    def trace(self, ring: Ring) -> list[Point]:
        """A closed loop, anticlockwise from above. A square one starts at its front left."""
        level, across, back = ring.level, ring.width / 2, ring.depth / 2
        if self.square:
            signs = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
            return [Point(x * across, level).step(SQUARE_SHIFT, z * back) for x, z in signs]
        angles = (tau * n / PIECES_IN_A_RING for n in (*range(PIECES_IN_A_RING), 0))
        return [Point(across * cos(a), level + ROUND_RISE * back * sin(a)) for a in angles]


def stack(solids: Sequence[Solid]) -> list[Body]:
    if not 0 < len(solids) <= MOST_SOLIDS:
        raise FigureError(f"This figure needs 1 to {MOST_SOLIDS} solids, and has {len(solids)}.")
    largest = max(size for solid in solids for size in _read_sizes(solid).values())
    bodies, level = [], 0.0
    for solid in solids:
        rings = _list_rings(_thicken(solid, LEAST_SHARE * largest or 1))
        if isinstance(solid, Pyramid | Cone | Cap) and solid.facing == "down":
            rings = [ring._replace(level=rings[-1].level - ring.level) for ring in rings[::-1]]
        rings = [ring._replace(level=level + ring.level) for ring in rings]
        square = solid.section == "square" if isinstance(solid, Frustum) else isinstance(solid, Box)
        bodies.append(Body(solid, rings, square))
        level = rings[-1].level
    return bodies


def _read_sizes(solid: Solid) -> dict[str, float]:
    return {name: abs(size) for name in SIZES if (size := getattr(solid, name, None)) is not None}


def _thicken(solid: S, least: float) -> S:
    thick = replace(solid)
    for name, size in _read_sizes(solid).items():
        setattr(thick, name, max(size, least))
    return thick


def _list_rings(solid: Solid) -> list[Ring]:
    match solid:
        case Box():
            return _build_on(solid, Ring(0, solid.width, solid.depth or solid.width))
        case Cylinder():
            return _build_on(solid, Ring(0, solid.diameter, solid.diameter))
        case Frustum():
            return [Ring(0, solid.bottom, solid.bottom), Ring(solid.height, solid.top, solid.top)]
        case Sphere():
            return _slice_sphere(solid.diameter / 2, pi)
        case _:
            assert isinstance(solid, Cap)
            rim = solid.diameter / 2
            height = solid.height or rim
            return _slice_sphere((rim**2 + height**2) / (2 * height), 2 * atan2(height, rim))


def _build_on(solid: Box | Cylinder, base: Ring) -> list[Ring]:
    if isinstance(solid, Pyramid | Cone):
        return [base, Ring(solid.height, 0, 0)]
    return [base, base._replace(level=solid.height)]


def _slice_sphere(radius: float, reach: float) -> list[Ring]:
    """The part within this angle of the top, as seen from the centre."""
    angles = (reach * n / BANDS_IN_A_SPHERE for n in range(BANDS_IN_A_SPHERE, -1, -1))
    widths = {angle: 2 * radius * round(sin(angle), 12) for angle in angles}
    return [Ring(radius * (cos(a) - cos(reach)), width, width) for a, width in widths.items()]
