"""Flows in a looped network, by correcting one loop at a time."""

from collections.abc import Iterator, Sequence
from itertools import islice
from math import copysign

from ..frozen import Frozen
from .solver import Group, Solver, SolverError, Table

MOST_ROUNDS = 500
MOST_ROUNDS_SHOWN = 8
CONVERGED = 1e-12
# Tables stop once every flow is this close to its final value, well inside an answer's tolerance.
CLOSE_ENOUGH = 0.003
LOOP_NAMES = ("I", "II", "III", "IV", "V", "VI")

Loop = Sequence[float]


class _Correction(Frozen):
    # For each pipe: its number, and its flow, loss and |h/Q| counted along the loop.
    rows: list[tuple[str, float, float, float]]
    loss: float
    slope: float
    change: float


def balance_network(
    flows: Sequence[float], resistances: Sequence[float], exponent: float, loops: Sequence[Loop]
) -> list[float]:
    """Correct the flows by ΔQ = −Σh / (n Σ|h/Q|), with h = KQⁿ, until every loop closes.

    The trial `flows`, in m³/s, must balance at each node. A loop lists its pipes by number, from 1,
    with a minus sign where the loop runs against the pipe's positive direction.

    >>> [round(flow, 6) for flow in balance_network([0.3, 0], [100, 400], 2, [[1, -2]])]
    [0.2, 0.1]
    """
    for corrections, corrected in _iterate(flows, resistances, exponent, loops):
        if max(abs(each.change) for each in corrections) <= CONVERGED * max(map(abs, corrected)):
            return corrected
    raise SolverError(f"Hardy Cross did not converge in {MOST_ROUNDS} rounds")


def _iterate(
    flows: Sequence[float], resistances: Sequence[float], exponent: float, loops: Sequence[Loop]
) -> Iterator[tuple[list[_Correction], list[float]]]:
    if len(flows) != len(resistances) or min(resistances) <= 0 or not 1 <= exponent <= 3:
        raise SolverError("each flow needs a resistance above zero, and an exponent from 1 to 3")
    numbers = range(1, len(flows) + 1)
    if not 0 < len(loops) <= len(LOOP_NAMES) or any(
        abs(pipe) not in numbers for loop in loops for pipe in loop
    ):
        raise SolverError(f"it takes 1 to {len(LOOP_NAMES)} loops, of pipes 1 to {len(flows)}")
    current = list(flows)
    for _ in range(MOST_ROUNDS):
        yield [_correct(current, resistances, exponent, loop) for loop in loops], list(current)


def _correct(
    flows: list[float], resistances: Sequence[float], exponent: float, loop: Loop
) -> _Correction:
    members = [(int(abs(pipe)) - 1, copysign(1, pipe)) for pipe in loop]
    rows = []
    for index, direction in members:
        flow = direction * flows[index]
        slope = resistances[index] * abs(flow) ** (exponent - 1)
        rows.append((str(index + 1), flow, slope * flow, slope))
    loss, slope = sum(row[2] for row in rows), sum(row[3] for row in rows)
    change = -loss / (exponent * slope) if slope else 0.0
    for index, direction in members:
        flows[index] += direction * change
    return _Correction(rows, loss, slope, change)


def _tabulate(
    flows: Sequence[float], resistances: Sequence[float], exponent: Sequence[float], *loops: Loop
) -> list[Table]:
    final = balance_network(flows, resistances, exponent[0], loops)
    rounds = islice(_iterate(flows, resistances, exponent[0], loops), MOST_ROUNDS_SHOWN)
    tables = []
    for number, (corrections, corrected) in enumerate(rounds, 1):
        for name, correction in zip(LOOP_NAMES, corrections, strict=False):
            tables.append(_set_out(f"Round {number}, loop {name}", correction, exponent[0]))
        if all(abs(a - b) <= CLOSE_ENOUGH * abs(b) for a, b in zip(corrected, final, strict=True)):
            break
    return tables


def _set_out(caption: str, correction: _Correction, exponent: float) -> Table:
    return Table(
        caption,
        ("Pipe", "$Q$ (m³/s)", "$h$ (m)", "$|h/Q|$"),
        (*correction.rows, ("Σ", "", correction.loss, correction.slope)),
        r"$\Delta Q = -\dfrac{%s}{%s \times %s} = %s\ \mathrm{m^3/s}$",
        (correction.loss, exponent, correction.slope, correction.change),
    )


SOLVER = Solver(
    groups=(
        Group("the trial flows", "m^3/s"),
        Group("the resistances", None),
        Group("the exponent", "", single=True),
        Group("a loop's pipes", "", repeats=True),
    ),
    result_unit="m^3/s",
    solve=lambda flows, resistances, n, *loops: balance_network(flows, resistances, n[0], loops),
    tabulate=_tabulate,
    result_each=True,
)
