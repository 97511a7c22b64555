"""Tables as text: CSV, TSV and columns apart by spaces."""

import re
from typing import TYPE_CHECKING

import numpy as np

from boltcheck.classes import immutable
from boltcheck.problems import refusal
from boltcheck.readers.tables.body import Body
from boltcheck.readers.tables.cells import Row, sort_of
from boltcheck.readers.tables.layout import HEAD_ROWS
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.numbers import NumberReader
from boltcheck.readers.tables.options import SEPARATORS
from boltcheck.readers.tables.plan import Plan
from boltcheck.readers.tables.runs import Run
from boltcheck.readers.tables.search import best_of, choose_run, text_candidates
from boltcheck.readers.tables.splitting import ONE_COLUMN, WIDE_SPACES, split_lines
from boltcheck.readers.tables.triage import Triage
from boltcheck.readers.text import decode, detect_encoding

if TYPE_CHECKING:
    from boltcheck.readers.tables.quick import QuickReader

SEPARATOR_NAMES = {sign: f"{name}-separated" for name, sign in SEPARATORS.items()} | {
    WIDE_SPACES: "space-separated",
    ONE_COLUMN: "one column",
}
CHUNK = 1 << 22  # bytes that are parsed at once
SMALLEST_CHUNK = 1 << 11  # below this, the library is no quicker than reading row by row
_FIRST_LOOK = 80  # lines, in which nearly every table starts
_ENOUGH_ROWS = 20
_LONGEST_LINE = 100_000
_NEWLINE = ord("\n")


class TextFile:
    """A file's bytes in an encoding in which a line ends with the byte of a line feed."""

    def __init__(self, data: bytes, name: str, last_line: int | None) -> None:
        self.name = name
        self.codec, self.encoding = detect_encoding(data)
        has_lone_return = b"\r" in data and data.count(b"\r") != data.count(b"\r\n")
        if self.codec == "utf-8-sig" and not has_lone_return:
            data, self.codec = data[3:], "utf-8"
        elif self.codec not in ("utf-8", "cp1252") or has_lone_return:
            data, self.codec = decode(data, name)[0].encode(), "utf-8"
        self.data = data.rstrip(b"\x1a")
        if last_line:
            self.data = self.data[: self.offset_of(last_line + 1)]

    def count_lines(self) -> int:
        """An upper bound, which sizes the arrays."""
        signs = np.frombuffer(self.data, np.uint8)
        return 1 + sum(int(np.count_nonzero(signs[at : at + CHUNK] == _NEWLINE)) for at in range(0, len(signs), CHUNK))

    def offset_of(self, line: int) -> int:
        """Where a line starts, or the end of the file if it has fewer."""
        offset = 0
        while line > HEAD_ROWS and (ahead := self.data.count(b"\n", offset, offset + 4096)) < line - 1:
            if offset + 4096 >= len(self.data):
                return len(self.data)
            offset, line = offset + 4096, line - ahead
        for _ in range(line - 1):
            offset = self.line_end(offset)
        return offset

    def line_end(self, offset: int) -> int:
        """Where the line that holds `offset` ends, its line feed included."""
        return self.data.find(b"\n", offset) + 1 or len(self.data)

    def lines(self, start: int, end: int) -> list[str]:
        """The lines between two offsets."""
        lines = self.data[start:end].decode(self.codec, "replace").replace("\r", "").removesuffix("\n").split("\n")
        if end - start > _LONGEST_LINE and max(map(len, lines)) > _LONGEST_LINE:
            message = f"a line has over {_LONGEST_LINE:,} characters; put one sample on each row"
            raise refusal(self.name, None, "", message)
        return lines if end > start else []

    def head(self, first_line: int, count: int) -> list[str]:
        """So many lines, from `first_line` on. Raises InputError for a file that is not text."""
        start = self.offset_of(first_line)
        end = min(self.offset_of(first_line + count), self.line_end(start + CHUNK), start + CHUNK + 2 * _LONGEST_LINE)
        decode(self.data[start:end].decode(self.codec, "replace").encode(), self.name)
        return self.lines(start, end)


def find_run(text: TextFile, matcher: Matcher) -> Run:
    """Look at the first lines, and further down only if they do not settle it."""
    source = matcher.source
    given = source.header_row or source.first_row or 1
    first_line = 1 if given < HEAD_ROWS else given if source.header_row else given - _FIRST_LOOK
    lead = (source.first_row or given) - first_line
    for count in (lead + _FIRST_LOOK, lead + HEAD_ROWS):
        lines = text.head(first_line, count)
        candidates = text_candidates(lines, first_line, matcher)
        best = best_of(candidates)
        is_plain = best and (best.is_complete or not best.run.starts_with_label) and best.height >= _ENOUGH_ROWS
        if len(lines) < count or is_plain or (best and best.is_complete and best.names_a_load):
            break
    return choose_run(candidates, [Row(first_line + at, [line.strip()]) for at, line in enumerate(lines)], matcher)


