"""Tables in xlsx workbooks."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook

from boltcheck.problems import InputError, quoted, refusal, suggest
from boltcheck.spec.fields import name_key
from boltcheck.spec.files import MEGABYTE
from boltcheck.spec.tables import cells
from boltcheck.spec.tables.body import Body
from boltcheck.spec.tables.cells import Cell, Row
from boltcheck.spec.tables.headers import Matcher
from boltcheck.spec.tables.layout import HEAD_ROWS, Table

MAX_UNPACKED = 300 * MEGABYTE
MAX_CELLS = 10_000_000

_REFERENCE = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Z]+)(\d+)["']""")
# The library gives '' for an error value and for a formula that was never calculated, as for a blank.
_BROKEN = re.compile(
    rb"""<(?:\w+:)?c\s(?:[^>]*\bt=["']e["'][^>]*>"""
    rb"""|(?![^>]*\bt=["']str["'])[^>]*><(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</(?:\w+:)?f>)(?!<(?:\w+:)?v>[^<]))"""
)


def read_workbook(data: bytes, matcher: Matcher) -> Table:
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            raise refusal(matcher.file, None, "", f"unpacks to over {MAX_UNPACKED // MEGABYTE} MB; save it as CSV")
        parts = _sheet_parts(archive)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        names = [_chosen(list(parts), matcher)] if matcher.source.sheet else list(parts)
        sheets = {name: _rows(book, name, archive.read(parts[name]), matcher.file) for name in names}
    except InputError:
        raise
    except Exception as error:  # zip, XML and the library each have their own kinds
        raise refusal(matcher.file, None, "", f"not a readable xlsx workbook ({error}); save it again") from None
    name = _only_sheet(sheets, matcher)
    rows = sheets[name]
    heading = matcher.heading(rows[:HEAD_ROWS])
    body = Body(matcher.file, heading, matcher.source, None, len(rows))
    body.add_rows(rows[heading.start :])
    return body.table(f"workbook, sheet {quoted(name)}", is_workbook=True)


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {
        item.attrib["Id"]: item.attrib["Target"] for item in relations if item.attrib["Type"].endswith("/worksheet")
    }
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        if link in targets:
            parts[sheet.attrib["name"]] = posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
    return parts


def _chosen(names: list[str], matcher: Matcher) -> str:
    asked = matcher.source.sheet or ""
    matches = [name for name in names if name == asked] or [n for n in names if name_key(n) == name_key(asked)]
    if len(matches) == 1:
        return matches[0]
    if not matches and asked.isdecimal() and 1 <= int(asked) <= len(names):
        return names[int(asked) - 1]
    raise refusal(matcher.file, None, "sheet", f"there is no sheet {quoted(asked)}; {suggest(asked, names)}")


def _only_sheet(sheets: dict[str, list[Row]], matcher: Matcher) -> str:
    filled = [name for name, rows in sheets.items() if any(any(map(cells.is_number, row.cells)) for row in rows)]
    named = [name for name in filled if matcher.header_index(sheets[name][:HEAD_ROWS]) is not None]
    candidates = named or filled or list(sheets)[:1]
    if len(candidates) != 1:
        listing = ", ".join(map(quoted, candidates))
        raise refusal(matcher.file, None, "sheet", f"the table could be on any of {listing}; give `sheet`")
    return candidates[0]


def _rows(book: CalamineWorkbook, name: str, xml: bytes, file: str) -> list[Row]:
    height, letters = 0, set()
    for found in _REFERENCE.finditer(xml):
        letters.add(found[1])
        height = max(height, int(found[2]))
    width = max(map(_column_number, letters), default=0)
    if height * width > MAX_CELLS:
        raise refusal(file, None, "", f"sheet {quoted(name)} spans over {MAX_CELLS:,} cells; delete the stray ones")
    grid = [list(map(_cell, row)) for row in book.get_sheet_by_name(name).to_python(skip_empty_area=False)]
    for row, column, text in _broken_cells(xml):
        grid += [[] for _ in range(row - len(grid))]
        grid[row - 1] += [""] * (column - len(grid[row - 1]))
        grid[row - 1][column - 1] = text
    margin = min(
        (next(at for at, c in enumerate(row) if c != "") for row in grid if not cells.is_blank(row)), default=0
    )
    return [Row(at + 1, row[margin:] or [""]) for at, row in enumerate(grid)]


def _broken_cells(xml: bytes) -> Iterator[tuple[int, int, str]]:
    for found in _BROKEN.finditer(xml) if re.search(rb"""t=["']e["']|[<:]f[ >/]""", xml) else ():
        if place := _REFERENCE.match(found[0]):
            value = re.compile(rb"[^#]{0,200}?v>(#[^<]{1,20})<").match(xml, found.end())
            is_error = re.search(rb"""t=["']e["']""", found[0])
            text = (value[1].decode() if value else "#ERROR!") if is_error else "#formula never calculated!"
            yield int(place[2]), _column_number(place[1]), text


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return str(value).strip()
