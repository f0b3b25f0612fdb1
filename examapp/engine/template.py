"""A loaded template, and the three ways to get a variant from it."""

from collections.abc import Mapping
from operator import index
from os import PathLike
from pathlib import Path
from typing import Any

from ..frozen import Frozen
from .chance import start_random
from .compiler import compile_template
from .errors import Place, TemplateError
from .parts.kinds import WordedPart
from .parts.options.drawing import list_keys, restore_option
from .source.decoding import LARGEST_BYTES, decode, tidy_text, too_large
from .values.drawn import draw_values, refuse_two_roots
from .values.own import describe_range, read_givens, work_out
from .values.partial import cut_down
from .variant import Variant


class Blank(Frozen):
    """A given, as a form asks for it."""

    name: str
    tex: str
    unit: str
    usual: str


class Shortage(Frozen):
    """A part that cannot be answered, and the givens that it waits for."""

    letter: str
    # HTML.
    ask: str
    blanks: list[Blank]


class Template:
    def __init__(self, source: str) -> None:
        self.source = tidy_text(source)
        self.compiled = compiled = compile_template(self.source)
        if compiled.dialect.strict:
            refuse_two_roots(compiled)
        self.slug, self.title = compiled.slug, compiled.title
        self.topic, self.level = compiled.topic, compiled.level
        self.part_count = len(compiled.parts)
        # A concept item has no numbers: it is the same in every draw.
        self.concept = not compiled.pools and all(isinstance(p, WordedPart) for p in compiled.parts)

    @property
    def blank_statement(self) -> str:
        """The statement as HTML, with symbols in place of numbers."""
        return self.compiled.statement.html({})

    @property
    def blanks(self) -> list[Blank]:
        return [
            Blank(each.symbol.name, each.symbol.tex, each.symbol.unit.text, describe_range(each))
            for each in self.compiled.givens
        ]

    def find_refusal(self) -> TemplateError | None:
        """Why a format 1 text that loads could not be published today, if it could not."""
        try:
            if not self.compiled.dialect.strict:
                refuse_two_roots(compile_template(self.source, strict=True))
        except TemplateError as error:
            return error
        return None

    def draw(self, seed: int) -> Variant:
        random = start_random(self.slug, index(seed))
        return Variant(self.compiled, draw_values(self.compiled, random, []), random)

    def with_givens(self, givens: Mapping[str, object]) -> Variant:
        """Ranges and checks only warn. A `GivenError` names what is unreadable or impossible."""
        values = read_givens(self.compiled, givens)
        warnings = work_out(self.compiled, values)
        return Variant(self.compiled, values, start_random(self.slug, "own"), warnings)

    def work_partly(self, givens: Mapping[str, object]) -> tuple[Variant, list[Shortage]]:
        """Like `with_givens`, but it goes as far as it can without those that are blank."""
        values, whole = read_givens(self.compiled, givens, partly=True), self.compiled
        if all(given.symbol.name in values for given in whole.givens):
            return self.with_givens(givens), []
        cut, blanks = cut_down(whole, values), {blank.name: blank for blank in self.blanks}
        warnings = work_out(cut.compiled, values)
        keys = [list_keys(part, values) for part in cut.compiled.parts]
        shortages = [
            Shortage(whole.letters[i], whole.parts[i].ask.html(values), [blanks[n] for n in names])
            for i, names in cut.lacking.items()
        ]
        return Variant(
            cut.compiled, values, start_random(self.slug, "own"), warnings, keys
        ), shortages

    def restore(self, snapshot: Mapping[str, Any]) -> Variant:
        """The variant that `Variant.snapshot` described, with the options that were shown."""
        values = dict(snapshot["givens"])
        warnings = work_out(self.compiled, values)
        slips, pairs = self.compiled.slips, self.compiled.pairs
        options = [
            [restore_option(part, stored, values, slips, pairs) for stored in shown]
            for part, shown in zip(self.compiled.parts, snapshot["options"], strict=True)
        ]
        return Variant(self.compiled, values, start_random(self.slug, "own"), warnings, options)


def load(path: str | PathLike[str]) -> Template:
    return Template(read_source(path))


def read_source(path: str | PathLike[str]) -> str:
    try:
        with Path(path).open("rb") as file:
            data = file.read(LARGEST_BYTES + 1)
    except OSError as error:
        raise TemplateError(f"{path} cannot be read: {error.strerror}.", Place("file")) from None
    if len(data) > LARGEST_BYTES:
        raise too_large()
    return tidy_text(decode(data))
