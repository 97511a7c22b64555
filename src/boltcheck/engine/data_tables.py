"""A pack's `tables`: typed rows, written inline or in a CSV file, and the way that formulas look them up."""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from boltcheck.classes import immutable
from boltcheck.engine.pack_format import ColumnEntry, TableEntry
from boltcheck.engine.packs import RuleFile
from boltcheck.engine.parameters import OPEN_END
from boltcheck.engine.types import FLAG, TEXT, Type, number
from boltcheck.problems import Problem, Problems, quoted, refusal, suggest
from boltcheck.readers.fields import name_key, parse_flag
from boltcheck.readers.text import decode
from boltcheck.result.comparing import compare
from boltcheck.signatures import TableRows
from boltcheck.units import NUMBER, parse_quantity, split_number
from boltcheck.units.dimensions import NAMED

Row = Mapping[str, Any]
_CELL_TYPES = {"text": TEXT, "flag": FLAG, "percentage": number(NUMBER), "angle": number(NUMBER)} | {
    name: number(dimension) for name, dimension in NAMED.items()
}
_UNIT_IN_HEADER = re.compile(r"(.*?)\s*[\[(](.*)[\])]\s*")
_WITHIN_NUMBER = re.compile(r"(?<=\d)[.,/](?=\d)")
_UNITS_OF_PLAIN_TYPES = {"percentage": "%", "angle": "deg"}
_BLANKS = ("", "-", None)


@immutable
class TableColumn:
    """A key or a column. `match` is how a number finds its row."""

    type: Type
    match: str
    entry: ColumnEntry


class _UnreadRow(Row):
    """A row of a shipped table, whose cells are read when they are asked for. A check needs few of them."""

    def __init__(self, table: "DataTable", cells: Row, units: Row) -> None:
        self.table, self.cells, self.units = table, cells, units
        self.read: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        if name not in self.read:
            is_key = name in self.table.keys
            column = (self.table.keys if is_key else self.table.columns)[name]
            self.read[name] = _read_cell(self.cells.get(name), column, self.units.get(name), is_key=is_key)
        return self.read[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.table.keys | self.table.columns)

    def __len__(self) -> int:
        return len(self.table.keys) + len(self.table.columns)


class DataTable:
    """Its rows are read when they are first asked for."""

    def __init__(self, name: str, entry: TableEntry, file: RuleFile) -> None:
        """Raises ValueError for a type that a table cannot have."""
        self.name, self.entry, self.file = name, entry, file
        self.keys = {key: self._column(column) for key, column in entry.keys.items()}
        self.columns = {key: self._column(column) for key, column in entry.columns.items()}
        if twice := self.keys.keys() & self.columns.keys():
            raise ValueError(f"{quoted(min(twice))} is both a key and a column; rename one")
        is_interpolated = any(key.match == "interpolate" for key in self.keys.values())
        if is_interpolated and any(column.type.kind != "number" for column in self.columns.values()):
            raise ValueError("only numbers can be interpolated; put the other columns into a table of their own")

    def _column(self, entry: ColumnEntry) -> TableColumn:
        if entry.type not in _CELL_TYPES:
            raise ValueError(f"{quoted(entry.type)} is not a type of cell; {suggest(entry.type, _CELL_TYPES)}")
        type = _CELL_TYPES[entry.type]
        usual = "interpolate" if self.entry.interpolate else "up_to"
        return TableColumn(type, (entry.match or usual) if type.kind == "number" else "exact", entry)

    @cached_property
    def rows(self) -> Sequence[Row]:
        """A company's rows are checked now. The shipped ones are checked by `boltcheck rules test`."""
        if not self.file.is_trusted:
            return self._checked_rows()
        listed = self._from_file() if self.entry.file else self._inline()
        return [_UnreadRow(self, cells, units) for _, _, cells, units in listed]

    @cached_property
    def for_methods(self) -> TableRows:
        """The table as a method gets it."""
        return TableRows(self.rows)

    def _checked_rows(self) -> list[Row]:
        """Raises InputError with every cell that cannot be read, and every row whose keys another has."""
        rows: list[Row] = []
        problems, seen = Problems(), dict[tuple[Any, ...], int]()
        for file, line, cells, units in self._from_file() if self.entry.file else self._inline():
            row = {}
            for name, column in (self.keys | self.columns).items():
                try:
                    row[name] = _read_cell(cells.get(name), column, units.get(name), is_key=name in self.keys)
                except ValueError as error:
                    problems.append(Problem(file, line, name, str(error)))
            keys = tuple(_text_key(row[key]) if isinstance(row.get(key), str) else row.get(key) for key in self.keys)
            if keys in seen and None not in keys:
                problems.append(Problem(file, line, "", f"line {seen[keys]} has these keys too; keep one row"))
            seen[keys] = line
            rows.append(row)
        if not rows:
            problems.append(self.file.document.problem(("tables", self.name), "the table has no rows; fill it"))
        problems.raise_any()
        return rows

    def _inline(self) -> Iterator[tuple[str, int, Row, Row]]:
        document, names = self.file.document, [*self.keys, *self.columns]
        for index, given in enumerate(self.entry.rows or []):
            at = ("tables", self.name, "rows", index)
            if isinstance(given, list) and len(given) == len(names):
                given = dict(zip(names, given, strict=True))
            if not isinstance(given, dict) or not given.keys() <= set(names):
                raise document.refusal(at, f"a row is a list of {', '.join(names)}, or a mapping of them; fix it")
            yield document.name, document.line(at), given, {}

    def _from_file(self) -> Iterator[tuple[str, int, Row, Row]]:
        try:
            path, data = self.file.beside(self.entry.file or "")
        except ValueError as error:
            raise self.file.document.refusal(("tables", self.name, "file"), str(error)) from None
        file = str(Path(self.file.pack.folder, path))
        lines = [
            (line, text)
            for line, text in enumerate(decode(data, file)[0].split("\n"), start=1)
            if text.strip(" ,;\t") and not text.startswith(("#", "sep="))
        ]
        if not lines:
            raise refusal(file, 1, "", "the file is empty; fill it")
        separator = next((sign for sign in "\t;" if sign in lines[0][1]), ",")
        header, *body = ((line, _cells(text, separator, file, line)) for line, text in lines)
        places, units = self._places(header[1], file, header[0])
        for line, cells in body:
            if any(cells[len(header[1]) :]):
                raise refusal(file, line, "", "this row has more cells than the header; check its separators")
            yield file, line, {name: cells[at] for name, at in places.items() if at < len(cells)}, units

    def _places(self, header: Sequence[str], file: str, line: int) -> tuple[dict[str, int], dict[str, str]]:
        """The place and the unit of each of the table's columns in the file."""
        parts = [_UNIT_IN_HEADER.fullmatch(text) for text in header]
        keys = [name_key(found[1] if found else text) for found, text in zip(parts, header, strict=True)]
        places, units = {}, {}
        for name, column in (self.keys | self.columns).items():
            wanted = column.entry.header or name
            if keys.count(name_key(wanted)) != 1:
                raise refusal(
                    file, line, name, f"one column must be named {quoted(wanted)}; there are {', '.join(header)}"
                )
            places[name] = keys.index(name_key(wanted))
            if (found := parts[places[name]]) and found[2] != "-":
                units[name] = found[2]
        return places, units

    def look_up(self, keys: Sequence[Any], types: Sequence[Type], column: str) -> Any:
        """The column's entry for these keys; None outside the table, which is never extrapolated."""
        rows = self.rows
        numeric = []
        for (name, key), value, type in zip(self.keys.items(), keys, types, strict=True):
            if key.type.kind == "text":
                wanted = _text_key(type.spelt(value))
                rows = [row for row in rows if _text_key(type.spelt(row[name])) == wanted]
            elif key.type.kind == "flag":
                rows = [row for row in rows if row[name] == value]
            else:
                numeric.append((name, key.match, value))
        return _entry(rows, numeric, column)


