"""A reservoir that feeds two outlets through a trunk and a fork."""

from collections.abc import Iterator, Sequence

from ...frozen import Frozen
from ..canvas.geometry import (
    DOWN,
    DOWN_LEFT,
    DOWN_RIGHT,
    LEFT,
    RIGHT,
    UP,
    UP_RIGHT,
    Point,
    sides_of,
)
from ..canvas.key import set_key, set_legend
from ..canvas.sheet import FAINT, Pen, Sheet, render
from ..canvas.symbols import (
    ENERGY_LINE,
    OUTLET_DEPTH,
    SURFACE,
    TANK_WIDTH,
    draw_dimension,
    draw_flow,
    draw_node,
    draw_pipe,
    draw_tank,
    points_along,
    set_tank_label,
)
from ..canvas.text import set_block
from ..kind import FigureError, Kind, select, select_one
from .describe import describe
from .elements import Labelled, Metres, Named, Pipe, Reservoir
from .scales import Scale, scale_bores, scale_levels

SHORE_X, FORK_X, NEAR_X, FAR_X = 56, 134, 204, 296
PENS = (ENERGY_LINE, Pen(1.1, dashes="8 3 1.5 3"))


class Junction(Named):
    name: str = "J"


class Outlet(Named):
    level: Metres = 0.0
    least_head: Metres = 0.0
    head_label: str = ""


class Energy(Labelled):
    """The energy levels for one way of running the system."""

    reservoir: Metres
    junction: Metres
    outlet_1: Metres
    outlet_2: Metres


class Fork(Frozen):
    reservoir: Reservoir
    junction: Junction
    pipes: list[Pipe]
    outlets: list[Outlet]
    cases: list[Energy]


def draw(elements: Sequence[object], solved: bool) -> str:
    fork = _read(elements, solved)
    needs = [level for o in fork.outlets for level in (o.level, o.level + o.least_head)]
    surfaces = _list_surfaces(fork, needs)
    heads = [head for c in fork.cases for head in (c.junction, c.outlet_1, c.outlet_2)]
    y = scale_levels([*needs, *surfaces, *heads], 170 if fork.cases else 120)
    # The higher outlet stands nearer, so the branches always spread apart.
    xs = (NEAR_X, FAR_X) if fork.outlets[0].level >= fork.outlets[1].level else (FAR_X, NEAR_X)
    ends = [Point(x, y(outlet.level)) for x, outlet in zip(xs, fork.outlets, strict=True)]
    source = Point(SHORE_X, y(min(surfaces)) + OUTLET_DEPTH)
    centre = Point(FORK_X, max(source.y, *(end.y for end in ends)) + 36)

    sheet = Sheet()
    known = bool(fork.cases) or fork.reservoir.level is not None
    surface = Point(SHORE_X - TANK_WIDTH / 2, y(max(surfaces)))
    rim = draw_tank(sheet, surface, source.y, known, fork.reservoir.name)
    sheet.label(set_tank_label(fork.reservoir.text, fork.reservoir.name), [rim], [UP])
    _draw_pipes(sheet, fork, source, centre, ends, solved)
    for outlet, end in zip(fork.outlets, ends, strict=True):
        _draw_outlet(sheet, outlet, end, y)
    for case, pen in zip(fork.cases, PENS, strict=False):
        _draw_case(sheet, case, pen, centre, ends, y)
    legend = [(pen, case.text or "EGL") for case, pen in zip(fork.cases, PENS, strict=False)]
    key = set_key([pipe.text for pipe in fork.pipes])
    return render([sheet, set_legend(legend), key], list(_describe(fork)))


def _read(elements: Sequence[object], solved: bool) -> Fork:
    pipes, outlets = select(elements, Pipe), select(elements, Outlet)
    cases = select(elements, Energy)
    if len(pipes) != 3 or len(outlets) != 2:
        raise FigureError("A fork needs 3 pipes, the trunk first, and 2 outlets.")
    if len(cases) > len(PENS):
        raise FigureError(f"A fork has room for {len(PENS)} energy lines.")
    reservoir, junction = select_one(elements, Reservoir()), select_one(elements, Junction())
    return Fork(reservoir, junction, pipes, outlets, cases if solved else [])


