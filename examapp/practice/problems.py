"""A variant together with what one student has done on it."""

import secrets
from functools import cached_property

from django.urls import reverse

from ..accounts.models import Student
from ..bank.catalogue import Listing
from ..bank.models import Version
from ..engine import Variant
from ..engine.parts.shown import ShownPart
from ..engine.teaching.hints import Hint
from ..engine.working.sheet import Step
from ..frozen import Frozen
from .models import Answer, Attempt, Mode, link_variant

TYPED_TRIES = 3
SEEDS = 10**8


class PartState(Frozen):
    problem: "Problem"
    index: int
    shown: ShownPart
    answers: list[Answer]

    @property
    def solved(self) -> bool:
        return any(answer.correct for answer in self.answers)

    @property
    def choices_allowed(self) -> int:
        """Half of the options, so that none is reached by ruling out the rest."""
        return max(1, len(self.shown.options) // 2)

    @property
    def tries_left(self) -> int:
        """Once an option has been chosen, typing has no more tries than choosing."""
        chosen = any(answer.mode == Mode.CHOICE for answer in self.answers)
        return (self.choices_allowed if chosen else TYPED_TRIES) - len(self.answers)

    @property
    def choices_left(self) -> int:
        return max(1, self.choices_allowed - len(self.answers))

    @property
    def closed(self) -> bool:
        return self.solved or self.tries_left <= 0

    @property
    def tried(self) -> set[str]:
        return {answer.read_as for answer in self.answers}

    @cached_property
    def all_hints(self) -> list[Hint]:
        """They hold no answer to a part that is still open."""
        still_open = [part.index for part in self.problem.parts if not part.closed]
        return self.problem.variant.list_hints(self.index, still_open)

    @property
    def hints(self) -> list[Hint]:
        """Those that the student has asked for."""
        count = self.problem.attempt.count_hints(self.index) if self.problem.attempt else 0
        return self.all_hints[:count] if count else []


class Problem(Frozen):
    version: Version
    seed: int
    attempt: Attempt | None

    @property
    def url(self) -> str:
        return link_variant(self.version, self.seed)

    @cached_property
    def variant(self) -> Variant:
        template = self.version.compile()
        return template.restore(self.attempt.snapshot) if self.attempt else template.draw(self.seed)

    @cached_property
    def answers(self) -> list[Answer]:
        return list(self.attempt.answers.all()) if self.attempt else []

    @cached_property
    def parts(self) -> list[PartState]:
        return [
            PartState(self, index, shown, [each for each in self.answers if each.part == index])
            for index, shown in enumerate(self.variant.parts)
        ]

    @property
    def solution_open(self) -> bool:
        """Whether the whole solution has been asked for or earned."""
        asked = self.attempt is not None and self.attempt.solution_shown
        return asked or all(part.closed for part in self.parts)

    @property
    def solved_parts(self) -> list[int]:
        return [part.index for part in self.parts if part.solved]

    @property
    def solved_figure(self) -> str | None:
        return self.variant.figure(solved=True)

    @property
    def steps(self) -> tuple[Step, ...]:
        """The steps that the student may see."""
        if self.solution_open:
            return self.variant.solution.steps
        count = self.attempt.steps_shown if self.attempt else 0
        return self.variant.solution.steps[:count] if count else ()


def link_new_draw(listing: Listing) -> str:
    return reverse("problem", args=[listing.slug, listing.number, secrets.randbelow(SEEDS)])


def open_problem(student: Student | None, version: Version, seed: int) -> Problem:
    attempt = student.attempts.filter(version=version, seed=seed).first() if student else None
    return Problem(version, seed, attempt)
