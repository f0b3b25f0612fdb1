"""Moodle's cloze syntax: a gap, and the answers that it knows."""

import re
from collections.abc import Iterable
from typing import NamedTuple

NUMBER_BOX = "NM"
# Buttons in a column, in the order given. A drop-down list could show no maths.
BUTTONS = "MCV"

# Moodle decodes a gap's entities once, and then takes the backslash from \} and \#.
_ESCAPES = str.maketrans({"&": "&amp;", "}": r"\}", "#": r"\#", "~": "&#126;"})


class Answer(NamedTuple):
    """`text` and `feedback` are HTML."""

    text: str
    right: bool
    feedback: str = ""


def write_gap(kind: str, answers: Iterable[Answer]) -> str:
    """It is worth one mark. Moodle takes the first answer that fits."""
    return f"{{1:{kind}:{'~'.join(map(_write_answer, answers))}}}"


def _write_answer(answer: Answer) -> str:
    # Even a wrong one states its share, since its text might start with = or %.
    marked = ("=" if answer.right else "%0%") + (_escape(answer.text) or "&nbsp;")
    return f"{marked}#{_escape(answer.feedback)}" if answer.feedback else marked


def _escape(html: str) -> str:
    """A last backslash would hide the separator that follows it."""
    return re.sub(r"\\\Z", "&#92;", html.translate(_ESCAPES))
