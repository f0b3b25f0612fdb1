"""A worked solution, and the sheet on which the lines write it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...frozen import Frozen
from ...solvers import Table
from ..formulas.evaluation import Values
from ..formulas.scope import Symbol
from ..formulas.substitution import HALF
from ..quantities.digits import (
    USUAL,
    as_tex,
    as_text,
    round_figures,
    write_exactly,
)
from ..quantities.notations import find_notation
from ..quantities.units import NONE
from ..text.markup import render_inline
from ..text.prose import Prose
from .conversions import Conversion


class ShownTable(Frozen):
    """Its cells are text, and the rest is HTML."""

    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    remark: str


@dataclass(slots=True)
class Step:
    """One line of a solution. It is not frozen, because that would be slow to make."""

    name: str
    left: str
    # The TeX after each equals sign: the formula, the numbers put in, the result, its conversion.
    chain: Sequence[str]
    calculator: str | None
    result: float
    unit: str
    reasoning: tuple[str, ...] = ()
    equation: str = ""
    aside: str = ""
    # The TeX of each change of unit that the numbers put in have had, unless it was stated before.
    conversions: Sequence[str] = ()
    # What a 1 in the last digit of `result` is worth, where there is a `calculator` line.
    last_place: float = 0.0
    tables: tuple[ShownTable, ...] = ()
    # On a closing check: the TeX of the other side, and whether the two agree.
    against: str = ""
    agrees: bool = True
    # The functions that are defined just above it. They have no result, so they are no steps alone.
    leads: tuple["Step", ...] = ()

    @property
    def tex(self) -> str:
        tex = f"{self.left} = {' = '.join(self.chain)}"
        if self.against:
            tex += rf" \quad\text{{against}}\quad {self.against}"
        if self.conversions or self.equation:
            before = [self.equation, *self.conversions] if self.equation else self.conversions
            tex = join_before(before, tex)
        if self.leads:
            return r";\quad ".join([*(lead.tex for lead in self.leads), tex])
        return tex


def join_before(reasons: Sequence[str], tex: str) -> str:
    return r",\quad ".join(reasons) + r" \quad\Rightarrow\quad " + tex


class Solution(Frozen):
    steps: tuple[Step, ...]
    # Paragraphs of HTML after the last step.
    closing: tuple[str, ...]


class Sheet:
    """One that is not `worded` leaves out the reasoning and the tables."""

    def __init__(self, values: Values, tolerances: Mapping[str, float], *, worded: bool) -> None:
        self.worded = worded
        self.values = values
        self.steps: list[Step] = []
        self.tolerances = tolerances
        self.converted: set[str] = set()
        self._notes: tuple[str, ...] = ()
        self._leads: tuple[tuple[int, Step], ...] = ()
        self._said = ""

    def note(self, prose: Prose) -> None:
        if self.worded:
            self._notes += (prose.html(self.values),)

    def take_notes(self) -> tuple[str, ...]:
        notes, self._notes = self._notes, ()
        return notes

    def round(self, symbol: Symbol) -> str:
        """A result, with enough digits for an answer to grade as correct."""
        value, notation = self.values[symbol.name], symbol.notation
        if symbol.name in self.tolerances:
            return notation.round_within(value, self.tolerances[symbol.name] / 2)
        return notation.round(value) if notation.name else USUAL[value][0]

    def round_both(self, symbol: Symbol, ratio: float) -> tuple[str, str]:
        """A result divided by `ratio`, with the digits that lead to the result itself, and that."""
        plain = self.round(symbol)
        value, half = self.values[symbol.name], symbol.notation.find_last_place(plain) * HALF
        first, number = USUAL[value / ratio]
        if abs(number * ratio - float(plain)) > half:
            spare = half - abs(float(plain) - value)
            first = find_notation("", NONE).round_within(value / ratio, spare / ratio)
        return first, plain

    def state(self, conversions: Sequence[Conversion]) -> list[str]:
        stated = []
        for subject, name, write in conversions:
            if subject not in self.converted:
                self.converted.add(subject)
                stated.append(write(self.values.get(name, 0)))
        return stated

    def say_once(self, aside: str) -> str:
        """Nothing, if the same was said last."""
        last, self._said = self._said, aside
        return "" if aside == last else aside

    def lead(self, step: Step) -> None:
        """Keep a function's line for the next step."""
        self._leads += ((len(self.steps), step),)

    def join_leads(self) -> None:
        for index, lead in self._leads:
            if index < len(self.steps):
                self.steps[index].leads += (lead,)

    def finish(self) -> Solution:
        self.join_leads()
        return Solution(tuple(self.steps), self.take_notes())


def show_table(table: Table) -> ShownTable:
    def write(cell: float | str, column: int) -> str:
        if isinstance(cell, str):
            return cell
        return as_text(write_exactly(cell) if table.trials and not column else round_figures(cell))

    numbers = tuple(as_tex(round_figures(number)) for number in table.remark_numbers)
    return ShownTable(
        render_inline(table.caption),
        tuple(map(render_inline, table.headings)),
        tuple(tuple(write(cell, index) for index, cell in enumerate(row)) for row in table.rows),
        render_inline(table.remark % numbers),
    )
