"""Many templates in one YAML file, with `---` between them."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ...engine import TemplateError
from ...engine.source.decoding import decode, tidy_text
from ...frozen import Frozen

_MARKER = re.compile(r"(---|\.\.\.)\s*(#.*)?")


class FileError(ValueError):
    """An import is refused. The message names the file, the place and the cause."""


class Piece(Frozen):
    """One template of an uploaded file."""

    file: str
    lines_before: int
    source: str

    def blame(self, error: TemplateError) -> FileError:
        place = error.place
        if in_file := place.line if place.field == "file" else place.file_line:
            place = replace(place, file_line=in_file + self.lines_before)
        return FileError(f"{self.file}: {TemplateError(error.cause, place)}")


def join_sources(sources: Iterable[str]) -> str:
    return "---\n".join(sources)


def split_file(name: str, data: bytes) -> list[Piece]:
    try:
        lines = re.split(r"\r+\n|\r|\n", decode(data).replace("\ufeff", "").rstrip("\x1a\0"))
    except TemplateError as error:
        raise FileError(f"{name}: {error}") from None
    pieces, start, filled = [], 0, False
    for number, line in enumerate([*lines, "---"]):
        if not _MARKER.fullmatch(line):
            filled = filled or line.strip()[:1] not in ("", "#")
        elif filled:
            pieces.append(_tidy(Piece(name, start, "\n".join(lines[start:number]))))
            start, filled = number + 1, False
        elif number < len(lines):
            lines[number] = ""  # Comments above a first marker stay with their template.
    if not pieces:
        raise FileError(f"{name} holds no template.")
    return pieces


def _tidy(piece: Piece) -> Piece:
    source = piece.source.lstrip("\n")
    piece = replace(piece, lines_before=piece.lines_before + len(piece.source) - len(source))
    try:
        return replace(piece, source=tidy_text(source))
    except TemplateError as error:
        raise piece.blame(error) from None
