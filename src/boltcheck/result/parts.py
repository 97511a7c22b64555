"""The classes that a result is made of.

A result has thousands of parts. As msgspec structs they are made and written as JSON several times faster than as
dataclasses. Programs may still treat them as dataclasses: `asdict`, `replace`, `fields` and pydantic all work on them.
"""

import dataclasses
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, dataclass_transform

import msgspec
from pydantic_core import CoreSchema, core_schema

T = TypeVar("T")


@dataclass_transform(field_specifiers=(dataclasses.field,))
def result_part(cls: type[T], /) -> type[T]:
    """Make a class that is written as a dataclass into a struct. Its JSON leaves out a field that has its default."""
    declared: Any = dataclasses.dataclass(cls, init=False, repr=False, eq=False)
    body = {name: each for name, each in vars(declared).items() if name not in ("__dict__", "__weakref__")}
    body["__annotations__"] = declared.__annotations__
    body["__get_pydantic_core_schema__"] = classmethod(partial(_pydantic_schema, declared))
    for field in dataclasses.fields(declared):
        if field.default_factory is not dataclasses.MISSING:
            body[field.name] = msgspec.field(default_factory=field.default_factory)
    make_class: Any = type(msgspec.Struct)
    # A result has no cycles, so the garbage collector need not follow its parts.
    struct: type[T] = make_class(cls.__name__, (msgspec.Struct,), body, omit_defaults=True, gc=False)
    return struct


def _pydantic_schema(declared: type, struct: type, _source: Any, schema_of: Callable[[type], CoreSchema]) -> CoreSchema:
    """Pydantic cannot make a struct, so it validates the dataclass and msgspec converts that."""

    converted = partial(msgspec.convert, type=struct, from_attributes=True)

    def validated(given: Any, validate: Callable[[Any], Any]) -> Any:
        return given if isinstance(given, struct) else converted(validate(given))

    fields = schema_of(declared)
    return core_schema.json_or_python_schema(
        json_schema=core_schema.no_info_after_validator_function(converted, fields),
        python_schema=core_schema.no_info_wrap_validator_function(validated, fields),
    )
