"""A paper's HTML, which holds statements, figures and options, and nothing about their keys."""

import zlib
from functools import cache
from hashlib import sha256
from string import ascii_uppercase
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from ...engine.parts.shown import ShownPart
from ...paths import SHIPPED
from ...web.rows import find_row
from ...web.tags import typeset
from ..models import Item, RenderedPaper, Sitting
from .opening import OpenSituation, open_situations

PAGE = "exams/paper.html"


def render_paper(sitting: Sitting) -> str:
    condition = "sitting_id = %s AND layout = %s"
    if stored := find_row(RenderedPaper, condition, sitting.pk.hex, _find_layout()):
        return zlib.decompress(stored.html).decode()
    html = render_to_string(PAGE, {"situations": map(_describe, open_situations(sitting))})
    RenderedPaper.objects.bulk_create(
        [RenderedPaper(sitting=sitting, layout=_find_layout(), html=zlib.compress(html.encode()))],
        update_conflicts=True,
        unique_fields=["sitting"],
        update_fields=["layout", "html"],
    )
    return html


def _describe(opened: OpenSituation) -> dict[str, Any]:
    """Ready to print, since a page's filters and attributes are slow over 200 options."""
    return {
        "first": str(opened.items[0].number),
        "last": str(opened.items[-1].number),
        "statement": typeset(opened.variant.statement),
        "figure": opened.variant.figure(),
        "asked": [_describe_item(item, shown) for item, shown in opened.asked],
    }


def _describe_item(item: Item, shown: ShownPart) -> tuple[str, ShownPart, list[Any] | None]:
    """Its number, its part, and each option's value, letter and text, unless it is typed."""
    options = [
        (SafeString(index), SafeString(ascii_uppercase[index]), typeset(option.html))
        for index, option in enumerate(shown.options if item.unit is None else ())
    ]
    return SafeString(item.number), shown, options if item.unit is None else None


@cache
def _find_layout() -> str:
    """An upgrade that changes the markup makes every stored paper stale."""
    return sha256((SHIPPED / "templates" / PAGE).read_bytes()).hexdigest()
