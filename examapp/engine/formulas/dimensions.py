"""Checking that the units in a formula agree.

An angle in radians is a pure number in a product, as in V = ωr. It is a dimension of its own in a
sum with a bare number, where 45 - phi/2 would otherwise mean 45 radians.
"""

from collections.abc import Sequence
from fractions import Fraction

from ..errors import LineError
from ..quantities.systems import describe
from ..quantities.units import ANGLE, DEGREE, PURE, Dimension, Unit, combine, without_angle
from .evaluation import fold
from .functions import ALIKE, INVERSE, TRIGONOMETRIC, WHOLE
from .printing import write_source
from .tree import Binary, Call, Negation, Node, Operand, Pi, operands, walk

TURNS = ("rpm", "rps", "rev", "revolution", "turn")
HIGHEST_POWER = 24


def measure(node: Node) -> Dimension:
    match node:
        case Operand():
            return node.unit.dimension
        case Binary() if node.operator in "+-":
            return measure_alike((node.left, node.right), "added or subtracted")
        case Binary() if node.operator in "*/":
            power = 1 if node.operator == "*" else -1
            return combine(measure(node.left), measure(node.right), power)
        case Binary():
            return _measure_power(node.left, node.right)
        case Negation(inner) | Call("abs", (inner,)):
            return measure(inner)
        case Call():
            return _measure_call(node)
    return PURE


def measure_alike(nodes: Sequence[Node], action: str) -> Dimension:
    """The dimension that the terms of a sum, or the sides of a comparison, have in common."""
    terms = [(node, measure(node)) for node in nodes if fold(node) != 0]
    if not terms:
        return PURE
    first, dimension = terms[0]
    for other, its_dimension in terms[1:]:
        if dimension != its_dimension:
            if without_angle(dimension) != without_angle(its_dimension):
                raise _disagree((first, dimension), (other, its_dimension), action)
            turning, plain = (first, other) if dimension[ANGLE] else (other, first)
            _require_radians(turning, plain, pure=without_angle(dimension) == PURE)
            dimension = max(dimension, its_dimension, key=lambda each: each == DEGREE.dimension)
        _refuse_bare_percent(first, other)
        _refuse_bare_percent(other, first)
    return dimension


def require_unit(name: str, unit: Unit, tree: Node) -> None:
    """Refuse a formula that does not give what its line declares."""
    if fold(tree) == 0:
        return
    found = measure(tree)
    declared = f"{name} is declared in {unit.name}" if unit.name else f"{name} has no unit"
    if without_angle(found) != without_angle(unit.dimension):
        raise LineError(f"{declared}, but the formula gives {describe(found)}.")
    if found == unit.dimension:
        return
    used = [operand.unit for operand in operands(tree)]
    if any(each.has(*TURNS) for each in used):
        raise LineError(_TURNS_MEND)
    if unit.has("deg", *TURNS):
        radians = "rad" if unit.has("deg") else "rad/s"
        raise LineError(
            f"{declared}, but the formula has no angle in it. Work it out in {radians} on one "
            f"line and convert on the next, as in {name} [{unit.name}] = x."
        )
    if unit.dimension == PURE and (found == DEGREE.dimension and _uses_degrees(tree)):
        raise LineError(
            f"{declared}, but the formula gives an angle. Declare it in deg, give each number "
            "of degrees its unit, as in 90 [deg], or end the line with “with … in deg”."
        )


def refuse_hertz_as_radians(unit: Unit, tree: Node) -> None:
    """Both are one over a second, so only a π in the formula shows that its author knew."""
    units = [unit, *(operand.unit for operand in operands(tree))]
    if not any(each.has("Hz", "kHz", "MHz", "hertz") for each in units):
        return
    crosses = measure(tree)[ANGLE] != unit.dimension[ANGLE]
    if crosses and not any(isinstance(node, Pi) for node in walk(tree)):
        raise LineError(
            "One Hz is 2π rad/s, and that is not converted for you. Write f [Hz] = omega/(2*pi), "
            "or omega [rad/s] = 2*pi*f."
        )


_TURNS_MEND = (
    "Revolutions could count as 1 or as 2π here. Convert on a line of its own, as in "
    "omega [rad/s] = N, and use that."
)


