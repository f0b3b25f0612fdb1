"""The forward and backward passes. Every link is finish to start, with no lag."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from math import isclose

from ....frozen import Frozen
from ...kind import FigureError
from .elements import Activity


class Times(Frozen):
    early_start: float
    early_finish: float
    late_start: float
    late_finish: float

    @property
    def is_critical(self) -> bool:
        return isclose(self.early_finish, self.late_finish, abs_tol=1e-9)

    def drives(self, successor: "Times") -> bool:
        """Whether the link is critical. One between two critical activities may have slack."""
        return successor.is_critical and isclose(self.early_finish, successor.early_start)


def sort_activities(activities: Sequence[Activity]) -> list[Activity]:
    """Each activity after all that it waits for."""
    named = {each.name: each for each in activities}
    if len(named) < len(activities):
        raise FigureError("Each activity needs a name of its own.")
    for each in activities:
        if unknown := [name for name in each.predecessors if name not in named]:
            raise FigureError(f"{each.name} comes after {unknown[0]}, which is not an activity.")
    sorter = TopologicalSorter({each.name: each.predecessors for each in activities})
    try:
        return [named[name] for name in sorter.static_order()]
    except CycleError as error:
        raise FigureError(f"These activities form a loop: {', '.join(error.args[1])}.") from None


def find_times(activities: Sequence[Activity]) -> dict[str, Times]:
    ordered = sort_activities(activities)
    durations = {each.name: max(each.duration, 0) for each in ordered}
    starts: dict[str, float] = {}
    finishes: dict[str, float] = {}
    for each in ordered:
        starts[each.name] = max((finishes[name] for name in each.predecessors), default=0)
        finishes[each.name] = starts[each.name] + durations[each.name]
    latest = dict.fromkeys(finishes, max(finishes.values()))
    for each in reversed(ordered):
        for name in each.predecessors:
            latest[name] = min(latest[name], latest[each.name] - durations[each.name])
    return {
        name: Times(starts[name], finishes[name], latest[name] - duration, latest[name])
        for name, duration in durations.items()
    }
