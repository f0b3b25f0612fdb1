"""A drawing surface that records what it draws, so that labels can keep clear of it."""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from functools import cached_property, lru_cache
from html import escape
from itertools import chain
from math import ceil

from ...frozen import Frozen
from .geometry import COMPASS, DOWN, WIDTH, Box, Point, Spot, enclose
from .markup import Forms, write_attributes, write_shapes
from .placement import Request, Space, spread
from .text import FONT_SIZE, Block, write_block

INK = "currentColor"
WATER = "#5a9fd8"
MARGIN = 4

_SOLID = Forms("polygon", write_attributes(fill=INK, stroke="none"))
_LINES = write_attributes(stroke=INK, fill="none", stroke_linejoin="round")
# Hinted glyphs do not scale evenly, and would outgrow their estimated widths.
_ROOT = write_attributes(
    xmlns="http://www.w3.org/2000/svg",
    role="img",
    fill=INK,
    font_family="sans-serif",
    font_size=FONT_SIZE,
    text_rendering="geometricPrecision",
)


class Layer(IntEnum):
    """Every wall lies under every bore, so pipes open into tanks and into each other."""

    TINT = 0
    WALL = 1
    BORE = 2
    MARK = 3


class Pen(Frozen):
    width: float = 1
    dashes: str | None = None
    colour: str | None = None
    opacity: float | None = None
    layer: Layer = Layer.MARK

    @cached_property
    def attributes(self) -> str:
        return write_attributes(
            stroke=self.colour,
            stroke_width=None if self.width == 1 else round(self.width, 1),
            stroke_opacity=self.opacity,
            stroke_dasharray=self.dashes,
        )

    @cached_property
    def forms(self) -> Forms:
        return Forms("polyline", self.attributes)


# For pens that are made as a figure is drawn. A pen keeps its markup, so it is worth finding again.
find_pen = lru_cache(maxsize=512)(Pen)
PLAIN = Pen()
FAINT = Pen(0.7, opacity=0.65)


class Sheet:
    """One panel of a figure. Its width is fixed, and its height follows what it holds."""

    def __init__(self) -> None:
        self.space = Space()
        self._shapes: list[list[tuple[str, Sequence[Spot]]]] = [[], [], [], []]
        self._tints, _, _, self._marks = self._shapes
        self._requests: list[Request] = []
        self._texts: list[str] = []

    def line(self, points: Sequence[Spot], pen: Pen = PLAIN) -> None:
        self.space.add_line(points, pen.width)
        self._shapes[pen.layer].append((pen.forms[len(points)], points))

    def add(self, markup: str, layer: Layer, points: Sequence[Point] = ()) -> None:
        """Draw something that labels need not avoid. Its `%s`s take the points' coordinates."""
        self._shapes[layer].append((markup, points))

    def solid(self, points: Sequence[Spot]) -> None:
        self.space.solids.append(enclose(points, 1))
        self._marks.append((_SOLID[len(points)], points))

    def tint(self, points: Sequence[Point], colour: str, opacity: float) -> None:
        self._tints.append((_find_tint(colour, opacity)[len(points)], points))

    def circle(
        self, centre: Point, radius: float, fill: str | None = None, layer: Layer = Layer.MARK
    ) -> None:
        self.space.solids.append(enclose([centre], radius + 1))
        paint = _write_fill(fill, None) if fill else ""
        self.add(f'<circle cx="%s" cy="%s" r="{radius:.1f}"{paint}/>', layer, [centre])

    def label(
        self,
        block: Block,
        anchors: Sequence[Point],
        sides: Sequence[Point] = COMPASS,
        keep: Sequence[Point] = (),
    ) -> None:
        """Ask for a label. It is placed once all lines are drawn; earlier ones choose first."""
        if block.lines:
            self._requests.append(Request(block, anchors, sides, keep=keep))

    def label_inside(self, block: Block, seat: Point, others: Iterable[Point]) -> None:
        """Ask for a label on its seat. The others are looked for only if that one is taken."""
        self._requests.append(Request(block, [seat], [Point(0, 0)], None, others))

    def label_row(self, labels: Sequence[tuple[Block, Point]], side: Point, gap: float) -> None:
        """Ask for labels side by side, above or below their anchors."""
        labels = [(block, anchor) for block, anchor in labels if block.lines]
        lefts = spread([block for block, _ in labels], [anchor.x for _, anchor in labels])
        for (block, anchor), left in zip(labels, lefts, strict=True):
            top = anchor.y + gap if side == DOWN else anchor.y - gap - block.height
            self._requests.append(Request(block, [anchor], [side], block.at(left, top)))

    def write(self, block: Block, box: Box, align: int) -> None:
        """Put text in a place that the caller has kept clear."""
        self.space.labels.append(box)
        self._texts.append(write_block(block, box, align))

    def list_wanted_boxes(self) -> list[Box]:
        return [request.wanted for request in self._requests]

    def place_labels(self) -> None:
        for request in self._requests:
            box, align, leader = self.space.claim(request)
            self._texts.append(write_block(request.block, box, align, self.space.left))
            if leader:
                self.line(leader, FAINT)
        self._requests.clear()

    def finish(self) -> str:
        self.place_labels()
        shapes = write_shapes(list(chain(*self._shapes)), self.space.left)
        return (shapes and f"<g{_LINES}>{shapes}</g>") + "".join(self._texts)


def render(sheets: Sequence[Sheet], sentences: Sequence[str]) -> str:
    """Stack the sheets into one figure."""
    description = escape(" ".join(filter(None, sentences)))
    panels, height = "", 0
    for sheet in sheets:
        if content := sheet.finish():
            top, bottom = sheet.space.extent()
            panels += f'<g transform="translate(0 {ceil(height + MARGIN - top)})">{content}</g>'
            height += ceil(bottom - top) + 2 * MARGIN
    root = f'<svg{_ROOT} viewBox="0 0 {WIDTH} {height}" aria-label="{description}">'
    return f"{root}<title>{description}</title>{panels}</svg>"


@lru_cache(maxsize=64)
def _find_tint(colour: str, opacity: float) -> Forms:
    return Forms("polygon", _write_fill(colour, opacity))


@lru_cache(maxsize=64)
def _write_fill(colour: str, opacity: float | None) -> str:
    return write_attributes(fill=colour, fill_opacity=opacity, stroke="none")
