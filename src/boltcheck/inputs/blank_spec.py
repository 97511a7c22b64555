"""A spec to fill in, for a kind whose pack has no starter."""

from collections.abc import Iterator, Sequence

from boltcheck.engine.definitions import Input
from boltcheck.engine.pack_format import ALL_KINDS
from boltcheck.engine.rulebook import Rulebook


def blank_spec(book: Rulebook) -> str:
    """Every field of the kind with its title. Of those that all kinds have, only the required ones are listed."""
    fields = [
        each
        for each in book.inputs()
        if each.is_field
        and each.file
        and (each.is_required or not (each.file.pack.shipped and each.file.is_for(ALL_KINDS)))
    ]
    lines = [
        f"# {book.kind_entry.title}. Fill in each field, with its unit, and remove those that you do not need.",
        f"kind: {book.kind}",
        *_lines([each for each in fields if not each.item], fields, depth=0),
    ]
    return "\n".join(lines) + "\n"


def _lines(own: Sequence[Input], fields: Sequence[Input], *, depth: int) -> Iterator[str]:
    for key in dict.fromkeys(each.path[depth] for each in own):
        below = [each for each in own if each.path[depth] == key]
        first = below[0]
        if len(first.path) > depth + 1:
            yield f"{key}:"
            yield from (f"  {line}" for line in _lines(below, fields, depth=depth + 1))
            continue
        yield f"{key}:  # {_remark(first)}"
        if first.entry.item:
            record = _lines([each for each in fields if each.item == first.entry.item], fields, depth=0)
            yield from (f"    {line}" if index else f"  - {line}" for index, line in enumerate(record))


def _remark(field: Input) -> str:
    parts = [field.title]
    if field.entry.type == ["choice"]:
        parts.append(f"one of {', '.join(field.type.choices)}")
    if len(field.usual) == 1:
        parts.append(f"usually {field.usual[0].typed}")
    if field.entry.default is not None:
        parts.append(f"{field.entry.default} unless given")
    if field.is_required:
        parts.append("required")
    return "; ".join(parts)
