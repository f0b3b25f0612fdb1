"""Filters and tags that every page template can use."""

from collections.abc import Collection, Mapping
from datetime import datetime
from functools import cache
from string import ascii_lowercase
from typing import Any
from zoneinfo import ZoneInfo

from django import template
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.safestring import SafeString, mark_safe

from ..engine import Variant
from ..engine.text.markup import render_inline
from . import mathml
from .katex import Source, find_source
from .solutions import list_folds

register = template.Library()


@register.filter
def typeset(html: str) -> SafeString:
    """For HTML that the engine wrote, in which everyone's text is already escaped."""
    return mark_safe(mathml.typeset(html))


@register.filter
def inline_text(text: str) -> SafeString:
    """For the engine's plain text, in which maths stands between dollar signs."""
    return typeset(render_inline(text))


@register.filter
def math(tex: str) -> SafeString:
    return mark_safe(mathml.write_math(tex))


@register.filter
def display_math(tex: str) -> SafeString:
    return math(rf"\displaystyle {tex}")


@register.filter
def letter(index: int) -> str:
    return ascii_lowercase[index]


@register.filter
def duration(seconds: int) -> str:
    hours, minutes = divmod(seconds // 60, 60)
    if hours:
        return f"{hours} h {minutes} min".removesuffix(" 0 min")
    return f"{minutes} min {seconds % 60} s".removesuffix(" 0 s") if minutes else f"{seconds} s"


@register.filter
def minutes(count: float) -> str:
    """To the nearest five, since it is an estimate."""
    return duration(300 * max(1, round(count / 5)))


@register.filter
def percent(number: int | None) -> str:
    return "–" if number is None else f"{number}%"


@register.filter
def in_zone(moment: datetime, zone: str) -> str:
    return date_format(moment.astimezone(ZoneInfo(zone)), "j M Y, H:i") + f" ({zone})"


@register.simple_tag
@cache
def page_url(name: str) -> str:
    """For the links on every page, which `url` would work out again each time."""
    return reverse(name)


@register.simple_tag
def katex_source() -> Source:
    return find_source()


@register.inclusion_tag("problem/solution.html")
def solution(
    variant: Variant,
    figure: str | None,
    folded: Collection[int] | None = None,
    numbers: Mapping[int, int] | None = None,
) -> dict[str, Any]:
    """`list_folds` explains the last two. With `folded` as "", only what follows the parts is."""
    return {"variant": variant, "figure": figure, "folds": list_folds(variant, folded, numbers)}
