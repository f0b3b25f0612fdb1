"""Mistakes as the notebook lists them: under their topics, or under their slips."""

from collections import defaultdict
from collections.abc import Sequence

from django.urls import reverse

from ...bank.models import Version
from ...bank.shipped import Topic, find_topic
from ...frozen import Frozen
from .mistakes import Mistake
from .slips import NOT_SLIPS, Cause, describe_cause, find_cause

# A heading, and a mistake that stands under it.
Filed = tuple[Topic | Cause, Mistake]


class Entry(Frozen):
    # HTML for a slip. A topic has its name instead.
    slip: str
    topic: Topic
    mistake: Mistake
    version: Version
    # HTML: what each miss was put down to.
    causes: list[str]

    @property
    def heading(self) -> str:
        return self.slip or self.topic.slug

    @property
    def url(self) -> str:
        name, arguments = self.mistake.latest.route
        return reverse(name, args=arguments)


def file_by_topic(mistakes: Sequence[Mistake]) -> list[Filed]:
    """The topic with most comes first."""
    grouped = defaultdict(list)
    for mistake in mistakes:
        grouped[mistake.latest.topic].append(mistake)
    groups = sorted(grouped.items(), key=lambda group: -len(group[1]))
    return [(find_topic(slug), mistake) for slug, found in groups for mistake in found]


def file_by_slip(mistakes: Sequence[Mistake]) -> list[Filed]:
    """The slip made most comes first. A mistake stands under each slip that it has."""
    grouped: dict[Cause, list[Mistake]] = defaultdict(list)
    for mistake in mistakes:
        for cause in dict.fromkeys(map(find_cause, mistake.misses)):
            misses = [each for each in mistake.misses if find_cause(each) == cause]
            grouped[cause].append(Mistake(misses, mistake.listing))

    def rank(cause: Cause) -> tuple[bool, int]:
        return cause in NOT_SLIPS, -sum(len(each.misses) for each in grouped[cause])

    return [(cause, mistake) for cause in sorted(grouped, key=rank) for mistake in grouped[cause]]


def write_entries(filed: Sequence[Filed]) -> list[Entry]:
    """For one page of them, since naming a slip compiles its template."""
    keys = {miss.version for _, mistake in filed for miss in mistake.misses}
    versions = Version.objects.in_bulk(keys)
    entries = []
    for heading, mistake in filed:
        causes = dict.fromkeys(filter(None, map(find_cause, reversed(mistake.misses))))
        described = list(dict.fromkeys(describe_cause(cause, versions) for cause in causes))
        slip = "" if isinstance(heading, Topic) else describe_cause(heading, versions)
        topic, version = find_topic(mistake.latest.topic), versions[mistake.latest.version]
        entries.append(Entry(slip, topic, mistake, version, [] if slip else described))
    return entries
