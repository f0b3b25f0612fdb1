"""What an author may put in a joint, besides the sketch's elements."""

from typing import Annotated, Literal

from ....frozen import Keyworded
from ...coordinates import Position, Route
from ..elements import Labelled, Metres, Number
from ..sketch.elements import ELEMENTS as SKETCH_ELEMENTS
from ..sketch.elements import Side

ORIGIN = Position(0, 0)


class View(Keyworded):
    description: str = ""
    width: Number = 300
    height: Number = 200


class Piece(Labelled):
    side: Side | None = None


class Plate(Piece):
    points: Route


class Bolts(Piece):
    diameter: Metres
    at: Position = ORIGIN
    columns: Number = 1
    rows: Number = 1
    x_spacing: Metres = 0
    y_spacing: Metres = 0
    x_label: str = ""
    y_label: str = ""

    @property
    def counts(self) -> tuple[int, int]:
        """Columns and rows, as whole numbers."""
        return max(1, round(self.columns)), max(1, round(self.rows))


class Weld(Piece):
    start: Position
    end: Position


class Force(Piece):
    at: Position
    angle: Annotated[float, "deg"] = -90
    sense: Literal["push", "pull"] = "push"
    eccentricity_label: str = ""


class Centroid(Piece):
    pass


class Worst(Piece):
    direct_label: str = ""
    moment_label: str = ""


class Tear(Piece):
    points: Route


ELEMENTS: dict[str, type] = SKETCH_ELEMENTS | {
    "view": View,
    "plate": Plate,
    "bolts": Bolts,
    "weld": Weld,
    "force": Force,
    "centroid": Centroid,
    "worst": Worst,
    "tear": Tear,
}
