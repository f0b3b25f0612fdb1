"""What a template's format decides, and the units that an author may write in it."""

import re
from functools import lru_cache

from ...frozen import Frozen
from ..errors import LineError
from .unit_names import POUND
from .units import Unit, build_unit, lower_superscripts, parse_unit, split_unit

NEWEST_FORMAT = 2

# Pint gives nearly every short word a meaning: its mt is a millitonne, and its gr a grain.
SHORT_WORDS = """m mm cm km dm nm um µm μm in ft yd mi nmi ha s ms min h hr d day yr L l mL ml cL dL
kL ML cc gal g mg ug µg μg kg Mg t lb lbm oz N mN kN MN GN kgf gf tf lbf kip Pa kPa MPa GPa mPa hPa
bar atm psi ksi psf ksf pcf plf klf J kJ MJ GJ Wh kWh MWh GWh cal Btu W kW MW GW hp Hz kHz MHz rad
deg rev rpm rps kph mph mps fps cP St cSt K % ppm veh pcu sec dyn erg"""
KNOWN = SHORT_WORDS.split()
MENDS = {
    **dict.fromkeys(("ton", "tons", "mt", "MT", "T"), "t for 1000 kg, or tf for its weight"),
    **dict.fromkeys(("gr", "gm"), "g"),
    **dict.fromkeys(("C", "F"), "degC"),
    **dict.fromkeys(("mil", "mils"), "in or mm"),
    "cms": "m^3/s or cm",
    "cfs": "ft^3/s",
    "Nm": "N*m",
    "kNm": "kN*m",
}
_GLUED = re.compile(r"\b([kM]?N)(mm|m)\b")
_POUNDS = re.compile(r"\blbs?\b")


class Dialect(Frozen):
    """A `strict` one refuses what would be silently wrong. Stored format 1 texts are spared."""

    format: int = 1
    strict: bool = False

    def parse_unit(self, text: str) -> Unit:
        return _parse(text, self.format, self.strict)


@lru_cache(maxsize=1024)
def _parse(text: str, number: int, strict: bool) -> Unit:
    if number > 1:
        text = _GLUED.sub(r"\1*\2", lower_superscripts(text))
    if strict:
        _refuse_doubtful(text)
    return _parse_with_pounds(text) if number > 1 and "lb" in text else parse_unit(text)


def is_plain_word(word: str) -> bool:
    """Whether Pint's meaning for this unit is the one that an engineer would have."""
    return word in KNOWN or (len(word) > 3 and word not in MENDS)


def _refuse_doubtful(text: str) -> None:
    for word, _ in split_unit(_POUNDS.sub("lb", text)):
        if not is_plain_word(word):
            alike = " or ".join(each for each in KNOWN if each.lower() == word.lower())
            if mend := MENDS.get(word, alike):
                raise LineError(f"“{word}” is not a unit that is safe to read. Write {mend}.")
            raise LineError(f"“{word}” is not a unit. Write its usual symbol, or its whole name.")


def _parse_with_pounds(text: str) -> Unit:
    factors = [(POUND if w in ("lb", "lbs") else w, power) for w, power in split_unit(text)]
    return build_unit(factors, name=_POUNDS.sub("lbf", text).strip())
