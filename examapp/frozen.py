"""Frozen dataclasses that are quick to define and to make.

`dataclass(frozen=True)` compiles six methods for each class, which came to a fifth of a restart,
and its instances are slow to make. These share their methods, and it is mypy that
holds them frozen.
"""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from operator import attrgetter
from typing import Any, ClassVar, dataclass_transform


class _Compared:
    _key: ClassVar[Callable[[object], object]]
    _defaults: ClassVar[dict[str, Any]]

    def __eq__(self, other: object) -> bool:
        key = type(self)._key
        return self is other or (type(self) is type(other) and key(self) == key(other))

    def __hash__(self) -> int:
        return hash(type(self)._key(self))

    def __repr__(self) -> str:
        shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self))  # type: ignore[arg-type]
        return f"{type(self).__name__}({', '.join(shown)})"


def _define(cls: Any, **options: bool) -> None:
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` writes one, slowly.
    found = fields(dataclass(repr=False, eq=False, **options)(cls))
    cls._key = attrgetter("__class__", *(each.name for each in found if each.compare))
    cls._defaults = {each.name: each.default for each in found if each.default is not MISSING}


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Frozen(_Compared):
    def __init_subclass__(cls) -> None:
        _define(cls)


@dataclass_transform(frozen_default=True, kw_only_default=True)
class Keyworded(_Compared):
    """Its fields are given by name, so even `__init__` is shared."""

    def __init_subclass__(cls) -> None:
        _define(cls, init=False, kw_only=True)

    def __init__(self, **given: Any) -> None:
        self.__dict__ = self._defaults | given
