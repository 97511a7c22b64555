"""Tables written in the spec itself."""

from typing import Any

from boltcheck.spec.documents import Document, Location
from boltcheck.spec.tables.body import Body
from boltcheck.spec.tables.cells import Row
from boltcheck.spec.tables.headers import Matcher
from boltcheck.spec.tables.layout import HEAD_ROWS, Table


def read_inline(document: Document, at: Location, matcher: Matcher) -> Table:
    source = matcher.source
    key = "rows" if source.rows is not None else "values"
    at = (*at, key)
    if source.values is not None:
        if len({len(column) for column in source.values.values()}) != 1:
            raise document.refusal(at, "the columns differ in length; make them equal")
        first = next(iter(source.values))
        grid = [(at, list(source.values))]
        grid += [
            ((*at, first, row), list(cells)) for row, cells in enumerate(zip(*source.values.values(), strict=True))
        ]
    else:
        items = source.rows or []
        names = list(dict.fromkeys(name for item in items if isinstance(item, dict) for name in item))
        grid = [(at, names)] * bool(names) + [((*at, row), _cells(item, names)) for row, item in enumerate(items)]
    for location, cells in grid:
        if not all(isinstance(cell, str) and cell for cell in cells):
            raise document.refusal(location, "every cell needs one value; fill the gap")
    rows = [Row(document.line(location), cells) for location, cells in grid]
    if not rows:
        raise document.refusal(at, "the table has no rows of data; fill it")
    heading = matcher.heading(rows[:HEAD_ROWS])
    body = Body(document.name, heading, source, None, len(rows))
    body.add_rows(rows[heading.start :])
    return body.table("written in the spec")


def _cells(item: Any, names: list[str]) -> list[Any]:
    if isinstance(item, dict):
        return [item.get(name) for name in names]
    return item if isinstance(item, list) else [item]
