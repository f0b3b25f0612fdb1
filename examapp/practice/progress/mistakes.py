"""The misses that a student has not yet put right."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import datetime

from ...bank.catalogue import Listing
from ...frozen import Frozen
from .outcomes import Outcome


class Mistake(Frozen):
    """The open misses on one template, oldest first."""

    misses: list[Outcome]
    # One that is retired, or kept for exams, cannot be drawn again.
    listing: Listing | None

    @property
    def latest(self) -> Outcome:
        return self.misses[-1]

    @property
    def parts(self) -> list[int]:
        return sorted({each.part or 0 for each in self.misses})


def list_mistakes(outcomes: Sequence[Outcome], listings: Mapping[int, Listing]) -> list[Mistake]:
    """The freshest first.

    A miss is put right by a later first try at that part, right with no hint. If its template
    cannot be drawn, any such try in its topic will do.
    """

    def locate(outcome: Outcome) -> tuple[int, int] | str:
        if not (listing := listings.get(outcome.template)):
            return outcome.topic
        # A later version may have fewer parts.
        return outcome.template, min(outcome.part or 0, listing.part_count - 1)

    in_order = sorted(outcomes, key=lambda each: each.answered)
    mended: dict[tuple[int, int] | str, datetime] = {}
    for each in in_order:
        if each.right and each.first_try:
            mended[locate(each)] = mended[each.topic] = each.answered
    misses = defaultdict(list)
    for each in in_order:
        if each.missed and each.answered >= mended.get(locate(each), each.answered):
            misses[each.template].append(each)
    mistakes = [Mistake(found, listings.get(template)) for template, found in misses.items()]
    return sorted(mistakes, key=lambda each: each.latest.answered, reverse=True)