@immutable
class KnownLayout:
    """A plan, and the lines that another file must have for the plan to be its own too."""

    plan: Plan
    top: list[str]  # everything above the first row of data
    sorts: list[str]  # of that row's cells
    signs: set[str]  # in that row that could part cells; without names, nothing else says how a file is laid out

    @classmethod
    def of(cls, text: TextFile, plan: Plan, first_line: int) -> "KnownLayout":
        """The numbers in titles may differ between files, as a date or a wave height does."""
        *top, first = text.lines(0, text.offset_of(first_line + 1)) or [""]
        masked = [
            line if at + 1 >= (plan.names_line or 0) or at + 1 in plan.header_rows else re.sub(r"\d+", "0", line)
            for at, line in enumerate(top)
        ]
        assert plan.separator is not None
        row = split_lines([first.replace('"', "")], first_line=first_line, separator=plan.separator, file=text.name)[0]
        signs = set() if plan.names_line else set(first.strip()) & {".", *SEPARATORS.values()}
        return cls(plan, masked, [sort_of(cell) for cell in row.cells], signs)

    def fits(self, text: TextFile) -> bool:
        """Whether a search of this file would come to the same plan."""
        other = KnownLayout.of(text, self.plan, len(self.top) + 1)
        return (other.top, other.sorts, other.signs) == (self.top, self.sorts, self.signs)


class BodyReader:
    """Reads the lines below the header: row by row where they need a look, and else with the library."""

    def __init__(self, text: TextFile, plan: Plan, reader: NumberReader, *, is_worth_library: bool) -> None:
        self.text = text
        self.body = Body(plan, reader, file=text.name, capacity=text.count_lines())
        self.triage = Triage(self.body)
        self.is_worth_library = is_worth_library
        self.quick: QuickReader | None = None
        self.line = plan.start
        self.last_row: Row | None = None

    def read(self, first_line: int) -> Body:
        """`first_line` is that of the first row of data."""
        text = self.text
        start = text.offset_of(self.line)
        end = self._outside_quotes(start, text.offset_of(first_line + 1))
        self._row_by_row(start, end)
        # A footnote would make the library refuse the whole last chunk, so the end is taken apart from it.
        last = text.data[text.data.rfind(b"\n", 0, len(text.data) - 1) + 1 :]
        has_footer = not re.match(rb'\s*"?[-+.]?\d', last) and not self.body.plan.starts_with_label
        footer = text.line_end(max(end, len(text.data) - SMALLEST_CHUNK)) if has_footer else len(text.data)
        while end < len(text.data):
            limit = footer if end < footer else len(text.data)
            start, end = end, self._outside_quotes(end, min(limit, text.line_end(end + CHUNK)))
            self._stretch(start, end)
        self.triage.finish()
        return self.body

    def _outside_quotes(self, start: int, end: int) -> int:
        """A quoted cell may span lines, and must not be cut."""
        data = self.text.data
        if data.find(b'"', start, end) < 0 or data.count(b'"', start, end) % 2 == 0:
            return end
        closing = data.find(b'"', end, end + _LONGEST_LINE)
        return end if closing < 0 else self.text.line_end(closing)

    def _stretch(self, start: int, end: int) -> None:
        """Halving finds the lines that need a look, and leaves the rest to the library."""
        is_small = end - start < SMALLEST_CHUNK
        if not is_small and (quick := self._quick_reader()):
            has_quotes = self.text.data.find(b'"', start, end) >= 0
            taken = quick.add(memoryview(self.text.data)[start:end], self.line, has_quotes=has_quotes)
            self.line += taken
            if taken:
                return
        middle = self._outside_quotes(start, self.text.line_end((start + end) // 2))
        if end - start < 2 * SMALLEST_CHUNK or middle >= end or not self.is_worth_library:
            self._row_by_row(start, end)
        else:
            self._stretch(start, middle)
            self._stretch(middle, end)

    def _quick_reader(self) -> "QuickReader | None":
        if not self.is_worth_library or not self.triage.is_in_data or self.last_row is None:
            return None
        if self.quick is None or self.quick.width != len(self.last_row.cells):
            from boltcheck.readers.tables.quick import QuickReader

            self.quick = QuickReader(self.body, self.text.codec, self.last_row)
        return self.quick

    def _row_by_row(self, start: int, end: int) -> None:
        plan, lines = self.body.plan, self.text.lines(start, end)
        assert plan.separator is not None
        rows = split_lines(lines, first_line=self.line, separator=plan.separator, file=self.text.name)
        self.triage.feed(rows)
        self.line += len(lines)
        self.last_row = rows[-1] if rows else None
