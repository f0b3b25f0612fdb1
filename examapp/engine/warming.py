"""Paying beforehand for the libraries that the engine otherwise loads on first use."""

import gc
from importlib import import_module
from pathlib import Path

from ..figures import KINDS
from ..solvers.brent import load_routine
from .quantities.registry import keep_definitions_in, open_registry
from .text.markup import render_block


def load_libraries(cache_folder: Path) -> None:
    """What they make lasts as long as the process, so no collection need ever go through it."""
    gc.disable()
    try:
        keep_definitions_in(cache_folder)
        open_registry()
        import_module("sympy")
        load_routine()
        gc.freeze()
    finally:
        gc.enable()


def load_for_pages(cache_folder: Path) -> None:
    """Only what most papers need. Few templates call for SymPy, SciPy, NumPy or Pint."""
    keep_definitions_in(cache_folder)
    list(KINDS.values())
    render_block("Markdown builds its *rules* on first use: $x$.")
    gc.freeze()
