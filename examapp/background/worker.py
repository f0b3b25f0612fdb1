"""The background worker's loops."""

import logging
from collections.abc import Callable
from functools import partial
from threading import Thread
from time import sleep

from django.db import close_old_connections

from .queue import queue_chores, recover_tasks, run_next

IDLE_SECONDS, SECONDS_AFTER_A_FAULT = 1, 5
# The queue of each extra thread, so that a silent server holds up only what goes to it. An LMS has
# one task at a time, and so takes one thread.
THREADS = ("mail", "lms", "lms", "lms")

logger = logging.getLogger(__name__)


def work(name: str) -> None:
    """For ever."""
    recover_tasks(restarted=name)
    for queue in THREADS:
        Thread(target=_repeat, args=[partial(run_next, queue, name)], daemon=True).start()
    _repeat(lambda: take_turn(name))


def take_turn(name: str) -> bool:
    """Whether there was anything to do."""
    recover_tasks()
    queue_chores()
    return run_next("default", name)


def _repeat(step: Callable[[], bool]) -> None:
    while True:
        try:
            close_old_connections()
            if not step():
                sleep(IDLE_SECONDS)
        except Exception:  # Most likely, the database is restarting.
            logger.exception("The background worker will try again.")
            sleep(SECONDS_AFTER_A_FAULT)
