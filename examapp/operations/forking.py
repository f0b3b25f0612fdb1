"""Doing part of a start on another core."""

import multiprocessing
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from django.db import connection

from ..background.lifetimes import exit_with_parent


@contextmanager
def run_beside(job: Callable[[], None]) -> Iterator[None]:
    """The job is done when the block ends. It must be safe to run twice.

    One that fails beside the block is run again after it, so that its error is raised here.
    """
    if sys.platform != "linux":  # Without a safe fork, a process would cost as much as it saved.
        job()
        yield
        return
    connection.close()  # Two processes cannot share one.
    helper = multiprocessing.get_context("fork").Process(target=_try, args=[job], daemon=True)
    helper.start()
    yield
    helper.join()
    if helper.exitcode:
        job()


def _try(job: Callable[[], None]) -> None:
    exit_with_parent()
    try:
        job()
        connection.close()
    except (Exception, KeyboardInterrupt):
        sys.exit(1)
