"""Lines whose units could give a wrong key. Expected values are worked by hand."""

import math

import pytest

from examapp.engine import TemplateError
from examapp.engine.quantities import registry
from examapp.engine.quantities.common_units import COMMON_UNITS
from examapp.engine.quantities.units import ask_pint
from examapp.engine.verifying.inspection import key_in
from tests.support import build

GIVENS = """
phi [deg] = 30
omega [rad/s] = 10
N [rpm] = 120
r [m] = 0.5
D [mm] = 200
Q [L/s] = 50
w [%] = 25
G = 2.7
p [kPa] = 98.1
rho [kg/m^3] = 1000
t [min] = 2
"""


@pytest.mark.parametrize(
    ("line", "unit", "value"),
    [
        ("y = tan(45 [deg] - phi/2)^2", "", 1 / 3),
        ("y = sin(pi/6)", "", 0.5),
        ("y [rpm] = omega", "rpm", 300 / math.pi),
        ("y [rad/s] = N", "rad/s", 4 * math.pi),
        ("y [m/s] = omega*r", "m/s", 5),
        ("y [m] = omega^2*r^2/(2*g) + r", "m", 25 / 19.62 + 0.5),
        ("y [m] = r*phi", "m", math.pi / 12),
        ("y [m^2] = r^2/2*(phi - sin(phi))", "m^2", (math.pi / 6 - 0.5) / 8),
        ("y [deg] = atan(r/r)", "deg", 45),
        ("y [rad] = asin(0.5)", "rad", math.pi / 6),
        ("y [deg] = pi - phi", "deg", 150),
        ("y = (1 - phi/90 [deg])^2", "", 4 / 9),
        ("y = w*G", "", 0.675),
        ("y = 1 + w", "", 1.25),
        ("y [%] = D/r", "%", 40),
        ("y = 0.009*(w - 10) with w in %", "", 0.135),
        ("y [%] = 0.73*(w - 20) with w in %", "%", 3.65),
        ("y [m/s] = 4*Q/(pi*D^2)", "m/s", 5 / math.pi),
        ("y [m] = p/gamma_w", "m", 10),
        ("y [m] = p/(rho*g)", "m", 10),
        ("y [kW] = Q*p", "W", 4905),
        ("y [L] = Q*t", "m^3", 6),
        ("y [mm] = max(D, r) - 100 [mm]", "mm", 400),
        ("y [m] = 2*Q^2/D with Q in L/s, D in m", "m", 25000),
        ("y [mm] = 2*Q^2/D with Q in m^3/s, D in m, y in m", "mm", 25),
        ("y [m] = r*(Q/D)^1.5 with Q in L/s, D in mm", "m", 0.0625),
    ],
)
def test_a_line_gives_the_textbook_value_and_adds_up(line, unit, value):
    variant = build(GIVENS, line).draw(0)
    step = variant.solution.steps[0]
    assert variant.value("y", unit) == pytest.approx(value, rel=1e-12)
    assert key_in(step.calculator) == pytest.approx(step.result, rel=0.002)
    assert step.result == pytest.approx(variant.value("y", step.unit), rel=0.0005)


@pytest.mark.parametrize(
    ("line", "mend"),
    [
        ("y = tan(45 - phi/2)", r"45 \[deg\]"),
        ("y [deg] = 90 - phi", r"90 \[deg\]"),
        ("y = sin(30)", r"sin\(30 \[deg\]\)"),
        ("y = sin(G)", "needs an angle"),
        ("y = phi/45", "gives an angle"),
        ("y [rpm] = omega*60/(2*pi)", "Remove the factor"),
        ("y [rpm] = 9.549*omega", "Remove the factor"),
        ("y [rad/s] = 2*pi*N/60", "Remove the factor"),
        ("y [rpm] = sqrt(g/r)", "in rad/s on one line"),
        ("y [s] = 1/N", r"omega \[rad/s\] = N"),
        ("y [deg] = atan(G)*180/pi", "Remove the factor"),
        ("y [%] = 100*D/r", "Remove the factor"),
        ("y = w*G/100", "Remove the factor"),
        ("y = 0.009*(w - 10)", "with w in %"),
        ("y [m] = D/1000", "Remove the factor"),
        ("y [s] = t*60", "Remove the factor"),
        ("y [m] = Q/D^2", "y is declared in m, but the formula gives m/s"),
        ("y = r*G", "y has no unit, but the formula gives m"),
        ("y [m] = r + p", r"r \(m\) and p \(kPa\) cannot be added"),
        ("y [m] = r + 2", r"2 \[m\]"),
        ("y = ln(r)", "must be a pure number"),
        ("y [m] = r^G", "its exponent must be a number"),
        ("y [m^3/s] = 1.84*r*D^1.5 with D in m", "Name r after"),
        ("y [m] = r with r in kPa", "cannot be in kPa"),
    ],
)
def test_a_line_that_would_mislead_is_refused_with_its_mend(line, mend):
    with pytest.raises(TemplateError, match=mend):
        build(GIVENS, line)


def test_numbers_stay_in_their_own_units_where_they_can():
    steps = build(GIVENS, "a [L/s] = Q/2\ny [L/s] = r^2*1 [m/s]").draw(0).solution.steps
    assert [(s.calculator, s.result, s.unit) for s in steps] == [
        ("50/2", 25, "L/s"),
        ("0.5^2*1", 0.25, "m^3/s"),
    ]
    assert steps[1].tex.endswith(r"0.25\ \mathrm{m^{3}/s} = 250\ \mathrm{L/s}")


def test_a_value_cannot_be_had_in_an_unfitting_unit():
    with pytest.raises(ValueError, match="mm cannot be converted to kPa"):
        build(GIVENS).draw(0).value("D", "kPa")


def test_each_common_unit_is_what_pint_says_to_the_last_bit():
    assert {word: ask_pint(word) for word in COMMON_UNITS} == COMMON_UNITS


def test_the_registry_is_the_same_from_its_cache_and_from_a_damaged_one(tmp_path):
    def measure():
        units = registry._build(tmp_path / "cache")
        return [units.Quantity(1.0, name).to_base_units().magnitude for name in ("psi", "L", "rpm")]

    # 1 lbf is 4.4482216152605 N, and an inch is 0.0254 m.
    first = measure()
    assert first == pytest.approx([4.4482216152605 / 0.0254**2, 0.001, math.pi / 30], rel=1e-12)
    assert measure() == first
    for path in (tmp_path / "cache").glob("*.pickle"):
        path.write_bytes(path.read_bytes()[:50])
    assert measure() == first
    assert not (tmp_path / "cache").exists()