@lru_cache(maxsize=4096)
def _text_key(text: str) -> str:
    """Case and punctuation do not count, but for a point or a stroke in a number: M1.6 is not M16, nor 1/2 12."""
    return ".".join(map(name_key, _WITHIN_NUMBER.split(text)))


def _cells(text: str, separator: str, file: str, line: int) -> list[str]:
    if '"' not in text:
        return [cell.strip() for cell in text.split(separator)]
    try:
        return [cell.strip() for cell in next(csv.reader([text], delimiter=separator, strict=True))]
    except csv.Error as error:
        raise refusal(file, line, "", f"{error}; fix the quotes") from None


def _read_cell(text: Any, column: TableColumn, header_unit: str | None, *, is_key: bool) -> Any:
    if text in _BLANKS:
        if is_key:
            raise ValueError("a key cannot be blank; fill it")
        return None
    if not isinstance(text, str):
        raise ValueError("a cell holds one value; fix it")
    if column.type.kind != "number":
        return text if column.type.kind == "text" else parse_flag(text)
    if is_key and text == OPEN_END and column.match == "up_to":
        return float("inf")
    unit = header_unit or column.entry.unit
    if unit and not split_number(text)[1]:
        text = f"{text} {unit}"
    if column.entry.type in _UNITS_OF_PLAIN_TYPES and not split_number(text)[1]:
        raise ValueError(f"{quoted(text)} has no unit; write {_UNITS_OF_PLAIN_TYPES[column.entry.type]} after it")
    quantity = parse_quantity(text) if column.type.dimension == NUMBER else parse_quantity(text, column.type.dimension)
    if quantity.dimension != column.type.dimension:
        raise ValueError(f"{quoted(text)} must be a plain number; remove its unit")
    return quantity.value


def _entry(rows: Sequence[Row], keys: Sequence[tuple[str, str, float]], column: str) -> Any:
    """Narrows the rows by one numeric key after another."""
    if not keys:
        return rows[0][column] if len(rows) == 1 else None
    (name, match, value), rest = keys[0], keys[1:]
    steps = sorted({row[name] for row in rows})
    above = next((step for step in steps if compare(">=", step, value)), None)
    below = next((step for step in reversed(steps) if compare("<=", step, value)), None)

    def at(step: float | None) -> Any:
        return None if step is None else _entry([row for row in rows if row[name] == step], rest, column)

    if match == "from":
        return at(below)
    if match == "up_to" or above == below:
        return at(above)
    low, high = (at(below), at(above)) if match == "interpolate" else (None, None)
    if low is None or high is None:
        return None
    assert above is not None and below is not None
    return low + (high - low) * (value - below) / (above - below)
