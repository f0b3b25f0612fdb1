"""What an author may put in a profile."""

from typing import Literal

from ..elements import Labelled, Metres, Number
from ..sketch.elements import EXTRAS
from ..surveying import Peg


class Grade(Labelled):
    slope: Number


class Curve(Labelled):
    length: Metres


class Station(Labelled):
    at: Literal["PVC", "PVI", "PVT"]


class Turning(Labelled):
    pass


class Sight(Labelled):
    length: Metres
    eye: Metres
    target: Metres


class Headlight(Labelled):
    length: Metres
    height: Metres


class Bridge(Labelled):
    pass


OWN: dict[str, type] = {
    "grade": Grade,
    "curve": Curve,
    "station": Station,
    "peg": Peg,
    "turning": Turning,
    "sight": Sight,
    "headlight": Headlight,
    "bridge": Bridge,
}
ELEMENTS = OWN | {name: each for name, each in EXTRAS.items() if name not in OWN}
