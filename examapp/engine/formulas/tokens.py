"""Splitting one line of a template into tokens, and reading them in order."""

import re
import unicodedata
from collections.abc import Callable, Collection
from functools import lru_cache
from sys import intern
from typing import Literal, NamedTuple, TypeVar

from ..errors import LineError, shorten
from ..quantities.dialect import Dialect
from ..quantities.digits import LOWERED
from ..quantities.units import Unit

T = TypeVar("T")
Kind = Literal["number", "name", "unit", "text", "sign", "end"]

LONGEST_LINE = 1000
WORDS = ("name", "sign")

_TOKEN = re.compile(
    r"""[\s\u200b-\u200f\u202a-\u202e\u2060\ufeff]+
    |(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)
    |(?P<name>[A-Za-zα-ωΑ-Ωµ][A-Za-z0-9_₀-₉'′’]*)
    |\[(?P<unit>[^\[\]]*)\]
    |["“](?P<text>[^"“”]*)["”]
    |(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    |(?P<sign>\*\*|[<>=!]=|[-+*/^(),;:<>=%−–—‐‑×·⋅∙∗÷≤≥≠]))[ ]*
    """,
    re.VERBOSE,
)
PASTED = {"**": "^", "==": "=", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}
PASTED |= dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("×·⋅∙∗", "*")
UNCLOSED = {"[": "A unit needs its closing ].", '"': "Some text needs its closing quote."}


class Token(NamedTuple):
    kind: Kind
    text: str

    def __str__(self) -> str:
        if self.kind == "end":
            return "the end of the line"
        return f"[{self.text}]" if self.kind == "unit" else f"“{shorten(self.text, 30)}”"


END = Token("end", "")


def tokenize(line: str) -> list[Token]:
    if len(line) > LONGEST_LINE:
        raise LineError(f"A line may have at most {LONGEST_LINE} characters.")
    tokens: list[Token] = []
    position = 0
    while position < len(line):
        match = _TOKEN.match(line, position)
        if not match:
            stray = line[position]
            raise LineError(UNCLOSED.get(stray, f"The character {stray!r} has no meaning here."))
        position = match.end()
        if kind := match.lastgroup:
            tokens += _clean(kind, match[kind])
    return tokens


@lru_cache(maxsize=1024)
def _clean(kind: str, text: str) -> tuple[Token, ...]:
    match kind:
        case "raised":
            return (Token("sign", "^"), *tokenize(text.translate(LOWERED)))
        case "name":
            return (Token("name", intern(spell_name(text))),)
        case "number":
            return (Token("number", text.replace("−", "-")),)
        case "sign":
            return (Token("sign", PASTED.get(text, text)),)
    return (Token("unit" if kind == "unit" else "text", text),)


def spell_name(text: str) -> str:
    """Turn a pasted `γ_w` or `D₁` into `gamma_w` or `D_1`."""
    if text.isascii():
        return text
    text = re.sub("_?([₀-₉]+)", r"_\1", re.sub("[′’]", "'", text))
    text = unicodedata.normalize("NFKC", text)
    if text[0].isascii():
        return text
    letter = unicodedata.name(text[0], "X").split()[-1].lower().replace("lamda", "lambda")
    return (letter.capitalize() if text[0].isupper() else letter) + text[1:]


class Cursor:
    """A line's tokens, taken from the left. Keywords are names that stand where one is expected."""

    def __init__(self, line: str, dialect: Dialect, functions: Collection[str] = ()) -> None:
        self.functions = functions
        self._parse_unit = dialect.parse_unit
        self._tokens = tokenize(line)
        self._words = tuple([text if kind in WORDS else None for kind, text in self._tokens])
        self.taken = 0

    def peek(self, ahead: int = 0) -> Token:
        position = self.taken + ahead
        return self._tokens[position] if position < len(self._tokens) else END

    @property
    def word(self) -> str | None:
        """The next token's text, if it is a name or a sign."""
        return self._words[self.taken] if self.taken < len(self._words) else None

    def advance(self) -> Token:
        token = self.peek()
        self.taken += 1
        return token

    def at(self, *words: str) -> bool:
        """Whether these words or signs come next."""
        return self._words[self.taken : self.taken + len(words)] == words

    def skip(self, *words: str) -> bool:
        end = self.taken + len(words)
        if found := self._words[self.taken : end] == words:
            self.taken = end
        return found

    def expect(self, *words: str) -> None:
        if not self.skip(*words):
            raise self.unexpected(f"“{' '.join(words)}”")

    def take(self, kind: Kind, wanted: str) -> str:
        if self.peek().kind != kind:
            raise self.unexpected(wanted)
        return self.advance().text

    def take_name(self) -> str:
        return self.take("name", "a symbol")

    def take_number(self) -> str:
        sign = "-" if self.skip("-") else ""
        number = self.take("number", "a number")
        if len(number) > 30 or not (float(number) == 0 or 1e-100 < float(number) < 1e100):
            raise LineError(f"The number {shorten(number, 30)} is too large, small or long.")
        return sign + number

    def take_unit(self) -> Unit | None:
        return self._parse_unit(self.advance().text) if self.peek().kind == "unit" else None

    def take_list(self, take_one: Callable[[], T], separator: str = ",") -> list[T]:
        items = [take_one()]
        while self.skip(separator):
            items.append(take_one())
        return items

    def finish(self) -> None:
        token = self.peek()
        if token.kind in ("name", "number") or self.at("("):
            raise LineError(f"An operator is missing before {token}. Write * to multiply.")
        if self.at(")"):
            raise LineError("A closing bracket has no opening one.")
        if token.kind != "end":
            raise self.unexpected("the end of the line")

    def unexpected(self, wanted: str) -> LineError:
        return LineError(f"Expected {wanted}, but found {self.peek()}.")
