"""A parameter's value as typed in a pack, and the type that follows from it."""

import math
import re
from itertools import pairwise
from typing import Any

from boltcheck.engine.types import FLAG, TEXT, Type, number
from boltcheck.units import ABSOLUTE_TEMPERATURE, parse_quantity

OPEN_END = "above"  # the key of a stepped table's last row


def read_value(given: Any, *, is_temperature: bool = False) -> tuple[Any, Type]:
    """Degrees are a difference, unless the value `is_temperature`. Raises ValueError."""
    if is_temperature:
        if not isinstance(given, str):
            raise ValueError("a temperature is one value, such as -18 °C; put several into `tables`")
        return parse_quantity(given, ABSOLUTE_TEMPERATURE).value, number(ABSOLUTE_TEMPERATURE)
    if isinstance(given, dict) and given:
        return _table(given)
    if isinstance(given, list) and given and all(isinstance(item, str) for item in given):
        return given, Type("list", choices=tuple(given))
    if not isinstance(given, str) or not given.strip():
        raise ValueError("expected a number with its unit, a text, a list of texts or a table; give one")
    if given.lower() in ("true", "false"):
        return given.lower() == "true", FLAG
    if not _looks_numeric(given):
        return given, TEXT
    quantity = parse_quantity(given)
    return quantity.value, number(quantity.dimension)


def _looks_numeric(text: str) -> bool:
    return bool(re.match(r"\s*([-+−]?[.,]?\d|(nan|inf)\b)", text, re.IGNORECASE))


def _table(given: dict[str, Any]) -> tuple[list[tuple[Any, float]], Type]:
    keys = [read_value(key) for key in given if key != OPEN_END]
    entries = [read_value(entry) for entry in given.values()]
    for column in (keys, entries):
        if len({type for _, type in column}) != 1 or entries[0][1].kind != "number":
            raise ValueError("a table's keys are all of one kind, and its entries all numbers of one kind; fix it")
    ordered = [key for key, _ in keys] + [math.inf] * (OPEN_END in given)
    is_rising = all(isinstance(a, str) or a < b for a, b in pairwise(ordered))
    if not is_rising or OPEN_END in list(given)[:-1]:
        raise ValueError("a table's keys must rise; put its rows in order")
    rows = list(zip(ordered, (entry for entry, _ in entries), strict=True))
    return rows, Type("table", entries[0][1].dimension, key=keys[0][1])
