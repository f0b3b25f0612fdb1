"""Making an export: without bounds for the command, and within them for a page."""

import secrets
from collections.abc import Callable, Iterator, Mapping

from ...bank.authoring.sandbox import TOO_SLOW, run_in_sandbox
from ...bank.shipped import find_topic
from ...engine import Template, TemplateError
from .quiz import CLOSING, OPENING, write_template
from .variants import draw_distinct

USUAL_VARIANTS = 10
MOST_VARIANTS = 1000
# For a page.
MOST_QUESTIONS = 100
MOST_MEGABYTES = 6
MOST_SECONDS = 15


class ExportError(ValueError):
    """Nothing is exported. The message names the cause, and the template if it is one's fault."""


def write_quiz(
    sources: Mapping[str, str],
    wanted: int,
    seed: int | None = None,
    warn: Callable[[str], object] = lambda _: None,
    topics: Mapping[str, str] | None = None,
) -> Iterator[bytes]:
    """The file, piece by piece.

    `sources` are templates' texts, and `topics` are the names that this site gives their topics.
    Both are by the names that messages use.
    """
    seed = secrets.randbelow(10**6) if seed is None else seed
    yield OPENING
    for name, source in sources.items():
        try:
            template = Template(source)
            variants = draw_distinct(template, wanted, seed)
            topic = (topics or {}).get(name) or find_topic(template.topic).name
            yield from write_template(template, variants, topic)
        except TemplateError as error:
            raise ExportError(f"{name}: {error}") from None
        if len(variants) < wanted:
            warn(f"{name} gives only {len(variants)} of the {wanted} variants.")
    yield CLOSING


def export_within_limits(
    sources: Mapping[str, str], topics: Mapping[str, str], wanted: int
) -> bytes:
    """The sandbox does the work, so that a web worker neither stalls nor grows."""
    try:
        result = run_in_sandbox(MOST_SECONDS, _gather, sources, topics, wanted, MOST_MEGABYTES)
    except TemplateError as error:
        too_slow = f"This takes more than {MOST_SECONDS} seconds. Ask for fewer questions."
        raise ExportError(too_slow if error.cause == TOO_SLOW else error.cause) from None
    if isinstance(result, ExportError):
        raise result
    return result


def _gather(
    sources: Mapping[str, str], topics: Mapping[str, str], wanted: int, megabytes: float
) -> bytes | ExportError:
    """An error is returned, since the sandbox passes on no other than a `TemplateError`."""
    content = bytearray()
    try:
        for piece in write_quiz(sources, wanted, topics=topics):
            content += piece
            if len(content) > megabytes * 10**6:
                return ExportError(f"The file is over {megabytes} MB. Ask for fewer questions.")
    except ExportError as error:
        return error
    return bytes(content)
