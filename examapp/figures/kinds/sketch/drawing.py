"""Fits a sketch to the sheet, draws it and describes it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ...canvas.geometry import WIDTH, Box, Point, clamp, enclose
from ...canvas.key import FULL_WIDTH, set_caption
from ...canvas.placement import EDGE, Bounds
from ...canvas.sheet import Sheet, render
from ...canvas.text import speak
from ...kind import FigureError, select
from . import elements as kinds
from .areas import draw_area, draw_grain
from .elements import Area, Element, View
from .forces import draw_force, draw_load, draw_moment
from .frame import Frame, align
from .lines import draw_ground, draw_line, draw_surface, draw_tube
from .measures import draw_angle, draw_dimension, draw_ordinate, draw_text
from .supports import draw_support
from .tracing import trace

Traced = Sequence[tuple[Element, Sequence[Point]]]

NARROWEST = 130
TALLEST = 400
FITTING_ROUNDS = 4
MOST_LABELS = 30
MOST_STROKES = 1500

PAINTERS: Mapping[type, Callable[[Sheet, Any, Sequence[Point]], None]] = {
    kinds.Shape: draw_area,
    kinds.Circle: draw_area,
    kinds.Line: draw_line,
    kinds.Curve: draw_line,
    kinds.Tube: draw_tube,
    kinds.Ground: draw_ground,
    kinds.Surface: draw_surface,
    kinds.Arrow: draw_force,
    kinds.Load: draw_load,
    kinds.Dimension: draw_dimension,
    kinds.Angle: draw_angle,
    kinds.Dot: draw_text,
    kinds.Hinge: draw_text,
    kinds.Support: draw_support,
    kinds.Moment: draw_moment,
    kinds.Ordinate: draw_ordinate,
    kinds.Text: draw_text,
}


class Panel(NamedTuple):
    """One of several drawings that stand one above another, with x to the same scale in all."""

    elements: Sequence[Element]
    height: float = 200
    free: bool = False
    caption: str = ""


def draw(given: Sequence[object], solved: bool) -> str:
    view = _find_view(given)
    panel = Panel(select(given, Element), view.height, view.scales == "free")
    return draw_panels(view.description, [panel], view.width)


def draw_panels(description: str, panels: Sequence[Panel], width: float = 300) -> str:
    sentences = [f"{speak(description).rstrip('.')}."]
    for panel in panels:
        sentences += _describe(panel)
    sheets = []
    for panel, (sheet, placed) in zip(panels, _fit(panels, width), strict=True):
        sheet.place_labels()
        draw_grain(sheet, [(each, points) for each, points in placed if isinstance(each, Area)])
        sheets += [set_caption(panel.caption), sheet] if panel.caption else [sheet]
    return render(sheets, sentences)


def _describe(panel: Panel) -> list[str]:
    texts = [text for element in panel.elements if (text := speak(element.text))]
    if len(texts) > MOST_LABELS:
        raise FigureError(f"There is room for {MOST_LABELS} labels, and this has {len(texts)}.")
    sentences = [speak(panel.caption), f"Labels: {'; '.join(texts)}" if texts else ""]
    return [f"{sentence.rstrip('.')}." for sentence in sentences if sentence]


def _trace_all(elements: Sequence[Element]) -> Traced:
    if not elements:
        raise FigureError("A sketch needs something to draw.")
    traced = []
    pieces = 0
    for element in elements:
        traced.append((element, points := trace(element)))
        _limit_detail(pieces := pieces + len(points))
    # A shape's label can go almost anywhere, so it chooses last. Points are drawn over lines.
    return sorted(traced, key=lambda pair: _rank(pair[0]))


def _find_view(given: Sequence[object]) -> View:
    views = select(given, View)
    if len(views) != 1 or not speak(views[0].description):
        raise FigureError('A sketch needs one line such as: view description = "A dam in section".')
    return views[0]


def _limit_detail(strokes: int) -> None:
    if strokes > MOST_STROKES:
        raise FigureError("This sketch has too much detail. Use fewer curves, loads or grounds.")


def _fit(panels: Sequence[Panel], width: float) -> list[tuple[Sheet, Traced]]:
    """Shrink the drawing until what stands beside it has room too, then centre the whole."""
    traced = [_trace_all(panel.elements) for panel in panels]
    bounds = [enclose([point for _, run in each for point in run], 0) for each in traced]
    rooms = [(clamp(panel.height, 20, TALLEST), panel.free) for panel in panels]
    width = clamp(width, 20, FULL_WIDTH)
    for _ in range(FITTING_ROUNDS):
        frames = align(bounds, width, rooms)
        painted = list(map(_paint, traced, frames))
        width = frames[0].width
        drawn = [box for sheet, _ in painted for box in sheet.space.list_boxes()]
        wanted = [box for sheet, _ in painted for box in sheet.list_wanted_boxes()]
        least, most = _find_reach([*drawn, Box(0, 0, width, 0)])
        left, right = _find_reach([Box(least, 0, most, 0), *wanted])
        if right - left <= FULL_WIDTH or width <= NARROWEST:
            break
        width = max(NARROWEST, width - (right - left - FULL_WIDTH) - 1)
    for sheet, _ in painted:
        sheet.space.left = -clamp((WIDTH - left - right) / 2, EDGE - least, WIDTH - EDGE - most)
    return painted


def _find_reach(boxes: Sequence[Bounds]) -> tuple[float, float]:
    least, _, most, _ = boxes[0]
    for left, _, right, _ in boxes:  # Quicker than `min` and `max`.
        if left < least:
            least = left
        if right > most:
            most = right
    return least, most


def _paint(traced: Traced, frame: Frame) -> tuple[Sheet, Traced]:
    sheet, placed = Sheet(), []
    for element, run in traced:
        placed.append((element, points := frame.place(run)))
        PAINTERS[type(element)](sheet, element, points)
        _limit_detail(sheet.space.strokes)
    return sheet, placed


def _rank(element: Element) -> int:
    return 2 if isinstance(element, Area) else int(isinstance(element, kinds.Text))
