from . import audit, classes, members, users  # noqa: F401 (registers them)
