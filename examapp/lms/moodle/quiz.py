"""The XML file: for each template, a category and its questions."""

from collections.abc import Iterator, Mapping
from html import escape

from ...engine import Template, Variant
from ...engine.errors import shorten
from .figures import Figure, attach_figure
from .markup import convert
from .parts import write_part
from .solution import write_solution

OPENING = b'<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n'
CLOSING = b"</quiz>\n"
# Moodle's names have 255 characters, and a slug or a seed follows the title.
LONGEST_TITLE = 190


def write_template(
    template: Template, variants: Mapping[int, Variant], topic: str
) -> Iterator[bytes]:
    """`variants` are by their seeds."""
    if refusal := template.find_refusal():
        raise refusal
    title = shorten(escape(template.title, quote=False), LONGEST_TITLE)
    yield _write_category(escape(topic, quote=False), f"{title} ({template.slug})").encode()
    for seed, variant in variants.items():
        yield _write_question(f"{title} (seed {seed})", template, variant).encode()


def _write_category(*names: str) -> str:
    path = "/".join(name.lstrip("/").replace("/", "//") for name in names)
    category = _write_text(f"$course$/top/Boardwork/{path}")
    return f'<question type="category">\n<category>{category}</category>\n</question>\n'


def _write_question(name: str, template: Template, variant: Variant) -> str:
    figure = attach_figure(variant.figure(), "figure.svg")
    solved = attach_figure(variant.figure(solved=True), "solved.svg")
    parts = [write_part(variant, *numbered) for numbered in enumerate(template.compiled.parts)]
    problem = "\n".join([convert(variant.statement), figure.html, *parts])
    solution = f"<h4>Solution</h4>{solved.html}\n{write_solution(variant)}"
    return (
        f'<question type="cloze">\n<name>{_write_text(name)}</name>\n'
        + _write_field("questiontext", problem, figure)
        + _write_field("generalfeedback", solution, solved)
        + "</question>\n"
    )


def _write_field(tag: str, html: str, figure: Figure) -> str:
    return f'<{tag} format="html">{_write_text(html)}{figure.file}</{tag}>\n'


def _write_text(text: str) -> str:
    """As CDATA, because Moodle's reader drops a space that stands between two entities."""
    return f"<text><![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]></text>"
