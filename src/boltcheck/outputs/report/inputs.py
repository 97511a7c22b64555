"""The spec as a report lists it: single inputs in groups, and each list of records in a table of its own."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import field

from boltcheck.classes import mutable
from boltcheck.result import InputLine, Result
from boltcheck.result.wording import format_value
from boltcheck.units import System

MOST_RECORDS = 15  # of one list; the attachment has them all
_MOST_COLUMNS = 5
_ON_PAGE_ONE = ("format", "kind", "notes", "title")
_IN_RECORD = re.compile(r"(?P<list>[\w.]+)\[(?P<number>\d+)\]\.(?P<path>.+)", re.DOTALL)
_NAME = "name"


@mutable
class RecordRow:
    """The fields of a record that share a mapping, such as the `from` of a cycle."""

    part: str
    figures: dict[str, InputLine] = field(default_factory=dict)  # by column
    others: list[tuple[str, InputLine]] = field(default_factory=list)


@mutable
class Record:
    """One record of a list, such as a load."""

    name: str
    line: int | None
    rows: list[RecordRow]


@mutable
class RecordTable:
    """A list of the spec. `columns` has the heading of each key whose figures get a column."""

    title: str
    columns: dict[str, str]
    records: list[Record]
    left_out: int


def understood(line: InputLine, system: System) -> str:
    """An input as the check took it."""
    return line.words or format_value(line.value, line.unit, system, 6)


def is_as_typed(line: InputLine, system: System) -> bool:
    """Whether printing the input both as typed and as understood would say the same twice."""
    if line.typed is None or isinstance(line.value, bool):
        return True
    typed, taken = ("".join(text.replace("_", " ").split()) for text in (line.typed, understood(line, system)))
    return typed == taken


def groups(result: Result) -> dict[str, list[InputLine]]:
    """The inputs outside any list, by the title of their section."""
    found: dict[str, list[InputLine]] = {}
    for line in result.inputs:
        if line.field not in _ON_PAGE_ONE and not _IN_RECORD.fullmatch(line.field):
            found.setdefault(line.group or _heading(line.field.rpartition(".")[0]) or "General", []).append(line)
    return found


def record_tables(result: Result, worked: Sequence[str]) -> list[RecordTable]:
    """Each list of the spec. Of a long one, the records that the report works come first to be kept."""
    lists: dict[str, dict[int, dict[str, InputLine]]] = {}
    for line in result.inputs:
        if found := _IN_RECORD.fullmatch(line.field):
            lists.setdefault(found["list"], {}).setdefault(int(found["number"]), {})[found["path"]] = line
    return [_table(name, records, worked) for name, records in lists.items()]


def flat_list(result: Result, tables: Sequence[RecordTable]) -> list[InputLine]:
    """The same inputs as one list, for a company's own `inputs.html`."""
    kept = {record.name for table in tables for record in table.records}
    names = {line.field.removesuffix(_NAME): line.value for line in result.inputs if line.field.endswith("]." + _NAME)}
    left_out = tuple(start for start, name in names.items() if name not in kept)
    return [line for line in result.inputs if line.field not in _ON_PAGE_ONE and not line.field.startswith(left_out)]


def _heading(path: str) -> str:
    return path.replace("_", " ").replace(".", ", ").capitalize()


def _table(name: str, records: dict[int, dict[str, InputLine]], worked: Sequence[str]) -> RecordTable:
    names = {number: str(lines[_NAME].value if _NAME in lines else number) for number, lines in records.items()}
    rank = {record: at for at, record in enumerate(worked)}
    kept = sorted(sorted(records, key=lambda number: rank.get(names[number], len(rank)))[:MOST_RECORDS])
    columns: dict[str, str] = {}
    for number in kept:
        for path, line in records[number].items():
            key = path.rpartition(".")[2]
            if isinstance(line.value, float) and key not in columns and len(columns) < _MOST_COLUMNS:
                columns[key] = _heading(key)
    # The figures of a state come before those of the whole record, such as its count.
    own = Counter(path for number in kept for path in records[number])
    if any("." in path for path in own):
        columns = dict(sorted(columns.items(), key=lambda column: own[column[0]]))
    first = next(iter(records[kept[0]].values()))
    return RecordTable(
        title=first.group or _heading(name),
        columns=columns,
        records=[_record(names[number], records[number], columns) for number in kept],
        left_out=len(records) - len(kept),
    )


def _record(name: str, lines: dict[str, InputLine], columns: dict[str, str]) -> Record:
    """Each mapping of the record gets a row. The fields outside any go into the first."""
    rows: dict[str, RecordRow] = {}
    paths = [path for path in lines if path != _NAME]
    for path in sorted(paths, key=lambda each: "." not in each):
        line, (part, _, key) = lines[path], path.rpartition(".")
        has_column = key in columns and isinstance(line.value, float)
        if part and not has_column:
            part, _, key = path.partition(".")
        part = part or next(iter(rows), "")
        row = rows.setdefault(part, RecordRow(_heading(part)))
        if has_column and key not in row.figures:
            row.figures[key] = line
        else:
            row.others.append((key.replace("_", " ").replace(".", ", "), line))
    first_line = min((line.line for line in lines.values() if line.line), default=None)
    return Record(name, first_line, list(rows.values()) or [RecordRow("")])
