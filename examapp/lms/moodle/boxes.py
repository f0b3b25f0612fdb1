"""What a student types into a number box, which takes only a plain number and converts nothing."""

from ...engine.parts.kinds import NumericPart
from ...engine.quantities.notations.surveying import Bearing, Dms, Station
from ...frozen import Frozen

ADVICE = {
    "money": "in pesos, with no ₱",
    "fraction": "as a decimal, not as a fraction",
    "tension": "with a minus sign for compression, and no (T) or (C)",
}


class Box(Frozen):
    unit: str
    advice: str
    # What a value in its symbol's unit is multiplied by, to be in the box's.
    scale: float = 1.0


def find_box(part: NumericPart) -> Box:
    notation = part.symbol.notation
    if isinstance(notation, Bearing):
        advice = "as an azimuth from north in decimal degrees (for S 30°15′ W, type 210.25)"
        return Box("°", advice, 1 / notation.degree)
    if isinstance(notation, Dms):
        return Box("°", "in decimal degrees (for 35°20′15″, type 35.3375)", 1 / notation.degree)
    if isinstance(notation, Station):
        scale = notation.unit.ratio_to(notation.counted_in)
        advice = f"with no plus sign (for {notation.write(str(10240.5 / scale))}, type 10240.50)"
        return Box(notation.counted_in.text, advice, scale)
    usual = "with the number alone" if notation.unit.text else ""
    return Box(notation.unit.text, ADVICE.get(notation.name, notation.advice or usual))
