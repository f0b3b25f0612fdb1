"""The row below a solved section: its outline again, then its strains and stresses."""

from collections.abc import Iterator, Sequence

from ....frozen import Frozen
from ...coordinates import Position, Route
from ...kind import select
from ..sketch.elements import Arrow, Dimension, Dot, Element, Line, Shape, Side, Text
from .elements import Block, Diagram, Force, Strain, Stress
from .profile import Profile, draw_profile

# Sizes on the sheet.
HEIGHT = 96
LEFT, RIGHT = -150, 160
WIDEST_OUTLINE = 70
SPREAD = 44
BLOCK = 20
ARROW = 26
CAPTION_DROP = 23


class Panel(Frozen):
    """Places a point by its sheet units right of a base line, and its level in the section."""

    profile: Profile
    unit: float
    middle: float
    base: float

    def place(self, x: float, level: float, drop: float = 0) -> Position:
        rise = level / self.profile.top * HEIGHT / 2 - drop
        return Position((self.base + x) * self.unit, self.middle + rise * self.unit)

    def join(self, *points: tuple[float, float]) -> Route:
        return tuple(self.place(*point) for point in points)


def draw_row(
    profile: Profile, bars: Sequence[Position], given: Sequence[object], unit: float, top: float
) -> Iterator[Element]:
    """`unit` is one sheet unit in metres, and `top` is the level at which the row starts."""
    diagrams, middle = select(given, Diagram), top - HEIGHT / 2 * unit
    width = HEIGHT * profile.width / (2 * profile.top)
    if not profile.is_round:
        width = min(width, WIDEST_OUTLINE)
    pitch = min((RIGHT - LEFT - width) / len(diagrams), 130)
    left = (LEFT + RIGHT - width - pitch * len(diagrams)) / 2
    yield from _draw_outline(Panel(profile, unit, middle, left + width / 2), bars, width)
    stresses = [abs(end) for each in select(given, Stress) for end in (each.top, each.bottom)]
    for index, diagram in enumerate(diagrams):
        panel = Panel(profile, unit, middle, left + width + pitch * (index + 0.5))
        yield Line(points=panel.join((0, profile.top), (0, -profile.top)), style="thin")
        if isinstance(diagram, Strain):
            yield from _draw_strain(panel, diagram, min((bar.y for bar in bars), default=None))
        elif isinstance(diagram, Stress):
            yield from _draw_stress(panel, diagram, min(SPREAD, 0.4 * pitch) / (max(stresses) or 1))
        elif isinstance(diagram, Block):
            yield from _draw_block(panel, diagram, select(given, Force))
        yield Text(at=panel.place(0, profile.top), label=diagram.top_label, side="above")
        yield Text(at=panel.place(0, -profile.top, CAPTION_DROP), label=diagram.text, side="below")


def _draw_outline(panel: Panel, bars: Sequence[Position], width: float) -> Iterator[Element]:
    profile = panel.profile
    across, up = width / profile.width, HEIGHT / (2 * profile.top)
    yield from draw_profile(profile, panel.place(0, 0), across * panel.unit, up * panel.unit)
    for bar in bars:
        yield Dot(at=panel.place(bar.x * across, bar.y))


def _draw_strain(panel: Panel, strain: Strain, lowest: float | None) -> Iterator[Element]:
    top = panel.profile.top
    end = -top if lowest is None or lowest >= top else lowest
    # Strain is in proportion to the height above the neutral axis, which may lie below the section.
    depth = max(strain.neutral_axis, 0)
    scale = SPREAD / max(depth, top - end)
    yield _shade(panel, depth * scale, (depth - top + end) * scale, end)
    yield _mark_depth(panel, depth, "c")
    yield Text(at=panel.place(0, -top), label=strain.bottom_label, side="below")


def _draw_stress(panel: Panel, stress: Stress, scale: float) -> Iterator[Element]:
    bottom = -panel.profile.top
    yield _shade(panel, -stress.top * scale, -stress.bottom * scale, bottom)
    yield Text(at=panel.place(0, bottom), label=stress.bottom_label, side="below")


def _draw_block(panel: Panel, block: Block, forces: Sequence[Force]) -> Iterator[Element]:
    profile = panel.profile
    yield _shade(panel, BLOCK, BLOCK, profile.find_level(block.depth))
    yield _mark_depth(panel, block.depth, "a")
    for force in forces:
        level = profile.find_level(force.depth)
        pulls = force.sense == "tension"
        tail, tip = (0, BLOCK + ARROW) if pulls else (BLOCK + ARROW, BLOCK)
        yield Arrow(start=panel.place(tail, level), end=panel.place(tip, level))
        # Only a symbol has room at the arrow's end.
        at = panel.place(BLOCK + ARROW, level)
        side: Side = "right"
        if len(force.text) > len("C_s"):
            at, side = (
                panel.place(BLOCK + 6, level, 0 if pulls else 2),
                "above" if pulls else "below",
            )
        yield Text(at=at, label=force.text, side=side)


def _shade(panel: Panel, upper: float, lower: float, end: float) -> Element:
    top = panel.profile.top
    return Shape(points=panel.join((0, top), (upper, top), (lower, end), (0, end)), fill="shade")


def _mark_depth(panel: Panel, depth: float, symbol: str) -> Element:
    top = panel.profile.top
    start, end = panel.join((0, top), (0, panel.profile.find_level(depth)))
    return Dimension(start=start, end=end, side="left", offset=8, label=symbol)
