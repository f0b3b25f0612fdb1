"""What an author may put on a graph."""

from typing import Annotated, Literal

from ....frozen import Keyworded
from ...coordinates import Function, Position, Route
from ..elements import Number
from ..sketch import elements as sketch
from ..sketch.elements import Element, Fill, Style

Edge = Annotated[float | None, ""]


class Axes(Keyworded):
    description: str
    x_label: str = "x"
    y_label: str = "y"
    left: Edge = None
    right: Edge = None
    bottom: Edge = None
    top: Edge = None
    ticks: Literal["both", "x", "y", "grid", "none"] = "both"
    width: Number = 250
    height: Number = 170
    scales: Literal["equal", "free"] = "free"


class Plot(Element):
    y: Function
    left: Edge = None
    right: Edge = None
    style: Style = "solid"


class Region(Element):
    upper: Function
    lower: Function | None = None
    left: Number
    right: Number
    fill: Fill = "shade"


class Tangent(Element):
    y: Function
    x: Number
    style: Style = "dashed"
    size: Number = 120


class Mark(Element):
    at: Position
    guides: Literal["x", "y", "both"] | None = None


class Data(Element):
    points: Route


ELEMENTS: dict[str, type] = {
    "axes": Axes,
    "plot": Plot,
    "area": Region,
    "tangent": Tangent,
    "point": Mark,
    "data": Data,
} | {name: each for name, each in sketch.ELEMENTS.items() if name not in ("view", "point")}
