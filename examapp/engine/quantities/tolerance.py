"""How near to the key an answer must be."""

from dataclasses import field

from ...frozen import Frozen
from .units import Unit


class Tolerance(Frozen):
    share: float = 0.01
    amount: float = 0.0
    # As a student is told it, such as "within 1%".
    words: str = field(default="within 1%", compare=False)
    # Directions that are a whole turn apart are the same.
    turn: float = 0.0

    def around(self, key: float) -> float:
        return self.amount or self.share * abs(key)

    def accepts(self, value: float, key: float) -> bool:
        miss = abs(value - key)
        if self.turn:
            miss = min(miss % self.turn, -miss % self.turn)
        # The slack keeps an answer exactly on the boundary inside it.
        return miss <= (self.amount or self.share * abs(key)) * (1 + 1e-9)


EXACT = Tolerance(share=1e-12, words="exactly")


def write_within(plain: str, unit: Unit) -> str:
    """For an absolute tolerance. Of a percentage, "within 0.1%" would read as a share."""
    return (
        f"within {plain} percentage points" if unit.name == "%" else f"within {unit.write(plain)}"
    )
