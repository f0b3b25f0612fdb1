"""What an author may put in a frame. All but a node are placed by the names of nodes."""

from ....frozen import Keyworded
from ...coordinates import Position
from ..elements import Labelled, Number
from ..sketch import elements as sketch
from ..structure.diagrams import Solution
from ..structure.loads import AnyCouple, AnyForce, AnyLoad


class Frame(Keyworded):
    solution: Solution = "reactions"
    height: Number = 130


class Node(Labelled):
    name: str
    at: Position
    side: sketch.Side | None = None


class Placed(Keyworded):
    at: str


class Stretch(Keyworded):
    start: str
    end: str


class Member(Stretch, Labelled):
    stiffness: Number = 1


class Support(Placed, Labelled):
    kind: sketch.Restraint = "pin"
    side: sketch.Side = "below"


class Hinge(Placed, Labelled):
    pass


class Force(Placed, AnyForce):
    angle: sketch.Degrees = None


class Couple(Placed, AnyCouple):
    pass


class Load(Stretch, AnyLoad):
    angle: sketch.Degrees = None


ELEMENTS: dict[str, type] = sketch.EXTRAS | {
    "frame": Frame,
    "node": Node,
    "member": Member,
    "support": Support,
    "hinge": Hinge,
    "force": Force,
    "load": Load,
    "couple": Couple,
}
