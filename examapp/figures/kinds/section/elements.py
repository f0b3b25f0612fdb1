"""What an author may put in a cross-section. A depth is measured down from its top."""

from typing import Annotated, Literal

from ..elements import Labelled, Metres, Number, OptionalMetres
from ..sketch import elements as sketch

Pascals = Annotated[float, "Pa"]


class Outline(Labelled):
    material: Literal["concrete", "steel", "wood"] = "concrete"


class Walled(Outline):
    wall: OptionalMetres = None
    wall_label: str = ""


class Upright(Outline):
    width: Metres
    height: Metres
    width_label: str = ""
    height_label: str = ""


class Rectangle(Upright, Walled):
    pass


class Round(Walled):
    diameter: Metres
    diameter_label: str = ""


class Tee(Upright):
    flange: Metres
    web: Metres
    flange_label: str = ""
    web_label: str = ""


class IShape(Tee):
    bottom_width: OptionalMetres = None
    bottom_flange: OptionalMetres = None


class Bars(Labelled):
    count: Number
    depth: Metres
    inset: OptionalMetres = None
    depth_label: str = ""


class Ring(Labelled):
    count: Number
    inset: Metres


class Tie(Labelled):
    inset: Metres
    legs: Number = 2


class Tendon(Labelled):
    depth: Metres
    depth_label: str = ""
    eccentricity_label: str = ""


class Axis(Labelled):
    direction: Literal["level", "upright"] = "level"
    depth: OptionalMetres = None


class Diagram(Labelled):
    top_label: str = ""


class Strain(Diagram):
    neutral_axis: Metres
    bottom_label: str = ""


class Block(Diagram):
    depth: Metres


class Stress(Diagram):
    top: Pascals
    bottom: Pascals
    bottom_label: str = ""


class Force(Labelled):
    depth: Metres
    sense: Literal["tension", "compression"]


ELEMENTS: dict[str, type] = {
    "rectangle": Rectangle,
    "round": Round,
    "tee": Tee,
    "i_shape": IShape,
    "bars": Bars,
    "ring": Ring,
    "tie": Tie,
    "tendon": Tendon,
    "axis": Axis,
    "strain": Strain,
    "block": Block,
    "force": Force,
    "stress": Stress,
}
ELEMENTS |= {
    name: each for name, each in sketch.ELEMENTS.items() if name not in {*ELEMENTS, "view"}
}
