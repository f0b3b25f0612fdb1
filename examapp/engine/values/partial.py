"""Cutting a template down to what some of its givens allow."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...frozen import Frozen
from ..compiler import Compiled
from ..formulas.evaluation import FAILURES, Values
from ..parts.kinds import list_targets
from ..working.assignment import Note
from ..working.branches import Branch
from ..working.line import Line
from ..working.runner import Runner


class Cut(Frozen):
    compiled: Compiled
    # For each part that is left out, by its index, the givens that it lacks.
    lacking: dict[int, list[str]]


def cut_down(compiled: Compiled, givens: Values) -> Cut:
    """The lines that these givens lead through, and the parts that those answer."""
    names = [given.symbol.name for given in compiled.givens]
    walk = _Walk(dict(givens), {name: {name} for name in names if name not in givens})
    working = _drop_stray_notes(walk.follow(compiled.working))
    lacks = [walk.find_lack(list_targets(part)) for part in compiled.parts]
    kept = [index for index, lack in enumerate(lacks) if not lack]
    known = [name for name in names if name in givens]
    smaller = replace(
        compiled,
        givens=tuple(given for given in compiled.givens if given.symbol.name in givens),
        working=working,
        runner=Runner(known, working, compiled.runner.checks),
        parts=tuple(compiled.parts[index] for index in kept),
        letters="".join(compiled.letters[index] for index in kept),
        slips=(),
        figure=None,
    )
    return Cut(
        smaller, {i: [n for n in names if n in lack] for i, lack in enumerate(lacks) if lack}
    )


@dataclass
class _Walk:
    values: Values
    # For each symbol that cannot be found, the givens that it waits for.
    lacks: dict[str, set[str]]
    failed: bool = False

    def find_lack(self, names: frozenset[str]) -> set[str]:
        return set().union(*(self.lacks.get(name, ()) for name in names))

    def follow(self, lines: Sequence[Line]) -> list[Line | None]:
        """The lines in the branches taken, with None for each that cannot be worked."""
        taken: list[Line | None] = []
        for line in lines:
            if self.failed:
                break
            try:
                taken += self._take(line)
            except FAILURES:
                # The runner will come to this line, and say why it fails.
                taken.append(line)
                self.failed = True
        return taken

    def _take(self, line: Line) -> list[Line | None]:
        if isinstance(line, Branch):
            for arm in line.arms:
                if arm.condition and self.find_lack(arm.condition.needs):
                    break
                if not arm.condition or arm.condition.holds(self.values):
                    return self.follow(arm.lines)
            else:
                return []
        if lack := self.find_lack(line.needs):
            self.lacks |= dict.fromkeys(line.names, lack)
            return [None]
        line.run(self.values)
        return [line]


def _drop_stray_notes(taken: Sequence[Line | None]) -> tuple[Line, ...]:
    """A note stays only with a line that it introduces, or after one if it closes the working."""
    kept: list[Line] = []
    notes: list[Line] = []
    skipped = False
    for line in taken:
        if isinstance(line, Note):
            notes, skipped = [line] if skipped else [*notes, line], False
        elif line is None:
            skipped = True
        else:
            kept += [*notes, line]
            notes, skipped = [], False
    return (*kept, *notes) if None not in taken else tuple(kept)
