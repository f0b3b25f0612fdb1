"""Three or four reservoirs whose pipes meet at one junction."""

from collections.abc import Iterator, Sequence

from ...frozen import Frozen
from ..canvas.geometry import DOWN, DOWN_LEFT, UP, UP_LEFT, UP_RIGHT, WIDTH, Point, sides_of
from ..canvas.key import set_key
from ..canvas.sheet import FAINT, INK, Sheet, render
from ..canvas.symbols import (
    HYDRAULIC_LINE,
    OUTLET_DEPTH,
    TANK_WIDTH,
    draw_flow,
    draw_node,
    draw_pipe,
    draw_tank,
    points_along,
    set_tank_label,
)
from ..canvas.text import Block, set_block
from ..kind import FigureError, Kind, select, select_one
from .describe import describe, describe_flow
from .elements import Named, OptionalMetres, Pipe, Reservoir
from .scales import Scale, scale_bores, scale_levels

TANK_X = 42
TANK_HEIGHT = 70


class Junction(Named):
    name: str = "J"
    head: OptionalMetres = None


class Arm(Frozen):
    """A reservoir and its pipe, placed on the page."""

    reservoir: Reservoir
    pipe: Pipe
    surface: Point

    @property
    def shore(self) -> Point:
        return self.surface.shift(TANK_WIDTH / (2 if self.surface.x < WIDTH / 2 else -2), 0)

    @property
    def outlet(self) -> Point:
        return self.shore.shift(0, OUTLET_DEPTH)


def draw(elements: Sequence[object], solved: bool) -> str:
    reservoirs, pipes = select(elements, Reservoir), select(elements, Pipe)
    junction = select_one(elements, Junction())
    if len(reservoirs) not in (3, 4) or len(pipes) != len(reservoirs):
        raise FigureError(
            "A junction needs 3 or 4 reservoirs and one pipe for each, "
            f"and has {len(reservoirs)} and {len(pipes)}."
        )
    levels = _assume_levels([reservoir.level for reservoir in reservoirs])
    surfaces, y = _place_surfaces(levels, max(_set_label(r).height for r in reservoirs))
    arms = list(map(Arm, reservoirs, pipes, surfaces))
    lowest = sorted(arm.outlet.y for arm in arms)[-2:]
    centre = Point(WIDTH / 2, sum(lowest) / 2 + 10)
    sheet = Sheet()
    grade = None if junction.head is None else Point(centre.x, y(junction.head))
    if grade:
        centre = Point(centre.x, max(centre.y, grade.y + 40))
    _draw_arms(sheet, arms, centre)
    text = junction.text
    # Below two surfaces, the grade lines meet in a notch too narrow for a label.
    if grade and grade.y < sorted(surface.y for surface in surfaces)[1]:
        sheet.label(set_block(junction.found), [grade], [UP, UP_RIGHT, UP_LEFT])
        text = junction.label
    sheet.label(set_block(text, junction.name), [centre], [DOWN, DOWN_LEFT, UP])
    if grade:
        _draw_grades(sheet, arms, centre, grade)
    return render([sheet, set_key([p.text for p in pipes])], list(_describe(arms, junction)))


def _set_label(reservoir: Reservoir) -> Block:
    return set_tank_label(reservoir.text, reservoir.name, room=110)


def _assume_levels(levels: list[float | None]) -> list[float]:
    """Stand an unknown level where the author's order, highest first, would put it."""
    known = [level for level in levels if level is not None] or [0.0]
    step = (max(known) - min(known)) or 1.0
    assumed: list[float] = []
    for index, level in enumerate(levels):
        if level is None:
            below = next((later for later in levels[index:] if later is not None), None)
            if not assumed:
                level = max(known) + step
            else:
                level = min(*known, *assumed) - step if below is None else (assumed[-1] + below) / 2
        assumed.append(level)
    return assumed


def _place_surfaces(levels: list[float], label_height: float) -> tuple[list[Point], Scale]:
    """Stack the tanks down both sides, which leaves the middle to the pipes and grade lines."""
    pitch = TANK_HEIGHT + label_height
    tied = len(set(levels)) < len(levels)
    columns = (0, 1, 1) if len(levels) == 3 and not tied else (0, 1, 0, 1)
    y = scale_levels(levels, 130, pitch if tied else pitch / 2)
    ranked = sorted(range(len(levels)), key=lambda index: -levels[index])
    if len(columns) == 3:
        y = _open_gap(y, levels[ranked[1]], levels[ranked[2]], pitch)
    surfaces, free = {}, [0.0, 0.0]
    for index, column in zip(ranked, columns, strict=False):
        depth = max(y(levels[index]), free[column])
        surfaces[index] = Point((TANK_X, WIDTH - TANK_X)[column], depth)
        free[column] = depth + pitch
    return [surfaces[index] for index in range(len(levels))], y


def _open_gap(y: Scale, upper: float, lowest: float, gap: float) -> Scale:
    """Stretch the bottom of a scale until its last two levels are `gap` apart."""
    stretch = max(1, gap / (y(lowest) - y(upper)))
    return lambda level: y(level) + max(0, y(level) - y(upper)) * (stretch - 1)


def _draw_arms(sheet: Sheet, arms: list[Arm], centre: Point) -> None:
    bore = scale_bores(arm.pipe for arm in arms)
    for arm in arms:
        known = arm.reservoir.level is not None
        rim = draw_tank(sheet, arm.surface, arm.outlet.y, known, arm.reservoir.name)
        outward = Point(1 if arm.surface.x > centre.x else -1, -1)
        sheet.label(_set_label(arm.reservoir), [rim, rim.shift(-outward.x * 26, 0)], [UP, outward])
    for number, arm in enumerate(arms, 1):
        inward = arm.surface.direction_to(arm.shore)
        elbow = arm.outlet.step(inward, 10)
        draw_pipe(sheet, [arm.outlet.step(inward, -0.8), elbow, centre], bore(arm.pipe))
        if arm.pipe.flow is not None:
            draw_flow(sheet, elbow, centre, arm.pipe.flow, bore(arm.pipe))
        sides = sides_of(elbow, centre)[::-1]
        anchors = [*points_along(elbow, centre), *(elbow.towards(centre, f) for f in (0.1, 0.72))]
        sheet.label(set_block("", str(number)), anchors, sides)
    draw_node(sheet, centre, max(bore(arm.pipe) for arm in arms))


def _draw_grades(sheet: Sheet, arms: list[Arm], centre: Point, grade: Point) -> None:
    sheet.line([centre, grade], FAINT)
    sheet.circle(grade, 2.2, INK)
    for arm in arms:
        sheet.line([arm.shore, grade], HYDRAULIC_LINE)
    top = min(arms, key=lambda arm: arm.surface.y).shore
    sheet.label(set_block("HGL"), points_along(top, grade), [UP_RIGHT, UP, DOWN_LEFT])


def _describe(arms: list[Arm], junction: Junction) -> Iterator[str]:
    yield describe(f"Side view of {len(arms)} reservoirs with pipes that meet at", junction)
    for number, arm in enumerate(arms, 1):
        yield describe("Reservoir", arm.reservoir)
        yield describe(f"Pipe {number} joins it to the junction", arm.pipe)
        yield describe_flow(arm.pipe.flow, "the reservoir", "the junction")
    if junction.head is not None:
        yield "Hydraulic grade lines join each surface to the piezometric level at the junction."


KIND = Kind(
    "Three or four reservoirs whose pipes meet at one junction.",
    {"reservoir": Reservoir, "pipe": Pipe, "junction": Junction},
    draw,
)
