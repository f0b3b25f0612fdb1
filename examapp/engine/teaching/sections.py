"""A solution under the headings of its parts. The steps keep their order, as their words need."""

from collections.abc import Sequence

from ...frozen import Frozen
from ..parts.kinds import Part, list_targets
from ..working.sheet import Step


class Section(Frozen):
    # The parts that are answered by its last step. What follows the last answer has none.
    parts: tuple[int, ...]
    steps: tuple[Step, ...]

    @property
    def is_check(self) -> bool:
        return any(step.against for step in self.steps)


def cut_sections(steps: Sequence[Step], parts: Sequence[Part]) -> list[Section]:
    counts = {step.name: count for count, step in enumerate(steps, 1)}
    ends: list[int] = []
    for part in parts:
        end = max((counts.get(name, 0) for name in list_targets(part)), default=0)
        # One that no step settles is answered in its turn.
        ends.append(end or max(ends, default=0))
    sections, start = [], 0
    for end in sorted(set(ends)):
        answered = tuple(index for index, own in enumerate(ends) if own == end)
        sections.append(Section(answered, tuple(steps[start:end])))
        start = end
    return [*sections, Section((), tuple(steps[start:]))] if steps[start:] else sections
