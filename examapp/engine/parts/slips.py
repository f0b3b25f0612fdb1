"""Slips: the mistakes that people make, as changes to the working."""

from collections.abc import Sequence

from ...frozen import Frozen
from ..errors import Place, TemplateError
from ..formulas.conditions import Condition, parse_condition
from ..formulas.evaluation import FAILURES, Values
from ..formulas.scope import Scope
from ..source.document import Document
from ..source.schema import SlipFields
from ..text.prose import Prose, parse_prose
from ..working.branches import flatten
from ..working.line import Line
from ..working.reworking import plan_rework, rework
from ..working.statements import parse_replacement
from .kinds import NumericPart, Part

MOST_LINES = 20
# Three tolerances, and room for both values to be rounded.
APART = 3.6

# A value, and the number of the slip that leads to it.
Candidate = tuple[float, int | None]


class Slip(Frozen):
    place: Place
    say: Prose
    when: Condition | None
    replacements: tuple[Line, ...]
    plan: tuple[Line, ...]
    # For each later part that it is carried into, the TeX of the symbol where it happened.
    carried: dict[int, str]

    def run(self, values: Values) -> Values | None:
        """The values that someone who made this slip would reach, if they would reach any."""
        try:
            return None if self.when and not self.when.holds(values) else rework(self.plan, values)
        except (*FAILURES, KeyError):
            return None


def find_candidates(
    part: NumericPart, outcomes: Sequence[Values | None], values: Values
) -> list[Candidate]:
    """Where the slips lead, without those that land near the key."""
    name = part.symbol.name
    key = values[name]
    gap = APART * part.tolerance.around(key)
    found: list[Candidate] = []
    for number, outcome in enumerate(outcomes):
        if outcome and abs(outcome[name] - key) > gap:
            found.append((outcome[name], number))
    return found


def parse_slips(
    slips: Sequence[SlipFields],
    document: Document,
    scope: Scope,
    working: Sequence[Line],
    parts: Sequence[Part],
) -> tuple[Slip, ...]:
    """`scope` holds the symbols of every branch."""
    originals = {name: line for line in flatten(working) for name in line.names}
    answers = {name for part in parts for name in part.answers}
    parsed = []
    for index, fields in enumerate(slips):
        places = document.split(fields.wrong, "slips", index, "wrong")
        if not 0 < len(places) <= MOST_LINES:
            cause = f"A slip changes 1 to {MOST_LINES} lines."
            raise TemplateError(cause, document.place("slips", index, "wrong"))
        replacements = []
        for place in places:
            with place.blame():
                replacements.append(parse_replacement(place, scope, originals))
        with document.place("slips", index, "when", text=fields.when).blame():
            when = parse_condition(fields.when, scope) if fields.when else None
        say = parse_prose(fields.say, document.place("slips", index, "say"), scope, answers)
        plan = plan_rework(working, replacements, answers)
        carried = _trace(replacements, plan, parts, scope) if scope.dialect.format > 1 else {}
        parsed.append(Slip(places[0], say, when, tuple(replacements), plan, carried))
    return tuple(parsed)


def _trace(
    replacements: Sequence[Line], plan: Sequence[Line], parts: Sequence[Part], scope: Scope
) -> dict[int, str]:
    replaced = [name for line in replacements for name in line.names]
    moved = {name for line in plan for name in line.names}
    reached = [index for index, part in enumerate(parts) if any(a in moved for a in part.answers)]
    if not reached:
        return {}
    worked = (name for name in replaced if not scope.symbols[name].given)
    tex = scope.symbols[next(worked, parts[reached[0]].answers[0])].tex
    return {index: tex for index in reached[1:] if set(parts[index].answers).isdisjoint(replaced)}
