"""Finding the method that a pack names, and reading types from its annotations."""

import collections.abc
import dataclasses
import inspect
import types
import typing
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.nodes import ExpressionError
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Type, name_type, number, object_of, one_of
from boltcheck.problems import quoted, suggest
from boltcheck.readers.fields import Scalar
from boltcheck.signatures import IS_A_NAME, METHODS, Keyed, OnDemand, TableRows, Takes, Traced
from boltcheck.units import Dimension, Quantity

_PLAIN_TYPES = {float: PLAIN, int: PLAIN, bool: FLAG, str: TEXT, TableRows: Type("rows")}
_SEQUENCES = (list, collections.abc.Sequence)


@immutable
class Accepted:
    """What an annotation says."""

    type: Type
    is_optional: bool = False
    is_on_demand: bool = False
    takes: Takes | None = None


@cache
def find_method(name: str, package: str) -> Callable[..., Any]:
    """The method `module.function` in one of boltcheck's packages. Raises ExpressionError."""
    module, _, function = name.rpartition(".")
    if not all(part.isidentifier() and not part.startswith("_") for part in name.split(".")) or not module:
        raise ExpressionError(f"{quoted(name)} is not a method; write it as module.function")
    try:
        exists = find_spec(f"boltcheck.{package}.{module}") is not None
    except ModuleNotFoundError:
        exists = False
    if not exists:
        raise ExpressionError(f"boltcheck.{package} has no module {quoted(module)}; check the name")
    methods = _methods_in(f"boltcheck.{package}.{module}")
    if function not in methods:
        raise ExpressionError(f"{module} has no method {quoted(function)}; {suggest(function, methods)}")
    return methods[function]


@cache
def _methods_in(module: str) -> dict[str, Callable[..., Any]]:
    members = vars(import_module(module)).items()
    return {key: value for key, value in members if isinstance(value, type | types.FunctionType) and value in METHODS}


@cache
def keywords_of(method: Callable[..., Any]) -> dict[str, tuple[Accepted, bool]]:
    """What each keyword accepts, and whether it must be bound."""
    return {
        name: (accepted(parameter.annotation), parameter.default is inspect.Parameter.empty)
        for name, parameter in inspect.signature(method).parameters.items()
    }


def result_of(method: Callable[..., Any]) -> Type:
    """The type of what a method gives."""
    return object_of(method) if dataclasses.is_dataclass(method) else accepted(method.__annotations__["return"]).type


def attribute_type(whole: Type, attributes: tuple[str, ...]) -> Type:
    """The type of a part of an object. Raises ExpressionError if it has no such part."""
    for name in attributes:
        known = _attributes_of(whole.python) if whole.kind == "object" and isinstance(whole.python, type) else {}
        if name not in known:
            advice = suggest(name, known) if known else "it has no parts"
            raise ExpressionError(f"{whole.describe()} has no part {quoted(name)}; {advice}")
        whole = accepted(known[name]).type
    return whole


@cache
def _attributes_of(python: type) -> dict[str, Any]:
    known: dict[str, Any] = {}
    for base in reversed(python.__mro__):
        if base.__module__.startswith("boltcheck."):
            known |= inspect.get_annotations(base)
            for name, member in vars(base).items():
                if isinstance(member, property | cached_property):
                    getter = member.fget if isinstance(member, property) else member.func
                    known[name] = getter.__annotations__["return"]
    return {name: annotation for name, annotation in known.items() if not name.startswith("_")}


def accepted(annotation: Any) -> Accepted:
    """Read one annotation."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        return _annotated(arguments[0], arguments[1:])
    if origin in (typing.Union, types.UnionType):
        return replace(accepted(arguments[0]), is_optional=types.NoneType in arguments)
    if origin is OnDemand:
        return replace(accepted(arguments[0]), is_on_demand=True)
    if origin is Traced:
        return accepted(arguments[0])
    if origin is typing.Literal:
        return Accepted(one_of(*arguments))
    if origin in _SEQUENCES:
        item = accepted(arguments[0]).type
        return Accepted(Type("list") if item.kind == "text" else Type("series", key=item))
    return Accepted(_PLAIN_TYPES.get(annotation) or object_of(annotation))


def _annotated(annotation: Any, remarks: tuple[Any, ...]) -> Accepted:
    for remark in remarks:
        if isinstance(remark, Dimension):
            return Accepted(number(remark))
        if remark is IS_A_NAME:
            return Accepted(name_type(str))
        if isinstance(remark, Takes):
            return Accepted(accepted(remark.gives).type, takes=remark)
        if isinstance(remark, Keyed):
            return Accepted(Type("table", remark.entry, key=number(remark.key)))
        if isinstance(remark, Scalar) and annotation is Quantity and len(remark.dimensions) == 1:
            return Accepted(number(remark.dimensions[0]))
        if isinstance(remark, Scalar) and "enum" in remark.schema:
            return Accepted(one_of(*remark.schema["enum"]))
    return accepted(annotation)


def fits(given: Type, wanted: Type) -> bool:
    """Whether a value of one type may stand where the other is wanted."""
    if (given.kind, wanted.kind) == ("series", "list"):
        return given.key is not None and given.key.kind == "text"
    if (given.kind, given.dimension) != (wanted.kind, wanted.dimension):
        return False
    if given.kind == "object":
        are_classes = isinstance(given.python, type) and isinstance(wanted.python, type)
        return issubclass(given.python, wanted.python) if are_classes else bool(given.python == wanted.python)
    if given.kind == "text":
        return not wanted.choices or (bool(given.choices) and set(given.choices) <= set(wanted.choices))
    return given.key is None or wanted.key is None or fits(given.key, wanted.key)
