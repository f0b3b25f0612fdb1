"""Going down a sheet, and saying what each row is."""

from dataclasses import dataclass, field

from .cells import Row, Sheet
from .entries import Entry
from .headings import choose_columns, find_columns, find_start, is_lower_heading, stack_headings
from .tables import Line, Table


@dataclass
class Listing:
    sheet: str
    # What was read from which heading. It is empty if the sheet has no headings.
    columns: dict[str, str] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list)

    @property
    def entries(self) -> list[Entry]:
        return [line.entry for line in self.lines if line.entry]

    @property
    def faults(self) -> list[Line]:
        return [line for line in self.lines if line.fault]

    @property
    def skipped(self) -> list[Line]:
        return [line for line in self.lines if not (line.entry or line.fault)]


def read_listing(sheet: Sheet) -> Listing:
    listing, start = Listing(sheet.name), find_start(sheet.rows)
    if start is None:
        return listing
    listing.lines += [Line(row, note="It is above the headings.") for row in sheet.rows[:start]]
    titles = set(map(str, sheet.rows[:start]))
    for heading, rows in _split_tables(sheet.rows[start:]):
        table = Table(heading, choose_columns(heading, rows), sheet.split_at_commas)
        if listing.columns:
            listing.lines.append(Line(heading, note="It is a row of headings."))
        else:
            listing.columns = {role: heading.at(place) for role, place in table.columns.items()}
        listing.lines += (
            Line(row, note="It repeats a title.") if str(row) in titles else table.read(row)
            for row in rows
        )
    _mark_repeats(listing.lines)
    return listing


def _split_tables(rows: list[Row]) -> list[tuple[Row, list[Row]]]:
    """Headings may come again on each page, or for each group."""
    tables: list[tuple[Row, list[Row]]] = [(rows[0], [])]
    for row in rows[1:]:
        heading, body = tables[-1]
        if not body and is_lower_heading(row):
            tables[-1] = stack_headings(heading, row), body
        elif len(find_columns(row)) >= min(2, len(find_columns(heading))):
            tables.append((row, []))
        else:
            body.append(row)
    return tables


def _mark_repeats(lines: list[Line]) -> None:
    first_lines: dict[str, int] = {}
    for place, line in enumerate(lines):
        if line.entry and (number := line.entry.number):
            first = first_lines.setdefault(number.casefold(), line.row.line)
            if first != line.row.line:
                fault = f"The student number {number} is on line {first} too."
                lines[place] = Line(line.row, fault=fault)
