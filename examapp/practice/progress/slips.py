"""The slips that a student makes most."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from ...bank.models import Version
from .outcomes import Outcome

MOST = 5
IN_ANY_PROBLEM = {
    "unit": "The answer was out by a unit factor.",
    "sign": "The size was right, but the sign was wrong.",
    "near": "The answer was just outside the tolerance. Keep more digits until the last line.",
}


@dataclass(frozen=True)
class CommonSlip:
    count: int
    html: str
    version: Version | None


def count_slips(outcomes: Sequence[Outcome]) -> list[CommonSlip]:
    """Among those made equally often, the latest come first."""
    counts: Counter[tuple[int, int] | str] = Counter()
    for each in reversed(outcomes):
        if each.slip is not None:
            counts[each.version, each.slip] += 1
        elif each.diagnosis in IN_ANY_PROBLEM:
            counts[each.diagnosis] += 1
    commonest = counts.most_common(MOST)
    keys = [key[0] for key, _ in commonest if isinstance(key, tuple)]
    versions = Version.objects.select_related("template").in_bulk(keys)
    slips = []
    for key, count in commonest:
        if isinstance(key, str):
            slips.append(CommonSlip(count, IN_ANY_PROBLEM[key], None))
        else:
            version = versions[key[0]]
            slips.append(
                CommonSlip(count, version.compile().compiled.slips[key[1]].say.html({}), version)
            )
    return slips
