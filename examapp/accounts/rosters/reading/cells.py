"""What both kinds of file are read into: rows of text."""

import unicodedata

from ....frozen import Frozen

MOST_LINES, MOST_COLUMNS = 10_000, 100


class RosterError(Exception):
    """The message says why nothing can be imported."""


class Row(Frozen):
    line: int
    cells: list[str]

    def __str__(self) -> str:
        return " · ".join(self.filled)

    def at(self, column: int | None) -> str:
        return "" if column is None or column >= len(self.cells) else tidy(self.cells[column])

    @property
    def filled(self) -> list[str]:
        return [text for cell in self.cells if (text := tidy(cell))]

    @property
    def width(self) -> int:
        """Up to its last cell that is not blank."""
        return max((place for place, cell in enumerate(self.cells, 1) if cell.strip()), default=0)


class Sheet(Frozen):
    name: str
    # Blank ones are left out.
    rows: list[Row]
    split_at_commas: bool = False


def tidy(text: str) -> str:
    """With single spaces, whole accents, and nothing that cannot be seen."""
    text = " ".join(text.split())
    if not text.isprintable():
        text = " ".join("".join(filter(str.isprintable, text)).split())
    return unicodedata.normalize("NFC", text)
