"""An xlsx workbook's visible sheets, with each cell as Excel shows it."""

import re
import warnings
from collections.abc import Iterator
from datetime import date
from io import BytesIO
from itertools import islice
from typing import Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from openpyxl import load_workbook

from .cells import MOST_COLUMNS, MOST_LINES, RosterError, Row, Sheet

MOST_SHEETS, MOST_PARTS, MOST_UNPACKED = 30, 500, 10_000_000
# Time and memory go by the count of XML tags, and a style costs far more than a cell.
MOST_TAGS, MOST_STYLE_TAGS = 300_000, 30_000
EXCEL_DIGITS = 15
ADVICE = "Copy the students into a new workbook, or save their sheet as CSV."
TOO_LARGE = f"The workbook unpacks to far more than a roster needs. {ADVICE}"

# They are about features that would be lost if the workbook were saved.
warnings.filterwarnings("ignore", module="openpyxl")


def read_workbook(data: bytes) -> list[Sheet]:
    try:
        return list(_read_sheets(_unpack(data)))
    except RosterError:
        raise
    except Exception:  # openpyxl has no one error for a damaged file.
        raise RosterError(
            "This is not an .xlsx workbook, or it is damaged. Save the roster as CSV or .xlsx."
        ) from None


def _unpack(data: bytes) -> BytesIO:
    """A copy with no pictures and no compression, in which no part can lie about its size."""
    copy, tags = BytesIO(), 0
    with ZipFile(BytesIO(data)) as packed, ZipFile(copy, "w") as plain:
        parts = [part for part in packed.infolist() if part.filename.endswith((".xml", ".rels"))]
        if len(parts) > MOST_PARTS or sum(part.file_size for part in parts) > MOST_UNPACKED:
            raise RosterError(TOO_LARGE)
        for part in parts:
            if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                raise ValueError("Excel packs in no other way.")
            with packed.open(part) as file:
                xml = file.read(part.file_size)
            count = xml.count(b"<")
            tags += count
            if tags > MOST_TAGS or ("styles" in part.filename and count > MOST_STYLE_TAGS):
                raise RosterError(TOO_LARGE)
            plain.writestr(part.filename, xml)
    return copy


def _read_sheets(file: BytesIO) -> Iterator[Sheet]:
    values, formulas = (
        load_workbook(file, read_only=True, data_only=saved, keep_links=False)
        for saved in (True, False)
    )
    if len(values.worksheets) > MOST_SHEETS:
        raise RosterError(f"The workbook has more than {MOST_SHEETS} sheets. {ADVICE}")
    left = MOST_LINES
    for shown, typed in zip(values.worksheets, formulas.worksheets, strict=True):
        if shown.sheet_state == "visible":
            rows = list(islice(_read_rows(shown, typed), left + 1))
            if (left := left - len(rows)) < 0:
                raise RosterError(f"The workbook has more than {MOST_LINES:,} rows. {ADVICE}")
            yield Sheet(shown.title, [row for row in rows if row.width])


def _read_rows(shown: Any, typed: Any) -> Iterator[Row]:
    if (shown.max_row or 0) > MOST_LINES:
        raise RosterError(
            f"The sheet “{shown.title}” claims {shown.max_row:,} rows, and the most is "
            f"{MOST_LINES:,}. {ADVICE}"
        )
    for sheet in (shown, typed):
        sheet.reset_dimensions()  # Some programs claim one cell, whatever the sheet holds.
    for line, (cells, sources) in enumerate(zip(shown.rows, typed.values, strict=True), 1):
        yield Row(line, list(map(_write_cell, cells[:MOST_COLUMNS], sources)))


def _write_cell(cell: Any, source: Any) -> str:
    value = cell.value
    if value is None and source and cell.data_type == "n":
        # A program wrote this formula, and Excel has not yet worked it out.
        return str(source) if re.fullmatch(r'="[^"]*"', str(source)) else "#FORMULA!"
    if isinstance(value, date):
        return f"{value:%d %B %Y}"
    if type(value) in (int, float) and value == int(value):
        return _write_number(int(value), cell.number_format)
    return "" if value is None else str(value).replace("_x000D_", "")


def _write_number(number: int, number_format: str) -> str:
    """A format such as 00000 or 00-0000 holds the zeros and dashes of a student number."""
    if number >= 10**EXCEL_DIGITS:
        return f"{number:E}"  # Excel has rounded it.
    pattern = number_format.partition(";")[0]
    pieces = re.findall(r'"[^"]*"|\\.|.', pattern)
    if number < 0 or "0" not in pieces or not all(each[0] in '0#- "\\' for each in pieces):
        return str(number)
    digits, written = list(str(number).zfill(pieces.count("0"))), []
    first = min(place for place, piece in enumerate(pieces) if piece in ("0", "#"))
    for place, piece in reversed(list(enumerate(pieces))):
        if place == first:
            written.append("".join(digits))
        elif piece in ("0", "#"):
            written.append(digits.pop() if digits else "")
        else:
            written.append(piece.strip('"\\'))
    return "".join(reversed(written))
