"""What a student's misses were put down to."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ...bank.models import Version
from ...frozen import Frozen
from .outcomes import Outcome

MOST = 5
IN_ANY_PROBLEM = {
    "unit": "The answer was out by a unit factor.",
    "sign": "The size was right, but the sign was wrong.",
    "near": "The answer was just outside the tolerance. Keep more digits until the last line.",
}
NOT_SLIPS = {
    "follow-through": "The method was right, but it carried an error from an earlier part.",
    "blank": "It was left blank in an exam.",
    "unreadable": "The answer could not be read.",
    "": "It matched no slip that we know of.",
}

# A version and one of its slips, or else a diagnosis.
Cause = tuple[int, int] | str


class CommonSlip(Frozen):
    count: int
    html: str
    version: Version | None


def find_cause(miss: Outcome) -> Cause:
    return name_cause(miss.version, miss.slip, miss.diagnosis)


def name_cause(version: int, slip: int | None, diagnosis: str) -> Cause:
    if slip is not None:
        return version, slip
    return diagnosis if diagnosis in IN_ANY_PROBLEM | NOT_SLIPS else ""


def describe_cause(cause: Cause, versions: Mapping[int, Version]) -> str:
    """As HTML."""
    if isinstance(cause, str):
        return (IN_ANY_PROBLEM | NOT_SLIPS)[cause]
    return versions[cause[0]].compile().compiled.slips[cause[1]].say.html({})


def count_slips(outcomes: Sequence[Outcome]) -> list[CommonSlip]:
    """Among those made equally often, the latest come first."""
    return list_commonest(Counter(find_cause(each) for each in reversed(outcomes) if each.missed))


def list_commonest(counts: Mapping[Cause, int]) -> list[CommonSlip]:
    slips = Counter({cause: count for cause, count in counts.items() if cause not in NOT_SLIPS})
    commonest = slips.most_common(MOST)
    keys = [cause[0] for cause, _ in commonest if isinstance(cause, tuple)]
    versions = Version.objects.select_related("template").in_bulk(keys)
    return [
        CommonSlip(
            count,
            describe_cause(cause, versions),
            versions[cause[0]] if isinstance(cause, tuple) else None,
        )
        for cause, count in commonest
    ]
