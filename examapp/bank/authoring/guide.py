"""The help beside each field, from fixtures/guide.yaml, and what the engine offers."""

from dataclasses import fields
from functools import cache

import yaml

from ...engine.formulas.functions import FUNCTIONS
from ...figures import KINDS
from ...frozen import Frozen
from ...paths import FIXTURES
from ...solvers import SOLVERS
from ..shipped import find_files
from .fields import read_source_fields


class Help(Frozen):
    label: str
    help: str = ""
    example: str = ""
    # Further forms that the field takes, each with its meaning.
    more: tuple[tuple[str, str], ...] = ()
    rows: int = 1
    # Formulas, which are set in fixed type with line numbers.
    code: bool = False


class FigureHelp(Frozen):
    name: str
    summary: str
    elements: dict[str, str]
    example: str


@cache
def read_guide() -> dict[str, Help]:
    listed = yaml.safe_load((FIXTURES / "guide.yaml").read_text(encoding="utf-8"))
    return {name: Help(**each) for name, each in listed.items()}


def list_functions() -> list[str]:
    return list(FUNCTIONS)


def list_solvers() -> list[str]:
    return [
        f"{name}({'; '.join(group.meaning for group in solver.groups)})"
        for name, solver in SOLVERS.items()
    ]


@cache
def list_figure_kinds() -> list[FigureHelp]:
    sources = sorted((path.read_text(encoding="utf-8") for path in find_files().values()), key=len)
    return [
        FigureHelp(
            name,
            kind.summary,
            {word: ", ".join(f.name for f in fields(each)) for word, each in kind.elements.items()},
            next(
                read_source_fields(source)["figure"]
                for source in sources
                if f"figure: |\n  {name}" in source
            ),
        )
        for name, kind in KINDS.items()
    ]
