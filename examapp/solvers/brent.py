"""SciPy's Brent's method, without the rest of `scipy.optimize`, which takes 35 MB to import."""

from collections.abc import Callable
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from math import isnan
from typing import Any

# The absolute and relative tolerances, the most rounds, and then no arguments and no report.
_SETTINGS = (1e-300, 1e-14, 200, (), False, True)


def close_in(residual: Callable[[float], float], left: float, right: float) -> float:
    """The root between two points at which the residual has opposite signs."""

    def refuse_nan(trial: float) -> float:
        if isnan(miss := residual(trial)):
            raise ValueError(f"The residual has no value at {trial}.")
        return miss

    return float(load_routine()(refuse_nan, left, right, *_SETTINGS))


@cache
def load_routine() -> Callable[..., float]:
    """The compiled routine is private to SciPy. If it has moved or changed, `brentq` stands in."""
    try:
        routine: Callable[..., float] = _load_alone("scipy.optimize", "_zeros")._brentq
        if routine(lambda x: x - 1, 0.0, 2.0, *_SETTINGS) == 1:
            return routine
    except (AttributeError, ImportError, TypeError):
        pass
    return _call_brentq


def _load_alone(package: str, name: str) -> Any:
    """A package's module, without running the package's own imports."""
    parent = find_spec(package)
    spec = parent and PathFinder.find_spec(f"{package}.{name}", parent.submodule_search_locations)
    if not spec or not spec.loader:
        raise ImportError(name)
    spec.loader.exec_module(module := module_from_spec(spec))
    return module


def _call_brentq(residual: Callable[[float], float], left: float, right: float, *_: Any) -> float:
    from scipy.optimize import brentq

    return float(brentq(residual, left, right, (), *_SETTINGS[:3]))
