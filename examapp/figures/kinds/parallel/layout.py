"""Where the pipes of an arrangement run, with a band kept clear for each one's label."""

from collections.abc import Container
from dataclasses import replace
from itertools import accumulate, pairwise

from ....frozen import Frozen
from ...canvas.geometry import DOWN, UP, WIDTH, Point, clamp
from ...canvas.text import Block, set_block
from ..scales import divide_span
from .arrangement import Arrangement, Branch, Stage
from .elements import Pipe

MOST_COPIES = 6
LABEL_GAP = 9
CHAMFER = 14
LEAD_END = 100


class Route(Frozen):
    """A pipe's path, the straight stretch of it that bears the arrow, and its label."""

    pipe: Pipe
    path: tuple[Point, ...]
    straight: tuple[Point, Point]
    block: Block
    side: Point
    elided: bool = False


class Lane(Frozen):
    branch: Branch
    elided: bool = False


def lay_out(arrangement: Arrangement) -> list[Route]:
    stages = [_list_lanes(stage) for stage in arrangement.stages]
    xs = _divide(arrangement, [len(lanes) > 1 for lanes in stages])
    room = 330 if len(stages) == 1 else 160 if len(stages) == 2 else 106
    routes = []
    for lanes, (left, right) in zip(stages, pairwise(xs), strict=True):
        if len(lanes) > 1:
            routes += _route_lanes(lanes, left, right, arrangement.reservoirs)
        else:
            pipe, ends = lanes[0].branch[0], (Point(left, 0), Point(right, 0))
            block = set_block(pipe.text, room=room, run_on=len(stages) == 1)
            routes.append(Route(pipe, ends, ends, block, DOWN))
    return routes


def _list_lanes(stage: Stage) -> list[Lane]:
    """One lane to a branch, or to each of several equal pipes, which share one label."""
    lanes = []
    for branch in stage:
        copies = round(branch[0].count) if len(branch) == 1 else 1
        drawn = int(clamp(copies, 1, MOST_COPIES))
        lanes.append(Lane(branch))
        bare = (replace(branch[0], label="", found=""),)
        lanes += [Lane(bare, copies > drawn and n == drawn - 2) for n in range(1, drawn)]
    return lanes


def _divide(arrangement: Arrangement, divided: list[bool]) -> list[float]:
    """The x of each main node. A divided stage keeps away from the ends and their labels."""
    left, right = (
        50 if name in arrangement.reservoirs else 76 if split else 32
        for name, split in zip(arrangement.ends, (divided[0], divided[-1]), strict=True)
    )
    if not any(divided):
        return divide_span(arrangement.pipes, left, WIDTH - right)
    if divided == [False, True, False]:
        return [left, LEAD_END, WIDTH - LEAD_END, WIDTH - right]
    weights = [2.0 if split else 1.0 for split in divided]
    unit = (WIDTH - left - right) / sum(weights)
    return [left + unit * weight for weight in accumulate(weights, initial=0.0)]


def _route_lanes(
    lanes: list[Lane], left: float, right: float, tanks: Container[str]
) -> list[Route]:
    """The last lane is labelled below, and the others above."""
    walled = lanes[0].branch[0].start in tanks or lanes[0].branch[-1].end in tanks
    blocks = [
        _set_labels(lane.branch, right - left, not walled and index in (0, len(lanes) - 1))
        for index, lane in enumerate(lanes)
    ]
    heights = [max(block.height for block in row) for row in blocks[1:-1]]
    least = {2: 36 if walled else 64, 3: 36}.get(len(lanes), 20)
    gaps = [max(least, height + 2 * LABEL_GAP + 4 if height else 0) for height in [*heights, 0]]
    if len(lanes) == 3:
        gaps = [max(gaps)] * 2
    routes = []
    for index, depth in enumerate(accumulate(gaps, initial=-sum(gaps) / 2)):
        side = DOWN if index == len(lanes) - 1 else UP
        routes += _route_lane(lanes[index], blocks[index], side, Point(left, depth), right, tanks)
    return routes


def _set_labels(branch: Branch, span: float, outer: bool) -> list[Block]:
    room = max(span + 20, 110 * len(branch)) if outer else span - 2 * CHAMFER - 4
    room = clamp(room / len(branch), 40, 220)
    return [set_block(pipe.text, room=room, run_on=len(branch) == 1) for pipe in branch]


def _route_lane(
    lane: Lane, blocks: list[Block], side: Point, corner: Point, right: float, tanks: Container[str]
) -> list[Route]:
    """A branch turns to meet the others at a node, but has its own opening in a tank's wall."""
    left, y = corner
    first = Point(left, y if lane.branch[0].start in tanks else 0)
    last = Point(right, y if lane.branch[-1].end in tanks else 0)
    inset = min(CHAMFER, (right - left) / 4) if y else 0
    points = [Point(x, y) for x in divide_span(lane.branch, left + inset, right - inset)]
    routes = []
    for index, straight in enumerate(pairwise(points)):
        before = _turn(first, straight[0]) if index == 0 else []
        after = _turn(last, straight[1])[::-1] if index == len(blocks) - 1 else []
        path = (*before, *straight, *after)
        routes.append(Route(lane.branch[index], path, straight, blocks[index], side, lane.elided))
    return routes


def _turn(node: Point, onto: Point) -> list[Point]:
    """From a node, square to the main line and round a corner, stopping short of the lane."""
    if node.y == onto.y:
        return [] if node == onto else [node]
    corner = Point(node.x, onto.y)
    start = corner.towards(node, min(1, CHAMFER / abs(onto.y - node.y)))
    curve = (
        start.towards(corner, t).towards(corner.towards(onto, t), t) for t in (0.25, 0.5, 0.75)
    )
    return [node, start, *curve]
