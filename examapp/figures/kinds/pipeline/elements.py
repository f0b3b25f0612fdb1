"""What an author may put in a pipeline."""

from typing import Annotated

from .. import elements
from ..elements import Labelled, Metres, Named, OptionalMetres


class Pipe(elements.Pipe):
    loss: OptionalMetres = None
    entry_loss: Metres = 0.0


class Station(Named):
    """Something at the end of a pipe."""

    level: OptionalMetres = None


class Point(Station):
    pass


class Reservoir(Station):
    level: Metres = 0.0
    outlet_level: OptionalMetres = None


class Gauge(Station):
    level: Metres = 0.0
    pressure: Annotated[float | None, "Pa"] = None


class Pump(Station):
    head: OptionalMetres = None


class Summit(Station):
    found_level: OptionalMetres = None


class Ridge(Named):
    level: Metres


class Fitting(Labelled):
    loss: Metres = 0.0


class Valve(Fitting):
    pass


class Height(Labelled):
    top: str
    bottom: str


ELEMENTS: dict[str, type] = {
    cls.__name__.lower(): cls
    for cls in (Pipe, Reservoir, Gauge, Point, Pump, Summit, Ridge, Valve, Fitting, Height)
}


def word_for(element: object) -> str:
    return type(element).__name__.lower()
