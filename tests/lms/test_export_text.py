from base64 import b64decode
from html import unescape
from xml.etree.ElementTree import fromstring

import pytest

from examapp.lms.moodle.exporting import ExportError
from examapp.lms.moodle.plain_maths import write_plainly
from tests.lms.cloze import export, list_questions, read_gaps, read_problem
from tests.support import CHANNEL, shipped, write

AWKWARD = '{1:NM:=3} {#1} ]]> <b> & ~ # } / " @@PLUGINFILE@@ (h)'


def write_worded(right, *wrong, **fields):
    options = [{"text": right, "right": "yes", "say": right}, *({"text": each} for each in wrong)]
    return write(working="", parts=[{"ask": "Which?", "options": options}], **fields)


def test_an_authors_text_stays_text():
    quiz = export(write_worded(AWKWARD, "=5", "%100%x", "\\\\", statement=AWKWARD))
    problem = read_problem(quiz)
    (gap,) = read_gaps(problem)
    assert unescape(problem.partition("\n")[0]) == f"<p>{AWKWARD}</p>"
    assert {unescape(each.text): each.right for each in gap} == {
        AWKWARD: True,
        "=5": False,
        "%100%x": False,
        "\\": False,
    }
    assert [unescape(each.feedback) for each in gap if each.right] == [AWKWARD]
    for html in (problem, *(each.text for each in gap)):
        assert [each for each in ("{#1}", "<b>", "@@", "(h)") if each in html] == []


def test_tex_survives_a_gap_and_opens_none():
    tex = r"\left\{\frac{a}{b}\right\}~\#"
    statement = r"$\text{1:NM:=3}$ and \\(this\\)"
    problem = read_problem(export(write_worded(f"${tex}$", "No", statement=statement)))
    (gap,) = read_gaps(problem)
    assert [each.text for each in gap if each.right] == [rf"\({tex}\)"]
    assert problem.startswith(r"<p>\(\text&#123;1:NM:=3}\) and \<span></span>(this\)</p>")


def test_what_xml_cannot_hold_is_refused():
    with pytest.raises(ExportError, match="control character"):
        export(write(statement="a\uffffb"))


@pytest.mark.parametrize("seed", range(3))
def test_none_of_the_above_keeps_its_place(seed):
    texts = ["One", "Two", "Three", "None of the above"]
    (gap,) = read_gaps(read_problem(export(write_worded(*texts), seed=seed)))
    assert [each.text for each in gap] == texts


def test_options_of_several_values_explain_their_slips():
    slips = [{"wrong": "y = 3*x", "say": "Thrice."}]
    source = write("x = 2", "y = 2*x\nz = y + 1", "{{y}} and {{z}}", slips=slips)
    (gap,) = read_gaps(read_problem(export(source)))
    assert sorted((each.right, each.feedback) for each in gap) == [
        (False, "Thrice."),
        (True, "Correct."),
    ]
    with pytest.raises(ExportError, match=r"test: parts\[1\].*Moodle needs one"):
        export(write("x = 2", "y = 2*x\nz = y + 1", "{{y}} and {{z}}"))


def test_a_title_is_one_category():
    quiz = export(write(title="/Q/A <b> ]]>"))
    path = "$course$/top/Boardwork/Pipes in series/Q//A &lt;b&gt; ]]&gt; (test)"
    assert quiz.findtext("question/category/text") == path


@pytest.mark.parametrize(
    ("tex", "html"),
    [
        (r"L_{c}^{2} < 3", "<i>L</i><sub><i>c</i></sub><sup>2</sup> &lt; 3"),
        (r"\frac{a + 1}{2}", "((<i>a</i> + 1)/2)"),
        (r"\sqrt{2}\sin 30^\circ", "√(2) sin 30°"),
        (r"\tan^2\phi'", "tan<sup>2</sup><i>ϕ</i>′"),
        (r"\bar{x}\ \mathrm{m}", "x\u0304 m"),
        (r"\text{<b>}", "&lt;b&gt;"),
    ],
)
def test_a_pop_up_has_maths_as_plain_html(tex, html):
    assert write_plainly(tex) == html


def test_the_solution_has_its_reasoning_its_steps_and_its_keys():
    solution = export(CHANNEL).findtext("question/generalfeedback/text")
    assert "<p>Continuity gives the discharge.</p>" in solution
    assert r"\(\displaystyle {}= \frac{120}{6}\)" in solution
    assert "The answer to (b) is <b>20 s</b>" in solution


def test_each_figure_stands_alone():
    (question,) = list_questions(export(shipped("simple-curve").source))
    for field, solved in (("questiontext", False), ("generalfeedback", True)):
        file = question.find(f"{field}/file")
        svg = fromstring(b64decode(file.text))
        html = unescape(question.findtext(f"{field}/text"))
        assert f'src="@@PLUGINFILE@@/{file.get("name")}" alt="{svg[0].text}"' in html
        assert (svg.get("width"), svg.get("color"), svg[1].get("fill")) == ("432", "#000", "#fff")
        assert ("PT, 2+233.57" in svg[0].text) == solved
