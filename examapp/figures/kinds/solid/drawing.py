"""Turns a stack of solids into a sketch."""

from collections.abc import Sequence

from ...coordinates import Position
from ...kind import select
from ..sketch import drawing
from ..sketch.elements import Element, Line, Shape, View
from .edges import Edge, cut_away, find_outline, list_edges
from .elements import Cap, Cone, Frustum, Pyramid, Solid
from .measures import draw_measures
from .stacking import stack


def draw(given: Sequence[object], solved: bool) -> str:
    solids = select(given, Solid)
    bodies = stack(solids)
    outlines = [find_outline(body) for body in bodies]
    made: list[Element] = []
    for index, (body, outline) in enumerate(zip(bodies, outlines, strict=True)):
        edges = list_edges(body, outline)
        for higher in outlines[index + 1 :]:
            edges = [piece for edge in edges for piece in cut_away(edge, higher)]
        made += _join(edges)
        if body.solid.text:
            points = tuple(Position(*point) for point in outline[:-1])
            made.append(Shape(points=points, style="none", label=body.solid.text))
    made += draw_measures(bodies, [point for outline in outlines for point in outline])
    view = View(description=_describe(solids), width=200, height=190)
    return drawing.draw([view, *made, *select(given, Element)], solved)


def _join(edges: Sequence[Edge]) -> list[Line]:
    """Edges that follow on make one line, so that its dashes run evenly."""
    lines: list[Line] = []
    for edge in edges:
        start, end = Position(*edge.start), Position(*edge.end)
        if lines and lines[-1].style == edge.style and lines[-1].points[-1] == start:
            lines[-1] = Line(points=(*lines[-1].points, end), style=edge.style)
        else:
            lines.append(Line(points=(start, end), style=edge.style))
    return lines


def _describe(solids: Sequence[Solid]) -> str:
    names = ", then ".join(map(_name, solids))
    if len(solids) == 1:
        return f"A view, from a little above, of {names}."
    return f"Solids on one upright axis. From the bottom: {names}."


def _name(solid: Solid) -> str:
    noun = type(solid).__name__.lower()
    if isinstance(solid, Frustum):
        noun = f"frustum of a {'cone' if solid.section == 'round' else 'square pyramid'}"
    elif isinstance(solid, Cap):
        noun = "hemisphere" if solid.height is None else "spherical cap"
    inverted = isinstance(solid, Pyramid | Cone | Cap) and solid.facing == "down"
    return f"an inverted {noun}" if inverted else f"a {noun}"
