from . import audit, classes, invitations, members, users  # noqa: F401 (registers them)
