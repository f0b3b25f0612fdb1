"""An author's sentences, with {{symbols}} that a variant fills in."""

import re
from collections.abc import Collection, Sequence
from html import escape

from ..errors import LineError, Place, TemplateError
from ..formulas.evaluation import Values
from ..formulas.scope import Scope
from ..formulas.tokens import spell_name
from ..source.document import shift
from .amounts import Neighbours, Slot, build_amount_writer
from .expressions import read_expression
from .markup import render_block, render_inline

LONGEST_PROSE = 5000
# With the words of its tables filled in.
LONGEST_FILLED = 10_000
NEIGHBOURHOOD = 80

_PLACEHOLDER = re.compile(r"\{\{([^{}\\]*)\}\}")
_UNCLOSED = re.compile(r"\{\{\s*\w+\s*(?:\}(?!\})|$)(?![^$]*\})", re.MULTILINE)
_DOLLARS = re.compile(r"(?<!\\)\$\$?")
# Private-use characters hold a value's place while the Markdown is rendered.
_OPEN, _CLOSE = "\ue000", "\ue001"
_MARK = re.compile(rf"{_OPEN}(\d+){_CLOSE}")
_TIMES = re.compile(
    rf"((?<!\\)\$\$?.*?(?<!\\)\$\$?)|(?<=[\w){_CLOSE}])(\*\*(?=\d)|\*(?=[\w({_OPEN}]))", re.DOTALL
)


class Prose:
    """A symbol with no value prints as itself, which is how a blank problem is shown."""

    def __init__(
        self, marked: str, slots: Sequence[Slot], shown: Sequence[str], longest: int, *, block: bool
    ) -> None:
        self.shown, self.longest = tuple(dict.fromkeys(shown)), longest
        self._marked, self._slots, self._block = marked, slots, block
        self._text_form, self._text_slots = _as_form(" ".join(marked.split()), slots)
        # Markdown is slow, and most explanations are never shown, so it is rendered on first use.
        self._html_form, self._html_slots = "", slots
        self._fixed_text = "" if slots else self._text_form % ()

    def html(self, values: Values) -> str:
        if not self._html_form:
            # The * of b*h multiplies, and starts no emphasis.
            marked = _TIMES.sub(lambda match: match[1] or r"\*" * len(match[2]), self._marked)
            rendered = (render_block if self._block else render_inline)(marked)
            form, self._html_slots = _as_form(rendered, self._slots)
            self._html_form = form
        return self._html_form % tuple([slot(values, True) for slot in self._html_slots])

    def text(self, values: Values) -> str:
        return self._fixed_text or self._text_form % tuple(
            [slot(values, False) for slot in self._text_slots]
        )


def parse_prose(
    text: str, place: Place, scope: Scope, secrets: Collection[str] = (), *, block: bool = False
) -> Prose:
    """`secrets` are the answers, which text that is shown before the solution must not hold."""
    if len(text) > LONGEST_PROSE:
        raise TemplateError(f"Text may have at most {LONGEST_PROSE} characters.", place)
    text = text.replace(_OPEN, "").replace(_CLOSE, "").rstrip()
    slots: list[Slot] = []
    shown: list[str] = []
    dollars = _find_dollars(text, place, strict=scope.dialect.strict)

    def mark(match: re.Match[str]) -> str:
        start, end = match.span()
        in_math = sum(dollar < start for dollar in dollars) % 2 == 1
        neighbours = text[max(0, start - NEIGHBOURHOOD) : start], text[end : end + NEIGHBOURHOOD]
        with _locate(text, start, place).blame():
            slot, names = _read_placeholder(match[1], scope, neighbours if in_math else None)
            if secret := next((name for name in names if name in secrets), None):
                raise LineError(f"{secret} is an answer, so it cannot be shown here.")
        slots.append(slot)
        shown.extend(names)
        return f"{_OPEN}{len(slots) - 1}{_CLOSE}"

    marked = _PLACEHOLDER.sub(mark, text)
    if stray := _UNCLOSED.search(marked):
        line = marked.count("\n", 0, stray.start())
        raise TemplateError("A {{ has no closing }}.", shift(place, line, text.split("\n")[line]))
    longest = len(text) + sum(scope.words[name].longest for name in shown if name in scope.words)
    if scope.dialect.strict and longest > LONGEST_FILLED:
        cause = (
            f"With its tables' words filled in, text may have at most {LONGEST_FILLED} characters."
        )
        raise TemplateError(cause, place)
    return Prose(marked.strip(), slots, shown, longest, block=block)


def _locate(text: str, position: int, place: Place) -> Place:
    line = text.count("\n", 0, position)
    return shift(place, line, text.split("\n")[line])


def _find_dollars(text: str, place: Place, *, strict: bool) -> list[int]:
    if "$" not in text:
        return []
    dollars = [match.start() for match in _DOLLARS.finditer(text)]
    if len(dollars) % 2:
        cause = r"A $ opens maths that is never closed. For a dollar sign, write \$."
        raise TemplateError(cause, _locate(text, dollars[-1], place))
    for start, end in zip(dollars[::2], dollars[1::2], strict=True) if strict else ():
        before = all(re.match(r"\$(\d|\{\{)", text[at : at + 3]) for at in (start, end))
        after = text[start + 1] in " ,." and all(text[at - 1 : at].isdigit() for at in (start, end))
        if (before and (text[end - 1] in "-–(/" or " " in text[start:end])) or after:
            cause = r"What stands between these two $ would be set as maths. For money, write \$20."
            raise TemplateError(cause, _locate(text, start, place))
    return dollars


def _read_placeholder(
    inside: str, scope: Scope, neighbours: Neighbours | None
) -> tuple[Slot, list[str]]:
    if " for " in inside:
        return read_expression(inside, scope, in_math=bool(neighbours))
    if not (match := re.fullmatch(r"\s*([\w'′’]+)(?:\s+in\s+(.+?))?\s*", inside)):
        raise LineError(
            "Between {{ and }} goes one symbol, as in {{Q}} or {{Q in m^3/s}}, or an expression "
            "and its letters, as in {{a*x + b for x}}."
        )
    name = spell_name(match[1])
    if name not in scope.words:
        symbol = scope.find(name)
        unit = scope.dialect.parse_unit(match[2]) if match[2] else symbol.unit
        return build_amount_writer(symbol, unit, neighbours), [name]
    write = scope.words[name].write

    def write_in_math(values: Values, html: bool) -> str:
        return escape(write(values, False)) if html else write(values, False)

    return write_in_math if neighbours else write, [name]


def list_shown(text: str) -> set[str]:
    """The symbols in a text's placeholders, for before it can be parsed."""
    names: set[str] = set()
    for inside in _PLACEHOLDER.findall(text):
        head, _, letters = inside.partition(" for ")
        found = (re.findall(r"(?<![\w.])[^\W\d][\w'′’]*", each) for each in (head, letters))
        used, free = (set(map(spell_name, each)) for each in found)
        names |= used - free if letters else {spell_name(word) for word in head.split()[:1]}
    return names


def _as_form(text: str, slots: Sequence[Slot]) -> tuple[str, list[Slot]]:
    """A form for `%`, and the slots that fill it. Markdown may drop some, as in a ragged table."""
    pieces = _MARK.split(text.replace("%", "%%"))
    return "%s".join(pieces[::2]), [slots[int(number)] for number in pieces[1::2]]
