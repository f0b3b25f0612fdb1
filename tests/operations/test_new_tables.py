"""A new site's tables are made from the models, and must be those that the migrations make."""

import json
from contextlib import nullcontext

import psycopg
import pytest

from tests.postgres import find_binaries, run_postgres
from tests.server import Server

DESCRIBE = """
import json
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

look, cursor = connection.introspection, connection.cursor()
found = {"applied": sorted(MigrationRecorder(connection).applied_migrations())}
for table in look.table_names():
    columns = [repr(each) for each in look.get_table_description(cursor, table)]
    if table == "auth_group_permissions":  # Django's own model and migration differ on its id.
        columns = [each for each in columns if "name='id'" not in each]
    rules = [repr(sorted(each.items())) for each in look.get_constraints(cursor, table).values()]
    cursor.execute(f"SELECT count(*) FROM {table}")
    found[table] = [sorted(columns), sorted(rules), cursor.fetchone()[0]]
print(json.dumps(found))
"""
CREATE = """
from unittest.mock import patch
from examapp.operations.upgrading import upgrade_database

with patch("examapp.operations.upgrading.call_command"):  # No bank, and no `migrate`.
    upgrade_database(None)
"""
needs_postgres = pytest.mark.skipif(not find_binaries(), reason="PostgreSQL is not installed.")


def open_site(folder, url):
    if url:
        with psycopg.connect(url, autocommit=True) as database:
            database.execute(f"CREATE DATABASE {folder.name}")
        url = f"{url.rpartition('/')[0]}/{folder.name}"
    return Server(folder, DATABASE_URL=url)


@pytest.mark.parametrize("postgres", [False, pytest.param(True, marks=needs_postgres)])
def test_both_ways_give_the_same_columns_constraints_and_rows(tmp_path, postgres):
    with run_postgres() if postgres else nullcontext("") as url:
        created, migrated = (open_site(tmp_path / name, url) for name in ("created", "migrated"))
        new = json.loads(created.manage("shell", "-v0", "-c", CREATE + DESCRIBE))
        assert migrated.manage("migrate", "-v0") == ""
        assert new == json.loads(migrated.manage("shell", "-v0", "-c", DESCRIBE))
    assert ["exams", "0001_initial"] in new["applied"]
    assert new["auth_group"][2] == 1
