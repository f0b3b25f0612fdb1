"""Telling a student from the other rows under one row of headings."""

import re
from dataclasses import dataclass, replace

from ....frozen import Frozen
from .cells import Row
from .entries import Entry, find_fault, is_email, is_number, read_entry
from .headings import Columns
from .labels import is_caption, is_closing, is_group
from .names import gather_name, mend_commas

_GARBLED = re.compile("[?\ufffd¤¥„]|Ã[^A-Z ]")
# A count or a section's code is shorter, or has spaces.
_LONE_NUMBER = re.compile(r"[A-Za-z-]*(?:\d-?){4}[\w-]*")


class Line(Frozen):
    """A row as it was read. With neither an entry nor a fault, it is skipped."""

    row: Row
    entry: Entry | None = None
    note: str = ""
    fault: str = ""


@dataclass
class Table:
    heading: Row
    columns: Columns
    split_at_commas: bool
    # Whether a footer has begun since the last student.
    closed: bool = False
    last: Entry | None = None

    def read(self, row: Row) -> Line:
        entry, joined = self._read_entry(row)
        if reason := self._explain_skip(row, entry):
            self.closed = self.closed or is_closing(row)
            return Line(row, note=reason)
        self.closed, self.last = False, entry
        if fault := find_fault(entry):
            return Line(row, fault=fault)
        note = self._write_note(entry, joined)
        return Line(row, entry if is_email(entry.email) else replace(entry, email=""), note)

    def _read_entry(self, row: Row) -> tuple[Entry, bool]:
        """With whether its name came from several cells."""
        if (place := self.columns.get("name")) is None:
            return read_entry(row, self.columns, ""), False
        mended = mend_commas(row, place, self.heading) if self.split_at_commas else row
        name = gather_name(mended, place, self.heading)
        return read_entry(mended, self.columns, name), name != row.at(place)

    def _explain_skip(self, row: Row, entry: Entry) -> str:
        named = any(map(str.isalpha, entry.listed_name))
        if not row.filled or is_group(entry.listed_name):
            return "It is a group or a total."
        if named and is_number(entry.number) and (entry.given or not is_caption(row)):
            return ""
        if is_closing(row) or (self.closed and not row.filled[0].rstrip(".").isdecimal()):
            return "It is part of a footer."
        if is_caption(row) and not (entry.given and row.filled[0] == entry.family):
            return "It is a caption or a total."
        if not named:
            lost = is_email(entry.email) or _LONE_NUMBER.fullmatch(entry.number)
            return "" if lost else "It has no name."
        return "" if self._looks_like_student(row, entry) else "It does not read as a student."

    def _looks_like_student(self, row: Row, entry: Entry) -> bool:
        """For a row with no student number. One lone phrase may be a title."""
        if any(map(str.isalpha, entry.given)) or len(row.filled) > 1:
            return True
        if "name" not in self.columns or any(map(str.isdigit, entry.listed_name)):
            return False
        return self.heading.width == 1 or not (self.last and self.last.given)

    def _write_note(self, entry: Entry, joined: bool) -> str:
        notes = {
            "The name is kept whole.": not entry.given,
            "The name was joined from several cells.": joined,
            "A letter may be garbled.": _GARBLED.search(entry.listed_name),
            "It has no student number.": "number" in self.columns and not entry.number,
            f"“{entry.email[:60]}” is no email address, so it is left out.": (
                entry.email and not is_email(entry.email)
            ),
        }
        return " ".join(note for note, applies in notes.items() if applies)
