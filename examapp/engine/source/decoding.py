"""Reading a text file however it was saved."""

import codecs
import re
import unicodedata

from ..errors import Place, TemplateError

LARGEST_FILE = 100_000
LARGEST_BYTES = 4 * LARGEST_FILE  # UTF-32 takes four bytes to a character.

# A byte-order mark, Latin or Greek letter, or punctuation. “×²” in Windows-1252 is none of these.
_UTF8_CHARACTER = re.compile(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|[\xe2\xef][\x80-\xbf]{2}")
# Western text never has four accented letters in a row, so this is some other code page.
_OTHER_SCRIPT = re.compile(rb"[\xa1-\xfe]{4}")
# What a chat or a word processor adds, each where YAML could not read it.
_FENCED = re.compile(r"\A\s*(```+|~~~+)[\w ]*\n(.*\n)\1\s*\Z", re.DOTALL)
_BULLET = re.compile(
    r"(?m)^( *)(?:[–—−•][ \t\u00a0]+|-[\t\u00a0][ \t\u00a0]*)"
    r"(?=(?:ask|answer|text|right|say|wrong|when):)"
)
_CURLY = re.compile(r"(?m)^( *(?:- )?(?:ask|text|say|title): )[“‘](?=.*: )(.*)[”’] *$")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes) -> str:
    encoding = _detect(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        cause = f"This is not readable as {encoding} text. Save the file as UTF-8."
        raise TemplateError(cause, Place("file", line)) from None


def tidy_text(text: str) -> str:
    """Even out line endings, indentation, accents and marks, which editors change unasked."""
    if len(text) > LARGEST_FILE:
        raise too_large()
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\r" in text:
        text = re.sub(r"\r+\n|\r", "\n", text)
    if "\t" in text or "\u00a0" in text:
        text = re.sub(r"(?m)^[ \t\u00a0]+", lambda run: " " * len(run[0].expandtabs(2)), text)
        text = re.sub(r"(?m)^( *(?:- )?\w+:)[\t\u00a0]", r"\1 ", text)
    text = _BULLET.sub(r"\1- ", _FENCED.sub(r"\2", text))
    if "“" in text or "‘" in text:
        text = _CURLY.sub(lambda found: found[1] + "'" + found[2].replace("'", "''") + "'", text)
    lines = [line.rstrip(" \t\u00a0") for line in unicodedata.normalize("NFC", text).split("\n")]
    return "\n".join(lines).rstrip("\n") + "\n"


def too_large() -> TemplateError:
    return TemplateError(f"A template may have at most {LARGEST_FILE:,} characters.", Place("file"))


def _detect(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[:200].count(0) > len(data[:200]) // 4:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # With any sound UTF-8 in it, this is a damaged UTF-8 file. Otherwise, guessing among code
        # pages from a few accents goes wrong more often than assuming the usual one.
        foreign = _UTF8_CHARACTER.search(data) or _OTHER_SCRIPT.search(data)
        return "utf-8" if foreign else "cp1252"
    return "utf-8"
