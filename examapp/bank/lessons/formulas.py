"""A named formula, and the meanings of the symbols in it."""

import re
from collections.abc import Sequence

from ...frozen import Frozen

_GREEK = """alpha beta gamma delta epsilon varepsilon zeta eta theta kappa lambda mu nu xi rho sigma
tau phi varphi chi psi omega Gamma Delta Theta Lambda Phi Psi Omega ell"""
_TOKEN = re.compile(
    r"\\(?:text|operatorname|begin|end)\{[^{}]*\}"
    r"|(?P<symbol>(?:\\Delta\s*)?"
    r"(?:\\(?:mathrm|bar)\{[^{}]+\}|\\bar \w|"
    rf"\\(?:{'|'.join(_GREEK.split())})(?![a-z])|[A-Za-z])"
    r"'*(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\[a-z]+(?:\{[^{}]*\})?|\w))?'*)"
    r"|\\[A-Za-z]+"
)


class Meaning(Frozen):
    symbols: tuple[str, ...]
    # Markdown.
    words: str


class Formula(Frozen):
    name: str
    tex: str
    meanings: tuple[Meaning, ...]
    # The symbols that its lesson does not name. A shipped lesson has none.
    unnamed: tuple[str, ...]

    @classmethod
    def build(cls, name: str, tex: str, meanings: Sequence[Meaning]) -> "Formula":
        named = {_tidy(symbol): each for each in meanings for symbol in each.symbols}
        found = {symbol: _look_up(symbol, named) for symbol in _list_symbols(tex)}
        used = tuple(dict.fromkeys(filter(None, found.values())))
        return cls(name, tex, used, tuple(symbol for symbol in found if not found[symbol]))

    @property
    def pieces(self) -> list[str]:
        """The equations that stand side by side in it, which a narrow page may set apart."""
        return [piece.strip() for piece in self.tex.split(r"\qquad")]


def _list_symbols(tex: str) -> list[str]:
    return [_tidy(match["symbol"]) for match in _TOKEN.finditer(tex) if match["symbol"]]


def _tidy(symbol: str) -> str:
    """One spelling for those that TeX sets alike."""
    return re.sub(r"\\mathrm|\\text|[{}\s']", "", symbol) + "'" * symbol.count("'")


def _look_up(symbol: str, named: dict[str, Meaning]) -> Meaning | None:
    """`V_2` is a `V`, and so is a change in one, unless the lesson names them apart."""
    unnumbered = re.sub(r"_?\d+(?='*$)", "", symbol)
    spellings = (symbol, unnumbered, unnumbered.removeprefix(r"\Delta"))
    return next((named[each] for each in spellings if each in named), None)
