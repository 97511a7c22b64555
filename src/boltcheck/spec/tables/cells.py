"""What a cell or a row of a table is: a number, a fault, a comment, a total."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from boltcheck.problems import quoted
from boltcheck.units.numbers import LARGEST, plain_signs

Cell = str | float

_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ '_](?=\d{3}))*)(?:[eEdD](?P<exponent>[-+]?\d+))?\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_PLAIN = re.compile(r"[-+]?\d+(\.\d*)?([eE][-+]?\d+)?", re.ASCII)
_UNDER = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([ '_{other}])\d{{3}}(?:\2\d{{3}})*)(?:\{mark}(\d*))?")
    for mark, other in (".,", ",.")
}
_FAULT = re.compile(
    r"[-+]?(nan|inf|infinity|n/?a|null|none|missing|error|err:\d+|-+|\?+|\*+|1\.#\w+)"
    r"|#(n/a|nv|nd|#{2,}|[a-z/0 _]+[!?])",
    re.IGNORECASE,
)
_TOTAL = re.compile(
    r"(grand |sub-?)?(totals?|totaal|totalt|sum|summe|somme|gesamt|σ|∑)( (of )?(all )?(cycles|counts?))?\s*[:=]?",
    re.IGNORECASE,
)
_MARK_NAMES = {".": "point", ",": "comma"}


class Row(NamedTuple):
    line: int
    cells: Sequence[Cell]


def is_number(cell: Cell) -> bool:
    return (
        isinstance(cell, float)
        or bool(_PLAIN.fullmatch(cell))
        or bool((found := _NUMBER.fullmatch(plain_signs(cell))) and not found["unit"])
    )


def is_fault(cell: Cell) -> bool:
    """NaN, a spreadsheet's error value, or another sign for a missing sample."""
    return isinstance(cell, str) and bool(_FAULT.fullmatch(cell))


def is_blank(cells: Sequence[Cell]) -> bool:
    return all(cell == "" for cell in cells)


def is_comment(cells: Sequence[Cell]) -> bool:
    first = cells[0] if cells else ""
    return isinstance(first, str) and first.startswith(("#", "//", "!")) and not is_fault(first)


def is_ruler(cells: Sequence[Cell]) -> bool:
    return all(isinstance(cell, str) and re.fullmatch(r"[-=_]{3,}|", cell) for cell in cells)


def is_total(cells: Sequence[Cell]) -> bool:
    first = next((cell for cell in cells if cell != ""), "")
    return isinstance(first, str) and bool(_TOTAL.fullmatch(first))


def is_remark(cells: Sequence[Cell]) -> bool:
    """Words alone, as in a title or a footnote; not a sample that was mistyped or lost."""
    return not any(
        is_number(cell) or is_fault(cell) or re.fullmatch(r"[-+]?[.,]?\d\S*( \S{1,4})?", str(cell)) for cell in cells
    )


def _reading(digits: str, mark: str) -> str | None:
    found = _UNDER[mark].fullmatch(digits)
    if not found:
        return None
    return f"{found[1].replace(found[2] or ' ', '') or 0}.{found[3] or 0}"


class NumberReader:
    """Reads a file's numbers with one decimal mark: the one it was told, or the one that the file shows."""

    def __init__(self, mark: str | None, separator: str | None) -> None:
        self.mark = mark
        self.separator = separator

    def learn(self, cells: Iterable[Cell]) -> None:
        """Take the mark from the first cell that can be read in only one way."""
        for cell in cells if self.mark is None else ():
            if isinstance(cell, str) and (found := _NUMBER.fullmatch(plain_signs(cell))):
                marks = [mark for mark in ".," if _reading(found["digits"], mark)]
                if found["exponent"] and len(marks) == 2:
                    marks = [mark for mark in marks if mark in found["digits"]]
                if len(marks) == 1:
                    self.mark = marks[0]
                    return

    def read(self, cell: Cell, *, is_count: bool) -> tuple[float, str]:
        """The number in a cell, and any unit after it. Raises ValueError."""
        value, unit = (cell, "") if isinstance(cell, float) else self._parse(cell, is_count)
        if not math.isfinite(value) or abs(value) > LARGEST:
            raise ValueError(f"{quoted(cell)} is not a usable number; mend it, or cut the record there")
        return value, unit

    def _parse(self, cell: str, is_count: bool) -> tuple[float, str]:
        if self.mark == "." and _PLAIN.fullmatch(cell):
            return float(cell), ""
        if cell == "":
            raise ValueError("this cell is empty; fill the gap, or remove the row")
        found = None if is_fault(cell) or len(cell) > 100 else _NUMBER.fullmatch(plain_signs(cell))
        if not found:
            raise ValueError(f"{quoted(cell)} is not a number; mend it, or remove the row")
        mark = self.mark or self._likely_mark(found["digits"], cell, is_count)
        digits = _reading(found["digits"], mark)
        if digits is None:
            raise ValueError(
                f"{quoted(cell)} does not fit the decimal {_MARK_NAMES[mark]} of this file; use one kind throughout"
            )
        return float(f"{found['sign']}{digits}e{found['exponent'] or 0}"), found["unit"]

    def _likely_mark(self, digits: str, cell: str, is_count: bool) -> str:
        """For 1,250 or 1.250 in a file where no other number shows the decimal mark."""
        readings = {_reading(digits, mark) for mark in ".,"}
        if len(readings) == 1 or None in readings:
            return "." if _reading(digits, ".") else ","
        if "." in digits and not is_count and self.separator != ";":
            return "."
        if "," in digits and self.separator == ("," if is_count else ";"):
            return "." if is_count else ","
        both = " and ".join(sorted(f"{float(reading or 0):g}" for reading in readings))
        raise ValueError(f"{quoted(cell)} has two readings, {both}; give `decimal: point` or `decimal: comma`")
