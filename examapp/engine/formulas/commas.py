"""Refusing a comma inside a number, which a list would read as two numbers."""

import re

from ..errors import LineError

_RUN = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?:,\d+(?:\.\d+)?)+")
_GROUPED = re.compile(r"(?:^|,)[1-9]\d{0,2},\d{3}(?!\d)")


def refuse_commas_in_numbers(line: str) -> None:
    """100,200,300 is a list. 1,200 might be one, and the 1,5 in “one of 1,5, 2” is not."""
    if "," not in line:
        return
    line = re.sub(r'["“][^"“”]*["”]', "", line)
    listed = line.partition("one of")[2]
    for run in _RUN.findall(line):
        spaced = run in listed and ", " in listed
        if spaced or (_GROUPED.search(run) and not _is_list(run.split(","))):
            raise LineError(
                f"The comma in {run} could be part of a number. Write numbers with no comma, as "
                "in 1200 or 1.5, and put a space after each comma of a list."
            )


def _is_list(pieces: list[str]) -> bool:
    rising = sorted(pieces, key=float) == pieces
    return len(pieces) > 2 and rising and len(pieces[0]) > 1
