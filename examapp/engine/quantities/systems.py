"""The coherent systems that a line may be worked in, each named by its force and its length."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache, lru_cache
from math import isclose

from ...frozen import Frozen
from .unit_names import POUND
from .units import LENGTH, MASS, Dimension, Unit, build_unit, define, parse_unit

# Each has its name for a stress, if there is one.
FURTHER = {
    ("N", "mm"): ("MPa",),
    ("kN", "mm"): ("GPa",),
    ("kip", "ft"): ("ksf",),
    ("kip", "in"): ("ksi",),
    (POUND, "ft"): ("psf",),
    (POUND, "in"): ("psi",),
}


class System(Frozen):
    force: str
    length: str
    mass_scale: float
    length_scale: float
    named: tuple[str, ...]
    mass: str = ""

    def holds(self, unit: Unit) -> bool:
        mass, length = float(unit.dimension[MASS]), float(unit.dimension[LENGTH])
        return isclose(unit.scale, self.mass_scale**mass * self.length_scale**length)

    def adopt(self, unit: Unit) -> Unit:
        """The unit itself if it belongs here, otherwise this system's unit for the same thing."""
        return unit if self.holds(unit) else unit_for(self, unit.dimension)


NEWTON = System("N", "m", 1, 1, ("N", "Pa", "N/m", "N/m^3", "N*m", "W", "Pa*s"), "kg")
KILONEWTON = System("kN", "m", 1000, 1, ("kN", "kPa", "kN/m", "kN/m^3", "kN*m", "kW", "kPa*s"), "t")


@cache
def list_systems() -> tuple[System, ...]:
    further = (
        System(force, length, define(force)[0] / define(length)[0], define(length)[0], named)
        for (force, length), named in FURTHER.items()
    )
    return KILONEWTON, NEWTON, *further


@lru_cache(maxsize=512)
def unit_for(system: System, dimension: Dimension) -> Unit:
    if dimension[MASS]:
        for name in system.named:
            if (unit := parse_unit(name)).dimension == dimension:
                return unit
    length, mass, time, heat, angle = dimension
    if not system.mass:
        length, time = length - mass, time + 2 * mass
    powers = (
        (system.mass or system.force, mass),
        ("rad", angle),
        (system.length, length),
        ("s", time),
        ("degC", heat),
    )
    return build_unit((word, Fraction(power)) for word, power in powers if power)


def choose_system(units: Sequence[Unit]) -> System:
    """The system of metres in which the fewest of these units need converting."""
    return max((KILONEWTON, NEWTON), key=lambda system: sum(map(system.holds, units)))


def choose_shown_system(used: Sequence[Unit], result: Unit, preferred: System | None) -> System:
    """For a printed line, which would rather convert its one result than the numbers put in."""
    if preferred and preferred.length == "mm":  # Nobody finds a stress in GPa, or a weld in metres.
        return preferred
    used = [unit for unit in used if any(unit.dimension[: MASS + 1])]
    whole = [system for system in list_systems() if all(map(system.holds, used))]
    if not (preferred or any(unit.dimension[MASS] for unit in used)):
        whole = [system for system in whole if system.length != "mm"]  # Those are for stresses.
    if preferred and (preferred in whole or not whole):
        return preferred
    return max(
        whole or (KILONEWTON, NEWTON),
        key=lambda system: (sum(map(system.holds, used)), system.holds(result)),
    )


def describe(dimension: Dimension) -> str:
    return unit_for(KILONEWTON, dimension).phrase
