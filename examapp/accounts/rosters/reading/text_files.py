"""CSV, whatever its encoding, its separator and its line ends."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from ....engine import TemplateError
from ....engine.source.decoding import decode
from .cells import MOST_COLUMNS, MOST_LINES, RosterError, Row, Sheet
from .headings import SEARCHED, find_columns

LONGEST_TEXT = 1_000_000
_SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t ]*\n?', re.IGNORECASE)
# Excel's “CSV (Macintosh)” and “CSV (MS-DOS)”. Read as Windows-1252, Peña is Pe–a or Pe¤a.
_OLD_ENCODINGS = {
    "mac_roman": re.compile(rb"[a-z]\x96[a-z]|[A-Za-z][\x83\x84\x87\x8e]"),
    "cp850": re.compile(rb"[A-Za-z][\x82\x90]|[A-Za-z][\xa4\xa5][A-Za-z]"),
}


def read_text(data: bytes) -> Sheet:
    lines = _split_lines(_decode(data))
    if declared := _DECLARED.fullmatch(lines[0]):
        separator, lines[0] = declared[1], "\n"
    else:
        separator = max(_SEPARATORS, key=lambda each: _rate_separator(lines, each))
    return Sheet("", list(_read_rows(lines, separator)), split_at_commas=separator == ",")


def _decode(data: bytes) -> str:
    has_windows_letters = re.search(rb"[\0\xc0-\xd1\xd6-\xff]", data)
    for encoding, sign in _OLD_ENCODINGS.items():
        if not has_windows_letters and sign.search(data):
            return data.decode(encoding)
    try:
        return decode(data)
    except TemplateError as error:
        raise RosterError(
            f"Line {error.line} cannot be read as text. Save the roster as CSV UTF-8 or as .xlsx."
        ) from None


def _split_lines(text: str) -> list[str]:
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise RosterError("This is neither text nor a workbook. Save the roster as CSV or .xlsx.")
    if re.match(r"\s*<(!doctype|\?xml|html|head|meta|table|style|div)", text, re.IGNORECASE):
        raise RosterError("This is a web page or XML. Open it in Excel, and save it as .xlsx.")
    if len(text) > LONGEST_TEXT:
        raise RosterError(f"A CSV file may have at most {LONGEST_TEXT:,} characters.")
    lines = re.split(r"\r\r\n|\r\n|\r|\n", text.rstrip("\r\n"))
    if len(lines) > MOST_LINES:
        raise RosterError(f"The file has {len(lines):,} lines. The most is {MOST_LINES:,}.")
    return [f"{line}\n" for line in lines]


def _rate_separator(lines: list[str], separator: str) -> tuple[int, int]:
    """The right one brings out the most headings. Titles and names would mislead a count."""
    best = (0, 0)
    with suppress(RosterError):
        for row in islice(_read_rows(lines, separator), SEARCHED):
            if columns := find_columns(row):
                best = max(best, (len(columns), len(row.cells)))
    return best


def _read_rows(lines: list[str], separator: str) -> Iterator[Row]:
    # Other spaces are kept, since they show where a comma was part of a name.
    before_quote = re.compile(f'(?<={re.escape(separator)}) +(?=")')
    lines = [before_quote.sub("", line) for line in lines]
    reader, done = csv.reader(lines, delimiter=separator), 0
    try:
        for cells in reader:
            if reader.line_num > done + 1:
                # A stray quotation mark would swallow the students below it.
                list(csv.reader(lines[done : reader.line_num], delimiter=separator, strict=True))
            if (row := Row(done + 1, cells[:MOST_COLUMNS])).width:
                yield row
            done = reader.line_num
    except csv.Error:
        raise RosterError(
            f"Line {done + 1} has a quotation mark that is not closed, or a cell that is too long."
        ) from None
