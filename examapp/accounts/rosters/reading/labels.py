"""Rows among the students that are not students: groups, totals and signatures."""

import re

from .cells import Row

_GROUPS = "males?|females?|men|women|boys|girls|lalaki|babae|(?:ir)?regular|total|subtotal|count"
_FILLERS = "students?|enrolled|enrollees|grand|sub|number|no|of|and|all|list|class|[mf]"
_GROUP = re.compile(rf"(?:(?:{_FILLERS}) )*(?:{_GROUPS})(?: (?:{_GROUPS}|{_FILLERS}))*")
_CLOSING = re.compile(
    r"\b(?:nothing follows|end of (?:the )?(?:list|report|file)|certified|hereby|run date"
    r"|(?:prepared|checked|noted|approved|submitted|verified|received) by|printed|generated)\b"
    r"|^(?:number|no) of |^total (?:number|no) "
)
_REMARK = re.compile(r"# |\*|page \d", re.IGNORECASE)
LONGEST = 200


def is_group(text: str) -> bool:
    """Such as “FEMALE”, or “Total: 40 students”."""
    return bool(_GROUP.fullmatch(_list_words(text)))


def is_closing(row: Row) -> bool:
    """What follows it may be a name, but is that of whoever signed."""
    return any(_CLOSING.search(_list_words(cell)) for cell in row.filled[:2])


def is_caption(row: Row) -> bool:
    """Such as “Section: 5A”."""
    first = row.filled[0]
    return ":" in first or bool(_REMARK.match(first)) or is_group(first)


def _list_words(text: str) -> str:
    return " ".join(re.findall(r"[^\W\d_]+", text[:LONGEST].lower()))
