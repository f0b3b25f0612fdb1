"""What an author may put in a sketch. A `Number` here is a size on the sheet, or a fraction."""

from typing import Annotated, Literal

from ....frozen import Keyworded
from ...canvas.geometry import Point
from ...coordinates import Distance, Position, Route
from ..elements import Labelled, Number

Degrees = Annotated[float | None, "deg"]
Side = Literal[
    "above", "below", "left", "right", "above left", "above right", "below left", "below right"
]
Style = Literal["solid", "thin", "thick", "dashed", "dotted", "centre", "water", "none"]
Restraint = Literal["pin", "roller", "fixed"]
Turn = Literal["clockwise", "anticlockwise"]
Fill = Literal[
    "water", "oil", "mercury", "air", "soil", "sand", "clay", "rock", "concrete", "steel", "wood",
    "shade", "none",
]  # fmt: skip


class View(Keyworded):
    description: str
    width: Number = 300
    height: Number = 200
    scales: Literal["equal", "free"] = "equal"


class Element(Labelled):
    side: Side | None = None
    keep: Side | None = None


class Area(Element):
    fill: Fill = "none"
    style: Style | None = None


class Shape(Area):
    points: Route


class Circle(Area):
    at: Position
    radius: Distance


class Path(Element):
    points: Route


class Line(Path):
    style: Style = "solid"
    arrow: Literal["end", "middle"] | None = None


class Curve(Line):
    pass


class Tube(Path):
    fill: Fill = "air"
    size: Number = 8


class Ground(Path):
    pass


class Span(Element):
    start: Position
    end: Position


class Surface(Span):
    mark: Number = 0.3


class Load(Span):
    angle: Degrees = None
    size: Number = 20
    end_size: Annotated[float | None, ""] = None
    offset: Number = 0


class Dimension(Span):
    offset: Number = 14


class Angle(Span):
    at: Position
    size: Number = 24


class Arrow(Element):
    start: Position | None = None
    end: Position | None = None
    angle: Degrees = None
    size: Number = 36


class Text(Element):
    at: Position


class Dot(Text):
    pass


class Hinge(Text):
    pass


class Support(Text):
    """Its `side` is where the ground is."""

    kind: Restraint = "pin"
    size: Number = 12


class Moment(Text):
    """Its `side` is where the middle of the arc is."""

    turn: Turn
    size: Number = 14


class Ordinate(Text):
    """A value on another kind's diagram. It keeps to its `ways`, directions on the sheet."""

    ways: tuple[Point, ...]


ELEMENTS: dict[str, type] = {
    "view": View,
    "shape": Shape,
    "circle": Circle,
    "line": Line,
    "curve": Curve,
    "tube": Tube,
    "ground": Ground,
    "surface": Surface,
    "arrow": Arrow,
    "load": Load,
    "dimension": Dimension,
    "angle": Angle,
    "point": Dot,
    "hinge": Hinge,
    "support": Support,
    "moment": Moment,
    "text": Text,
}
# What another kind may take as extras. It writes its own view.
EXTRAS = {name: element for name, element in ELEMENTS.items() if element is not View}
