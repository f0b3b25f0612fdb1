"""Maths as one line of plain HTML.

A number box shows its feedback in a pop-up, where Moodle runs no MathJax and allows no MathML.
"""

from html import escape
from xml.etree.ElementTree import Element, ParseError, fromstring

from ...web.mathml import write_math
from .markup import keep_as_text

SPACED = frozenset("=<>≤≥≈≠→⇒+−±×")
ACCENTS = {"¯": "\u0304", "―": "\u0304", "˙": "\u0307", "^": "\u0302", "~": "\u0303", "→": "\u20d7"}
FUNCTIONS = frozenset(("sin", "cos", "tan", "cot", "sec", "csc", "log", "ln", "exp"))


def write_plainly(tex: str) -> str:
    try:
        html = _write(fromstring(write_math(tex).replace("&nbsp;", " ")))
    except ParseError:
        html = escape(tex)
    return keep_as_text(" ".join(html.split()))


def _write(node: Element) -> str:
    pieces = [_write(child) for child in node]
    match node.tag, pieces:
        case _, []:
            return _write_token(node)
        case "mfrac", [above, below]:
            return f"({_group(above, node[0])}/{_group(below, node[1])})"
        case "msqrt", _:
            return f"√({''.join(pieces)})"
        case "mroot", [inside, degree]:
            return f"<sup>{degree}</sup>√({inside})"
        case "mover", [_, accent] if accent.strip() in ACCENTS:
            return escape("".join(node[0].itertext())) + ACCENTS[accent.strip()]
        case "msup", [base, "∘" | "′" | "″" as mark]:
            return base + mark.replace("∘", "°")
        case (("msup" | "mover"), [base, above]):
            return f"{base.rstrip()}<sup>{above.strip()}</sup>"
        case (("msub" | "munder"), [base, below]):
            return f"{base.rstrip()}<sub>{below.strip()}</sub>"
        case (("msubsup" | "munderover"), [base, below, above]):
            return f"{base}<sub>{below.strip()}</sub><sup>{above.strip()}</sup>"
    return {"mtable": "; ", "mtr": ", "}.get(node.tag, "").join(pieces)


def _write_token(node: Element) -> str:
    text = node.text or ""
    if node.tag == "mspace" or text in SPACED or text in FUNCTIONS:
        return f" {escape(text)} "
    if node.tag == "mi" and len(text) == 1 and text.isalpha() and not node.get("mathvariant"):
        return f"<i>{text}</i>"
    return escape(text)


def _group(html: str, node: Element) -> str:
    """In brackets, unless it is one number or one symbol."""
    while node.tag == "mrow" and len(node) == 1:
        node = node[0]
    return html if node.tag in ("mi", "mn", "msub", "msup", "msubsup") else f"({html})"
