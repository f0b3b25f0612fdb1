"""Sending the marks that wait, and putting off those that fail. None is ever given up."""

import logging
from dataclasses import asdict
from datetime import timedelta
from time import monotonic

from django.db.models import F, QuerySet
from django.utils import timezone

from ..models import Delivery, Platform
from .calls import Caller
from .comparing import list_due_deliveries, read_mark
from .errors import CallError, OutageError
from .gradebook import Gradebook
from .links import LAPSED, is_standing

FIRST_WAIT, LONGEST_WAIT = timedelta(seconds=15), timedelta(hours=1)
MOST_AT_ONCE = 50
LIKELY_CAUSES = {
    400: "The student may have left the course.",
    401: "It may not let Boardwork send marks.",
    404: "The activity may have been deleted.",
    409: "It holds a newer mark, or its clock is ahead.",
}

logger = logging.getLogger(__name__)


def send_waiting(platform: Platform, seconds: float) -> None:
    end = monotonic() + seconds
    due = list_due_deliveries().filter(column__link__course__platform=platform)
    # Newer ones first, so that marks which always hang cannot keep them waiting.
    chosen = due.select_related("column__link", "learner__identity").order_by("failures", "?")
    with Caller() as caller:
        gradebook = Gradebook(platform, caller)
        for delivery in chosen[:MOST_AT_ONCE]:
            # If the mark changes meanwhile, the row stays due.
            row = Delivery.objects.filter(pk=delivery.pk, **asdict(read_mark(delivery)))
            try:
                _send(gradebook, delivery)
            except OutageError as error:
                _put_off(platform, due, delivery.failures, error)
                return
            except CallError as error:
                _put_off(platform, row, delivery.failures, error)
            else:
                row.update(next_try=None, failures=0, error="")
            if monotonic() > end:
                return


def _send(gradebook: Gradebook, delivery: Delivery) -> None:
    if not is_standing(delivery.column.link):
        raise CallError(LAPSED)
    gradebook.put_mark(delivery.column.url, delivery.learner.identity.subject, read_mark(delivery))


def _put_off(platform: Platform, rows: QuerySet[Delivery], failures: int, error: CallError) -> None:
    wait = min(FIRST_WAIT * 2 ** min(failures, 10), LONGEST_WAIT)
    text = f"{error} {LIKELY_CAUSES.get(error.status or 0, '')}".strip()
    count = rows.update(next_try=timezone.now() + wait, failures=F("failures") + 1, error=text)
    logger.warning("Marks for %s put off by %d s: %d. %s", platform, wait.seconds, count, text)
