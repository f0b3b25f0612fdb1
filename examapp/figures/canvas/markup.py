"""SVG's few shapes, as text. A library's objects took a quarter of a figure's time to write.

Only numbers and this package's own constants go in here. `text.py` escapes what authors write.
"""

from collections.abc import Sequence

from .geometry import Spot

MOST_KEPT = 60
MOST_TENTHS = 4000

# The text of each count of tenths. Writing a float is slow, and a sheet has few places.
_TENTHS: dict[float, str] = {}


def write_attributes(**attributes: str | float | None) -> str:
    named = ((name.replace("_", "-"), value) for name, value in attributes.items())
    return "".join(f' {name}="{value}"' for name, value in named if value is not None)


def write_shapes(shapes: Sequence[tuple[str, Sequence[Spot]]], left: float) -> str:
    """Each is a form with a place for each coordinate, and all are filled at once."""
    # Adding and taking away this rounds a float to a whole one, far quicker than `round`.
    whole = 1.5 * 2**52
    numbers: list[str] = []
    for _, points in shapes:
        for x, y in points:
            x, y = (x - left) * 10 + whole - whole, y * 10 + whole - whole
            try:
                numbers += _TENTHS[x], _TENTHS[y]
            except KeyError:
                numbers += _write_tenths(x), _write_tenths(y)
    return "".join([form for form, _ in shapes]) % tuple(numbers)


def _write_tenths(count: float) -> str:
    text = f"{count / 10:.1f}"
    if abs(count) <= MOST_TENTHS:
        _TENTHS[count] = text
    return text


class Forms(dict[int, str]):
    """The form of one kind of shape, for each number of points."""

    def __init__(self, tag: str, attributes: str) -> None:
        self._tag, self._attributes = tag, attributes

    def __missing__(self, count: int) -> str:
        form = f'<{self._tag} points="{" ".join(["%s,%s"] * count)}"{self._attributes}/>'
        if count <= MOST_KEPT:
            self[count] = form
        return form
