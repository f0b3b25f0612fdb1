from . import homework  # noqa: F401 (registers it)
