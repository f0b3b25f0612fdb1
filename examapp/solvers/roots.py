"""Finding a root exactly, and choosing the trials by which a person would close in on it."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from math import floor, isfinite, log10, nan

from .brent import close_in
from .solver import SolverError

Residual = Callable[[float], float]

SCAN_POINTS = 64
MOST_TRIALS = 7


def find_root(residual: Residual, low: float, high: float) -> float:
    """The lowest root in the range."""
    for root in find_roots(residual, low, high):
        return root
    raise explain_no_root(low, high)


def explain_no_root(low: float, high: float) -> SolverError:
    return SolverError(f"it has no root between {low:.4g} and {high:.4g}")


def find_roots(residual: Residual, low: float, high: float) -> Iterator[float]:
    """From the lowest up. The residual may be undefined in parts of the range."""
    last = nan
    for (left, at_left), (right, at_right) in _find_brackets(residual, low, high):
        try:
            root = close_in(residual, left, right)
            # The sign also changes across a pole, where the residual grows instead.
            if root != last and abs(residual(root)) <= 1e-6 * max(abs(at_left), abs(at_right)):
                yield (last := root)
        except (ArithmeticError, ValueError, RuntimeError):
            continue


def _find_brackets(
    residual: Residual, low: float, high: float
) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    if not low < high:
        return
    shares = [index / SCAN_POINTS for index in range(1, SCAN_POINTS)]
    inner = [low * (high / low) ** s if low > 0 else low + (high - low) * s for s in shares]
    samples = ((point, _try(residual, point)) for point in (low, *inner, high))
    for left, right in pairwise(samples):
        if left[1] <= 0 <= right[1] or right[1] <= 0 <= left[1]:
            yield left, right


def _try(residual: Residual, point: float) -> float:
    try:
        value = residual(point)
    except (ArithmeticError, ValueError):
        return nan
    return value if isfinite(value) else nan


def bracket_roundly(root: float, low: float, high: float) -> list[float]:
    """Two round numbers on either side of the root."""
    step = 10.0 ** floor(log10(min(abs(root) or high - low, high - low) / 1.5))
    below = floor(root / step) * step
    return [max(low, float(f"{below:.12g}")), min(high, float(f"{below + step:.12g}"))]


def choose_trials(
    residual: Residual, starts: Sequence[float], root: float, decimals: int
) -> list[float]:
    """Interpolate between the two best trials, to `decimals`, and finish on the root."""
    tried = {start: miss for start in starts if isfinite(miss := _try(residual, start))}
    places = decimals - 1
    while 2 <= len(tried) < MOST_TRIALS - 1:
        (a, at_a), (b, at_b) = sorted(tried.items(), key=lambda trial: abs(trial[1]))[:2]
        if at_a == at_b:
            break
        guess = a - at_a * (b - a) / (at_b - at_a)
        below = max((trial for trial in tried if trial < root), default=guess)
        above = min((trial for trial in tried if trial > root), default=guess)
        if not below <= guess <= above:
            guess = (below + above) / 2
        guess = round(guess, decimals if round(guess, places) in tried else places)
        if guess in tried or not isfinite(miss := _try(residual, guess)):
            break
        tried[guess], places = miss, decimals
    return [*(trial for trial in tried if abs(trial - root) > 0.6 * 10.0**-decimals), root]
