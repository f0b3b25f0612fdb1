"""What an author may put in a stack of solids."""

from typing import Literal

from ..elements import Labelled, Metres, OptionalMetres
from ..sketch import elements as sketch

Facing = Literal["up", "down"]


class Solid(Labelled):
    width_label: str = ""
    height_label: str = ""


class Box(Solid):
    width: Metres
    depth: OptionalMetres = None
    height: Metres
    depth_label: str = ""


class Pyramid(Box):
    facing: Facing = "up"


class Cylinder(Solid):
    diameter: Metres
    height: Metres


class Cone(Cylinder):
    facing: Facing = "up"


class Frustum(Solid):
    bottom: Metres
    top: Metres
    height: Metres
    section: Literal["round", "square"] = "round"
    top_label: str = ""


class Sphere(Solid):
    diameter: Metres


class Cap(Solid):
    diameter: Metres
    height: OptionalMetres = None
    facing: Facing = "up"


ELEMENTS: dict[str, type] = {
    "box": Box,
    "pyramid": Pyramid,
    "cylinder": Cylinder,
    "cone": Cone,
    "frustum": Frustum,
    "sphere": Sphere,
    "cap": Cap,
    **{name: each for name, each in sketch.ELEMENTS.items() if name != "view"},
}
