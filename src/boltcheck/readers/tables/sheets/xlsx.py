"""Excel's xlsx workbooks."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import partial
from xml.etree import ElementTree

from python_calamine import CalamineWorkbook

from boltcheck.readers.tables.cells import Row
from boltcheck.readers.tables.sheets.sheet import Sheet, as_cell, refuse_size, trimmed

_REFERENCE = re.compile(rb"""(<(?:\w+:)?c\s[^>]*?\br=["'])([A-Z]+)(\d+)(?=["'])""")
# The library gives '' for an error value and for a formula that was never calculated, as for a blank.
_BROKEN = re.compile(
    rb"""<(?:\w+:)?c\s(?:[^>]*\bt=["']e["'][^>]*>"""
    rb"""|(?![^>]*\bt=["']str["'])[^>]*><(?:\w+:)?f\b[^>]*(?:/>|>[^<]*</(?:\w+:)?f>)(?!<(?:\w+:)?v>[^<]))"""
)
_NEAR_COLUMNS = 52  # keep their place when a sheet is closed up, so that they keep their numbers
_SMALL_SPAN = 100_000  # cells


def xlsx_sheets(data: bytes, archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    """The worksheets, in their order."""
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {
        item.attrib["Id"]: item.attrib["Target"] for item in relations if item.attrib["Type"].endswith("/worksheet")
    }
    sheets = []
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        link = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        if link in targets:
            part = posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
            rows = partial(_rows, data, archive, part=part, name=sheet.attrib["name"], file=file)
            sheets.append(Sheet(sheet.attrib["name"], sheet.get("state", "visible") != "visible", rows))
    return sheets


def _rows(data: bytes, archive: zipfile.ZipFile, *, part: str, name: str, file: str) -> list[Row]:
    xml = archive.read(part)
    references = _REFERENCE.findall(xml)
    lines = sorted(map(int, {line for _, _, line in references}))
    columns = sorted(map(_column_number, {letters for _, letters, _ in references}))
    span = lines[-1] * columns[-1] if references else 0
    is_sparse = span > max(_SMALL_SPAN, 3 * len(references))
    if is_sparse:  # the library would fill the whole span, however few cells there are
        places = {column: min(column, _NEAR_COLUMNS + at + 1) for at, column in enumerate(columns)}
        refuse_size(len(lines) * max(places.values()), name, file)
        xml = _closed_up(xml, {line: at + 1 for at, line in enumerate(lines)}, places)
        data = _with_part(archive, part, xml)
    else:
        refuse_size(span, name, file)
    sheet = CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_name(name)
    grid = [list(map(as_cell, row)) for row in sheet.to_python(skip_empty_area=False)]
    for line, column, text in _broken_cells(xml):
        grid += [[] for _ in range(line - len(grid))]
        grid[line - 1] += [""] * (column - len(grid[line - 1]))
        grid[line - 1][column - 1] = text
    return trimmed(zip(lines, grid, strict=False) if is_sparse else enumerate(grid, start=1))


def _closed_up(xml: bytes, lines: dict[int, int], columns: dict[int, int]) -> bytes:
    """The sheet without its empty rows and far-off empty columns."""

    def moved(found: re.Match[bytes]) -> bytes:
        return found[1] + _column_letters(columns[_column_number(found[2])]) + str(lines[int(found[3])]).encode()

    return re.sub(rb"<(\w+:)?dimension\s[^>]*/>", b"", _REFERENCE.sub(moved, xml))


def _with_part(archive: zipfile.ZipFile, part: str, xml: bytes) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as copy:
        for member in dict.fromkeys(archive.namelist()):
            is_other_sheet = member != part and posixpath.dirname(member) == posixpath.dirname(part)
            copy.writestr(member, xml if member == part else b"" if is_other_sheet else archive.read(member))
    return stream.getvalue()


def _broken_cells(xml: bytes) -> Iterator[tuple[int, int, str]]:
    if not re.search(rb"""t=["']e["']|[<:]f[ >/]""", xml):
        return
    for found in _BROKEN.finditer(xml):
        if place := _REFERENCE.match(found[0]):
            value = re.compile(rb"[^#]{0,200}?v>(#[^<]{1,20})<").match(xml, found.end())
            is_error = re.search(rb"""t=["']e["']""", found[0])
            text = (value[1].decode() if value else "#ERROR!") if is_error else "#formula never calculated!"
            yield int(place[3]), _column_number(place[2]), text


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _column_letters(number: int) -> bytes:
    rest, last = divmod(number - 1, 26)
    return (_column_letters(rest) if rest else b"") + bytes([65 + last])
