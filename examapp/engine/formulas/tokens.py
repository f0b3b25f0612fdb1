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
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)
    |(?P<name>[A-Za-zα-ωΑ-Ωµ][A-Za-z0-9_₀-₉'′’]*)
    |\[(?P<unit>[^\[\]]*)\]
    |["“](?P<text>[^"“”]*)["”]
    |(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)
    |(?P<sign>\*\*|[<>=!]=|[-+*/^(),;:<>=%−–—‐‑×·⋅∙∗÷≤≥≠])
    """,
    re.VERBOSE,
)
# A token's text, or a stray character.
_PIECE = re.compile("[ ]*(" + re.sub(r"\?P<\w+>", "?:", _TOKEN.pattern) + "|.)", re.VERBOSE)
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
    return [token for piece in _PIECE.findall(line) for token in _read_piece(piece)]


@lru_cache(maxsize=1024)
def _read_piece(piece: str) -> tuple[Token, ...]:
    if not (match := _TOKEN.match(piece)):
        raise LineError(UNCLOSED.get(piece, f"The character {piece!r} has no meaning here."))
    if not (kind := match.lastgroup):
        return ()
    text = match[kind]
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
        self._move_to(0)

    def _move_to(self, taken: int) -> None:
        self.taken = taken
        # `word` is the next token's text, if it is a name or a sign.
        if taken < len(self._tokens):
            self.next, self.word = self._tokens[taken], self._words[taken]
        else:
            self.next, self.word = END, None

    def peek(self, ahead: int) -> Token:
        position = self.taken + ahead
        return self._tokens[position] if position < len(self._tokens) else END

    def advance(self) -> Token:
        token = self.next
        self._move_to(self.taken + 1)
        return token

    def at(self, *words: str) -> bool:
        """Whether these words or signs come next."""
        return self.word == words[0] and self._words[self.taken : self.taken + len(words)] == words

    def skip(self, *words: str) -> bool:
        if self.word != words[0] or (len(words) > 1 and not self.at(*words)):
            return False
        self._move_to(self.taken + len(words))
        return True

    def expect(self, *words: str) -> None:
        if not self.skip(*words):
            raise self.unexpected(f"“{' '.join(words)}”")

    def take(self, kind: Kind, wanted: str) -> str:
        if self.next.kind != kind:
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
        return self._parse_unit(self.advance().text) if self.next.kind == "unit" else None

    def take_list(self, take_one: Callable[[], T], separator: str = ",") -> list[T]:
        items = [take_one()]
        while self.skip(separator):
            items.append(take_one())
        return items

    def finish(self) -> None:
        if (token := self.next) is END:
            return
        if token.kind in ("name", "number") or self.at("("):
            raise LineError(f"An operator is missing before {token}. Write * to multiply.")
        if self.at(")"):
            raise LineError("A closing bracket has no opening one.")
        raise self.unexpected("the end of the line")

    def unexpected(self, wanted: str) -> LineError:
        return LineError(f"Expected {wanted}, but found {self.next}.")
