"""One student, as a row gives them."""

import re
import unicodedata

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from ....frozen import Frozen
from .cells import Row
from .headings import Columns
from .names import split_name

LONGEST_NAME, LONGEST_NUMBER, LONGEST_EMAIL = 150, 40, 254
_NOTHING = re.compile(r"[-–—_.?]*|n/?a|none|null|nan|tba|tbd|pending", re.IGNORECASE)
_EXCEL_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?]|#+)")


class Entry(Frozen):
    family: str
    given: str
    number: str = ""
    email: str = ""

    @property
    def listed_name(self) -> str:
        return ", ".join(filter(None, (self.family, self.given)))


def read_entry(row: Row, columns: Columns, name: str) -> Entry:
    """`name` is the whole name, where the sheet has it in one column."""
    cells = {role: _read_cell(row.at(place)) for role, place in columns.items()}
    if "name" in columns:
        family, given = split_name(_read_cell(name))
    else:
        # “Na” is a surname.
        family, given = (_unwrap(row.at(columns[role])).strip(", ") for role in ("family", "given"))
        if not given:
            family, given = split_name(family)
    if (suffix := cells.get("suffix")) and given:
        given = f"{given} {suffix}"
    number = _read_number(cells.get("number", ""))
    email = re.sub(r"^mailto:|^.*<|>$", "", cells.get("email", "")[: 2 * LONGEST_EMAIL])
    return Entry(family, given, number, email)


def find_fault(entry: Entry) -> str:
    if error := _EXCEL_ERROR.search(f"{entry.listed_name} {entry.number}"):
        return f"A cell shows {error[0]} in place of a value. Type the value in."
    if not re.search(r"[^\W\d_]", entry.family):
        return "The family name is missing." if entry.given else "The name is missing."
    if max(len(entry.family), len(entry.given)) > LONGEST_NAME:
        return f"A name may have at most {LONGEST_NAME} characters."
    if len(entry.number) > LONGEST_NUMBER:
        return f"A student number may have at most {LONGEST_NUMBER} characters."
    if re.fullmatch(r"\d(?:[.,]\d+E\+?|E\+)\d+", entry.number, re.IGNORECASE):
        return (
            f"Excel has shortened the student number to {entry.number}. "
            "Format that column as text, and put the numbers in again."
        )
    if entry.number and not is_number(entry.number):
        return f"“{entry.number}” is not a student number. Check the row's columns."
    return ""


def is_number(text: str) -> bool:
    """It has a digit, and is no date, email or phrase."""
    return bool(re.search(r"\d", text)) and not re.search(r"[:@,]| [^\W\d]{3}|[^\W\d]{4} ", text)


def is_email(text: str) -> bool:
    try:
        validate_email(text)
    except ValidationError:
        return False
    return len(text) <= LONGEST_EMAIL


def _read_number(text: str) -> str:
    """A spreadsheet may have written it as an amount: 123.0, 2,021,001 or 2.021001E+06."""
    text = re.sub(r"(?<=\d)[.,]0{1,2}$", "", unicodedata.normalize("NFKC", text))
    if re.fullmatch(r"[1-9]\d{0,2}([,. ])\d{3}(?:\1\d{3})*", text):
        return re.sub(r"\D", "", text)
    power = re.fullmatch(r"(\d)[.,](\d+)E\+?(\d\d?)", text, re.IGNORECASE)
    has_every_digit = power and len(power[2]) == int(power[3]) and not power[2].endswith("0")
    return power[1] + power[2] if power and has_every_digit else text


def _read_cell(text: str) -> str:
    text = _unwrap(text)
    return "" if _NOTHING.fullmatch(text) else text


def _unwrap(text: str) -> str:
    """Exports write ="00123" or '00123, so that Excel keeps the zeros."""
    return re.sub(r"""^="(.*)"$|^'(?=\d)""", r"\1", text).strip()
