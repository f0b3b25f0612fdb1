"""From a template's text to everything that a draw needs."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from string import ascii_lowercase

from ..frozen import Frozen
from .conventions import read_conventions
from .errors import Place, TemplateError
from .formulas.scope import Symbol
from .givens.parser import parse_givens
from .givens.pools import Computed, Given, Pool
from .illustration.block import Figure, parse_figure
from .parts.kinds import NumericPart, Part
from .parts.pairs import Pairs
from .parts.parser import PartParser, list_answers
from .parts.slips import Slip, parse_slips
from .quantities.dialect import Dialect
from .quantities.systems import System
from .quantities.units import Unit
from .source.document import read_document
from .source.pitfalls import refuse_yaml_pitfalls
from .source.schema import read_fields
from .text.prose import Prose, parse_prose
from .working.blocks import parse_working
from .working.checks import Check, parse_checks
from .working.converted import list_converted
from .working.describing import Describer, build_describers
from .working.line import Line
from .working.runner import Runner

MOST_RULES = 100


class Compiled(Frozen):
    dialect: Dialect
    slug: str
    title: str
    topic: str
    level: int
    pools: tuple[Pool, ...]
    givens: tuple[Given, ...]
    # The symbols of hidden draws, which a variant does not keep.
    hidden: frozenset[str]
    symbols: Mapping[str, Symbol]
    system: System | None
    statement: Prose
    working: tuple[Line, ...]
    runner: Runner
    # The same, without the checks that no draw can fail.
    draw_runner: Runner
    parts: tuple[Part, ...]
    slips: tuple[Slip, ...]
    pairs: Pairs
    figure: Figure | None
    # Each part's letter. They skip where parts are left out for want of a given.
    letters: str = ascii_lowercase

    @cached_property
    def numeric_parts(self) -> list[NumericPart]:
        return [part for part in self.parts if isinstance(part, NumericPart)]

    @cached_property
    def describers(self) -> list[Describer]:
        return build_describers(self.working, {part.symbol.name for part in self.numeric_parts})

    @cached_property
    def listed_units(self) -> list[tuple[Given, Unit]]:
        """Each given, with the unit that a solution's list of givens ends it in."""
        converted = list_converted(self.working)
        return [
            (g, g.find_coherent_unit(self.system) if g.symbol.name in converted else g.symbol.unit)
            for g in self.givens
        ]

    @cached_property
    def given_units(self) -> list[tuple[str, str]]:
        return [(given.symbol.name, given.symbol.unit.name) for given in self.givens]


def compile_template(text: str, *, strict: bool = False) -> Compiled:
    """`strict` holds a format 1 text to the refusals of format 2."""
    document = read_document(text)
    fields = read_fields(document)
    dialect = Dialect(int(fields.format), strict or fields.format != "1")
    if dialect.strict:
        refuse_yaml_pitfalls(document, text)

    def split(name: str) -> list[Place]:
        places = document.split(getattr(fields, name), name)
        if name in ("checks", "limits") and len(places) > MOST_RULES:
            raise TemplateError(f"There may be at most {MOST_RULES} of these.", places[MOST_RULES])
        return places

    scope, mentioned = read_conventions(dialect, split)
    pools, hidden = parse_givens(split("givens"), scope)
    given_names = list(scope.symbols)
    working = parse_working(split("working"), scope)
    everything = replace(scope, symbols=scope.confined | scope.symbols, confined={})
    for name, place in mentioned.items():
        with place.blame():
            if name not in scope.functions:
                everything.find(name)
    secrets = list_answers(fields.parts) - {*given_names, *scope.words}
    limits = parse_checks(split("limits"), scope, hard=True)
    checks = limits + parse_checks(split("checks"), scope, hard=False)
    parser = PartParser(document, scope, working, limits, secrets, fields.statement)
    parts = tuple(parser.parse(part, index) for index, part in enumerate(fields.parts))
    checks += [part.check for part in parts if part.check]
    statement = parse_prose(
        fields.statement, document.place("statement"), scope, secrets, block=True
    )
    slips = parse_slips(fields.slips, document, everything, working, parts)
    return Compiled(
        dialect=dialect,
        slug=fields.slug,
        title=fields.title.strip(),
        topic=fields.topic,
        level=int(fields.level),
        pools=tuple(pools),
        givens=tuple(given for pool in pools for given in pool.givens),
        hidden=frozenset(hidden),
        symbols=everything.symbols,
        system=scope.system,
        statement=statement,
        working=working,
        runner=Runner(given_names, working, checks),
        draw_runner=Runner(given_names, working, [c for c in checks if _can_fail(c, pools)]),
        parts=parts,
        slips=slips,
        pairs=Pairs(slips, working, everything, secrets),
        figure=parse_figure(split("figure"), scope, secrets),
    )


def _can_fail(check: Check, pools: Sequence[Pool]) -> bool:
    ranged = (given for pool in pools if not isinstance(pool, Computed) for given in pool.givens)
    for given in ranged if check.condition.one_sided else ():
        if (name := given.symbol.name) in check.condition.needs:
            return not all(
                check.condition.holds({name: end}) for end in (given.lowest, given.highest)
            )
    return True
