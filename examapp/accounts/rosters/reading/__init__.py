"""From a registrar's file to the students that it lists. Nothing here touches the database."""

from .cells import RosterError, Sheet
from .entries import Entry
from .listings import Listing, read_listing
from .tables import Line
from .text_files import read_text

__all__ = ["MOST_STUDENTS", "Entry", "Line", "Listing", "RosterError", "read_roster"]

MOST_STUDENTS, MOST_FILLED_ROWS = 2000, 3000
_OTHER_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls), or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"{\\rtf": "a document",
}


def read_roster(data: bytes) -> list[Listing]:
    """A listing for each sheet. The file is known by its content."""
    sheets = _read_sheets(data)
    if (filled := sum(len(sheet.rows) for sheet in sheets)) > MOST_FILLED_ROWS:
        raise RosterError(
            f"The file has {filled:,} rows that are not blank. "
            f"The most is {MOST_FILLED_ROWS:,}, with {MOST_STUDENTS:,} students."
        )
    listings = list(map(read_listing, sheets))
    if not any(listing.columns for listing in listings):
        raise RosterError(
            "No row of headings was found. Put one above the students, with “Name”, or with "
            "“Family name” and “Given name”. It may also have “Student number” and “Email”."
        )
    count = sum(len(listing.entries) + len(listing.faults) for listing in listings)
    if not count:
        raise RosterError("The file has headings, but no students under them.")
    if count > MOST_STUDENTS:
        raise RosterError(f"The file lists {count:,} students. The most is {MOST_STUDENTS:,}.")
    return listings


def _read_sheets(data: bytes) -> list[Sheet]:
    if not data.strip():
        raise RosterError("The file is empty.")
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise RosterError(f"This is {kind}. Save the roster as CSV or as a plain .xlsx.")
    if data.startswith(b"PK\x03\x04"):
        from .workbooks import read_workbook  # Few processes will ever need openpyxl.

        return read_workbook(data)
    return [read_text(data)]
