"""Where a pipeline's stations fall on the page."""

from itertools import pairwise

from ....frozen import Frozen
from ...canvas.geometry import WIDTH, Point, clamp
from ...canvas.symbols import OUTLET_DEPTH, TANK_WIDTH
from ..scales import Scale, divide_span, scale_levels
from .elements import Gauge, Reservoir, Station
from .grades import Grade
from .line import Line

TANK_MARGIN = 14
END_MARGIN = 32
UNDER_GRADE = 22
LEAST_RISE = 24


class Layout(Frozen):
    line: Line
    joints: tuple[Point, ...]
    y: Scale

    def locate(self, index: int) -> Point:
        """A station's own point: on the pipe, or in the middle of a reservoir's surface."""
        station, joint = self.line.stations[index], self.joints[index]
        if isinstance(station, Reservoir):
            return Point(
                joint.x + (TANK_WIDTH if index else -TANK_WIDTH) / 2, self.y(station.level)
            )
        return joint

    def along(self, run: int, fraction: float) -> Point:
        return self.joints[run].towards(self.joints[run + 1], fraction)


def lay_out(line: Line, grades: list[Grade]) -> Layout:
    heads = [head for grade in grades for head in (grade.energy, grade.hydraulic)]
    y = scale_levels([*line.levels, *heads], _choose_height(line, bool(grades)))
    if not line.is_straight:
        y = _open_gaps(y, line.levels)
    left, right = _margin(line.stations[0]), WIDTH - _margin(line.stations[-1])
    xs = divide_span([run.pipe for run in line.runs], left, right)
    ys = _fill_in(xs, _fix_depths(line, grades, y))
    return Layout(line, tuple(map(Point, xs, ys)), y)


def _choose_height(line: Line, graded: bool) -> float:
    if not line.is_straight:
        return 150
    if graded:
        return 140 if any(isinstance(station, Gauge) for station in line.stations) else 110
    return 70 if any(isinstance(station, Reservoir) for station in line.stations) else 36


def _open_gaps(y: Scale, levels: list[float]) -> Scale:
    """Stretch a scale between close levels, so that a small lift has room for its dimension."""
    gaps = list(pairwise(sorted(set(levels))))

    def stretched(level: float) -> float:
        return y(level) + sum(
            max(0, LEAST_RISE - (y(low) - y(high))) * clamp((high - level) / (high - low), 0, 1)
            for low, high in gaps
        )

    return stretched


def _margin(end: Station) -> float:
    return TANK_MARGIN + TANK_WIDTH if isinstance(end, Reservoir) else END_MARGIN


def _fix_depths(line: Line, grades: list[Grade], y: Scale) -> dict[int, float]:
    """The y of the pipe at each station that decides it."""
    fixed, outlets = {}, {}
    for index, station in enumerate(line.stations):
        if isinstance(station, Reservoir):
            near = (grades[-2:] if index else grades[:2]) if grades else []
            surface = y(station.level)
            outlets[index] = max([surface + OUTLET_DEPTH, *(y(g.hydraulic) + 12 for g in near)])
            if station.outlet_level is not None:
                fixed[index] = max(outlets.pop(index), y(station.outlet_level))
        elif station.level is not None:
            fixed[index] = y(station.level)
    if not fixed:
        # The author gave the pipe no level, so it must not seem to rise above its grade line.
        clear = [y(grade.hydraulic) + UNDER_GRADE for grade in grades]
        return {0: max([*outlets.values(), *clear], default=0)}
    if line.is_straight:
        outlets = {index: max(depth, *fixed.values()) for index, depth in outlets.items()}
    return fixed | outlets


def _fill_in(xs: list[float], known: dict[int, float]) -> list[float]:
    ys = []
    for index, x in enumerate(xs):
        before = max((i for i in known if i <= index), default=min(known))
        after = min((i for i in known if i >= index), default=max(known))
        fraction = 0 if before == after else (x - xs[before]) / (xs[after] - xs[before])
        ys.append(known[before] + (known[after] - known[before]) * fraction)
    return ys
