"""A result as JSON, and back."""

from dataclasses import MISSING, fields
from functools import cache
from typing import TYPE_CHECKING, Any

import msgspec
from pydantic import TypeAdapter, ValidationError

from boltcheck.problems import refusal
from boltcheck.result.model import FORMAT, Result
from boltcheck.result.records import ErrorRecord, SubmissionRecord

if TYPE_CHECKING:
    from boltcheck.result.fit import FitResult

_START_A_LINE = ("audit", "checks", "values")
_ENTRY_TO_A_LINE = ("checks", "inputs", "notes", "tables", "figures")
_HOLD_VALUES = ("loads", "items", "tables")  # the values of each of their entries start a line too


def _as_built_in(value: Any) -> Any:
    """For numpy's numbers, and for subclasses of text."""
    if isinstance(value, str):
        return str.__str__(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    raise TypeError(f"a result cannot hold a {type(value).__name__}")


_encode = msgspec.json.Encoder(enc_hook=_as_built_in).encode


@cache
def _adapter() -> TypeAdapter[Result]:
    return TypeAdapter(Result)


def to_data(result: "Result | FitResult") -> dict[str, Any]:
    """Plain lists and dicts, with None for an unbounded number."""
    data: dict[str, Any] = msgspec.json.decode(dump_result(result))
    return data


def dump_result(result: "Result | FitResult") -> bytes:
    """Strict JSON with one check to a line, so that it can be searched and compared as text."""
    pieces: list[bytes] = []
    for field in fields(result):
        name, part = field.name, getattr(result, field.name)
        if field.default_factory is MISSING or part != field.default_factory():
            before = ",\n" if name in _START_A_LINE else "," if pieces else "{"
            pieces += f'{before}"{name}":'.encode(), _field_as_json(name, part)
    return b"".join([*pieces, b"}\n"])


def _field_as_json(name: str, part: Any) -> bytes:
    text = b"[%b]" % b",\n".join(map(_encode, part)) if name in _ENTRY_TO_A_LINE else _encode(part)
    # A quote inside a string is escaped, so this can only match a key.
    return text.replace(b',"values":', b',\n"values":') if name in _HOLD_VALUES else text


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
