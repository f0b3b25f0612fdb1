"""Gaps from across the shipped bank, held against our own marking."""

from xml.etree.ElementTree import fromstring

import pytest

from examapp.bank.shipped import find_files
from examapp.lms.moodle.quiz import write_template
from tests.lms.cloze import mark, read_gaps
from tests.support import SLUGS, shipped

pytestmark = pytest.mark.sweep

NOTATED = [slug for slug, path in find_files().items() if b"\nnotation:" in path.read_bytes()]


@pytest.mark.parametrize("slug", sorted({*NOTATED, *SLUGS[::5]}))
def test_moodle_marks_as_we_do(slug):
    template = shipped(slug)
    variant = template.draw(0)
    _, question = write_template(template, {0: variant}, "Any")
    gaps = read_gaps(fromstring(question).findtext("questiontext/text"))
    for index, (gap, shown) in enumerate(zip(gaps, variant.parts, strict=True)):
        if not shown.answer:
            assert [each.right for each in gap] == [each.correct for each in shown.options]
            continue
        part = template.compiled.parts[index]
        key = variant.value(shown.answer, variant.unit_of(shown.answer))
        reach = part.tolerance.around(key) if part.symbol.notation.name != "whole" else 1
        for share in (0, -0.99, 0.99, -1.01, 1.01):
            number = key + share * reach
            assert mark(gap, number)[0] == (variant.grade(index, repr(number)).status == "correct")
        for number, _ in variant.find_slips(index):
            right, feedback = mark(gap, number % 360 if part.tolerance.turn else number)
            assert right == part.tolerance.accepts(number, key) == (not feedback)
