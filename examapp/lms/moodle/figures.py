"""A figure as a file of its own, which takes no size or colour from the page."""

from base64 import b64encode
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from .markup import write_attribute

# In pixels, as on our own pages.
WIDTH = 432
PAPER = '<rect width="100%" height="100%" fill="#fff"/>'


class Figure(NamedTuple):
    html: str = ""
    # The XML element that carries it.
    file: str = ""


def attach_figure(svg: str | None, name: str) -> Figure:
    if not svg:
        return Figure()
    root = fromstring(svg).attrib
    width, height = map(float, root["viewBox"].split()[2:])
    size = f'width="{WIDTH}" height="{round(WIDTH * height / width)}"'
    alone = svg.replace("<svg", f'<svg {size} color="#000"', 1)
    alone = alone.replace("</title>", f"</title>{PAPER}", 1)
    alt, fit = write_attribute(root["aria-label"]), "max-width: 100%; height: auto"
    data = b64encode(alone.encode()).decode()
    return Figure(
        f'<p><img src="@@PLUGINFILE@@/{name}" alt="{alt}" {size} style="{fit}"></p>',
        f'<file name="{name}" path="/" encoding="base64">{data}</file>',
    )
