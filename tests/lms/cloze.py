"""Reading an export as Moodle's documented cloze syntax says, with none of the exporter's code."""

import re
from html import unescape
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from examapp.lms.moodle.exporting import write_quiz

GAP = re.compile(r"\{\d*:([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ANSWER = re.compile(r"(=|%0%)(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)


class Answer(NamedTuple):
    text: str
    right: bool
    feedback: str


def export(source, variants=1, seed=0):
    return fromstring(b"".join(write_quiz({"test": source}, variants, seed)))


def list_questions(quiz):
    return quiz.findall("question[@type='cloze']")


def read_problem(quiz):
    return quiz.findtext("question/questiontext/text")


def read_gaps(problem):
    return [[_read_answer(each) for each in gap.split("~")] for _, gap in GAP.findall(problem)]


def mark(gap, number):
    """Whether it is right, and its feedback. The first range that holds it counts."""
    for text, right, feedback in gap:
        centre, half = map(float, text.split(":"))
        if abs(number - centre) <= half + 1e-14 * abs(centre):
            return right, feedback
    return False, ""


def _read_answer(written):
    share, *texts = ANSWER.fullmatch(written).groups("")
    text, feedback = (re.sub(r"\\([}#])", r"\1", unescape(each)) for each in texts)
    return Answer(text, share == "=", feedback)
