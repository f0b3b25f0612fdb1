"""What an author may put in a footing's plan. A length runs across the sheet, and a width up it."""

from typing import Literal

from ..elements import Labelled, Metres, Number, OptionalMetres
from ..sketch import elements as sketch


class Pad(Labelled):
    length: Metres
    width: Metres
    length_label: str = ""
    width_label: str = ""


class Column(Labelled):
    length: Metres
    width: OptionalMetres = None
    x: OptionalMetres = None


class Piles(Labelled):
    along: Number
    across: Number
    spacing: Metres
    diameter: Metres
    row_spacing: OptionalMetres = None
    spacing_label: str = ""
    row_spacing_label: str = ""


class Critical(Labelled):
    depth: Metres
    column: Number = 1


class OneWay(Critical):
    face: Literal["left", "right"] = "right"


class Punching(Critical):
    pass


ELEMENTS: dict[str, type] = {
    "pad": Pad,
    "column": Column,
    "piles": Piles,
    "one_way": OneWay,
    "punching": Punching,
}
ELEMENTS |= {
    name: each for name, each in sketch.ELEMENTS.items() if name not in {*ELEMENTS, "view"}
}
