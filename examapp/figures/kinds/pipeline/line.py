"""Reads the author's elements as one line of pipes with a station at each end of each."""

from collections.abc import Sequence
from dataclasses import replace

from ....frozen import Frozen
from ...kind import FigureError, select
from .elements import Fitting, Pipe, Point, Pump, Reservoir, Ridge, Station, Summit, word_for

MOST_PIPES = 5
MOST_FITTINGS = 4


class Run(Frozen):
    pipe: Pipe
    fittings: tuple[Fitting, ...] = ()

    def locate_fittings(self) -> list[tuple[float, Fitting]]:
        """Each fitting with its fraction of the way along. The middle is the flow arrow's."""
        fractions = sorted((0.24, 0.76, 0.1, 0.9)[: len(self.fittings)])
        return list(zip(fractions, self.fittings, strict=True))


class Line(Frozen):
    """Run i leads from station i to station i + 1."""

    stations: tuple[Station, ...]
    runs: tuple[Run, ...]
    ridge: Ridge | None

    @property
    def levels(self) -> list[float]:
        things = (*self.stations, self.ridge)
        return [thing.level for thing in things if thing and thing.level is not None]

    @property
    def summit_index(self) -> int:
        return next(i for i, station in enumerate(self.stations) if isinstance(station, Summit))

    @property
    def is_straight(self) -> bool:
        return all(station.level is None for station in self.stations[1:-1])


def read_line(elements: Sequence[object]) -> Line:
    stations: list[Station] = []
    runs: list[Run] = []
    for element in elements:
        if isinstance(element, Station):
            if len(stations) > len(runs):
                before, after = word_for(stations[-1]), word_for(element)
                raise FigureError(f"Put a pipe between the {before} and the {after}.")
            stations.append(element)
        elif isinstance(element, Pipe):
            stations += [Point()] * (len(runs) + 1 - len(stations))
            runs.append(Run(element))
        elif isinstance(element, Fitting):
            if not runs:
                raise FigureError(f"Write the {word_for(element)} after the pipe that it is on.")
            runs[-1] = Run(runs[-1].pipe, (*runs[-1].fittings, element))
    stations += [Point()] * (len(runs) + 1 - len(stations))
    ridges = select(elements, Ridge)
    _check(stations, runs, ridges)
    return _raise_summits(Line(tuple(stations), tuple(runs), ridges[0] if ridges else None))


def _check(stations: list[Station], runs: list[Run], ridges: list[Ridge]) -> None:
    if not 1 <= len(runs) <= MOST_PIPES:
        raise FigureError(f"A pipeline needs 1 to {MOST_PIPES} pipes, and has {len(runs)}.")
    if any(len(run.fittings) > MOST_FITTINGS for run in runs):
        raise FigureError(f"A pipe has room for {MOST_FITTINGS} valves and fittings.")
    if select(stations[1:-1], Reservoir):
        raise FigureError("A reservoir goes before the first pipe or after the last.")
    for end in (stations[0], stations[-1]):
        if isinstance(end, Pump | Summit):
            raise FigureError(f"A {word_for(end)} needs a pipe on each side.")
    if ridges and (len(ridges), len(select(stations, Summit))) != (1, 1):
        raise FigureError("A ridge stands over a summit: write one of each.")


def _raise_summits(line: Line) -> Line:
    """Give a summit of unknown level a conventional one: above the rest, under any ridge."""
    levels = [station.level for station in line.stations if station.level is not None] or [0.0]
    top = max(levels)
    level = (top + line.ridge.level) / 2 if line.ridge else top + (top - min(levels) or 1) / 2
    stations = (
        replace(s, level=level) if isinstance(s, Summit) and s.level is None else s
        for s in line.stations
    )
    return replace(line, stations=tuple(stations))
