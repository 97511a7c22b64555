"""What the workbook formats have in common."""

import datetime
import io
import zipfile
from collections.abc import Callable, Iterable
from typing import Any

from boltcheck.classes import immutable
from boltcheck.problems import quoted, refusal
from boltcheck.readers.files import MEGABYTE
from boltcheck.readers.tables.cells import Cell, Row

MAX_UNPACKED = 300 * MEGABYTE
MAX_CELLS = 10_000_000


@immutable
class Sheet:
    """A sheet, whose cells are loaded only when they are asked for."""

    name: str
    is_hidden: bool
    rows: Callable[[], list[Row]]


def open_archive(data: bytes, file: str) -> zipfile.ZipFile:
    """Raises InputError if it is too large once unpacked."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
        raise refusal(file, None, "", f"unpacks to over {MAX_UNPACKED // MEGABYTE} MB; save it as CSV")
    return archive


def refuse_size(cells: int, sheet: str, file: str) -> None:
    """Raises InputError past the limit."""
    if cells > MAX_CELLS:
        raise refusal(file, None, "", f"sheet {quoted(sheet)} has over {MAX_CELLS:,} cells; save it as CSV")


def as_cell(value: Any) -> Cell:
    """A number stays one. Dates, times and everything else become text."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return f"{int(minutes // 60)}:{int(minutes % 60):02}:{seconds:06.3f}"
    return str(value).strip()


def trimmed(numbered: Iterable[tuple[int, list[Cell]]]) -> list[Row]:
    """The rows without the empty margin on their left, and with one blank row for each gap between them."""
    filled = [(line, cells) for line, cells in numbered if any(cell != "" for cell in cells)]
    margin = min((next(at for at, cell in enumerate(cells) if cell != "") for _, cells in filled), default=0)
    rows: list[Row] = []
    for line, cells in filled:
        if rows and line > rows[-1].line + 1:
            rows.append(Row(rows[-1].line + 1, [""]))
        rows.append(Row(line, cells[margin:]))
    return rows
