"""What an author may put in an activity network."""

from ..elements import Labelled, Number
from ..sketch import elements as sketch


class Activity(Labelled):
    name: str
    duration: Number
    after: str = ""

    @property
    def predecessors(self) -> list[str]:
        names = (name.strip() for name in self.after.split(","))
        return list(dict.fromkeys(filter(None, names)))


ELEMENTS: dict[str, type] = {
    **{name: each for name, each in sketch.ELEMENTS.items() if each is not sketch.View},
    "activity": Activity,
}
