import pytest

from examapp.engine import Template
from tests.support import CHANNEL, build, with_key

VARIANT = Template(CHANNEL).draw(0)


@pytest.mark.parametrize(
    ("typed", "diagnosis", "message"),
    [
        ("2", "slip", "Multiply by the area, $A$ = 3 m²."),
        ("2015 L/s", "slip", "Multiply by the area"),
        ("-6", "sign", "sign is wrong"),
        ("6000", "unit", "factor of 1,000"),
        ("6 L/s", "unit", "factor of 1,000"),
        ("360", "unit", "factor of 60"),
        ("6.1", "near", "Close"),
        ("7.7", "", "not the answer"),
    ],
)
def test_a_wrong_answer_is_diagnosed(typed, diagnosis, message):
    grade = VARIANT.grade(0, typed)
    assert (grade.status, grade.diagnosis) == ("wrong", diagnosis)
    assert message in grade.message


def test_a_slip_is_carried_to_later_parts():
    assert VARIANT.grade(1, "60").diagnosis == "slip"


def test_follow_through_uses_the_students_own_answer():
    assert VARIANT.grade(1, "15", [(0, 8.0)]).diagnosis == "follow-through"
    assert VARIANT.grade(1, "15", [(0, 9.0)]).diagnosis == ""
    assert VARIANT.grade(1, "15", [(0, 0.0)]).diagnosis == ""
    assert VARIANT.grade(1, "20", [(0, 8.0)]).status == "correct"


def test_a_slip_near_the_key_is_left_out():
    variant = build("a = 100", "y = a", slips=[{"wrong": "y = a + 2", "say": "No."}]).draw(0)
    assert variant.find_slips(0) == []
    assert variant.grade(0, "102").diagnosis == "near"


def test_a_slip_may_break_the_units():
    slips = [{"wrong": "y = p/(2*g)", "say": "Divide by the unit weight."}]
    variant = build("p [kPa] = 196.2", "y [m] = p/gamma_w", slips=slips).draw(0)
    assert variant.grade(0, "10").diagnosis == "slip"


def test_an_absolute_tolerance_and_a_key_printed_to_meet_it():
    variant = with_key(1234.567, "m", tolerance="5 mm")
    assert variant.parts[0].key == "1234.567 m"
    assert variant.solution.steps[0].result == 1234.567
    assert [variant.grade(0, typed).status for typed in ("1234.572", "1234.573")] == [
        "correct",
        "wrong",
    ]


def test_a_concept_item():
    options = [
        {"text": "Head", "right": "yes", "say": "Same ends."},
        {"text": "Flow", "say": "No."},
    ]
    variant = build(working="", answer="", part={"options": options}).draw(0)
    texts = [option.text for option in variant.parts[0].options]
    assert variant.choose(0, texts.index("Flow"))[:3] == ("wrong", "Flow", "No.")
    assert variant.grade(0, " head ").message == "Same ends."
    assert variant.grade(0, "AB"[texts.index("Head")]).status == "correct"
    assert variant.grade(0, "c").status == "unreadable"
    assert variant.as_dict()["parts"][0]["answer"] is None
