"""Units: reading one, and its size in SI and dimension. Pint defines each named unit."""

import re
from collections.abc import Iterable
from dataclasses import field
from fractions import Fraction
from functools import lru_cache
from math import isclose, pi

from ...frozen import Frozen
from ..errors import LineError, shorten
from .common_units import COMMON_UNITS
from .digits import LOWERED, as_tex, as_text
from .registry import open_registry
from .unit_names import Factor, spell_factors, write_factors

# Powers of length, mass, time, temperature and angle. A whole one is an int, which is far quicker.
Dimension = tuple[Fraction | int, ...]

BASES = ("meter", "kilogram", "second", "kelvin", "radian")
LENGTH, MASS, TIME, HEAT, ANGLE = range(5)
PURE: Dimension = (0,) * len(BASES)
LONGEST_UNIT = 60
HIGHEST_POWER = 12

# Where Pint's meaning is missing, or is not a civil engineer's. A degree Celsius has a size
# and no offset, so nothing converts between it and K: an author adds the 273.15.
PINT_NAMES = {
    "rev": "revolution",
    "degC": "kelvin",
    "psf": "force_pound / foot ** 2",
    "pcf": "force_pound / foot ** 3",
    "ksf": "kip / foot ** 2",
    "plf": "force_pound / foot",
    "klf": "kip / foot",
    "lbm": "pound",
    "mH2O": "meter_H2O",
    "yr": "year",
}
COUNTS = ("veh", "pcu", "lane")
ALIASES = {"°": "deg", "degree": "deg", "degrees": "deg", "percent": "%", "°C": "degC"}

_TERM = re.compile(
    r"(?P<name>°C|°|%|[^\W\d_]*H2O|[^\W\d_]+)"
    r"(?:\^?(?P<power>-?\d+(?:\.\d+)?)|\^\((?P<ratio>-?\d+(?:\.\d+)?(?:/[1-9]\d*)?)\))?"
)
_RAISED_RUN = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")


class Unit(Frozen):
    name: str
    factors: tuple[Factor, ...]
    scale: float
    dimension: Dimension
    text: str = field(compare=False)
    tex: str = field(compare=False)
    text_suffix: str = field(compare=False)
    tex_suffix: str = field(compare=False)

    def __hash__(self) -> int:
        return hash(self.name)  # Hashing the fractions is slow.

    def write(self, plain: str) -> str:
        signed = "-" in plain or "e" in plain
        return (as_text(plain) if signed else plain) + self.text_suffix

    def write_tex(self, plain: str) -> str:
        return (as_tex(plain) if "e" in plain else plain) + self.tex_suffix

    def has(self, *names: str) -> bool:
        return any(name in names for name, _ in self.factors)

    def ratio_to(self, other: "Unit") -> float:
        """What a number in this unit is multiplied by, to be in the other."""
        return 1.0 if self is other else _find_ratio(self, other)

    @property
    def phrase(self) -> str:
        return self.name or "a pure number"


@lru_cache(maxsize=1024)
def _find_ratio(unit: Unit, other: Unit) -> float:
    if unit.dimension != other.dimension:
        raise LineError(f"{unit.phrase} cannot be converted to {other.phrase}.")
    if {unit.text, other.text} == {"°C", "K"}:
        raise LineError(f"°C and K start from different zeros, so use {other.text} here.")
    return tidy(unit.scale / other.scale)


