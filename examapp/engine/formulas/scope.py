"""The symbols that a line may use."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...frozen import Frozen
from ..errors import LineError, suggest
from ..quantities.dialect import Dialect
from ..quantities.digits import as_tex, write_exactly
from ..quantities.notations import Notation, find_notation
from ..quantities.systems import System
from ..quantities.units import NONE, Unit, parse_unit
from .evaluation import Values, fold
from .tokens import Cursor
from .tree import Name, Node, Operand, Pi, Quantity, map_leaves

CONSTANTS = {"g": (9.81, "m/s^2"), "gamma_w": (9.81, "kN/m^3")}
GREEK = re.compile(
    "alpha|beta|[gG]amma|[dD]elta|epsilon|zeta|eta|[tT]heta|iota|kappa|[lL]ambda|mu|nu|[xX]i|[pP]i"
    "|rho|[sS]igma|tau|upsilon|[pP]hi|chi|[pP]si|[oO]mega"
)
LONGEST_NAME = 30


class Symbol(Frozen):
    name: str
    unit: Unit
    tex: str
    notation: Notation
    # The decimals that a given is written with. A result has none of its own.
    decimals: int | None = None
    # Only a function has one.
    variable: "Symbol | None" = None

    @property
    def given(self) -> bool:
        return self.decimals is not None

    @cached_property
    def operand(self) -> Operand:
        """One for all the formulas that use it."""
        unit, notation = self.unit, self.notation if self.notation.name else None
        return Operand(
            self.name, self.tex, unit, given=self.given, own_unit=unit, notation=notation
        )


class Words(NamedTuple):
    """A table's text column. It writes its cell for the row drawn, as HTML or as plain text."""

    write: Callable[[Values, bool], str]
    longest: int


@dataclass
class Scope:
    dialect: Dialect = field(default_factory=Dialect)
    display: Mapping[str, str] = field(default_factory=dict)
    # The name of each symbol's notation, and the system that the author wants lines worked in.
    notations: Mapping[str, str] = field(default_factory=dict)
    system: System | None = None
    symbols: dict[str, Symbol] = field(default_factory=dict)
    # Symbols that only some arms of a branch define.
    confined: dict[str, Symbol] = field(default_factory=dict)
    words: dict[str, Words] = field(default_factory=dict)
    # The names of the functions that any line has defined. Copies of a scope share it.
    functions: set[str] = field(default_factory=set)

    def read(self, line: str) -> Cursor:
        return Cursor(line, self.dialect, self.functions)

    def copy(self) -> "Scope":
        return replace(self, symbols=dict(self.symbols), confined=dict(self.confined))

    def declare(self, name: str, unit: Unit, decimals: int | None = None) -> Symbol:
        if name in self.symbols or name in self.words or name in self.confined:
            raise LineError(f"{name} already has a value. Give this one another symbol.")
        if len(name) > LONGEST_NAME:
            raise LineError(f"A symbol may have at most {LONGEST_NAME} characters.")
        notation = find_notation(self.notations.get(name, ""), unit)
        self.symbols[name] = Symbol(name, unit, self.tex_for(name), notation, decimals)
        return self.symbols[name]

    def find(self, name: str) -> Symbol:
        if name in self.symbols:
            if self.symbols[name].variable:
                raise LineError(
                    f"{name} is a function, and a number is needed here. Work one out on a line "
                    f"of its own, as in y = {name}(2)."
                )
            return self.symbols[name]
        if name in self.words:
            raise LineError(f"{name} is text, so it cannot be used as a number.")
        if name in self.confined:
            raise LineError(f"{name} has a value in only some branches. Define it in all of them.")
        hint = suggest(name, [*self.symbols, *CONSTANTS])
        raise LineError(f"Unknown symbol {name}: no given or earlier line defines it.{hint}")

    def tex_for(self, name: str) -> str:
        return self.display.get(name) or typeset_name(name)

    def bind(self, formula: Node, bare: Mapping[str, Unit] | None = None) -> Node:
        """Resolve every name. Those in `bare` become pure numbers, counted in the unit named."""
        tree = map_leaves(formula, lambda leaf: self._resolve(leaf, bare or {}))
        fold(tree)
        return tree

    def _resolve(self, leaf: Node, bare: Mapping[str, Unit]) -> Node:
        if isinstance(leaf, Quantity):
            value = leaf.number.value
            tex = as_tex(write_exactly(value)) + leaf.unit.tex_suffix
            return Operand("", tex, leaf.unit, constant=value, own_unit=leaf.unit)
        if not isinstance(leaf, Name):
            return leaf
        if leaf.name == "pi" and "pi" not in self.symbols:
            return Pi()
        operand = self._find_operand(leaf.name)
        if leaf.name not in bare:
            return operand
        if operand.unit.dimension != (unit := bare[leaf.name]).dimension:
            raise LineError(
                f"{leaf.name} is in {operand.unit.phrase}, so it cannot be in {unit.name}."
            )
        return replace(operand, unit=NONE, ratio=operand.unit.ratio_to(unit))

    def _find_operand(self, name: str) -> Operand:
        if name in CONSTANTS and name not in self.symbols:
            value, unit = CONSTANTS[name][0], parse_unit(CONSTANTS[name][1])
            return Operand(name, self.tex_for(name), unit, constant=value, own_unit=unit)
        return self.find(name).operand


@lru_cache(maxsize=1024)
def typeset_name(name: str) -> str:
    """`h_f1` gets a subscript, `gamma` is Greek, and words such as `Re` or `sat` stand upright."""
    base, *subscripts = [piece for piece in re.split("[_']", name) if piece]
    head = _typeset_word(base, longest_italic=1) + "'" * name.count("'")
    below = ",".join(_typeset_word(piece, longest_italic=2) for piece in subscripts)
    return f"{head}_{{{below}}}" if below else head


def _typeset_word(word: str, longest_italic: int) -> str:
    if GREEK.fullmatch(word):
        return f"\\{word}"
    return rf"\mathrm{{{word}}}" if sum(map(str.isalpha, word)) > longest_italic else word
