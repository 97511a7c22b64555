"""Edits to TOML, which tomlkit makes."""

from typing import Any

from boltcheck.editing.changes import REMOVED, Changes
from boltcheck.editing.writing import BARE


def edited_toml(text: str, changes: Changes) -> str:
    """The text with these changes. Raises ValueError or LookupError if one cannot be made."""
    import tomlkit
    from tomlkit.exceptions import TOMLKitError
    from tomlkit.items import AoT

    try:
        document = tomlkit.parse(text)
        for (*above, key), value in changes.items():
            holder: Any = document
            for part in above:
                holder = holder[part]
            if value is REMOVED:
                del holder[key]
            elif isinstance(key, int) and key == len(holder):
                holder.append(_table(value, tomlkit.table()) if isinstance(holder, AoT) else _item(value))
            else:
                was = holder[key] if isinstance(key, int) else holder.get(key)
                holder[key] = _item(value, is_quoted=isinstance(was, str))
        return tomlkit.dumps(document)
    except TOMLKitError as error:
        raise ValueError(str(error)) from None


def _table(entries: Any, table: Any) -> Any:
    if not isinstance(entries, dict):
        raise ValueError("a list of tables takes only tables")
    table.update({key: _item(each) for key, each in entries.items()})
    return table


def _item(value: Any, *, is_quoted: bool = False) -> Any:
    import tomlkit

    if isinstance(value, dict):
        return _table(value, tomlkit.inline_table())
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_item, value))
        return array
    if value is None:
        raise ValueError("TOML has no null")
    return tomlkit.value(value) if BARE.fullmatch(value) and not is_quoted else value
