"""Making an empty database's tables from the models, which is far quicker than migrating it.

A test holds that both ways give the same schema and the same rows.
"""

from django.apps import apps
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder


def create_tables(loader: MigrationLoader) -> None:
    """In one transaction, with the record that every migration has been applied."""
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    with connection.schema_editor() as editor:
        for model in apps.get_models():
            if model._meta.can_migrate(connection):
                editor.create_model(model)
        rows = (recorder.Migration(app=app, name=name) for app, name in loader.disk_migrations)
        recorder.migration_qs.bulk_create(rows)
