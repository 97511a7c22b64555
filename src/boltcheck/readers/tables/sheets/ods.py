"""OpenDocument spreadsheets. Runs of empty cells stay runs here, where a library would fill them in."""

import re
import zipfile
from collections.abc import Iterator
from functools import partial
from xml.etree import ElementTree

from boltcheck.readers.tables.cells import Cell, Row
from boltcheck.readers.tables.layout import MAX_COLUMNS
from boltcheck.readers.tables.sheets.sheet import Sheet, refuse_size, trimmed

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"


def ods_sheets(archive: zipfile.ZipFile, file: str) -> list[Sheet]:
    """The sheets, in their order."""
    content = ElementTree.fromstring(archive.read("content.xml"))
    hidden = {
        style.get(f"{_STYLE}name")
        for style in content.iter(f"{_STYLE}style")
        if any(part.get(f"{_TABLE}display") == "false" for part in style)
    }
    return [
        Sheet(table.attrib[f"{_TABLE}name"], table.get(f"{_TABLE}style-name") in hidden, partial(_rows, table, file))
        for table in content.iter(f"{_TABLE}table")
    ]


def _rows(table: ElementTree.Element, file: str) -> list[Row]:
    return trimmed(_numbered_rows(table, file))


def _numbered_rows(table: ElementTree.Element, file: str) -> Iterator[tuple[int, list[Cell]]]:
    line, size = 1, 0
    for row in table.iter(f"{_TABLE}table-row"):
        repeats, cells = int(row.get(f"{_TABLE}number-rows-repeated", 1)), _cells(row)
        size += repeats * len(cells)
        refuse_size(size, table.attrib[f"{_TABLE}name"], file)
        if cells:
            yield from ((line + at, cells) for at in range(repeats))
        line += repeats


def _cells(row: ElementTree.Element) -> list[Cell]:
    cells: list[Cell] = []
    blanks = 0
    for element in row:
        repeats, cell = min(int(element.get(f"{_TABLE}number-columns-repeated", 1)), MAX_COLUMNS + 1), _cell(element)
        if cell == "":
            blanks += repeats
        elif len(cells) <= MAX_COLUMNS:
            cells += [""] * min(blanks, MAX_COLUMNS) + [cell] * repeats
            blanks = 0
    return cells


def _cell(element: ElementTree.Element) -> Cell:
    shown = " ".join("".join(paragraph.itertext()) for paragraph in element.iterfind(f"{_TEXT}p")).strip()
    if "error" in element.attrib.values() or shown.startswith(("#", "Err:")):
        return shown or "#ERROR!"
    kind = element.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        return float(element.attrib[f"{_OFFICE}value"])
    if kind == "date":
        return element.attrib[f"{_OFFICE}date-value"]
    if kind == "time" and (time := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", element.attrib[f"{_OFFICE}time-value"])):
        return f"{time[1]}:{int(time[2]):02}:{float(time[3]):09.6f}"
    return "#formula never calculated!" if element.get(f"{_TABLE}formula") and not kind and not shown else shown
