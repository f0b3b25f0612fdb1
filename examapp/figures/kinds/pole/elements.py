"""What an author may put in a figure of wires in space. The z axis is upright."""

from typing import NamedTuple

from ..elements import Labelled, Metres, Number


class Vector(NamedTuple):
    x: float
    y: float
    z: float


class Place(Labelled):
    name: str
    x: Metres = 0
    y: Metres = 0
    z: Metres = 0

    @property
    def at(self) -> Vector:
        return Vector(self.x, self.y, self.z)


class Top(Place):
    pass


class Anchor(Place):
    pass


class Pole(Labelled):
    pass


class Plate(Labelled):
    pass


class Force(Labelled):
    """Only the direction of its components counts."""

    x: Number = 0
    y: Number = 0
    z: Number = 0


ELEMENTS: dict[str, type] = {
    "top": Top,
    "anchor": Anchor,
    "pole": Pole,
    "plate": Plate,
    "force": Force,
}
