"""Labels: their lines, subscripts, estimated size and markup."""

import re
from functools import lru_cache
from html import escape
from itertools import repeat

from ...frozen import Frozen
from .geometry import Box, make_box

FONT_SIZE = 12
SUBSCRIPT_SIZE = 9.5
SUBSCRIPT_DROP = 3
LINE_HEIGHT = 15
ASCENT = 11.7
BOLD_WIDENING = 1.22

# Upper bounds in ems that hold for DejaVu Sans, the widest of the usual sans-serif faces.
_EMS = {
    character: ems
    for ems, characters in {
        0.32: " .,ijlIJ'′·",
        0.42: "/:;()[]-!|frt²³⁴¹",
        0.56: "cszL?°″",
        0.64: "0123456789abdeghknopquvxyEFPT_",
        0.71: "₱ABCKRSVXYZΔαβγδεθλμνρστφηπψ",
        0.79: "DGHNOQU&",
        0.87: "=+−×<>≤≥≈wMω",
        1.0: "mW%@",
    }.items()
    for character in characters
}
_UNKNOWN_EMS = 1.3
_BOLD = ' font-weight="bold"'
_ANCHORS = ("", ' text-anchor="middle"', ' text-anchor="end"')
_SUBSCRIPT = re.compile(r"(?:(?<=[^\W\d_])|(?<=['′]))_(\w+)")
# A number stays with its unit, and an equals sign with its symbol.
_BREAK = re.compile(r"(?<!\d) (?!=)")


class Block(Frozen):
    """Lines of text, of which the first `bold` are a heading."""

    lines: tuple[str, ...]
    bold: int
    width: float
    height: float

    def at(self, left: float, top: float) -> Box:
        return make_box(left, top, self.width, self.height)


# Labels recur from draw to draw, and a sketch sets each more than once.
@lru_cache(maxsize=2048)
def set_block(text: str, heading: str = "", room: float = 150, run_on: bool = False) -> Block:
    """Break text into lines no wider than `room`. With `run_on`, short lines share a row."""
    head = [row for line in split_lines(heading) for row in _wrap(line, room / BOLD_WIDENING)]
    body = [row for line in split_lines(text) for row in _wrap(line, room)]
    if run_on:
        body = _fill(body, ", ", room)
    widths = [measure(row) * BOLD_WIDENING for row in head] + [measure(row) for row in body]
    height = len(widths) * LINE_HEIGHT + 2 if widths else 0
    return Block((*head, *body), len(head), max(widths, default=0), height)


def split_lines(text: str) -> list[str]:
    printable = text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)
    return [" ".join(line.split()) for line in printable.split(";") if line.strip()]


@lru_cache(maxsize=2048)
def speak(text: str) -> str:
    """The text as one phrase for a screen reader."""
    return _SUBSCRIPT.sub(r"\1", ", ".join(split_lines(text)))


def measure(line: str) -> float:
    return sum(
        sum(map(_EMS.get, run, repeat(_UNKNOWN_EMS))) * (SUBSCRIPT_SIZE if lowered else FONT_SIZE)
        for run, lowered in _split_runs(line)
    )


def write_block(block: Block, box: Box, align: int, edge: float = 0) -> str:
    """Markup for a block that hugs the box's left (-1), middle (0) or right (1)."""
    left, top, right, _ = box
    x, rows = (left, (left + right) / 2, right)[align + 1] - edge, ""
    for number, line in enumerate(block.lines):
        y, weight = top + ASCENT + number * LINE_HEIGHT, _BOLD * (number < block.bold)
        rows += f'<tspan x="{x:.1f}" y="{y:.1f}"{weight}>{_write_runs(line)}</tspan>'
    return f"<text{_ANCHORS[align + 1]}>{rows}</text>"


@lru_cache(maxsize=2048)
def _write_runs(line: str) -> str:
    """Subscripts use dy because Firefox has no baseline-shift."""
    markup = ""
    for number, (run, lowered) in enumerate(_split_runs(line)):
        if lowered:
            markup += (
                f'<tspan dy="{SUBSCRIPT_DROP}" font-size="{SUBSCRIPT_SIZE}">{escape(run)}</tspan>'
            )
        elif run:
            markup += (
                f'<tspan dy="-{SUBSCRIPT_DROP}">{escape(run)}</tspan>' if number else escape(run)
            )
    return markup


def _split_runs(line: str) -> list[tuple[str, bool]]:
    return [(run, number % 2 == 1) for number, run in enumerate(_SUBSCRIPT.split(line))]


def _wrap(line: str, room: float) -> list[str]:
    if measure(line) <= room:
        return [line]
    return _fill([piece for word in _BREAK.split(line) for piece in _cut(word, room)], " ", room)


def _cut(word: str, room: float) -> list[str]:
    if measure(word) <= room:
        return [word]
    if " " in word:
        return [piece for part in word.split() for piece in _cut(part, room)]
    return _fill(list(word), "", room)


def _fill(pieces: list[str], glue: str, room: float) -> list[str]:
    rows = pieces[:1]
    for piece in pieces[1:]:
        if measure(rows[-1] + glue + piece) <= room:
            rows[-1] += glue + piece
        else:
            rows.append(piece)
    return rows
