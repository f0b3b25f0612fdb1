"""What every solver offers to a template."""

from collections.abc import Callable, Sequence

from ..frozen import Frozen


class SolverError(ArithmeticError):
    """The method did not converge, or does not apply to these numbers."""


class Table(Frozen):
    """Iterations as a person would set them out. Text may hold $TeX$."""

    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[float | str, ...], ...]
    # A line below the table. Each %s in it takes one of the numbers.
    remark: str = ""
    remark_numbers: tuple[float, ...] = ()
    # The first column holds trial values, which are printed with all their digits.
    trials: bool = False


class Group(Frozen):
    """The arguments between two semicolons. With no `unit`, anything is taken in SI."""

    meaning: str
    unit: str | None
    single: bool = False
    repeats: bool = False


class Solver(Frozen):
    """`solve` and `tabulate` take one sequence of floats for each group."""

    groups: tuple[Group, ...]
    result_unit: str
    solve: Callable[..., Sequence[float]]
    tabulate: Callable[..., Sequence[Table]]
    # Whether there is a result for each member of the first group, rather than one in all.
    result_each: bool = False
