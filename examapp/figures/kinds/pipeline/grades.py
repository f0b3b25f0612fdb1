"""The energy and hydraulic grade lines, in metres."""

from dataclasses import replace
from math import pi

from ....frozen import Frozen
from ...canvas.geometry import sign
from .elements import Gauge, Pipe, Pump, Reservoir
from .line import Line

G = 9.81
UNIT_WEIGHT = 9810
VISIBLE_SHARE = 0.09
MOST_LOCAL_SHARE = 0.45


class Grade(Frozen):
    """The heads at a fraction of the way along a run."""

    run: int
    fraction: float
    energy: float
    velocity_head: float

    @property
    def hydraulic(self) -> float:
        return self.energy - self.velocity_head


def trace_grades(line: Line) -> list[Grade]:
    """The corners of both lines from left to right, or none if a loss or a head is missing."""
    pumps = [station for station in line.stations if isinstance(station, Pump)]
    if any(run.pipe.loss is None for run in line.runs) or any(p.head is None for p in pumps):
        return []
    start = _find_start(line, _walk(line, 0))
    grades = _exaggerate(line, start)
    first, last = line.stations[0], line.stations[-1]
    if isinstance(first, Reservoir):
        grades.insert(0, Grade(0, 0, first.level, 0))
    if isinstance(last, Reservoir):
        grades.append(replace(grades[-1], energy=last.level, velocity_head=0))
    return grades


def _walk(line: Line, energy: float, local: float = 1, friction: float = 1) -> list[Grade]:
    """Follow the water, with the local effects and the friction each scaled by a factor."""
    grades = []
    for index, (station, run) in enumerate(zip(line.stations, line.runs, strict=False)):
        if isinstance(station, Pump):
            energy += station.head or 0
        energy -= local * run.pipe.entry_loss
        loss, kinetic = friction * (run.pipe.loss or 0), local * _velocity_head(run.pipe)
        grades.append(Grade(index, 0, energy, kinetic))
        for fraction, fitting in run.locate_fittings():
            grades.append(Grade(index, fraction, energy - loss * fraction, kinetic))
            energy -= local * fitting.loss
            grades.append(Grade(index, fraction, energy - loss * fraction, kinetic))
        energy -= loss
        grades.append(Grade(index, 1, energy, kinetic))
    return grades


def _velocity_head(pipe: Pipe) -> float:
    if not pipe.flow or not pipe.diameter:
        return 0
    return (4 * pipe.flow / (pi * pipe.diameter**2)) ** 2 / (2 * G)


def _at_stations(grades: list[Grade]) -> list[Grade]:
    return [grades[0], *(grade for grade in grades if grade.fraction == 1)]


def _find_start(line: Line, from_zero: list[Grade]) -> float:
    """The energy at the left end, from the first station whose head is known."""
    for index, grade in enumerate(_at_stations(from_zero)):
        station = line.stations[index]
        if isinstance(station, Reservoir):
            return station.level - grade.energy if index else station.level
        if isinstance(station, Gauge) and station.pressure is not None:
            return station.level + station.pressure / UNIT_WEIGHT - grade.hydraulic
    # No head is known, so show the usual case: a pipe under pressure throughout.
    lowest = min(grade.hydraulic for grade in from_zero)
    return max(line.levels, default=0) - lowest + abs(lowest) / 2


def _exaggerate(line: Line, start: float) -> list[Grade]:
    """Enlarge velocity heads and local losses together until they can be seen.

    Friction gives up what they gain, so the lines stay parallel and end where they should. The
    true lines are kept if the change would turn a pressure into a vacuum, or the reverse.
    """
    true = _walk(line, start)
    losses = [run.pipe.loss or 0 for run in line.runs]
    kinetic = max(grade.velocity_head for grade in true)
    if min(losses) <= 0 or not kinetic:
        return true
    local = sum(run.pipe.entry_loss + sum(f.loss for f in run.fittings) for run in line.runs)
    if isinstance(last := line.stations[-1], Reservoir):
        local += max(0, true[-1].energy - last.level)
    heads = [start, *line.levels, *(grade.energy for grade in true)]
    factor = min(
        VISIBLE_SHARE * (max(heads) - min(heads)) / kinetic,
        MOST_LOCAL_SHARE * (sum(losses) + local) / max(local, kinetic),
    )
    for trial in (factor, factor / 2, factor / 4):
        if trial > 1:
            drawn = _walk(line, start, trial, 1 - (trial - 1) * local / sum(losses))
            if _pressure_signs(line, drawn) == _pressure_signs(line, true):
                return drawn
    return true


def _pressure_signs(line: Line, grades: list[Grade]) -> list[int]:
    signs = []
    for grade in grades:
        if grade.fraction in (0, 1):
            station = line.stations[grade.run + int(grade.fraction)]
            if station.level is not None and not isinstance(station, Reservoir):
                signs.append(sign(grade.hydraulic - station.level))
    return signs
