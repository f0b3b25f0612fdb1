"""One part of a question: what it asks, and its gap."""

import re
from html import escape

from ...engine import Variant
from ...engine.errors import Place, TemplateError
from ...engine.parts.kinds import NumericPart, Part, WordedPart
from .boxes import find_box
from .gaps import BUTTONS, NUMBER_BOX, Answer, write_gap
from .markup import convert
from .ranges import list_answers

_POINTS_UP = re.compile(r"\b(of|all) the above\b", re.IGNORECASE)


def write_part(variant: Variant, index: int, part: Part) -> str:
    shown = variant.parts[index]
    label = f"<b>({shown.letter})</b> " if len(variant.parts) > 1 else ""
    ask = convert(f"<p>{label}{shown.ask}</p>")
    if isinstance(part, NumericPart):
        return ask + _write_box(variant, index, part)
    return ask + _write_options(variant, index, part)


def _write_box(variant: Variant, index: int, part: NumericPart) -> str:
    box = find_box(part)
    gap = write_gap(NUMBER_BOX, list_answers(variant, index, part, box.scale))
    advice = escape(", ".join(filter(None, (box.advice, part.tolerance.words))))
    return f"<p>{gap} {escape(box.unit)}<br><small>Answer {advice}.</small></p>"


def _write_options(variant: Variant, index: int, part: Part) -> str:
    options = list(enumerate(variant.parts[index].options))
    if len(options) < 2:
        cause = "No slip gives this part a wrong option, and Moodle needs one."
        raise TemplateError(cause, Place(f"parts[{index + 1}]"))
    # “None of the above” makes sense only in its author's order.
    if isinstance(part, WordedPart) and any(_POINTS_UP.search(each.text) for _, each in options):
        options.sort(key=lambda placed: placed[1].origin or 0)
    answers = (
        Answer(convert(option.html), option.correct, convert(variant.choose(index, place).html))
        for place, option in options
    )
    return f'<div class="mb-3">{write_gap(BUTTONS, answers)}</div>'
