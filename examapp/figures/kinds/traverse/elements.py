"""What an author may put in a traverse. Stations are referred to by name."""

from typing import Annotated

from ...coordinates import Position
from ..elements import Labelled, OptionalMetres
from ..sketch.elements import EXTRAS, Style


class Station(Labelled):
    name: str
    at: Position | None = None


class Between(Labelled):
    start: str
    end: str


class Course(Between):
    azimuth: Annotated[float | None, "deg"] = None
    length: OptionalMetres = None
    style: Style = "solid"


class Direction(Between):
    pass


class Azimuth(Direction):
    pass


class Bearing(Direction):
    pass


class Corner(Between):
    at: str


class Parcel(Labelled):
    stations: str


ELEMENTS: dict[str, type] = {
    "station": Station,
    "course": Course,
    "azimuth": Azimuth,
    "bearing": Bearing,
    "corner": Corner,
    "parcel": Parcel,
    **EXTRAS,
}
