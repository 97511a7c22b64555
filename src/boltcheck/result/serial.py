"""A result as JSON, and back."""

import re
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import from_json

from boltcheck.problems import refusal
from boltcheck.result.fit import FitResult
from boltcheck.result.model import FORMAT, Result
from boltcheck.result.records import ErrorRecord, SubmissionRecord

# A quote inside a string is escaped, so these can only match between entries.
_BEFORE_ENTRY = re.compile(rb',(?=\{"(?:id|field|kind)":|"(?:checks|values|audit)":)')


@cache
def _adapter(kind: type = Result) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def to_data(result: Result | FitResult) -> dict[str, Any]:
    """Plain lists and dicts, with None for an unbounded number."""
    data: dict[str, Any] = from_json(dump_result(result))
    return data


def dump_result(result: Result | FitResult) -> bytes:
    """Strict JSON with one check to a line, so that it can be searched and compared as text."""
    kind: type = type(result)
    text = _adapter(kind).dump_json(result, exclude_defaults=True)
    return _BEFORE_ENTRY.sub(b",\n", text) + b"\n"


def load_result(data: bytes, name: str) -> Result:
    """Read a stored result. Raises InputError."""
    try:
        result: Result = _adapter().validate_json(data.removeprefix(b"\xef\xbb\xbf"))
    except ValidationError as error:
        first = error.errors()[0]
        field = ".".join(map(str, first["loc"]))
        remedy = f"give the unchanged result of one spec, in format {FORMAT}"
        raise refusal(name, None, field, f"not a boltcheck result ({first['msg']}); {remedy}") from None
    return result


def result_schema() -> dict[str, Any]:
    """Return the JSON Schema of every file that `check` writes as JSON. Their `kind` tells them apart."""
    schema = TypeAdapter(Result | ErrorRecord | SubmissionRecord).json_schema()
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "boltcheck result"}
