"""The fields and elements that several kinds share."""

from typing import Annotated

from ...frozen import Keyworded

Metres = Annotated[float, "m"]
OptionalMetres = Annotated[float | None, "m"]
Number = Annotated[float, ""]


class Labelled(Keyworded):
    label: str = ""
    found: str = ""

    @property
    def text(self) -> str:
        label, found = self.label, self.found
        return f"{label};{found}" if label and found else label or found


class Named(Labelled):
    name: str = ""


class Pipe(Labelled):
    length: OptionalMetres = None
    diameter: OptionalMetres = None
    found_diameter: OptionalMetres = None
    flow: Annotated[float | None, "m^3/s"] = None


class Link(Pipe):
    """A pipe between two named nodes. Its flow is positive from start to end."""

    start: str
    end: str


class Reservoir(Named):
    """A reservoir whose level may be the unknown."""

    level: OptionalMetres = None
    found_level: OptionalMetres = None
