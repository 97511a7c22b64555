"""What a cell or a row of a table is: a number, a clock time, a lost sample, a comment."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from boltcheck.readers.tables.clocks import is_clock
from boltcheck.readers.tables.numbers import looks_numeric

Cell = str | float
Sort = Literal["blank", "number", "clock", "fault", "text"]

_FAULT = re.compile(
    r"[-+]?(nan|inf|infinity|n/?a|null|none|missing|error|err:\d+|-+|\?+|\*+|1\.#\w+)"
    r"|#(n/a|nv|nd|#{2,}|[a-z/0 _]+[!?])",
    re.IGNORECASE,
)
_WIDEST_CELL = 30  # characters
_NUMBERED = re.compile(r"#\d+")
_STARTS_LIKE_NUMBER = re.compile(r"[<>≤≥±~(]? ?[-+−]?[.,]?\d\S*( \S{1,4})?")
_RULE = re.compile(r"[-=_+:* ]{3,}|")


class Row(NamedTuple):
    """A line of a table, cut into cells. A line that is parted by spaces keeps its text, to be cut another way."""

    line: int
    cells: Sequence[Cell]
    text: str = ""

    def cell(self, index: int) -> Cell:
        """The cell, or a blank if the row ends before it."""
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def width(self) -> int:
        """Empty cells at the end do not count."""
        width = len(self.cells)
        while width and self.cells[width - 1] == "":
            width -= 1
        return width

    @property
    def filled(self) -> list[Cell]:
        """The cells that are not blank."""
        return [cell for cell in self.cells if cell != ""]


@lru_cache(maxsize=8192)
def sort_of(cell: Cell) -> Sort:
    """A `fault` is NaN, a spreadsheet's error value, or another sign for a lost sample."""
    if isinstance(cell, float):
        return "number"
    if not cell:
        return "blank"
    if looks_numeric(cell):
        return "number"
    if _FAULT.fullmatch(cell):
        return "fault"
    return "clock" if is_clock(cell) else "text"


def as_text(cell: Cell) -> str:
    """The cell as a label or a header."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def starts_like_number(cell: Cell) -> bool:
    """True for a sample, also one that was mistyped or lost; false for words."""
    return sort_of(cell) in ("number", "clock", "fault") or bool(_STARTS_LIKE_NUMBER.fullmatch(as_text(cell)))


def is_mistyped_number(text: str) -> bool:
    """As in x500 or O.25: one word, of which at least half are the signs of a number."""
    has_digit = any(map(str.isdigit, text))
    return has_digit and " " not in text and 2 * sum(sign in "0123456789.,-:" for sign in text) > len(text)


def is_comment(row: Row, *, numbered_labels: bool = False) -> bool:
    """With `numbered_labels`, a first cell such as #3 names a specimen or a bin."""
    first = row.cell(0)
    if not isinstance(first, str) or not first.startswith(("#", "//", "!")):
        return False
    if sort_of(first) == "fault":  # a spreadsheet fills a cell that is too narrow with #, but never a whole line
        return row.width == 1 and len(first) > _WIDEST_CELL
    return not (numbered_labels and _NUMBERED.fullmatch(first))


def is_dates(row: Row) -> bool:
    """A date over every column, which says when each channel started."""
    return len(row.filled) > 1 and len(row.filled) == row.width and all(sort_of(cell) == "clock" for cell in row.filled)


def is_ruler(row: Row) -> bool:
    """A line of dashes, or a blank one. In a single column, a few dashes are a lost sample."""
    filled = row.filled
    if len(filled) == 1 and len(row.cells) == 1 and len(as_text(filled[0])) < 5:
        return False
    return all(isinstance(cell, str) and _RULE.fullmatch(cell) for cell in filled)
