"""Tables written in the spec itself."""

from dataclasses import replace
from typing import Any

from boltcheck.problems import InputError
from boltcheck.readers.documents import Document, Location
from boltcheck.readers.tables.cells import Row
from boltcheck.readers.tables.reader import TableReader
from boltcheck.readers.tables.table import InputTable, Lines


def read_inline(document: Document, at: Location, reader: TableReader) -> InputTable:
    """Rows are numbered from 1 while they are read, since several may share a line of the spec."""
    grid = _grid(document, at, reader)
    for location, cells in grid:
        if not all(isinstance(cell, str) and cell for cell in cells):
            raise document.refusal(location, "every cell needs one value; fill the gap")
    if not grid:
        raise document.refusal((*at, "rows"), "the table has no rows of data; fill it")
    lines = [document.line(location) for location, _ in grid]
    rows = [Row(number, cells) for number, (_, cells) in enumerate(grid, start=1)]
    try:
        table = reader.read_rows(rows, document.name, "written in the spec")
    except InputError as error:
        located = (replace(each, line=lines[min(each.line or 1, len(lines)) - 1]) for each in error.problems)
        raise InputError(located) from None
    in_the_spec = Lines()
    for row in range(table.length):
        in_the_spec.add(row, lines[table.lines.of(row) - 1])
    return replace(table, lines=in_the_spec)


def _grid(document: Document, at: Location, reader: TableReader) -> list[tuple[Location, list[Any]]]:
    columns = reader.source.values
    if columns is not None:
        at = (*at, "values")
        if len({len(column) for column in columns.values()}) != 1:
            raise document.refusal(at, "the columns differ in length; make them equal")
        first = next(iter(columns))
        rows = enumerate(zip(*columns.values(), strict=True))
        return [(at, list(columns)), *(((*at, first, row), list(cells)) for row, cells in rows)]
    at = (*at, "rows")
    items = reader.source.rows or []
    names = list(dict.fromkeys(name for item in items if isinstance(item, dict) for name in item))
    header: list[tuple[Location, list[Any]]] = [(at, names)] if names else []
    return header + [((*at, row), _cells(item, names)) for row, item in enumerate(items)]


def _cells(item: Any, names: list[str]) -> list[Any]:
    if isinstance(item, dict):
        return [item.get(name) for name in names]
    return (item or [""]) if isinstance(item, list) else [item]
