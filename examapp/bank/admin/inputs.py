"""The editor's inputs, filled from a template's fields."""

from typing import Any, NamedTuple

from ...frozen import Frozen
from ..authoring.fields import LISTS, ORDER, Fields
from ..authoring.guide import Help, read_guide
from ..topics import list_known_topics


class Choice(NamedTuple):
    value: str
    label: str
    group: str = ""


LEVELS = [Choice("1", "One idea"), Choice("2", "Board level"), Choice("3", "Hard")]
OPTION_ROWS = 4


class Input(Frozen):
    name: str
    value: str
    guide: Help
    choices: list[Choice]


class Rows(Frozen):
    name: str
    guide: Help
    rows: list[dict[str, Any]]
    filled: bool


def build_inputs(fields: Fields, keys: tuple[str, ...] = ORDER, prefix: str = "") -> dict[str, Any]:
    inputs: dict[str, Any] = {}
    for key in keys:
        name, guide = prefix + key, read_guide()[key]
        if key not in LISTS:
            value = fields.get(key, "")
            inputs[key] = Input(name, value, guide, _list_choices(key, value))
            continue
        rows = fields.get(key, [])
        blanks: list[Fields] = [{}] * ((OPTION_ROWS if key == "options" else 1) - len(rows))
        built = [
            build_inputs(row, LISTS[key], f"{name}[{number}].")
            for number, row in enumerate(rows + blanks, 1)
        ]
        inputs[key] = Rows(name, guide, built, bool(rows))
    return inputs


def _list_choices(key: str, value: str) -> list[Choice]:
    if key == "topic":
        topics = list_known_topics(value) if value else list_known_topics()
        return [Choice("", "Choose a topic"), *(Choice(t.slug, t.name, t.subject) for t in topics)]
    return LEVELS if key == "level" else []
