"""Changes to a spec's data, which is nested mappings, lists and texts."""

from collections.abc import Iterator, Mapping
from enum import Enum
from typing import Any

from boltcheck.readers.documents import Location, normal_key


class _Removal(Enum):
    REMOVED = "removed"


REMOVED = _Removal.REMOVED

# The new value of each field, or REMOVED. An index one past the end of a list adds to it.
Changes = Mapping[Location, Any]


def with_changes(data: Any, changes: Changes) -> Any:
    """A spec's data with these changes. What does not change is shared with the original.

    Raises LookupError for an index that the list does not have.
    """
    for location, value in changes.items():
        data = _with_value(data, location, value)
    return data


def _with_value(data: Any, location: Location, value: Any) -> Any:
    if not location:
        return value
    first, rest = location[0], location[1:]
    if isinstance(first, int):
        items = data if isinstance(data, list) else []
        if not 0 <= first < len(items) + (value is not REMOVED):
            raise LookupError(first)
        item = _with_value(items[first] if first < len(items) else None, rest, value)
        return [*items[:first], *([] if item is REMOVED else [item]), *items[first + 1 :]]
    entries = data if isinstance(data, dict) else {}
    key = _spelling(first, entries)
    if value is REMOVED and key not in entries:
        return data
    changed = {**entries, key: _with_value(entries.get(key), rest, value)}
    return {name: each for name, each in changed.items() if each is not REMOVED}


def _spelling(key: str, entries: Mapping[str, Any]) -> str:
    """The key as the file spells it."""
    return key if key in entries else next((own for own in entries if normal_key(own) == normal_key(key)), key)


def differences(found: Any, wanted: Any, at: Location = ()) -> Iterator[tuple[Location, Any]]:
    """The smallest changes that lead from `found` towards `wanted`. A list that shrinks loses one item at a time."""
    if isinstance(found, dict) and isinstance(wanted, dict) and found and wanted:
        for key, value in wanted.items():
            yield from differences(found.get(key, REMOVED), value, (*at, key))
        yield from (((*at, key), REMOVED) for key in found if key not in wanted)
    elif isinstance(found, list) and isinstance(wanted, list) and found and wanted:
        if len(found) > len(wanted):
            yield (*at, next((i for i, item in enumerate(wanted) if item != found[i]), len(wanted))), REMOVED
            return
        for index, item in enumerate(wanted):
            yield from differences(found[index] if index < len(found) else REMOVED, item, (*at, index))
    elif found != wanted:
        yield at, wanted
