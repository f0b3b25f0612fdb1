"""YAML read as nested text, with the line on which each value starts."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any

import yaml

from ...frozen import Frozen
from ..errors import Place, TemplateError

Path = tuple[str | int, ...]

DEEPEST = 8
CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_COMMENT = re.compile(r'^((?:[^"#]|"[^"]*"|(?<=\S)#)*)#.*')
# A check's message may name the #200 sieve.
_SIEVE = re.compile(r"(?!\s*(?:solve|if|else|one row|hidden)\b)[^:#\"]*:[^#]*#\d")


class Document(Frozen):
    data: Any
    starts: dict[Path, int]
    scalars: dict[Path, yaml.ScalarEvent]

    def place(self, *path: str | int, text: str = "") -> Place:
        """Where a value starts. A missing one is placed at what should have held it."""
        held = path
        while held not in self.starts:
            held = held[:-1]
        return Place(name_field(path), 1, self.starts[held], text)

    def split(self, text: str, *path: str | int) -> list[Place]:
        """A field's lines, without blank ones and comments."""
        start = self.place(*path)
        places = []
        for offset, line in enumerate(text.split("\n")):
            if "#" in line and not line.lstrip().startswith(">") and not _SIEVE.match(line):
                line = _COMMENT.sub(r"\1", line)
            if line.strip():
                places.append(shift(start, offset, line.rstrip()))
        return places


def shift(place: Place, lines: int, text: str) -> Place:
    in_file = place.file_line and place.file_line + lines
    return Place(place.field, place.line + lines, in_file, text)


@lru_cache(maxsize=512)
def name_field(path: Path) -> str:
    """Such as `parts[2].answer`, counting from 1."""
    pieces = (f"[{piece + 1}]" if isinstance(piece, int) else f".{piece}" for piece in path)
    return "".join(pieces).lstrip(".") or "file"


def read_document(text: str) -> Document:
    try:
        events = iter(_list_events(text))
    except yaml.YAMLError as error:
        raise _explain(error, text) from None
    if not isinstance(root := next(events, None), yaml.MappingStartEvent):
        raise TemplateError("A template is a set of fields, such as “slug: …”.", Place("file"))
    starts: dict[Path, int] = {}
    scalars: dict[Path, yaml.ScalarEvent] = {}
    return Document(_convert(root, events, (), starts, scalars), starts, scalars)


def _list_events(text: str) -> list[yaml.Event]:
    """Those inside the one document. The library's own tree would mean reading the text twice."""
    events, depth, documents = [], 0, 0
    for event in yaml.parse(text, LOADER):
        events.append(event)
        if isinstance(event, yaml.ScalarEvent):
            continue
        documents += isinstance(event, yaml.DocumentStartEvent)
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if depth > DEEPEST or isinstance(event, yaml.AliasEvent):
            cause = "This is nested too deeply." if depth > DEEPEST else _STAR
            raise TemplateError(cause, Place("file", _find_line(event)))
    if documents > 1 or "&" in text:
        yaml.compose(text, LOADER)  # It refuses a second document, and an anchor named twice.
    return events[2:-2]


def _find_line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


_BACKSLASH = "Put text with a backslash in single quotes, not double."
_STAR = "YAML aliases are not read. If the text starts with *, put it in quotes."


def _convert(
    first: yaml.Event,
    rest: Iterator[yaml.Event],
    path: Path,
    starts: dict[Path, int],
    scalars: dict[Path, yaml.ScalarEvent],
) -> Any:
    starts[path] = _find_line(first)
    if isinstance(first, yaml.ScalarEvent):
        starts[path] += first.style in ("|", ">")
        scalars[path] = first
        if CONTROL.search(first.value):  # Quotes can spell one out, as "\0".
            cause = f"This holds a control character. {_BACKSLASH}"
            raise TemplateError(cause, Place(name_field(path), 1, starts[path]))
        return first.value
    inside = takewhile(lambda event: not isinstance(event, yaml.CollectionEndEvent), rest)
    if isinstance(first, yaml.SequenceStartEvent):
        return [_convert(each, rest, (*path, n), starts, scalars) for n, each in enumerate(inside)]
    fields = {}
    for key in inside:
        if not isinstance(key, yaml.ScalarEvent):
            cause = "Text that starts with {{ must be in quotes."
            raise TemplateError(cause, Place(name_field(path), 1, _find_line(key)))
        if key.value in fields:
            place = Place(name_field((*path, key.value)), 1, _find_line(key))
            raise TemplateError("This field is written twice.", place)
        fields[key.value] = _convert(next(rest), rest, (*path, key.value), starts, scalars)
    # A field left blank is one left out.
    return {name: value for name, value in fields.items() if value != ""}


def _explain(error: yaml.YAMLError, text: str) -> TemplateError:
    if not isinstance(error, yaml.MarkedYAMLError) or not error.problem_mark:
        stray = CONTROL.search(text)
        line = text.count("\n", 0, stray.start()) + 1 if stray else 1
        return TemplateError("The file holds a control character.", Place("file", line))
    line = error.problem_mark.line
    cause = (
        f"This is not valid YAML: {error.problem}. Check the indentation, and put text that "
        "holds “: ” or starts with {{ in quotes."
    )
    if "escape" in str(error.problem) or "hexdecimal" in str(error.problem):
        cause = f"This is not valid YAML: {error.problem}. {_BACKSLASH}"
    return TemplateError(cause, Place("file", line + 1, text=[*text.split("\n"), ""][line]))
