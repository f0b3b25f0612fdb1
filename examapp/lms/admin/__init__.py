from . import export, links, marks, platforms  # noqa: F401 (registers them)
