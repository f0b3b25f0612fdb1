"""What an author may put in a triangle."""

from typing import Literal

from ..elements import Labelled, OptionalMetres
from ..sketch import elements as sketch
from ..sketch.elements import Degrees, Style


class Side(Labelled):
    of: Literal["AB", "BC", "AC"]
    length: OptionalMetres = None
    style: Style = "solid"


class AtCorner(Labelled):
    at: Literal["A", "B", "C"]


class Angle(AtCorner):
    value: Degrees = None


class Corner(AtCorner):
    pass


class Height(AtCorner):
    pass


class Incircle(Labelled):
    pass


class Circumcircle(Labelled):
    pass


ELEMENTS: dict[str, type] = {
    **{name: each for name, each in sketch.ELEMENTS.items() if name != "view"},
    "side": Side,
    "angle": Angle,
    "corner": Corner,
    "height": Height,
    "incircle": Incircle,
    "circumcircle": Circumcircle,
}
