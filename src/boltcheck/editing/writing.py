"""New values as YAML or JSON, laid out as people write specs."""

import json
import re
from collections.abc import Iterator
from typing import Any

BARE = re.compile(r"-?(0|[1-9]\d*)(\.\d+)?|true|false")  # written without quotes in every format
INDENT = "  "

_PLAIN_YAML = re.compile(r"(-?\w|\.\.?/)([\w .%/*^°·²√()+-]*[\w%)])?")
# JSON leaves these as they are, while YAML refuses them or takes them for the end of a line.
_UNSAFE = re.compile("[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]")


def on_one_line(value: Any, *, is_json: bool = False, quote: str = "") -> str:
    """`quote` is the one that the old value had."""
    if isinstance(value, dict):
        keys = (on_one_line(key, quote='"' if is_json else "") for key in value)
        values = (on_one_line(each, is_json=is_json) for each in value.values())
        return "{" + ", ".join(f"{key}: {each}" for key, each in zip(keys, values, strict=True)) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(on_one_line(each, is_json=is_json) for each in value) + "]"
    if value is None:
        return "null"
    if quote == "'" and value.isprintable():
        return "'" + str(value).replace("'", "''") + "'"
    if not quote and (BARE if is_json else _PLAIN_YAML).fullmatch(value) and value.lower() != "null":
        return str(value)
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(value, ensure_ascii=False))


def wants_block(value: Any, *, depth: int) -> bool:
    """A section at the top of the spec gets a line for each entry, and so does whatever holds further sections."""
    if not value or not isinstance(value, dict | list):
        return False
    inner = value.values() if isinstance(value, dict) else value
    return any(isinstance(each, dict | list) for each in inner) or (depth == 1 and isinstance(value, dict))


def entry_lines(key: str, value: Any, *, depth: int) -> Iterator[str]:
    """One entry of a mapping that has a line for each. `depth` counts from 1, at the top of the spec."""
    if wants_block(value, depth=depth):
        yield f"{on_one_line(key)}:"
        yield from (INDENT + line for line in block_lines(value, depth=depth))
    else:
        yield f"{on_one_line(key)}: {on_one_line(value)}"


def item_lines(item: Any, *, depth: int) -> Iterator[str]:
    """One item of a list that has a dash for each."""
    first, *rest = block_lines(item, depth=depth) if item and isinstance(item, dict) else [on_one_line(item)]
    yield f"- {first}"
    yield from (INDENT + line for line in rest)


def block_lines(value: dict[str, Any] | list[Any], *, depth: int) -> Iterator[str]:
    """A mapping or a list without brackets."""
    if isinstance(value, dict):
        for key, each in value.items():
            yield from entry_lines(key, each, depth=depth + 1)
    else:
        for item in value:
            yield from item_lines(item, depth=depth + 1)
