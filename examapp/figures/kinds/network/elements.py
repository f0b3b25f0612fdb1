"""What an author may put in a network."""

from itertools import pairwise

from ..elements import Labelled, Link, Named, Number


class Node(Labelled):
    name: str
    x: Number
    y: Number


class Stream(Labelled):
    at: str


class Inflow(Stream):
    pass


class Outflow(Stream):
    pass


class Loop(Named):
    nodes: str

    @property
    def corners(self) -> list[str]:
        return [name.strip() for name in self.nodes.split(",")]

    @property
    def sides(self) -> list[tuple[str, str]]:
        return list(pairwise([*self.corners, self.corners[0]]))


ELEMENTS: dict[str, type] = {
    "node": Node,
    "pipe": Link,
    "inflow": Inflow,
    "outflow": Outflow,
    "loop": Loop,
}
