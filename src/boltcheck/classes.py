"""Dataclasses that are quick to define.

`dataclass` compiles three methods for each class, and six for a frozen one. With some 150 classes, that would be a
tenth of a cold check. Here only `__init__` is compiled, the others are shared, and it is mypy that refuses a change.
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
    return _as_dataclass(cls, hash=_hash, kw_only=kw_only, slots=slots)


@overload
def mutable(cls: type[T], /) -> type[T]: ...


@overload
def mutable(*, kw_only: bool = False, slots: bool = False) -> Callable[[type[T]], type[T]]: ...


@dataclass_transform(field_specifiers=(field,))
def mutable(cls: Any = None, /, *, kw_only: bool = False, slots: bool = False) -> Any:
    """Make a dataclass that compares and prints by its fields, as an ordinary one does."""
    if cls is None:
        return partial(mutable, kw_only=kw_only, slots=slots)
    return _as_dataclass(cls, hash=None, kw_only=kw_only, slots=slots)


def _as_dataclass(cls: Any, *, hash: Callable[[Any], int] | None, kw_only: bool, slots: bool) -> Any:
    for name, shared in (("__eq__", _equals), ("__hash__", hash), ("__repr__", _repr)):
        if name not in vars(cls):
            setattr(cls, name, shared)
    return dataclass(cls, eq=False, repr=False, kw_only=kw_only, slots=slots)
