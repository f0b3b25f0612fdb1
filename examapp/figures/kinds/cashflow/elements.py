"""What an author may put in a cash-flow diagram. Times count periods, and receipts are positive."""

from typing import Annotated

from ..elements import Labelled, Number
from ..sketch import elements as sketch


class Timeline(Labelled):
    period: str = "Year"


class Sum(Labelled):
    at: Number
    amount: Number

    def amount_at(self, time: float) -> float:
        return self.amount if time == self.at else 0


class Series(Labelled):
    """With no `last`, it goes on for ever."""

    first: Number = 1
    last: Annotated[float | None, ""] = None
    amount: Number
    gradient: Number = 0

    def amount_at(self, time: float) -> float:
        if time < self.first or (self.last is not None and time > self.last):
            return 0
        periods = round(time - self.first, 6)
        return 0 if periods % 1 else self.amount + periods * self.gradient


Flow = Sum | Series

ELEMENTS: dict[str, type] = {
    **{name: each for name, each in sketch.ELEMENTS.items() if each is not sketch.View},
    "timeline": Timeline,
    "sum": Sum,
    "series": Series,
}