def _list_surfaces(fork: Fork, needs: list[float]) -> list[float]:
    levels = [case.reservoir for case in fork.cases]
    if fork.reservoir.level is not None:
        levels.append(fork.reservoir.level)
    return levels or [max(needs) + (max(needs) - min(needs) or 1) / 2]


def _draw_pipes(
    sheet: Sheet, fork: Fork, source: Point, centre: Point, ends: list[Point], solved: bool
) -> None:
    bore = scale_bores(fork.pipes)
    trunk = [source.shift(-0.8, 0), source.shift(10, 0), centre]
    paths = [trunk, *([centre, end] for end in ends)]
    for number, (pipe, path) in enumerate(zip(fork.pipes, paths, strict=True), 1):
        start, end = path[-2:]
        draw_pipe(sheet, path, bore(pipe))
        draw_node(sheet, end, bore(pipe))
        if solved:
            draw_flow(sheet, start, end, pipe.flow, bore(pipe))
        upper, lower = sides_of(start, end)
        sides = [upper, lower] if end.x == NEAR_X else [lower, upper]
        sheet.label(set_block("", str(number)), points_along(start, end), sides)
    sheet.label(set_block(fork.junction.text, fork.junction.name), [centre], [DOWN, DOWN_LEFT])


def _draw_outlet(sheet: Sheet, outlet: Outlet, at: Point, y: Scale) -> None:
    top = Point(at.x, y(outlet.level + outlet.least_head))
    if top.y < at.y - 8:
        draw_dimension(sheet, top, at.shift(0, -7))
    sides = [LEFT, RIGHT] if at.x == NEAR_X else [RIGHT, LEFT]
    sheet.label(set_block(outlet.head_label, room=60), points_along(top, at), sides)
    block = set_block(outlet.text, outlet.name, room=84 if at.x == NEAR_X else 110)
    if at.x == NEAR_X:
        sheet.label(block, [at, *points_along(at, top)], [UP_RIGHT, RIGHT])
    else:
        sheet.label(block, [at.shift(0, 6)], [DOWN, DOWN_RIGHT])


def _draw_case(
    sheet: Sheet, case: Energy, pen: Pen, centre: Point, ends: list[Point], y: Scale
) -> None:
    shore, fork = Point(SHORE_X, y(case.reservoir)), Point(FORK_X, y(case.junction))
    sheet.line([shore.shift(-TANK_WIDTH, 0), shore], SURFACE)
    sheet.line([shore, fork], pen)
    sheet.line([centre, fork], FAINT)
    for end, level in zip(ends, (case.outlet_1, case.outlet_2), strict=True):
        above = Point(end.x, y(level))
        sheet.line([fork, above], pen)
        sheet.line([end, above], FAINT)


def _describe(fork: Fork) -> Iterator[str]:
    yield "Side view of a trunk that leaves a reservoir and forks to two outlets."
    yield describe("Reservoir", fork.reservoir)
    yield describe("Pipe 1 is the trunk", fork.pipes[0])
    yield describe("It forks at", fork.junction)
    for number, outlet in enumerate(fork.outlets, 2):
        yield describe(f"Pipe {number}", fork.pipes[number - 1])
        yield describe("It ends at outlet", outlet)
        if outlet.head_label:
            yield describe("Marked above it", Labelled(label=outlet.head_label))
    yield from (describe("An energy grade line", case) for case in fork.cases)


KIND = Kind(
    "A reservoir that feeds two outlets through a trunk and a fork.",
    {
        "reservoir": Reservoir,
        "pipe": Pipe,
        "junction": Junction,
        "outlet": Outlet,
        "energy": Energy,
    },
    draw,
)
