"""Finding one row, on the pages that a whole hall opens at once."""

from typing import TypeVar

from django.db.models import Model

M = TypeVar("M", bound=Model)

LARGEST_KEY = 2**63 - 1


def find_row(model: type[M], condition: str, *values: int | str) -> M | None:
    """The ORM takes three times as long to write such a query as to run it and build its row.

    The condition is SQL, so whatever came from a request goes in `values`.
    """
    if any(isinstance(value, int) and value > LARGEST_KEY for value in values):
        return None
    query = f"SELECT * FROM {model._meta.db_table} WHERE {condition} LIMIT 1"
    return next(model._default_manager.raw(query, values).iterator(), None)
