"""Carrying a preview's students to its confirmation, so that the server keeps no file."""

from dataclasses import astuple
from datetime import timedelta

from django.core import signing

from ..models import Class
from .reading import Entry, RosterError

GOOD_FOR = timedelta(days=1)


def pack_entries(in_class: Class, entries: list[Entry]) -> str:
    return signing.dumps(list(map(astuple, entries)), salt=_salt(in_class), compress=True)


def unpack_entries(in_class: Class, packed: str) -> list[Entry]:
    try:
        rows = signing.loads(packed, salt=_salt(in_class), max_age=GOOD_FOR)
    except signing.BadSignature:
        raise RosterError("That preview is out of date. Choose the file again.") from None
    return [Entry(*row) for row in rows]


def _salt(in_class: Class) -> str:
    return f"examapp.roster.{in_class.pk}"
