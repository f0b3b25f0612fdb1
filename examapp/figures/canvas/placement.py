"""Finds each label a place that nothing else has taken."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, product
from math import hypot
from typing import NamedTuple

from .geometry import COMPASS, WIDTH, Box, Point, Spot, clamp, enclose, sign
from .text import Block

EDGE = 2
CLEARANCE = 1.5
LABEL_SPACING = 3
NEAR_GAPS = (4, 8, 12)
FAR_GAPS = (18, 28, 42, 60, 85, 120)
LEADER_FROM = 20
# Effort is counted in comparisons of two boxes. Once it is spent, labels go to the foot.
MOST_EFFORT = 1_000_000
EFFORT_OF_A_CUT = 5


class Request(NamedTuple):
    """A label, the points it may refer to and the sides it may take, best first.

    It stays in each direction of `keep` from its anchor, however far it has to move.
    """

    block: Block
    anchors: Sequence[Point]
    sides: Sequence[Point]
    preferred: Box | None = None
    further_anchors: Iterable[Point] = ()
    keep: Sequence[Point] = ()

    @property
    def wanted(self) -> Box:
        """Its first choice, were the sheet wide enough."""
        return self.block.at(
            *_find_corner(self.block, self.anchors[0], self.sides[0], NEAR_GAPS[1])
        )


# A box as a plain tuple, which is quicker to make.
Bounds = tuple[float, float, float, float]
# A label's box, its alignment, and the ends of its leader if it needs one.
Place = tuple[Box, int, tuple[Point, Point] | None]


class Space:
    """Everything drawn so far, as obstacles. Only `areas` may be written on."""

    def __init__(self) -> None:
        self.areas: list[Box] = []
        self.solids: list[Box] = []
        self.labels: list[Box] = []
        # Where the sheet's left edge is, so that a drawing can be centred without being redrawn.
        self.left = 0.0
        self.strokes = 0
        self._lines: list[tuple[Bounds, Sequence[Spot], float]] = []
        self._effort = 0

    def add_line(self, points: Sequence[Spot], width: float) -> None:
        reach = width / 2 + CLEARANCE
        box: Bounds
        if len(points) == 2:  # Most lines.
            (x0, y0), (x1, y1) = points
            if x1 < x0:
                x0, x1 = x1, x0
            if y1 < y0:
                y0, y1 = y1, y0
            box = x0 - reach, y0 - reach, x1 + reach, y1 + reach
        else:
            box = enclose(points, reach)
        self._lines.append((box, points, reach))
        self.strokes += len(points) - 1

    def list_boxes(self) -> list[Bounds]:
        return [*self.areas, *self.solids, *self.labels, *[line[0] for line in self._lines]]

    def extent(self) -> tuple[float, float]:
        _, tops, _, bottoms = zip(*self.list_boxes() or [Box(0, 0, 0, 0)], strict=True)
        return min(tops), max(bottoms)

    def claim(self, request: Request) -> Place:
        place = self._search(request) or self._place_outside(request)
        self.labels.append(place[0].grow(LABEL_SPACING))
        return place

    def _search(self, request: Request) -> Place | None:
        for left, top, align, anchor in _list_corners(request):
            if self._effort >= MOST_EFFORT:
                break
            box = self._fit(request.block, left, top)
            if request.keep and not all(box.lies_beyond(anchor, way) for way in request.keep):
                continue
            if place := self._try(box, align, anchor):
                return place
        return None

    def _try(self, box: Box, align: int, anchor: Point) -> Place | None:
        self._effort += len(self.solids) + len(self._lines)
        left, top, right, bottom = box
        for x0, y0, x1, y1 in chain(self.labels, self.solids):
            if x0 < right and left < x1 and y0 < bottom and top < y1:
                return None
        for (x0, y0, x1, y1), points, reach in self._lines:
            if x0 < right and left < x1 and y0 < bottom and top < y1:
                self._effort += EFFORT_OF_A_CUT * len(points)
                if any(map(box.grow(reach).is_cut_by, points, points[1:])):
                    return None
        leader = _find_leader(box, anchor)
        if leader and any(label.is_cut_by(*leader) for label in self.labels):
            return None
        return box, align, leader

    def _fit(self, block: Block, left: float, top: float) -> Box:
        return block.at(clamp(left, self.left + EDGE, self.left + WIDTH - EDGE - block.width), top)

    def _place_outside(self, request: Request) -> Place:
        """Above or below everything there is always room, though not always a way for a leader."""
        anchor, block, keep = request.anchors[0], request.block, request.keep
        top, bottom = self.extent()
        if keep:
            top, bottom = min(top, anchor.y), max(bottom, anchor.y)
        dx, dy = sum(way.x for way in keep), sum(way.y for way in keep)
        left, _ = _find_corner(block, anchor, Point(sign(dx), 0), NEAR_GAPS[0])
        y = top - LABEL_SPACING - block.height if dy < 0 else bottom + LABEL_SPACING
        box = self._fit(block, left, y)
        return (self._effort < MOST_EFFORT and self._try(box, 0, anchor)) or (box, 0, None)


def spread(blocks: Sequence[Block], centres: Sequence[float], gap: float = 8) -> list[float]:
    """Left edges that set blocks side by side, each as near its centre as the others allow."""
    lefts = [centre - block.width / 2 for block, centre in zip(blocks, centres, strict=True)]
    for index in range(len(lefts) // 2, 0, -1):
        lefts[index - 1] = min(lefts[index - 1], lefts[index] - gap - blocks[index - 1].width)
    limit: float = EDGE
    for index, block in enumerate(blocks):
        lefts[index] = max(lefts[index], limit)
        limit = lefts[index] + block.width + gap
    limit = WIDTH - EDGE
    for index, block in reversed(list(enumerate(blocks))):
        lefts[index] = min(lefts[index], limit - block.width)
        limit = lefts[index] - gap
    return lefts


def _list_corners(request: Request) -> Iterator[tuple[float, float, int, Point]]:
    """Where the label's top left corner could go, each with its alignment and its anchor."""
    block, anchors, sides, preferred, further, _ = request
    if preferred:
        yield preferred.left, preferred.top, 0, anchors[0]
    for side in sides:
        # A centred label is in the same place at every gap.
        gaps, align = NEAR_GAPS if any(side) else NEAR_GAPS[:1], -int(side[0])
        for anchor in chain(anchors, further):
            for gap in gaps:
                yield *_find_corner(block, anchor, side, gap), align, anchor
    for gap, side in product(FAR_GAPS, dict.fromkeys([*sides, *COMPASS])):
        yield *_find_corner(block, anchors[0], side, gap), -int(side.x), anchors[0]


def _find_corner(block: Block, anchor: Point, side: Point, gap: float) -> tuple[float, float]:
    (x, y), (dx, dy) = anchor, side
    return x + dx * gap + (dx - 1) * block.width / 2, y + dy * gap + (dy - 1) * block.height / 2


def _find_leader(box: Box, anchor: Point) -> tuple[Point, Point] | None:
    (left, top, right, bottom), (x, y) = box, anchor
    if left - 14 < x < right + 14 and top - 14 < y < bottom + 14:  # Most labels.
        return None
    if hypot(x - clamp(x, left, right), y - clamp(y, top, bottom)) < LEADER_FROM:
        return None
    # Aim short of the corners, where a centred or narrow-faced label has no ink.
    inset = min(16, (right - left) / 2)
    aim = anchor if top < y < bottom else Point(clamp(x, left + inset, right - inset), y)
    return anchor, box.grow(CLEARANCE).nearest(aim)
