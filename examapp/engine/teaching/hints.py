"""One part's hints: the idea, then its own steps, and never an answer that is still to find."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from ...frozen import Frozen
from ..compiler import Compiled
from ..formulas.evaluation import Values
from ..parts.kinds import NumericPart, WordedPart, list_targets
from ..working.assignment import Assignment, Note
from ..working.branches import Branch
from ..working.calculus.definitions import Definition
from ..working.calculus.parser import CalculusLine
from ..working.line import Line
from ..working.rounding import Rounding
from ..working.sheet import Step
from ..working.simultaneous import LinearSystem
from ..working.solving import Solve


class Hint(Frozen):
    # Paragraphs of HTML.
    words: tuple[str, ...] = ()
    # A worked step, or the TeX of one in symbols alone.
    lines: tuple[Step | str, ...] = ()


class _Taken(NamedTuple):
    """A line that these numbers lead through, with the notes that it stands under."""

    line: Line
    notes: tuple[Note, ...]
    # What it reads, and what the branches round it test.
    needs: frozenset[str]


def list_hints(
    compiled: Compiled, values: Values, steps: Sequence[Step], part: int, unsolved: Collection[int]
) -> list[Hint]:
    """How many there are does not depend on which parts are `unsolved`."""
    taken = list(_follow(compiled.working, values, (), frozenset()))
    needed = [_trace(taken, list_targets(each)) for each in compiled.parts[: part + 1]]
    own = needed[part].difference(*needed[:part]) or list_targets(compiled.parts[part])
    lines = [each for each in taken if not own.isdisjoint(each.line.names)]
    secrets = _list_secrets(compiled, values, {part, *unsolved})
    for each in taken:  # A function's coefficients would show the numbers that it was made from.
        if isinstance(each.line, Definition) and not secrets.isdisjoint(each.line.needs):
            secrets.update(each.line.names)
    every = (each for step in steps for each in (*step.leads, step))
    worked = {step.name: replace(step, reasoning=(), leads=()) for step in every}
    # A note that quotes an answer is shown with its symbol.
    shown = {name: value for name, value in values.items() if name not in secrets}
    hints: list[Hint] = []
    for notes, group in groupby(lines, lambda each: each.notes):
        words = tuple(note.prose.html(shown) for note in notes)
        written = tuple(piece for each in group for piece in _write(each.line, worked, secrets))
        if words and not hints:
            hints.append(Hint(words))
            words = ()
        elif not hints and (formula := _write_symbols(lines[-1].line)):
            hints.append(Hint(("<p>Work towards this.</p>",), tuple(formula)))
        hints.append(Hint(words, written))
    # The first says what to do. A part that is one bare line has nothing more to give.
    return hints[:1] if len(lines) == 1 and hints[0].lines else hints


def _follow(
    lines: Sequence[Line], values: Values, notes: tuple[Note, ...], tested: frozenset[str]
) -> Iterator[_Taken]:
    fresh = False
    for line in lines:
        if isinstance(line, Note):
            notes = (*notes, line) if fresh else (line,)
        elif isinstance(line, Branch):
            conditions = (arm.condition.needs for arm in line.arms if arm.condition)
            yield from _follow(line.choose(values), values, notes, tested.union(*conditions))
        else:
            yield _Taken(line, notes, line.needs | tested)
        fresh = isinstance(line, Note)


def _trace(taken: Sequence[_Taken], names: Collection[str]) -> frozenset[str]:
    """These symbols, and all that lead to them."""
    found = frozenset(names)
    for each in reversed(taken):
        if not found.isdisjoint(each.line.names):
            found |= each.needs
    return found


def _list_secrets(compiled: Compiled, values: Values, unsolved: Collection[int]) -> set[str]:
    """What settles an unsolved part, and any result that comes to the same amount."""
    parts = [compiled.parts[index] for index in unsolved]
    results = values.keys() & compiled.symbols.keys() - {g.symbol.name for g in compiled.givens}
    secrets = {name for part in parts if not isinstance(part, WordedPart) for name in part.answers}
    for part in (each for each in parts if isinstance(each, NumericPart)):
        unit, key = part.symbol.unit, values[part.symbol.name]
        for name in (each for each in results if not compiled.symbols[each].variable):
            own = compiled.symbols[name].unit
            value = abs(values[name]) * own.scale / unit.scale
            if own.dimension == unit.dimension and part.tolerance.accepts(value, abs(key)):
                secrets.add(name)
    return secrets


def _write(line: Line, worked: dict[str, Step], secrets: set[str]) -> Sequence[Step | str]:
    if secrets.isdisjoint(line.names) and secrets.isdisjoint(line.needs):
        return [worked[name] for name in line.names]
    return _write_symbols(line) or [rf"\text{{Now find }} {worked[line.names[0]].left}."]


def _write_symbols(line: Line) -> list[str]:
    if isinstance(line, Assignment) and line.calculation.has_symbols:
        return [f"{line.symbol.tex} = {line.calculation.tex}"]
    if isinstance(line, CalculusLine):
        return [line.tex]
    if isinstance(line, Rounding):
        way = "up" if line.up else "down"
        return [rf"{line.symbol.tex} = {line.calculation.tex} \text{{, rounded {way}}}"]
    if isinstance(line, Solve | LinearSystem):
        equations = [line.sides] if isinstance(line, Solve) else line.equations
        return [" = ".join(side.tex for side in sides) for sides in equations]
    return []
