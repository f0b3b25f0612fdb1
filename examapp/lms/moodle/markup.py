"""The engine's HTML, as Moodle needs it: with TeX for MathJax, and with text that stays text."""

import re
from collections.abc import Callable
from html import escape, unescape

_MATH = re.compile(r'<span class="math">(.*?)</span>', re.DOTALL)
# Moodle acts on a brace, on @@PLUGINFILE@@ and on emoticons such as (h), but on no entity.
_ACTIVE = re.compile(r"\{|@(?=@)|\((?=[hny ]\))")
# In TeX, only a brace that would open a gap, or that is never closed, has to be hidden.
_ACTIVE_IN_TEX = re.compile(r"\{(?=\d*:|#|[^}]*$)|@(?=@)")
# MathJax sees through entities, so its delimiters are split by an element.
_INSIDE_DELIMITER = re.compile(r"(?<=\\)(?=[(\[]|begin|(?:eq)?ref)|(?<=\$)(?=\$)")
# These classes are those of Moodle's themes.
_STYLED = {
    "<table>": '<div class="table-responsive"><table class="table table-sm table-bordered w-auto">',
    "</table>": "</table></div>",
    '<span class="amount">': '<span style="white-space: nowrap">',
    '<span class="display">': '<span style="display: block; overflow-x: auto; margin: .5em 0">',
}


def write_tex(tex: str) -> str:
    return rf"\({_ACTIVE_IN_TEX.sub(_write_entity, escape(tex, quote=False))}\)"


def convert(html: str, write_maths: Callable[[str], str] = write_tex) -> str:
    pieces = _MATH.split(html)
    pieces[::2] = map(_convert_prose, pieces[::2])
    pieces[1::2] = (write_maths(unescape(tex)) for tex in pieces[1::2])
    return "".join(pieces)


def keep_as_text(html: str) -> str:
    return _ACTIVE.sub(_write_entity, _INSIDE_DELIMITER.sub("<span></span>", html))


def write_attribute(text: str) -> str:
    return re.sub(r"[{@(\\$]", _write_entity, escape(text))


def _convert_prose(html: str) -> str:
    for plain, styled in _STYLED.items():
        html = html.replace(plain, styled)
    return keep_as_text(html)


def _write_entity(character: re.Match[str]) -> str:
    return f"&#{ord(character[0])};"
