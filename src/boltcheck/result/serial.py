"""A result as JSON, and back."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import from_json, to_json

from boltcheck.problems import refusal
from boltcheck.result.fit import FitResult
from boltcheck.result.model import FORMAT, Result


@cache
def _adapter(kind: type = Result) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def to_data(result: Result | FitResult) -> dict[str, Any]:
    """Plain lists and dicts, with None for an unbounded number."""
    data: dict[str, Any] = from_json(_adapter(type(result)).dump_json(result, exclude_defaults=True))
    return data


def _lines(data: dict[str, Any]) -> Iterator[bytes]:
    for key, value in data.items():
        if isinstance(value, list) and value:
            body = b"[\n  " + b",\n  ".join(map(to_json, value)) + b"\n ]"
        elif isinstance(value, dict) and value and key != "spec":
            body = (
                b"{\n  " + b",\n  ".join(to_json(k) + b": " + to_json(v) for k, v in value.items()) + b"\n }"
            )
        else:
            body = to_json(value)
        yield b" " + to_json(key) + b": " + body


def dump_result(result: Result | FitResult) -> bytes:
    """Strict JSON with one check or value to a line, so that it can be searched and compared as text."""
    return b"{\n" + b",\n".join(_lines(to_data(result))) + b"\n}\n"


def load_result(data: bytes, name: str) -> Result:
    try:
        result: Result = _adapter().validate_json(data.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"]))
        remedy = f"give the unchanged result of one spec, in format {FORMAT}"
        raise refusal(name, None, field, f"not a boltcheck result ({first['msg']}); {remedy}") from None
    return result


def result_schema() -> dict[str, Any]:
    schema = _adapter().json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "boltcheck result"}
