"""One student's answers, set against the problems that are open for practice."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime, time, timedelta
from functools import cached_property

from django.utils import timezone

from ...accounts.models import Student
from ...bank.catalogue import Listing, list_versions, order_topics, practised_versions
from ...bank.shipped import Topic
from ...frozen import Frozen
from .mastery import Mastery, measure_topics
from .mistakes import Mistake, list_mistakes
from .outcomes import Outcome, list_outcomes


class Record(Frozen):
    outcomes: Sequence[Outcome]
    listings: Sequence[Listing]
    now: datetime

    @cached_property
    def midnight(self) -> datetime:
        """When today began, in the site's time zone."""
        return timezone.make_aware(datetime.combine(timezone.localdate(self.now), time()))

    @cached_property
    def today(self) -> list[Outcome]:
        return [each for each in self.outcomes if each.answered >= self.midnight]

    @cached_property
    def answered_today(self) -> set[int]:
        """Templates. A hint with no answer does not count."""
        return {each.template for each in self.today if each.part is not None}

    @cached_property
    def by_template(self) -> dict[int, Listing]:
        return {each.template_id: each for each in self.listings}

    @cached_property
    def by_topic(self) -> dict[str, list[Listing]]:
        grouped = defaultdict(list)
        for listing in self.listings:
            grouped[listing.topic].append(listing)
        return dict(grouped)

    @cached_property
    def topics(self) -> list[Topic]:
        return order_topics(self.by_topic)

    @cached_property
    def tried(self) -> set[int]:
        return {each.template for each in self.outcomes}

    @cached_property
    def masteries(self) -> dict[str, Mastery]:
        return measure_topics(self.outcomes)

    @cached_property
    def mistakes(self) -> list[Mistake]:
        return list_mistakes(self.outcomes, self.by_template)

    @cached_property
    def learned(self) -> set[int]:
        """The templates whose every part was got right unaided, and has not been missed since."""
        right = {(o.template, o.part) for o in self.outcomes if o.right and o.first_try}
        whole = {
            each.template_id
            for each in self.listings
            if all((each.template_id, part) in right for part in range(each.part_count))
        }
        return whole - {mistake.latest.template for mistake in self.mistakes}

    def look_ahead(self, *, days: int) -> "Record":
        """As it would stand after so many days with no work."""
        return Record(self.outcomes, self.listings, self.now + timedelta(days=days))


def open_record(student: Student | None) -> Record:
    return Record(list_outcomes(student), list_versions(practised_versions()), timezone.now())
