"""A dataclass whose fields never change, for the classes that stay inside boltcheck.

`dataclass(frozen=True)` compiles six methods for each class and sets each field through a call. With some 150 such
classes, that would be a tenth of a cold check. Here only `__init__` is compiled, and it is mypy that refuses a change.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cache, partial
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@cache
def _compared_fields(cls: type) -> Callable[[Any], Any]:
    return attrgetter("__class__", *(each.name for each in fields(cls) if each.compare))


def _equals(one: Any, other: Any) -> Any:
    if type(one) is not type(other):
        return NotImplemented
    compared = _compared_fields(one.__class__)
    return one is other or compared(one) == compared(other)


def _hash(instance: Any) -> int:
    return hash(_compared_fields(instance.__class__)(instance))


def _repr(instance: Any) -> str:
    shown = (f"{each.name}={getattr(instance, each.name)!r}" for each in fields(instance) if each.repr)
    return f"{type(instance).__qualname__}({', '.join(shown)})"


@overload
def immutable(cls: type[T], /) -> type[T]: ...


@overload
def immutable(*, kw_only: bool = False, slots: bool = False) -> Callable[[type[T]], type[T]]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def immutable(cls: Any = None, /, *, kw_only: bool = False, slots: bool = False) -> Any:
    """Make a dataclass that compares, hashes and prints by its fields, as a frozen one does."""
    if cls is None:
        return partial(immutable, kw_only=kw_only, slots=slots)
    for name, shared in (("__eq__", _equals), ("__hash__", _hash), ("__repr__", _repr)):
        if name not in vars(cls):
            setattr(cls, name, shared)
    return dataclass(cls, eq=False, repr=False, kw_only=kw_only, slots=slots)
