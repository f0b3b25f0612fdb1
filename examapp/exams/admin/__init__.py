from . import blueprints, exams, printing  # noqa: F401 (registers them)
