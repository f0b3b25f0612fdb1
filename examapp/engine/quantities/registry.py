"""Pint's registry of units. It is slow to import and to build, so that waits for its first use."""

import shutil
from pathlib import Path
from threading import Condition
from typing import Any

from cachetools import cached

_cache_folder: Path | None = None


def keep_definitions_in(folder: Path) -> None:
    """With Pint's parsed definitions kept there, building the registry takes a tenth as long."""
    global _cache_folder
    _cache_folder = folder


@cached({}, condition=Condition())
def open_registry() -> Any:
    return _build(_cache_folder)


def _build(cache_folder: Path | None) -> Any:
    import pint

    if cache_folder:
        try:
            return pint.UnitRegistry(cache_folder=cache_folder)
        except Exception:  # A file that was cut short can fail in any way.
            shutil.rmtree(cache_folder, ignore_errors=True)
    return pint.UnitRegistry()
