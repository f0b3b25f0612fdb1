"""Names as rosters write them. Their spelling and their capitals are kept."""

import re
from itertools import takewhile

from .cells import Row, tidy

_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|vi)\.?", re.IGNORECASE)
_ORDINAL = re.compile(r"^\d{1,4}[.)] ?(?=\D)")


def split_name(text: str) -> tuple[str, str]:
    """The family name and the given. With no comma to tell them apart, the first is the whole."""
    parts: list[str] = []
    for part in filter(None, map(str.strip, _ORDINAL.sub("", text).split(","))):
        if parts and _SUFFIX.fullmatch(part):
            parts[-1] += f" {part}"
        else:
            parts.append(part)
    return (parts[0], " ".join(parts[1:])) if parts else ("", "")


def mend_commas(row: Row, place: int, heading: Row) -> Row:
    """Where a name was not quoted, its commas pushed the rest of the row to the right."""
    cells = list(row.cells)
    if "," in row.at(place):
        return row
    all_spaced = any(cell.startswith(" ") for cell in heading.cells + cells[: place + 1])
    extra = row.width - heading.width
    while place + 1 < len(cells) and _could_be_name(following := cells[place + 1]):
        if extra <= 0 and (all_spaced or not following.startswith(" ")):
            break
        cells[place : place + 2] = [f"{cells[place]},{following}"]
        extra -= 1
    return Row(row.line, cells)


def gather_name(row: Row, place: int, heading: Row) -> str:
    """One merged heading may stand over the parts of a name."""
    name = row.at(place)
    if "," in name.rstrip(","):
        return name
    unheaded = takewhile(lambda each: not heading.at(each), range(place + 1, len(row.cells)))
    return ", ".join([name, *filter(_could_be_name, map(row.at, unheaded))])


def _could_be_name(cell: str) -> bool:
    return bool(re.fullmatch(r"[^\W\d_][^\d@:/]*", tidy(cell)))