def tidy(ratio: float) -> float:
    """Remove the float noise from a conversion ratio, so that 1 is 1 and 1000 is 1000."""
    short = float(f"{ratio:.9g}")
    return short if isclose(short, ratio, rel_tol=1e-13) else ratio


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit as an author writes it. All that follows a slash is below the line."""
    return build_unit(split_unit(text), name=lower_superscripts(text).strip())


def lower_superscripts(text: str) -> str:
    return _RAISED_RUN.sub(lambda run: "^" + run[0].translate(LOWERED).lstrip("+"), text)


def split_unit(text: str) -> list[Factor]:
    if len(text) > LONGEST_UNIT:
        raise LineError(f"A unit may have at most {LONGEST_UNIT} characters.")
    rest = lower_superscripts(text).replace("**", "^").replace("−", "-").strip()
    rest = re.sub(r"\s*\^\s*", "^", re.sub(r"^1\s*(?=/|$)", "", rest))
    factors: list[Factor] = []
    sign = 1
    while rest := rest.lstrip(" *·⋅×.-()\u00a0"):
        if rest[0] == "/":
            sign, rest = -1, rest[1:]
            if not _TERM.match(rest.lstrip(" (")):
                raise LineError(f"The unit “{text.strip()}” has nothing after its slash.")
            continue
        term = _TERM.match(rest)
        if not term:
            raise LineError(f"“{shorten(text.strip(), 30)}” is not a unit.")
        above, _, below = (term["power"] or term["ratio"] or "1").partition("/")
        power = Fraction(above) / int(below or 1)
        if not 0 < abs(power) <= HIGHEST_POWER:
            raise LineError(f"The power in the unit “{text.strip()}” is out of range.")
        factors.append((ALIASES.get(term["name"], term["name"]), sign * power))
        rest = rest[term.end() :]
    return factors


def build_unit(factors: Iterable[Factor], name: str | None = None) -> Unit:
    factors = tuple(factors)
    scale, dimension = 1.0, PURE
    for word, power in factors:
        size, base = define(word)
        scale *= size ** float(power)
        dimension = combine(dimension, base, power)
    if not 1e-40 < scale < 1e40:
        raise LineError("That unit is too large or too small.")
    return _make_unit(
        spell_factors(factors) if name is None else name, factors, tidy(scale), dimension
    )


@lru_cache(maxsize=1024)
def _make_unit(name: str, factors: tuple[Factor, ...], scale: float, dimension: Dimension) -> Unit:
    text = write_factors(factors, tex=False)
    tex = rf"\mathrm{{{write_factors(factors, tex=True)}}}" if factors else ""
    suffixes = (text, tex) if text in ("", "°", "%") else (f" {text}", rf"\ {tex}")
    return Unit(name, factors, scale, dimension, text, tex, *suffixes)


@lru_cache(maxsize=1024)
def combine(first: Dimension, second: Dimension, power: Fraction | int) -> Dimension:
    """The dimension of `first` times `second` to a power."""
    if second == PURE:
        return first
    return tuple(
        _simplify(a + b * _simplify(power)) if b else a for a, b in zip(first, second, strict=True)
    )


def _simplify(power: Fraction | int) -> Fraction | int:
    return power.numerator if power.denominator == 1 else power


def without_angle(dimension: Dimension) -> Dimension:
    return (*dimension[:ANGLE], 0)


@lru_cache(maxsize=1024)
def define(word: str) -> tuple[float, Dimension]:
    """The SI size and the dimension of one named unit."""
    if word in COUNTS:
        return 1.0, PURE
    return COMMON_UNITS.get(word) or ask_pint(word)


def ask_pint(word: str) -> tuple[float, Dimension]:
    import pint

    unknown = LineError(f"“{shorten(word, 30)}” is not a unit.")
    try:
        unit = open_registry().Unit(PINT_NAMES.get(word, word))
        zero, one = (
            open_registry().Quantity(number, unit).to_base_units() for number in (0.0, 1.0)
        )
    except (pint.PintError, ValueError, ArithmeticError):
        raise unknown from None
    powers = dict(one.unit_items())
    if zero.magnitude or not powers.keys() <= set(BASES) or not (powers or word in ("%", "ppm")):
        raise unknown
    if "kelvin" in powers and word not in ("degC", "K"):
        raise LineError("Write a temperature in degC or K.")
    return float(one.magnitude), tuple(_simplify(Fraction(powers.get(base, 0))) for base in BASES)


NONE = _make_unit("", (), 1.0, PURE)
DEGREE = _make_unit("deg", (("deg", Fraction(1)),), pi / 180, (*PURE[:ANGLE], 1))
