"""A worked solution, as HTML that needs none of our stylesheet."""

from collections.abc import Iterator
from html import escape

from ...engine import Variant
from ...engine.text.markup import render_math
from ...engine.working.sheet import ShownTable, Step
from ...web.solutions import Fold, list_folds
from .markup import convert

PIECE = "display: inline-block; padding: .3em 0"


def write_solution(variant: Variant) -> str:
    blocks = [_write_line(*variant.givens, between="&emsp; ")] if variant.givens else []
    for fold in list_folds(variant, None, None):
        blocks += _write_fold(fold, labelled=len(variant.parts) > 1)
    return convert("\n".join([*blocks, *map(_write_prose, variant.solution.closing)]))


def _write_fold(fold: Fold, *, labelled: bool) -> Iterator[str]:
    if fold.title:
        yield f"<p><b>{fold.title}</b></p>"
    for label, shown in fold.parts if labelled else ():
        yield f"<p><b>{label} {shown.ask}</b></p>"
    for step in fold.steps:
        yield from _write_step(step)
    for label, shown in fold.parts:
        lead = f"The answer to {label} is" if labelled else "The answer is"
        yield f"<p>{lead} <b>{shown.key}</b></p>"
        if shown.explanation:
            yield f"<p>{shown.explanation}</p>"


def _write_step(step: Step) -> Iterator[str]:
    for lead in step.leads:
        yield from _write_step(lead)
    yield from map(_write_prose, step.reasoning)
    if step.equation:
        yield _write_line(_display(step.equation))
    yield from map(_write_table, step.tables)
    if step.conversions:
        yield _write_line(*map(render_math, step.conversions), between="&emsp; ")
    yield _write_line(_display(step.left), *(_display(f"{{}}= {link}") for link in step.chain))
    if step.aside:
        yield f"<p>{step.aside}</p>"
    if step.against:
        verdict = "agrees with" if step.agrees else "differs from"
        yield f"<p>This {verdict} {render_math(step.against)}.</p>"


def _write_table(table: ShownTable) -> str:
    head = "".join(f'<th scope="col">{heading}</th>' for heading in table.headings)
    rows = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in table.rows)
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    grid = f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
    return f"<p>{table.caption}</p>{grid}" + (f"<p>{table.remark}</p>" if table.remark else "")


def _write_prose(html: str) -> str:
    return f"<div>{html}</div>"


def _write_line(*pieces: str, between: str = " ") -> str:
    """On a phone it breaks between its pieces, and scrolls if one of those is too wide."""
    spaced = (f'<span style="{PIECE}">{piece}</span>' for piece in pieces)
    return f'<p style="overflow-x: auto">{between.join(spaced)}</p>'


def _display(tex: str) -> str:
    return render_math(rf"\displaystyle {tex}")
