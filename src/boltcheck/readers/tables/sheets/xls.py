"""The xls workbooks of Excel 97 to 2003. xlrd reads them, since it tells an error value from a blank."""

import io
from functools import partial
from typing import Any

import xlrd  # type: ignore[import-untyped, import-not-found, unused-ignore]

from boltcheck.readers.tables.cells import Cell, Row
from boltcheck.readers.tables.sheets.sheet import Sheet, as_cell, trimmed


def xls_sheets(data: bytes) -> list[Sheet]:
    """The worksheets, in their order."""
    book = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO())
    return [Sheet(sheet.name, sheet.visibility != 0, partial(_rows, sheet, book.datemode)) for sheet in book.sheets()]


def _rows(sheet: Any, date_mode: int) -> list[Row]:
    return trimmed((at + 1, [_cell(cell, date_mode) for cell in sheet.row(at)]) for at in range(sheet.nrows))


def _cell(cell: Any, date_mode: int) -> Cell:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return as_cell(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        return as_cell(moment.time() if cell.value < 1 else moment)
    return as_cell(cell.value)
