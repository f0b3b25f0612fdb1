"""The few figures at the top of the progress page, which mean something from the first answer."""

from datetime import timedelta

from django.utils import timezone

from ...frozen import Frozen
from .record import Record

LATEST_TRIES = 50


class Glance(Frozen):
    # Of the latest first tries.
    right: int
    tries: int
    mistakes: int
    # Of the last seven.
    days_studied: int


def glance_at(record: Record) -> Glance:
    tries = [each for each in record.outcomes if each.first_try]
    latest, since = tries[-LATEST_TRIES:], record.midnight - timedelta(days=6)
    days = {timezone.localdate(o.answered) for o in record.outcomes if o.answered >= since}
    return Glance(sum(each.right for each in latest), len(latest), len(record.mistakes), len(days))
