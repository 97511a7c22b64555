"""A result as JSON, and back."""

import re
from functools import cache
from typing import TYPE_CHECKING, Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import from_json, to_json

from boltcheck.problems import refusal
from boltcheck.result.model import FORMAT, Result
from boltcheck.result.plain_data import plain_data
from boltcheck.result.records import ErrorRecord, SubmissionRecord

if TYPE_CHECKING:
    from boltcheck.result.fit import FitResult

# A quote inside a string is escaped, so these can only match between entries.
_BEFORE_ENTRY = re.compile(rb',\{"(?=(?:id|field|kind)":)')


@cache
def _adapter() -> TypeAdapter[Result]:
    return TypeAdapter(Result)


def to_data(result: "Result | FitResult") -> dict[str, Any]:
    """Plain lists and dicts, with None for an unbounded number."""
    data: dict[str, Any] = from_json(dump_result(result))
    return data


def dump_result(result: "Result | FitResult") -> bytes:
    """Strict JSON with one check to a line, so that it can be searched and compared as text."""
    text = _BEFORE_ENTRY.sub(b',\n{"', to_json(plain_data(result), inf_nan_mode="null"))
    for key, most in ((b'"audit":', 1), (b'"checks":', 1), (b'"values":', -1)):
        text = text.replace(b"," + key, b",\n" + key, most)
    return text + b"\n"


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
