"""What can go wrong with a template, and where."""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from ..frozen import Frozen

LONGEST_QUOTE = 120


class LineError(ValueError):
    """A fault in a piece of text, raised by code that does not know where the text stands."""


class NoAnswerError(ArithmeticError):
    """A sound line has no result for these numbers: no root in range, or no size large enough."""


class TwoRootsError(ArithmeticError):
    """An equation's bounds do not say which of its roots is meant."""

    def __init__(self, first: float, second: float) -> None:
        super().__init__(
            f"its bounds hold two roots, {first:.4g} and {second:.4g}. Narrow the bounds to one"
        )


class Place(Frozen):
    """A line of one of a template's fields."""

    field: str
    line: int = 1
    file_line: int | None = None
    text: str = ""

    def __str__(self) -> str:
        in_file = f" (line {self.file_line} of the file)" if self.file_line else ""
        return f"{self.field}, line {self.line}{in_file}"

    def blame(self) -> "_Blame":
        return _Blame(self)


class _Blame:
    """Gives a `LineError` its place. One made by `contextmanager` is slow to enter."""

    def __init__(self, place: Place) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, LineError):
            raise TemplateError(str(error), self._place) from None


class TemplateError(ValueError):
    """A template cannot be loaded or drawn. It names the field, the line and the cause."""

    def __init__(self, cause: str, place: Place) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place
        self.field = place.field
        self.line = place.line

    def __str__(self) -> str:
        quote = f"\n    {shorten(self.place.text.strip())}" if self.place.text else ""
        return f"{self.place}: {self.cause}{quote}"


class GivenError(TemplateError):
    """Someone's own numbers are missing, unreadable or impossible. `names` are those at fault.

    `faults` says what is wrong with each, where they are wrong one by one and not together.
    """

    def __init__(
        self, cause: str, names: Iterable[str], faults: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(cause, Place("givens"))
        self.names, self.faults = tuple(names), dict(faults or {})
        self.args = (cause, self.names, self.faults)

    def __str__(self) -> str:
        return self.cause


def shorten(text: str, length: int = LONGEST_QUOTE) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the likeliest intended word, or nothing."""
    by_lower_case = {name.lower(): name for name in known}
    matches = get_close_matches(word.lower(), by_lower_case, n=1)
    return f" Did you mean {by_lower_case[matches[0]]}?" if matches else ""


def explain(error: Exception) -> str:
    """Why arithmetic failed, in an engineer's words."""
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    if isinstance(error, OverflowError):
        return "the result is too large"
    if isinstance(error, ValueError):
        return "a root, power, logarithm or inverse angle has no real value"
    return str(error)
