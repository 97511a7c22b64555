"""The numbers in a table's cells, read with one decimal mark for the whole file."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from boltcheck.patterns import lazy_pattern
from boltcheck.problems import quoted
from boltcheck.readers.tables.header_words import is_load_unit, unit_or_none
from boltcheck.readers.tables.layout import ExpectedColumn
from boltcheck.readers.tables.options import DECIMAL_MARKS, TableSource
from boltcheck.units.numbers import LARGEST, plain_signs

PLAIN = lazy_pattern(r"[-+]?\d+(\.\d*)?([eE][-+]?\d+)?", re.ASCII)
_NUMBER = lazy_pattern(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[\d.,]|[ '_](?=\d{3}))*)(?:[eEdD](?P<exponent>[-+]?\d+))?\s*(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
# Nastran and Fortran leave the E out.
_BARE_EXPONENT = lazy_pattern(r"([-+]?(?:\d+\.\d*|\.\d+))([-+]\d{1,3})", re.ASCII)
_EDGE = r"[-+]?[.,]?\d[\d.,]*?(?:[eE][-+]?\d+)?"
_BINS = (
    lazy_pattern(rf"({_EDGE}) ?(?:-|—|\.\.\.?|…|to) ?({_EDGE})(?: ?([^\W\d]\S*))?"),
    lazy_pattern(rf"[\[(\]] ?({_EDGE}) ?(?:, |;|-|\.\.) ?({_EDGE}) ?[\])\[]()"),
    lazy_pattern(r"[\[(\]] ?([-+]?[\d.]+),([-+]?[\d.]+) ?[\])\[]()"),
    lazy_pattern(rf"(?:<=?|≤)() ?({_EDGE})()"),
)
_LOWER_BOUND = lazy_pattern(r"(?:>=?|≥) ?(.+)|(.+?) ?\+")
_UNDER = {
    mark: lazy_pattern(rf"(\d*|[1-9]\d{{0,2}}([ '_{other}])\d{{3}}(?:\2\d{{3}})*)(?:\{mark}(\d*))?")
    for mark, other in (".,", ",.")
}
_MARK_NAMES = {mark: name for name, mark in DECIMAL_MARKS.items()}
_LONGEST = 100


class Number(NamedTuple):
    """What a cell holds."""

    value: float
    unit: str = ""
    lower_edge: float | None = None
    is_lower_bound: bool = False


class MarkFoundLate(Exception):
    """A cell shows the decimal mark after earlier ones were read without it, so the file must be read again."""


def _without_grouping(digits: str, mark: str) -> str | None:
    found = _UNDER[mark].fullmatch(digits)
    if not found:
        return None
    return f"{found[1].replace(found[2] or ' ', '') or 0}.{found[3] or 0}"


def _bin_edges(text: str) -> tuple[str, str, str] | None:
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _BINS)), None)
    return (found[1] or "0", found[2], found[3] or "") if found else None


def looks_numeric(cell: str) -> bool:
    """Whether some reader would take the cell for a number, a bin or a bound."""
    if PLAIN.fullmatch(cell):
        return True
    text = plain_signs(cell)
    if len(text) > _LONGEST or not any(map(str.isdigit, text[:4])):
        return False
    if _BARE_EXPONENT.fullmatch(text) or _bin_edges(text):
        return True
    bound = _LOWER_BOUND.fullmatch(text)
    found = _NUMBER.fullmatch(bound[1] or bound[2] if bound else text)
    if not found or found["digits"].endswith(",") or not any(_without_grouping(found["digits"], m) for m in ".,"):
        return False
    unit = found["unit"]
    # 3a and 2C are labels, though a year and a degree could be meant.
    is_unit = unit_or_none(unit) is not None and (is_load_unit(unit) or " " in text or unit in ("s", "%") or unit[1:])
    return not unit or bool(is_unit) or unit == "total"


class NumberReader:
    """Reads with the decimal mark that the spec gives, or the one that the file shows."""

    def __init__(self, source: TableSource, separator: str | None, mark: str | None = None) -> None:
        self.source = source
        self.separator = separator
        self.mark = DECIMAL_MARKS[source.decimal] if source.decimal else mark
        self.guessed: set[str] = set()  # the marks that were taken for want of proof; '' for a cell left in doubt

    def learn(self, cells: Iterable[str | float]) -> None:
        """Take the mark from the first cell that can be read in only one way."""
        if self.mark is not None:
            return
        for cell in cells:
            if isinstance(cell, str) and (mark := self._shown_by(cell)):
                self.mark = mark
                if self.guessed - {mark}:
                    raise MarkFoundLate
                return

    def _shown_by(self, cell: str) -> str | None:
        if "." not in cell and "," not in cell:
            return None
        text = plain_signs(cell)
        edges = _bin_edges(text) if not _BARE_EXPONENT.fullmatch(text) else None
        for found in filter(None, map(_NUMBER.fullmatch, edges[:2] if edges else (text.lstrip(">≥= "),))):
            marks = [mark for mark in ".," if _without_grouping(found["digits"], mark)]
            if (found["exponent"] or _BARE_EXPONENT.fullmatch(text)) and len(marks) == 2:
                marks = [mark for mark in marks if mark in found["digits"]]
            if len(marks) == 1:
                return marks[0]
        return None

    def read(self, cell: str | float, wanted: ExpectedColumn) -> Number:
        """Raises ValueError, saying what is wrong with the cell."""
        if isinstance(cell, float):
            number = Number(cell)
        elif (cell.isdigit() and cell.isascii()) or (self.mark == "." and PLAIN.fullmatch(cell)):
            number = Number(float(cell))
        else:
            self.learn((cell,))
            number = self._parse(cell, wanted)
        if not math.isfinite(number.value) or abs(number.value) > LARGEST:
            raise ValueError(f"{quoted(cell)} is not a usable number; fix it, or cut the record there")
        return number

    def _parse(self, cell: str, wanted: ExpectedColumn) -> Number:
        if cell == "":
            raise ValueError("this cell is empty; fill the gap, or remove the row")
        text = plain_signs(cell[: _LONGEST + 1])
        is_count = wanted.kind == "count"
        if wanted.may_be_bin and (edges := _bin_edges(text)):
            low, high = (self._one(edge, cell, is_count=False).value for edge in edges[:2])
            if low < high:
                return Number(high, edges[2], lower_edge=low)
        if bare := _BARE_EXPONENT.fullmatch(text):
            text = f"{bare[1]}e{bare[2]}"
        if bound := _LOWER_BOUND.fullmatch(text):
            if not wanted.may_be_run_out:
                raise ValueError(f"{quoted(cell)} has no upper end; give the largest value that occurs")
            return self._one(bound[1] or bound[2], cell, is_count=is_count)._replace(is_lower_bound=True)
        return self._one(text, cell, is_count=is_count)

    def _one(self, text: str, cell: str, *, is_count: bool) -> Number:
        found = _NUMBER.fullmatch(text) if len(cell) <= _LONGEST else None
        if not found or unit_or_none(found["unit"]) is None:
            raise ValueError(f"{quoted(cell)} is not a number; fix it, or remove the row")
        mark = self.mark or self._likely_mark(found["digits"], cell, is_count=is_count)
        digits = _without_grouping(found["digits"], mark)
        if digits is None:
            raise ValueError(
                f"{quoted(cell)} does not fit the decimal {_MARK_NAMES[mark]} of this file; use one kind throughout"
            )
        return Number(float(f"{found['sign']}{digits}e{found['exponent'] or 0}"), found["unit"])

    def usual_mark(self, sign: str, *, is_count: bool) -> str | None:
        """The decimal mark to assume for 1,250 or 1.250, by its `sign`; None where there is no safe guess."""
        if sign == "." and not is_count and self.separator != ";":
            return "."
        if sign == "," and self.separator == ("," if is_count else ";"):
            return "." if is_count else ","
        return None

    def _likely_mark(self, digits: str, cell: str, *, is_count: bool) -> str:
        readings = {_without_grouping(digits, mark) for mark in ".,"}
        if len(readings) == 1 or None in readings:
            return "." if _without_grouping(digits, ".") else ","
        mark = self.usual_mark("." if "." in digits else ",", is_count=is_count)
        self.guessed.add(mark or "")
        if mark:
            return mark
        both = " and ".join(sorted(f"{float(reading or 0):g}" for reading in readings))
        options = " or ".join(self.source.hint("decimal", name) for name in DECIMAL_MARKS)
        raise ValueError(f"{quoted(cell)} has two readings, {both}; give {options}")
