"""What an author may put in a truss. `joints` and `at` hold names, separated by commas."""

from typing import Annotated, Literal

from ....frozen import Keyworded
from ...coordinates import Position
from ..elements import Labelled
from ..sketch import elements as sketch

Edge = Literal["above", "below", "left", "right"]


class Joint(Labelled):
    name: str
    at: Position


class Member(Labelled):
    joints: str


class Cable(Member):
    pass


class Support(Keyworded):
    """Its `side` is where the ground is."""

    at: str
    kind: Literal["pin", "roller"] = "pin"
    side: Edge = "below"


class Force(Labelled):
    at: str
    magnitude: Annotated[float, "kN"]
    angle: Annotated[float, "deg"] = -90


class Dimension(Keyworded):
    joints: str
    side: Edge = "below"


class FreeBody(Keyworded):
    joints: str


ELEMENTS: dict[str, type] = {
    **{name: cls for name, cls in sketch.ELEMENTS.items() if name != "view"},
    "joint": Joint,
    "member": Member,
    "cable": Cable,
    "support": Support,
    "force": Force,
    "dimension": Dimension,
    "free_body": FreeBody,
}
