from . import export  # noqa: F401 (adds its action)
