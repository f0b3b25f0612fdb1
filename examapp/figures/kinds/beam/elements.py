"""What an author may put on a beam. Every place is a length from its left end."""

from typing import Literal

from ....frozen import Keyworded
from ..elements import Labelled, Metres, Named, OptionalMetres
from ..sketch import elements as sketch
from ..structure.diagrams import Solution
from ..structure.loads import AnyCouple, AnyForce, AnyLoad


class Beam(Keyworded):
    length: Metres
    given: Literal["loads", "shear", "moment"] = "loads"
    solution: Solution = "diagrams"


class Placed(Keyworded):
    at: Metres


class Stretch(Keyworded):
    start: Metres = 0
    end: OptionalMetres = None

    @property
    def span(self) -> tuple[float, float]:
        """Its ends, once the layout has filled them in."""
        return self.start, self.end or 0


class Support(Placed, Named):
    kind: sketch.Restraint = "pin"


class Hinge(Placed, Named):
    pass


class Section(Placed, Named):
    pass


class Force(Placed, AnyForce):
    pass


class Couple(Placed, AnyCouple):
    pass


class Load(Stretch, AnyLoad):
    pass


class Dimension(Stretch, Labelled):
    pass


class Influence(Placed, Labelled):
    of: Literal["reaction", "shear", "moment"]


ELEMENTS: dict[str, type] = sketch.EXTRAS | {
    "beam": Beam,
    "support": Support,
    "hinge": Hinge,
    "point": Section,
    "force": Force,
    "load": Load,
    "couple": Couple,
    "dimension": Dimension,
    "influence": Influence,
}