def _uses_degrees(tree: Node) -> bool:
    return any(
        (isinstance(node, Operand) and node.unit.has("deg"))
        or (isinstance(node, Call) and node.function in INVERSE)
        for node in walk(tree)
    )


def _measure_power(base: Node, exponent: Node) -> Dimension:
    _require_pure(exponent, "An exponent")
    if (dimension := measure(base)) == PURE:
        return PURE
    power = fold(exponent)
    if power is None or abs(power) > HIGHEST_POWER:
        raise LineError(
            f"{write_source(base)} has a unit, so its exponent must be a number up to "
            f"{HIGHEST_POWER}. For an empirical formula, end the line with “with … in …”."
        )
    return combine(PURE, dimension, Fraction(power).limit_denominator(100_000))


def _measure_call(call: Call) -> Dimension:
    argument = call.arguments[0]
    if call.function in ALIKE:
        dimension = measure_alike(call.arguments, "compared")
        return DEGREE.dimension if call.function == "atan2" else dimension
    if call.function in WHOLE and (dimension := measure(argument)) != PURE:
        raise LineError(
            f"{call.function} takes a pure number, but {write_source(argument)} is in "
            f"{describe(dimension)}. For a size, write “round x up to a multiple of 25”."
        )
    if call.function == "sqrt":
        return combine(PURE, measure(argument), Fraction(1, 2))
    if call.function not in TRIGONOMETRIC:
        for each in call.arguments:
            _require_pure(each, f"The value inside {call.function}")
        return DEGREE.dimension if call.function in INVERSE else PURE
    dimension = measure(argument)
    if dimension != DEGREE.dimension and not (dimension == PURE and _means_radians(argument)):
        raise LineError(
            f"{call.function} needs an angle, but {write_source(argument)} is "
            f"{describe(dimension)}. Give it a unit, as in {call.function}(30 [deg])."
        )
    return PURE


def _require_pure(node: Node, role: str) -> None:
    if without_angle(dimension := measure(node)) != PURE:
        raise LineError(
            f"{role} must be a pure number, but {write_source(node)} is in {describe(dimension)}."
        )


def _means_radians(node: Node) -> bool:
    return any(
        isinstance(each, Pi) or (isinstance(each, Call) and each.function in TRIGONOMETRIC)
        for each in walk(node)
    )


def _require_radians(turning: Node, plain: Node, *, pure: bool) -> None:
    if any(operand.unit.has(*TURNS) for node in (turning, plain) for operand in operands(node)):
        raise LineError(_TURNS_MEND)
    if pure and not _means_radians(plain):
        text = write_source(plain)
        mend = f"{text} [deg]" if fold(plain) is not None else "45 [deg]"
        raise LineError(
            f"{write_source(turning)} is an angle, but {text} has no unit. Write it as in {mend}."
        )


def _refuse_bare_percent(share: Node, other: Node) -> None:
    number = fold(other)
    if number is not None and abs(number) > 1 and (name := _find_percent(share)):
        raise LineError(
            f"{name} is in %, so {number:g} beside it would mean {100 * number:g}%. "
            f"Write {number:g} [%], or end the line with “with {name} in %”."
        )


def _find_percent(node: Node) -> str:
    """The symbol that makes this term a percentage, if one does."""
    match node:
        case Operand() if node.unit.name == "%":
            return node.name
        case Negation(inner):
            return _find_percent(inner)
        case Binary("+" | "-", left, right):
            return _find_percent(left) or _find_percent(right)
        case Binary("*" | "/", left, right) if fold(right) is not None:
            return _find_percent(left)
        case Binary("*", left, right) if fold(left) is not None:
            return _find_percent(right)
    return ""


def _disagree(
    first: tuple[Node, Dimension], second: tuple[Node, Dimension], action: str
) -> LineError:
    (a, in_a), (b, in_b) = [(write_source(node), describe(kind)) for node, kind in (first, second)]
    message = f"The units disagree: {a} ({in_a}) and {b} ({in_b}) cannot be {action}."
    for (node, _), unit in ((first, in_b), (second, in_a)):
        if fold(node) is not None:
            message += f" Give the number its unit, as in {write_source(node)} [{unit}]."
    return LineError(message)
