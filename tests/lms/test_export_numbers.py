import pytest

from tests.lms.cloze import export, mark, read_gaps, read_problem
from tests.support import CHANNEL, write

SIGN = "The size is right, but the sign is wrong."


def export_key(key, unit, notation="", slips=(), **part):
    unit = unit and f" [{unit}]"
    fields = {
        "notation": notation and f"y = {notation}",
        "slips": [{"wrong": f"y = {wrong}", "say": say} for wrong, say in slips],
    }
    return read_problem(export(write(f"x{unit} = {key}", f"y{unit} = x", part=part, **fields)))


def test_a_gap_holds_the_key_and_then_each_slip():
    problem = read_problem(export(CHANNEL))
    why = 'Multiply by the area, <i>A</i> = <span style="white-space: nowrap">3 m²</span>.'
    assert read_gaps(problem) == [
        [("6:0.06", True, ""), ("-6:0.06", False, SIGN), ("2:0.02", False, why)],
        [
            ("20:0.2", True, ""),
            ("-20:0.2", False, SIGN),
            ("60:0.6", False, f"In finding <i>Q</i>, there is a slip. {why}"),
        ],
    ]
    assert "} m³/s<br><small>Answer with the number alone, within 1%." in problem


@pytest.mark.parametrize(
    ("key", "unit", "notation", "written", "told"),
    [
        ("32613.63", "", "money", "32613.63:32.61363", "in pesos, with no ₱, within 0.1%"),
        ("35.3375", "deg", "dms", "35.3375:0.01666666667", "in decimal degrees"),
        ("1", "rad", "dms", "57.2957795:0.01666666667", "} °<br>"),
        ("252.75", "deg", "bearing", "252.75:0.01666666667", "azimuth from north"),
        ("-30", "deg", "bearing", "330:0.01666666667", "within 1′"),
        ("10.2405", "km", "station", "10240.5:0.05", "(for 10+240.50, type 10240.50)"),
        ("1250", "ft", "station", "1250:0.15", "(for 102+40.50, type 10240.50)"),
        ("1305.612", "m", "3 decimals", "1305.612:0.002", "within 0.002 m"),
        ("91390", "", "whole", "91390:0", "as a whole number, exactly"),
        ("0.375", "", "fraction", "0.375:0.000375", "as a decimal, not as a fraction"),
        ("-45.07", "kN", "tension", "-45.07:0.4507", "a minus sign for compression"),
        ("370e6", "mm^4", "times 10^6", "370000000:3700000", "as in 12e6"),
        ("12.5", "%", "", "12.5:0.125", "} %<br>"),
        ("1.5e-15", "m", "", "1.5e-15:1.5e-17", "} m<br>"),
        ("2.5e21", "N", "", "2.5e+21:2.5e+19", "} N<br>"),
        ("0", "m", "", "0:0", "} m<br>"),
    ],
)
def test_each_notation_says_what_to_type(key, unit, notation, written, told):
    problem = export_key(key, unit, notation)
    assert [each.text for each in read_gaps(problem)[0] if each.right] == [written]
    assert told in problem


def test_an_authors_tolerance_is_kept():
    assert read_gaps(export_key(0, "m", tolerance="5 mm")) == [[("0:0.005", True, "")]]


def test_a_bearing_near_north_is_right_from_both_sides():
    (gap,) = read_gaps(export_key(359.995, "deg", "bearing", [("x + 360 [deg]", "A turn.")]))
    marks = [mark(gap, typed)[0] for typed in (359.97, 359.98, 360, 0, 0.011, 0.012)]
    assert marks == [False, True, True, True, True, False]
    assert "A turn." not in [each.feedback for each in gap]


def test_the_nearer_of_two_slips_is_told_and_none_touches_the_key():
    slips = [("2*x", "Twice."), ("2.01*x", "More."), ("1.005*x", "Harmless.")]
    (gap,) = read_gaps(export_key(100, "m", slips=slips))
    assert [mark(gap, typed) for typed in (100.5, 101.2, 198.1, 200.4, 200.6, 203, 203.1)] == [
        (True, ""),
        (False, ""),
        (False, "Twice."),
        (False, "Twice."),
        (False, "More."),
        (False, "More."),
        (False, ""),
    ]
