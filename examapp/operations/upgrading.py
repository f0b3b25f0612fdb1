"""Bringing the database up to this release."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from django.core.management import call_command
from django.core.management.base import OutputWrapper
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from .reading_ahead import read_ahead

LOCK = 0xB0A4D


def upgrade_database(output: OutputWrapper) -> None:
    with _taking_turns():
        executor = MigrationExecutor(connection)
        first = not executor.loader.applied_migrations
        with read_ahead() if first else nullcontext(dict) as get_outlines:
            _migrate(executor, output)
            call_command("loadbank", quick=True, outlines=get_outlines(), stdout=output)


def _migrate(executor: MigrationExecutor, output: OutputWrapper) -> None:
    executor.loader.check_consistent_history(connection)
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True, stdout=output)
        gc.collect()  # Or the web workers would keep its thousands of models for good.
    else:
        # `migrate` would rebuild every model only to send this, which brings rights up to date.
        emit_post_migrate_signal(0, False, connection.alias)


@contextmanager
def _taking_turns() -> Iterator[None]:
    """Servers that share a PostgreSQL may all start at once."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [LOCK])
    try:
        yield
    finally:
        connection.close()  # The lock goes with it.
