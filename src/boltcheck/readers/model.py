"""The base of every input model, and pydantic's errors turned into located problems."""

import types
import typing
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, TypeAdapter, ValidationError, model_validator
from pydantic_core import ErrorDetails, core_schema

from boltcheck.problems import InputError, Problem, nearest, suggest
from boltcheck.readers.documents import Document, Location, normal_key
from boltcheck.readers.fields import shape_of

_MOST_PROBLEMS = 200
# For a model of which one text, such as a file's name, will do as well; the schema then allows both.
SHORT_FORM = ConfigDict(json_schema_extra={"x-short-form": True})


class Model(BaseModel):
    """The base of every model of input. It refuses unknown keys, and cannot be changed."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    # Free text that may be left empty. Any other empty value is a slip, never a default.
    may_be_blank: ClassVar[frozenset[str]] = frozenset()

    def changed(self, **changes: Any) -> Self:
        """A copy with these fields changed; or this very model, if it has those values already."""
        is_same = all(getattr(self, name) == value for name, value in changes.items())
        return self if is_same else self.model_copy(update=changes)

    @model_validator(mode="before")
    @classmethod
    def _tidy_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known, values = keys_of(cls), data.values()
        if data.keys() <= known.keys() and None not in values and "" not in values:
            return data
        entries = ((normal_key(key), value) for key, value in data.items() if key != "$schema")
        return {
            key: value
            for key, value in entries
            if key not in known or not (value is None or (value == "" and key in cls.may_be_blank))
        }


# Defaults for fields. Pydantic would take long to read the signatures of `list` and `dict` themselves.
def no_items() -> list[Any]:
    """The default of a list."""
    return []


def no_keys() -> dict[str, Any]:
    """The default of a mapping."""
    return {}


class WhenGiven:
    """Annotates a field that is often left out. Pydantic is slow to set a type up, so that waits for a value.

    The type is the annotated one, or else what `make_type` gives. Such a field has no JSON Schema.
    """

    def __init__(self, make_type: Callable[[], Any] | None = None) -> None:
        self.make_type = make_type

    def __get_pydantic_core_schema__(self, source: Any, _handler: GetCoreSchemaHandler) -> Any:
        adapter = cache(lambda: TypeAdapter(self.make_type() if self.make_type else source))
        return core_schema.no_info_plain_validator_function(lambda given: adapter().validate_python(given))


class Conflict(ValueError):
    """Fields that are each valid but do not fit together. Each finding is (path below the model, message)."""

    def __init__(self, *findings: tuple[Location, str]) -> None:
        super().__init__(findings[0][1])
        self.findings = findings


def conflict(field: str, message: str) -> Conflict:
    """An error that a validator raises about one field of its model."""
    return Conflict((tuple(field.split(".")) if field else (), message))


_KEYS: dict[type[BaseModel], dict[str, Any]] = {}


def keys_of(model: type[BaseModel]) -> dict[str, Any]:
    """The keys that a model takes, with their types."""
    if model not in _KEYS:
        _KEYS[model] = {field.alias or name: field.annotation for name, field in model.model_fields.items()}
    return _KEYS[model]


M = TypeVar("M", bound=Model)


def validate(model: type[M], document: Document, at: Location = (), data: Any = None, **context: Any) -> M:
    """The document, or `data` from the place `at` in it, as a model. Raises InputError with all problems."""
    problems = list(document.problems) if not at else []
    try:
        result = model.model_validate(data if at else document.data, context=context)
    except ValidationError as error:
        problems += _problems(model, error.errors(include_url=False)[:_MOST_PROBLEMS], document, at)
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0)) from None
    if problems:
        raise InputError(problems)
    return result


def _problems(model: type[Model], errors: list[ErrorDetails], document: Document, at: Location) -> Iterator[Problem]:
    misspelt = {
        (*error["loc"][:-1], nearest(str(error["loc"][-1]), _keys_at(model, error["loc"][:-1])))
        for error in errors
        if error["type"] == "extra_forbidden"
    }
    for error in errors:
        location, cause = error["loc"], error.get("ctx", {}).get("error")
        if isinstance(cause, Conflict):
            yield from (document.problem((*at, *location, *path), text) for path, text in cause.findings)
        elif error["type"] != "missing" or location not in misspelt:
            yield document.problem((*at, *location), _message(model, error))


def _message(model: type[Model], error: ErrorDetails) -> str:
    kind, location, given = error["type"], error["loc"], error["input"]
    if kind == "extra_forbidden":
        return "unknown key; " + suggest(str(location[-1]), _keys_at(model, location[:-1]))
    if kind == "missing":
        return "is missing; add it"
    if given == "":
        return "has no value; give one or remove the key"
    if kind == "value_error":
        return str(error["ctx"]["error"])
    found = shape_of(given)
    if kind in ("model_type", "dict_type"):
        keys = ", ".join(_keys_at(model, location))
        return f"expected `key: value` entries, not {found}" + (f"; the keys are {keys}" if keys else "")
    if kind in ("list_type", "tuple_type"):
        return f"expected a list, not {found}; start each item with a dash, or put [ ] around them"
    return f"{error['msg'][0].lower()}{error['msg'][1:]}; fix it"


def _keys_at(model: type[Model], location: Location) -> list[str]:
    annotation: Any = model
    for part in location:
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            annotation = _bare(keys_of(annotation).get(str(part)))
        else:
            annotation = _bare((typing.get_args(annotation) or [None])[-1])
    is_model = isinstance(annotation, type) and issubclass(annotation, BaseModel)
    return list(keys_of(annotation)) if is_model else []


def _bare(annotation: Any) -> Any:
    """The type without `Annotated[...]` and `| None`."""
    while typing.get_origin(annotation) in (typing.Annotated, typing.Union, types.UnionType):
        annotation = typing.get_args(annotation)[0]
    return annotation
