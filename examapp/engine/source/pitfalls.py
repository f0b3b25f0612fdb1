"""Refusing what YAML reads otherwise than its author meant."""

import re

import yaml

from ..errors import TemplateError
from .document import Document

SENTENCES = ("title", "statement", "ask", "text", "say")
ONE_TO_A_LINE = ("givens", "working", "checks", "limits", "display", "notation", "figure", "wrong")

# A backslash that is not doubled, before a letter that YAML would take with it.
_TEX = re.compile(r"(?<!\\)(?:\\\\)*\\([rtabefvNLP][A-Za-z]+|n(?:u|e|eq|eg|abla|ot)\b)")


def refuse_yaml_pitfalls(document: Document, text: str) -> None:
    lines = text.split("\n")
    for path, node in document.scalars.items():
        first, last = node.start_mark, node.end_mark
        if not (first and last):  # Only events that a program makes have no marks.
            continue
        written = lines[first.line : last.line + 1]
        if cause := _find_pitfall(str(path[-1]), node, written, lines[last.line][last.column :]):
            raise TemplateError(cause, document.place(*path, text=written[0]))


def _find_pitfall(field: str, node: yaml.ScalarEvent, written: list[str], after: str) -> str:
    if node.style == '"' and (command := _TEX.search("\n".join(written))):
        return (
            f"In double quotes, \\{command[1]} loses its backslash. Put the text in single quotes."
        )
    if not node.style and field in SENTENCES and after.lstrip().startswith("#"):
        whole = field in ("title", "text") or node.value.endswith((".", "?", "!"))
        if not whole or re.match(r"\s*#(?:\S| *\d)", after):
            return "All that follows “ #” is a comment, and would be lost. Put the text in quotes."
    filled = sum(bool(line.strip()) for line in written[1:-1])
    if (
        node.style == ">"
        and field in ONE_TO_A_LINE
        and filled > len(node.value.strip().split("\n"))
    ):
        return f"After “>”, these lines are joined into one. Write “{field}: |”."
    return ""
