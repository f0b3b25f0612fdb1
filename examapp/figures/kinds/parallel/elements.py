"""What an author may put in a plan of parallel pipes."""

from ..elements import Labelled, Link, Metres, Named, Number


class Pipe(Link):
    count: Number = 1.0


class Node(Named):
    pass


class Reservoir(Node):
    level: Metres = 0.0


class Inflow(Labelled):
    pass


class Outflow(Labelled):
    pass


class Caption(Labelled):
    pass


ELEMENTS: dict[str, type] = {
    cls.__name__.lower(): cls for cls in (Pipe, Node, Reservoir, Inflow, Outflow, Caption)
}
