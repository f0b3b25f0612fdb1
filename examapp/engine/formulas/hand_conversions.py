"""Refusing a formula that converts a unit itself, which would convert it twice."""

from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from math import isclose, pi

from ..errors import LineError
from ..quantities.systems import KILONEWTON, NEWTON
from ..quantities.units import MASS, Unit, build_unit, parse_unit
from .dimensions import TURNS
from .evaluation import fold
from .tree import Binary, Node, Number, operands, split_factors, walk

ROUNDING = 2e-3
# People key in 0.278, 1.47 and 3.28 for these ratios, so they are matched more loosely.
SMALL_ROUNDING = 2.5e-3
LARGEST_SMALL = 9
LENGTH, SPEED = (1, 0, 0, 0, 0), (1, 0, -1, 0, 0)
USUAL_PEERS = {"mph": ["ft/s"], "mi/h": ["ft/s"], "in": ["mm", "cm"]}


def refuse_hand_conversion(name: str, unit: Unit, tree: Node, *, strict: bool) -> None:
    """Refuse a bare factor that equals the ratio between two of the line's units."""
    if not (factors := list(_list_factors(tree, unit))):
        return
    units = frozenset([unit, *(each.unit for each in operands(tree) if each.constant is None)])
    for each in sorted(units, key=lambda each: each.name):
        for ratio in _find_ratios(each, units, strict=strict):
            within = ROUNDING if ratio > LARGEST_SMALL else SMALL_ROUNDING
            for number in factors:
                if isclose(max(number, 1 / number), ratio, rel_tol=within):
                    raise LineError(
                        f"The factor {number:.4g} looks like a conversion by hand, but units are "
                        f"converted for you: {name} comes out in {unit.phrase} without it. Remove "
                        "the factor. If it is not a conversion, give it its unit or a symbol."
                    )


def _list_factors(tree: Node, unit: Unit) -> Iterator[float]:
    """All but the 12 of bh³/12 and wL²/12, which is no count of inches."""
    operations = [node for node in walk(tree) if isinstance(node, Binary)]
    products = [node for node in operations if node.operator in "*/"]
    for product in products:
        for number in filter(None, map(fold, (product.left, product.right))):
            if not (number == 12 and _is_sectional(operations, unit) and _has_twelfth(products)):
                yield abs(number)


def _is_sectional(operations: list[Binary], unit: Unit) -> bool:
    powers = {node.right for node in operations if node.operator == "^"}
    return Number("3") in powers or (Number("2") in powers and bool(unit.dimension[MASS]))


def _has_twelfth(products: list[Binary]) -> bool:
    return any((Number("12"), -1) in split_factors(product) for product in products)


@lru_cache(maxsize=512)
def _find_ratios(unit: Unit, others: frozenset[Unit], *, strict: bool) -> list[float]:
    if unit.has(*TURNS):
        return [60, 30, pi, 2 * pi, 60 / (2 * pi)]
    if unit.has("deg"):
        return [90, 180, 360, 180 / pi]
    peers = [NEWTON.adopt(unit), *(each for each in others if each.dimension == unit.dimension)]
    if not NEWTON.holds(unit):
        peers.append(KILONEWTON.adopt(unit))
    if strict:
        pieces = (_build_piece(word) for each in others for word, _ in each.factors)
        peers += [each for each in pieces if each.dimension == unit.dimension]
        peers += map(parse_unit, USUAL_PEERS.get(unit.text, ()))
    ratios = [max(unit.scale / peer.scale, peer.scale / unit.scale) for peer in peers]
    if not strict:
        return [ratio for ratio in ratios if ratio > LARGEST_SMALL]
    # The 3 feet of a yard are too like an ordinary coefficient to tell.
    ratios = [r for r in ratios if r > LARGEST_SMALL or (r > 1.2 and abs(r - round(r)) > 0.01)]
    if unit.dimension == SPEED:
        ratios += [ratio**2 for ratio in ratios]
    if unit.dimension == LENGTH:
        # An area or a volume, or a radius or a circle's area, from a length in small units.
        large = [ratio for ratio in ratios if ratio >= 1000]
        ratios += [ratio**power for ratio in ratios for power in (2, 3, 4) if ratio**power != 100]
        ratios += [multiple for ratio in large for multiple in (2 * ratio, 4 * ratio**2)]
    return ratios


@lru_cache(maxsize=128)
def _build_piece(word: str) -> Unit:
    return build_unit([(word, Fraction(1))])
