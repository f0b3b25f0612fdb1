"""Finding the row of headings, and what each column holds."""

import re
from collections.abc import Sequence
from itertools import zip_longest

from .cells import RosterError, Row

# How many rows may stand above the headings, and the most letters in one heading.
SEARCHED, LONGEST = 100, 80

_WHOSE = "(?:students?|stud|learners?|reviewees?|examinees?|candidates?|enrollees?)"
_FAMILY = "(?:(?:last|family|sur|l)names?|last|family|apelyido|apellidos?)"
_GIVEN = "(?:(?:first|given|fore|f)names?|first|given)"
_BOTH = f"{_FAMILY}{_GIVEN}(?:mi|middle(?:name|initial)?)?(?:suffix|ext)?"
_NUMBER = "(?:number|num|nbr|no|nr)"
# Each is held against a heading's letters alone.
_ROLES = {
    "family": f"{_WHOSE}?{_FAMILY}",
    "given": f"{_WHOSE}?{_GIVEN}",
    "name": f"{_WHOSE}?(?:full|complete)?names?(?:of(?:the)?{_WHOSE})?(?:{_BOTH})?"
    f"|{_BOTH}|pangalan",
    "student": _WHOSE,
    "suffix": "(?:name)?(?:suffix|ext|extension)(?:name)?",
    "number": f"(?:{_WHOSE}|school|sisuser)(?:id|code|(?:id)?{_NUMBER})|id{_NUMBER}|lrn|srcode"
    f"|(?:matric|matriculation|reg|registration|learnerreference){_NUMBER}",
    "id": "id|sid",
    "count": f"{_NUMBER}|sn",
    "email": f"(?:{_WHOSE}|school|institutional|university|personal)?e?mail(?:add|address|id)?",
}
_HEADING = re.compile("|".join(f"(?P<{role}>{pattern})" for role, pattern in _ROLES.items()))
_NAMES = ("name", "family", "given")
_ROW_COUNT = re.compile(r"(?:[1-9]\d{0,2}|0\d|001)(?:\.0*|\))?")

Columns = dict[str, int]


def find_columns(row: Row) -> Columns:
    """Where each role first stands. It is empty unless the row is one of headings."""
    found: Columns = {}
    for place, cell in enumerate(row.cells):
        if role := _find_role(cell):
            found.setdefault(role, place)
    student = found.pop("student", None)
    if student is not None and "family" not in found:
        # To the right of a name, “Student” is that person's role and no heading.
        before = filter(str.strip, row.cells[:student])
        if all(map(_find_role, before)):
            found.setdefault("name", student)
    return found if found.keys() & {"name", "family"} else {}


def find_start(rows: Sequence[Row]) -> int | None:
    """The best row, since a title may have “Name:” in it too."""
    sizes = [len(find_columns(row)) for row in rows[:SEARCHED]]
    if not any(sizes):
        return None
    best = sizes.index(max(sizes))
    has_upper_row = best > 0 and sizes[best - 1] and is_lower_heading(rows[best])
    return best - 1 if has_upper_row else best


def is_lower_heading(row: Row) -> bool:
    """Whether it could divide a merged “Name” above it."""
    return {"family", "given"} <= find_columns(row).keys()


def stack_headings(upper: Row, lower: Row) -> Row:
    pairs = zip_longest(upper.cells, lower.cells, fillvalue="")
    return Row(upper.line, [below if below.strip() else above for above, below in pairs])


def choose_columns(heading: Row, below: Sequence[Row]) -> Columns:
    """It has `name`, or `family` and `given`. It may have `suffix`, `number` and `email`."""
    found = find_columns(heading)
    _refuse_two_lists(heading)
    if "name" in found and ("family" in found) != ("given" in found):
        found["given" if "family" in found else "family"] = found.pop("name")
    elif "given" in found:
        found.pop("name", None)
    elif "family" in found:
        found["name"] = found.pop("family")
    if "id" in found:
        found.setdefault("number", found.pop("id"))
    counts = [place for place, cell in enumerate(heading.cells) if _find_role(cell) == "count"]
    for place in counts:
        if not _counts_rows(place, below):
            found.setdefault("number", place)
    found.pop("count", None)
    return found


def _find_role(cell: str) -> str | None:
    if not cell or len(cell) > LONGEST:
        return None
    text = re.sub(r"\(.*", "", cell.lower().replace("#", "no"), flags=re.DOTALL)
    found = _HEADING.fullmatch(re.sub(r"[\W_]", "", text))
    return found.lastgroup if found else None


def _counts_rows(place: int, rows: Sequence[Row]) -> bool:
    """“No.” may head 1, 2, 3 or the student numbers."""
    values = (row.at(place) for row in rows if len(row.filled) > 1)
    first = next((value for value in values if re.search(r"\d", value)), "1")
    return bool(_ROW_COUNT.fullmatch(first))


def _refuse_two_lists(heading: Row) -> None:
    roles = list(map(_find_role, heading.cells))
    for role in _NAMES:
        if roles.count(role) > 1:
            raise RosterError(
                f"Line {heading.line} has two columns like “{heading.at(roles.index(role))}”. "
                "Put all the students in one list, with one such heading."
            )
