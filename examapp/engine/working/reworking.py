"""Running a working again with some values changed, for a slip or a student's own answer."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from ...frozen import Frozen
from ..errors import Place
from ..formulas.evaluation import FAILURES, Values
from .branches import Arm, Branch, flatten
from .line import Line
from .sheet import Sheet


class Pin(Frozen):
    """Holds a symbol at a value."""

    names: tuple[str]
    value: float
    place: Place = Place("answer")
    needs: frozenset[str] = frozenset()

    def run(self, values: Values) -> None:
        values[self.names[0]] = self.value

    def show(self, sheet: Sheet) -> None:
        """Only the true working is ever shown."""


def plan_rework(
    lines: Sequence[Line], replacements: Sequence[Line], answers: Collection[str]
) -> tuple[Line, ...]:
    """The replacements, each in its place, and the lines that carry them on to the answers."""
    worked = {name for line in flatten(lines) for name in line.names}
    plan = [line for line in replacements if worked.isdisjoint(line.names)]
    changed = {name for line in plan for name in line.names}
    replaced = {name for line in replacements for name in line.names}
    for line in lines:
        own = [] if replaced.isdisjoint(line.names) else _find_own(line, replacements)
        if isinstance(line, Branch):
            steps = _splice([line], own) if own or line.needs & changed else []
        else:
            steps = [line, *own] if line.needs & changed else own
        for step in steps:
            plan.append(step)
            changed.update(step.names)
    wanted, kept = set(answers), []
    for line in reversed(plan):
        if not wanted.isdisjoint(line.names):
            kept.append(line)
            wanted |= line.needs
    return tuple(reversed(kept))


def rework(plan: Sequence[Line], values: Values) -> Values | None:
    """The values after the plan, or None where the wrong road leads nowhere."""
    values = dict(values)
    try:
        for line in plan:
            line.run(values)
    except (*FAILURES, KeyError):  # A KeyError is a symbol from a branch that was not taken.
        return None
    return values


def _splice(lines: Sequence[Line], replacements: Sequence[Line]) -> list[Line]:
    spliced: list[Line] = []
    for line in lines:
        if isinstance(line, Branch):
            arms = (
                Arm(arm.condition, tuple(_splice(arm.lines, replacements))) for arm in line.arms
            )
            spliced.append(replace(line, arms=tuple(arms)))
        else:
            spliced.append(line)
            spliced += _find_own(line, replacements)
    return spliced


def _find_own(line: Line, replacements: Sequence[Line]) -> list[Line]:
    return [each for each in replacements if not set(each.names).isdisjoint(line.names)]
