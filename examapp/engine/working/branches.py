"""Lines that depend on a condition: `if …:`, `else if …:` and `else:`."""

from collections.abc import Iterator, Sequence

from ...frozen import Frozen
from ..errors import Place
from ..formulas.conditions import Condition
from ..formulas.evaluation import Values
from .line import Line
from .sheet import Sheet


class Arm(Frozen):
    condition: Condition | None
    lines: tuple[Line, ...]


class Branch(Frozen):
    place: Place
    arms: tuple[Arm, ...]

    @property
    def names(self) -> tuple[str, ...]:
        found = (name for arm in self.arms for line in arm.lines for name in line.names)
        return tuple(dict.fromkeys(found))

    @property
    def needs(self) -> frozenset[str]:
        tested = [arm.condition.needs for arm in self.arms if arm.condition]
        used = [line.needs for arm in self.arms for line in arm.lines]
        return frozenset().union(*tested, *used) - set(self.names)

    def run(self, values: Values) -> None:
        for line in self.choose(values):
            line.run(values)

    def show(self, sheet: Sheet) -> None:
        for line in self.choose(sheet.values):
            line.show(sheet)

    def choose(self, values: Values) -> tuple[Line, ...]:
        for arm in self.arms:
            if not arm.condition or arm.condition.holds(values):
                return arm.lines
        return ()


def flatten(lines: Sequence[Line]) -> Iterator[Line]:
    """Every line in every arm."""
    for line in lines:
        if isinstance(line, Branch):
            for arm in line.arms:
                yield from flatten(arm.lines)
        else:
            yield line
