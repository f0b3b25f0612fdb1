"""What an author may put in the plan of a curve."""

from typing import Literal

from ..elements import Labelled, Metres
from ..sketch.elements import EXTRAS
from ..surveying import Degrees, Peg


class Arc(Labelled):
    radius: Metres
    deflection: Degrees


class Spiral(Labelled):
    length: Metres


class Station(Labelled):
    at: Literal["PC", "PI", "PT", "PCC", "TS", "SC", "CS", "ST"]


class Measure(Labelled):
    of: Literal[
        "deflection", "tangent", "length", "chord", "external", "middle ordinate",
        "common tangent", "first deflection", "second deflection",
    ]  # fmt: skip


class Sight(Labelled):
    length: Metres


ELEMENTS: dict[str, type] = {
    "arc": Arc,
    "spiral": Spiral,
    "station": Station,
    "measure": Measure,
    "peg": Peg,
    "sight": Sight,
    **EXTRAS,
}
