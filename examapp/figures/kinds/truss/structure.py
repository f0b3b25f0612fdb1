"""The author's lines, checked and joined up. Directions have y upwards."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import cos, radians, sin
from typing import NamedTuple

from ....frozen import Frozen
from ...canvas.geometry import Point
from ...kind import FigureError, select
from ..amounts import write_amount
from .elements import Cable, Force, Joint, Member, Support

MOST_JOINTS = 16
MOST_BARS = 32
MOST_CABLES = 8
ACROSS, UPRIGHT = Point(1, 0), Point(0, 1)


class Bar(NamedTuple):
    start: str
    end: str
    is_cable: bool
    text: str

    @property
    def name(self) -> str:
        return "".join(sorted((self.start, self.end)))


class Action(NamedTuple):
    """A force on a joint, in kN. A negative one acts against its direction."""

    joint: str
    direction: Point
    size: float
    text: str = ""


class Truss(Frozen):
    joints: Mapping[str, Point]
    bars: Sequence[Bar]
    supports: Sequence[Support]
    loads: Sequence[Action]

    def aim(self, bar: Bar, joint: str) -> Point:
        """The way that a bar runs from one of its joints."""
        other = bar.end if joint == bar.start else bar.start
        return self.joints[joint].direction_to(self.joints[other])

    def list_restraints(self) -> list[tuple[str, Point]]:
        restraints = []
        for support in self.supports:
            square = UPRIGHT if support.side in ("above", "below") else ACROSS
            ways = [UPRIGHT, ACROSS] if support.kind == "pin" else [square]
            restraints += [(support.at, way) for way in ways]
        return restraints


def read_truss(given: Sequence[object]) -> Truss:
    joints = _read_joints(select(given, Joint))
    supports = select(given, Support)
    held = [_require_joint(support.at, joints) for support in supports]
    if len(set(held)) < len(held):
        raise FigureError("A joint may have only one support.")
    loads = [load for force in select(given, Force) for load in _read_loads(force, joints)]
    return Truss(joints, _read_bars(select(given, Member), joints), supports, loads)


def read_names(text: str, joints: Mapping[str, Point], least: int = 1) -> list[str]:
    names = [_require_joint(name.strip(), joints) for name in text.split(",")]
    if len(names) < least:
        raise FigureError('A member, cable or dimension needs two joints or more, as in "A, B".')
    return names


def _require_joint(name: str, joints: Mapping[str, Point]) -> str:
    if name not in joints:
        raise FigureError(f'There is no joint named "{name}".')
    return name


def _read_joints(written: Sequence[Joint]) -> dict[str, Point]:
    if not 2 <= len(written) <= MOST_JOINTS:
        raise FigureError(f"A truss has 2 to {MOST_JOINTS} joints.")
    joints = {joint.name: Point(joint.at.x, joint.at.y) for joint in written}
    if len(joints) < len(written):
        raise FigureError("Each joint needs a name of its own.")
    return joints


def _read_bars(members: Sequence[Member], joints: Mapping[str, Point]) -> list[Bar]:
    bars: dict[frozenset[str], Bar] = {}
    for member in members:
        for index, (start, end) in enumerate(pairwise(read_names(member.joints, joints, 2))):
            if start == end:
                raise FigureError(f"A member cannot join {start} to itself.")
            if (ends := frozenset((start, end))) in bars:
                raise FigureError(f"{start} and {end} are joined twice.")
            bars[ends] = Bar(start, end, isinstance(member, Cable), "" if index else member.text)
    if not 1 <= len(bars) <= MOST_BARS:
        raise FigureError(f"A truss has 1 to {MOST_BARS} members.")
    if sum(bar.is_cable for bar in bars.values()) > MOST_CABLES:
        raise FigureError(f"There is room for {MOST_CABLES} cables.")
    return list(bars.values())


def _read_loads(force: Force, joints: Mapping[str, Point]) -> list[Action]:
    direction = Point(cos(radians(force.angle)), sin(radians(force.angle)))
    text = force.text or write_amount(abs(force.magnitude), "kN")
    names = read_names(force.at, joints)
    return [Action(name, direction, force.magnitude, text) for name in names if force.magnitude]
