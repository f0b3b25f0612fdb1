"""Reads the author's elements as a network, and places its nodes on the page."""

from collections.abc import Sequence

from ....frozen import Frozen
from ...canvas.geometry import WIDTH, Box, Point
from ...kind import FigureError, select
from ..elements import Link
from .elements import Loop, Node, Stream

MOST_NODES = 12
MOST_PIPES = 17
SPAN = 232


class Graph(Frozen):
    nodes: list[Node]
    pipes: list[Link]
    streams: list[Stream]
    loops: list[Loop]
    places: dict[str, Point]

    def list_neighbours(self, name: str) -> list[str]:
        ends = [(pipe.start, pipe.end) for pipe in self.pipes]
        return [b if a == name else a for a, b in ends if name in (a, b)]


def read_graph(elements: Sequence[object]) -> Graph:
    nodes, pipes = select(elements, Node), select(elements, Link)
    if not 2 <= len(nodes) <= MOST_NODES or not 1 <= len(pipes) <= MOST_PIPES:
        raise FigureError(f"A network needs 2 to {MOST_NODES} nodes and 1 to {MOST_PIPES} pipes.")
    if len({node.name for node in nodes}) < len(nodes):
        raise FigureError("Two nodes have the same name.")
    if len({(node.x, node.y) for node in nodes}) < len(nodes):
        raise FigureError("Two nodes have the same x and y.")
    graph = Graph(nodes, pipes, select(elements, Stream), select(elements, Loop), _place(nodes))
    _check_names(graph)
    _check_joins(graph)
    return graph


def _check_names(graph: Graph) -> None:
    names = [name for pipe in graph.pipes for name in (pipe.start, pipe.end)]
    names += [stream.at for stream in graph.streams]
    names += [name for loop in graph.loops for name in loop.corners]
    for name in names:
        if name not in graph.places:
            raise FigureError(f'No node is named "{name}". Use one of {", ".join(graph.places)}.')


def _check_joins(graph: Graph) -> None:
    for pipe in graph.pipes:
        if pipe.start == pipe.end:
            raise FigureError(f'A pipe both starts and ends at "{pipe.start}".')
        if graph.list_neighbours(pipe.start).count(pipe.end) > 1:
            raise FigureError(f'Two pipes join "{pipe.start}" and "{pipe.end}". Add a node to one.')
    for loop in graph.loops:
        corners = loop.corners
        if len(corners) < 3 or len(set(corners)) < len(corners):
            raise FigureError('A loop lists 3 or more nodes once each, such as "A, B, C".')
        for start, end in loop.sides:
            if end not in graph.list_neighbours(start):
                raise FigureError(f'A loop goes from "{start}" to "{end}", but no pipe does.')


def _place(nodes: list[Node]) -> dict[str, Point]:
    """Stretch the author's grid, with y upwards, across the page."""
    grid = Box.around(*(Point(node.x, node.y) for node in nodes))
    height = max(150, 100 * (len({node.y for node in nodes}) - 1))
    across = SPAN / (grid.right - grid.left or 1)
    down = height / (grid.bottom - grid.top or 1)
    return {
        node.name: Point(WIDTH / 2 + (node.x - grid.centre.x) * across, (grid.top - node.y) * down)
        for node in nodes
    }
