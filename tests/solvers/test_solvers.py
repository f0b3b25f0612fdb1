import doctest
from math import log, log10, nan, sqrt

import pytest
from scipy.optimize import brentq
from scipy.special import wrightomega

from examapp.solvers import SOLVERS, SolverError, brent, colebrook, hardy_cross, junction


@pytest.mark.parametrize("module", [colebrook, hardy_cross, junction])
def test_docstring_examples(module):
    assert doctest.testmod(module) == (0, 1)


@pytest.mark.parametrize("alone", [True, False])
def test_a_root_is_brentqs_to_the_last_bit(alone, monkeypatch):
    if not alone:
        monkeypatch.setattr(brent, "_load_alone", lambda *_: None)
        monkeypatch.setattr(brent, "load_routine", brent.load_routine.__wrapped__)
    assert (brent.load_routine().__name__ == "_brentq") == alone
    for residual in (lambda x: x**3 - 7, lambda x: log(x) - 1 / x, lambda x: 3 - sqrt(x) * x):
        assert brent.close_in(residual, 0.1, 9) == brentq(residual, 0.1, 9, xtol=1e-300, rtol=1e-14)
    with pytest.raises(ValueError, match="no value"):
        brent.close_in(lambda x: x - 1 if x in (0, 3) else nan, 0, 3)


@pytest.mark.parametrize("reynolds", [2e3, 1e4, 1e6, 1e8])
@pytest.mark.parametrize("roughness", [0, 1e-5, 1e-3, 0.05])
def test_colebrook_agrees_with_its_closed_form(reynolds, roughness):
    a, b, c = roughness / 3.7, 2.51 / reynolds, 2 / log(10)
    inverse_root = -2 * log10(b * c * wrightomega(a / (b * c) - log(b * c)))
    assert colebrook.find_friction_factor(reynolds, roughness) == pytest.approx(inverse_root**-2)


def test_colebrook_refuses_laminar_flow():
    with pytest.raises(SolverError, match="turbulent"):
        colebrook.find_friction_factor(500, 0.001)


@pytest.mark.parametrize("head", [12, 29.9, 30, 30.1, 65])
def test_a_junction_built_from_its_answer(head):
    middle = sqrt(abs(head - 30) / 5000) * (1 if head > 30 else -1)
    resistances = [(70 - head) / (0.2 + middle) ** 2, 5000, (head - 10) / 0.2**2]
    assert junction.find_junction_head([70, 30, 10], resistances) == pytest.approx(head)
    (table,) = SOLVERS["junction_head"].tabulate([70, 30, 10], resistances)
    assert len(table.rows) <= 7
    assert (table.rows[-1][0], table.rows[-1][-1]) == (head, 0)


def test_a_network_built_from_its_answer():
    # Heads of 20, 16, 13 and 10 m at A, B, C and D, with these flows in AB, BC, AC, BD and CD.
    flows, losses = [0.05, 0.01, 0.04, 0.02, 0.03], [4, 3, 7, 6, 3]
    resistances = [loss / flow**1.852 for loss, flow in zip(losses, flows, strict=True)]
    trial, loops = [0.09, 0.07, 0, 0, 0.05], [[1, 2, -3], [4, -5, -2]]
    assert hardy_cross.balance_network(trial, resistances, 1.852, loops) == pytest.approx(flows)


def test_the_first_correction_is_the_textbook_one():
    table = SOLVERS["hardy_cross"].tabulate([0.25, 0.05], [100, 400], [2], [1, -2])[0]
    assert table.remark_numbers == pytest.approx((6.25 - 1, 2, 25 + 20, -5.25 / 90))


@pytest.mark.parametrize("module", [colebrook, hardy_cross])
def test_a_solver_says_when_it_does_not_converge(monkeypatch, module):
    monkeypatch.setattr(module, "MOST_ROUNDS", 2)
    arguments = ([1e5], [1e-4]) if module is colebrook else ([0.3, 0], [1, 4], [2], [1, -2])
    with pytest.raises(SolverError, match="did not converge"):
        module.SOLVER.solve(*arguments)
