"""A first start's work that needs no database, done on another core while the tables are made."""

import multiprocessing
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress

from ..background.lifetimes import exit_with_parent
from ..bank.loading import Outlines, read_outlines
from .collecting import collect_static_files


@contextmanager
def read_ahead() -> Iterator[Callable[[], Outlines]]:
    """Yields what waits for the bank's outlines. Whatever is not done here is done later."""
    if not (helper := _make_helper()):
        yield dict
        return
    with helper:
        outlines = helper.submit(read_outlines)
        helper.submit(collect_static_files)
        yield lambda: {} if outlines.exception() else outlines.result()


def _make_helper() -> ProcessPoolExecutor | None:
    """Without a safe fork, starting a process would cost as much as it saved."""
    if sys.platform == "linux":
        with suppress(NotImplementedError, OSError):  # Some containers allow no semaphores.
            return ProcessPoolExecutor(1, multiprocessing.get_context("fork"), exit_with_parent)
    return None
