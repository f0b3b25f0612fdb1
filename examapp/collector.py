"""How often Python looks for garbage. A start makes many lasting objects, and little of that."""

import gc

_USUAL = gc.get_threshold()


def collect_seldom() -> None:
    gc.set_threshold(400_000)


def collect_as_usual() -> None:
    """For a process that has started, and will now run for long."""
    gc.set_threshold(*_USUAL)
