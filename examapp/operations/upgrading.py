"""Bringing the database up to this release."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.management import call_command
from django.core.management.base import OutputWrapper
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from .new_tables import create_tables

LOCK = 0xB0A4D


def upgrade_database(output: OutputWrapper) -> None:
    with _taking_turns():
        _migrate(output)
        call_command("loadbank", quick=True, stdout=output)


def _migrate(output: OutputWrapper) -> None:
    executor = MigrationExecutor(connection)
    loader = executor.loader
    loader.check_consistent_history(connection)
    if not loader.applied_migrations:
        create_tables(loader)
    elif executor.migration_plan(loader.graph.leaf_nodes()):
        call_command("migrate", interactive=False, verbosity=0, skip_checks=True, stdout=output)
        return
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
