"""Runs of rows that hold numbers, and the header that stands over each."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import field
from functools import cached_property

from boltcheck.classes import mutable
from boltcheck.readers.tables.captions import Caption, captions_of, has_units_label, is_units_row
from boltcheck.readers.tables.cells import (
    Row,
    Sort,
    as_text,
    is_comment,
    is_dates,
    is_ruler,
    sort_of,
    starts_like_number,
)
from boltcheck.readers.tables.header_words import is_load_unit, read_words, unit_in
from boltcheck.readers.tables.row_words import first_words, statistic_named
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES, split_header

_TALLEST_HEADER = 40  # lines, settings included
_MOST_BANNER_LINES = 3  # between a header and its data
_VOTING_ROWS = 60


@mutable
class Header:
    """The lines over a run, cut into as many cells as the run has."""

    names: Row | None = None
    lower: list[Row] = field(default_factory=list)
    above: Row | None = None


@mutable
class Run:
    """Rows that follow each other and each hold a number, as one separator cuts them."""

    separator: str | None
    rows: list[Row]  # the whole head of the file
    places: list[int]  # of the run in it
    header: Header = field(default_factory=Header)

    @cached_property
    def voters(self) -> list[Row]:
        """The rows that show what the table is like. Statistics under it do not."""
        rows = [self.rows[at] for at in self.places[:_VOTING_ROWS]]
        return [row for row in rows if not statistic_named(first_words(row))] or rows

    @cached_property
    def body_width(self) -> int:
        """The width of the rows that hold most of the numbers, so that a banner such as "Step 2" has little say."""
        widths: Counter[int] = Counter()
        for row in reversed(self.voters):
            widths[row.width] += sum(sort_of(cell) in ("number", "fault", "clock") for cell in row.cells)
        return widths.most_common(1)[0][0]

    @cached_property
    def starts_with_label(self) -> bool:
        """Settings and statistics have a word in the first column too, so only if both ends of the run have one."""
        rows = [row for row in self.voters if row.width == self.body_width]
        return all(sort_of(row.cell(0)) == "text" for row in (rows[0], rows[-1], rows[len(rows) // 2]))

    @cached_property
    def samples(self) -> list[Row]:
        """The voters that are data."""
        rows = [row for row in self.voters if self.starts_with_label or sort_of(row.cell(0)) != "text"]
        is_spaced = self.separator in (SPACES, WIDE_SPACES)
        return [row for row in rows if not is_spaced or row.width == self.body_width] or self.voters

    @property
    def width(self) -> int:
        """A header may have last names with no data under them."""
        return max(self.body_width, self.header.names.width if self.header.names else 0)

    @property
    def first_line(self) -> int:
        """The line of the first row of data."""
        return self.samples[0].line

    @property
    def last_line(self) -> int:
        """The last line of the run within the head of the file."""
        return self.rows[self.places[-1]].line

    def sort(self, index: int) -> Sort:
        """What most cells of a column are. Lost samples count as numbers."""
        sorts = Counter(sort_of(row.cell(index)) for row in self.samples)
        numbers = sorts["number"] + (sorts["fault"] if not sorts["text"] + sorts["clock"] else 0)
        most = max(numbers, sorts["clock"], sorts["text"])
        if not most:
            return "blank"
        return "number" if numbers == most else "clock" if sorts["clock"] == most else "text"

    def captions(self, header: Header | None = None) -> list[Caption]:
        """What the header says of each column."""
        header = header or self.header
        width = max(self.body_width, header.names.width if header.names else 0)
        return captions_of(header.names, header.lower, header.above, width)


def holds_data(row: Row) -> bool:
    """Whether the row has a number or a lost sample, and is no row of units."""
    sorts = [sort_of(cell) for cell in row.cells]
    if "number" not in sorts and ("fault" not in sorts or "text" in sorts):
        return False
    return not is_units_row(row) if "text" in sorts or "fault" in sorts else True


def find_runs(rows: list[Row], separator: str | None, *, from_line: int = 0) -> Iterator[Run]:
    """Blank lines, comments and rulers do not end a run, and words do."""
    numbered_labels = not any(holds_data(row) and not is_comment(row) for row in rows)
    is_spaced = separator in (SPACES, WIDE_SPACES)
    places: list[int] = []
    for at, row in enumerate(rows):
        if row.line < from_line or is_ruler(row) or is_comment(row, numbered_labels=numbered_labels):
            continue
        if _is_timed_like(row, rows[at + 1 : at + 2]) or (holds_data(row) and not (is_spaced and _is_sentence(row))):
            places.append(at)
        elif places:
            yield Run(separator, rows, places)
            places = []
    if places:
        yield Run(separator, rows, places)


def _is_timed_like(row: Row, below: Sequence[Row]) -> bool:
    """A row that has lost its numbers still belongs to the samples below, if it starts with a time as they do."""
    return (
        sort_of(row.cell(0)) == "clock"
        and any(
            sort_of(each.cell(0)) == "clock" and len(each.cells) == len(row.cells) > 1 and holds_data(each)
            for each in below
        )
        and not is_dates(row)
    )


def _is_sentence(row: Row) -> bool:
    sorts = [sort_of(cell) for cell in row.cells]
    return sorts.count("text") > max(2, sorts.count("number")) or any("=" in as_text(cell) for cell in row.cells)


class HeaderFinder:
    """Finds the header of a run. `count_named` says how many of the reader's columns some captions name."""

    def __init__(self, run: Run, count_named: Callable[[Sequence[Caption]], int]) -> None:
        self.run = run
        self.count_named = count_named
        self.start = next(at for at in run.places if run.rows[at].line == run.first_line)

    def at_line(self, line: int) -> Header:
        """The header that the spec points to."""
        rows = [row for row in self.run.rows[: self.start] if row.line >= line]
        names = self._fitted(rows[0], may_be_wider=True) if rows and rows[0].line == line else None
        if names is None and rows and rows[0].line == line and self.run.separator not in (SPACES, WIDE_SPACES):
            names = rows[0]
        lower = [self._fitted(row, may_be_wider=is_units_row(row)) for row in rows[1:] if self._is_words(row)]
        return Header(names, [row for row in lower if row] if names else [])

    def search(self) -> Header:
        """Of the lines that could be the row of names, the one that names most columns."""
        stack = self._stack()
        headers = [self._header(stack, at) for at, row in enumerate(stack) if not is_units_row(row) or at == 0]
        if not headers:
            return self._numbered_names()
        named = [self.count_named(self.run.captions(header)) for header in headers]
        if max(named):
            return self._with_units_from_above(headers[named.index(max(named))])
        first_units = next((row.line for row in stack if is_units_row(row)), self.run.first_line)
        likely = [header for header in headers if header.names and header.names.line < first_units] or headers
        with_unit = [header for header in likely if header.names and _has_load_unit(header.names)]
        header = (with_unit or likely)[-1]
        if header.names and is_units_row(header.names):
            return Header(header.names._replace(cells=[""] * self.run.body_width), [header.names])
        if header.names and self.run.body_width == 1 and not with_unit and self._is_remark(header.names):
            return Header()
        return self._with_units_from_above(header)

    def _is_remark(self, names: Row) -> bool:
        original = next(row for row in self.run.rows if row.line == names.line)
        return is_comment(original)

    def _header(self, stack: list[Row], at: int) -> Header:
        earlier = [row for row in self.run.rows[: self.start] if row.line < stack[at].line]
        above = stack[at - 1] if at else earlier[-1] if earlier and len(earlier[-1].cells) > 1 else None
        is_spaced = self.run.separator in (SPACES, WIDE_SPACES)
        return Header(stack[at], stack[at + 1 :], None if is_spaced and not at else above)

    def _stack(self) -> list[Row]:
        """The lines of words above the run that have its width, from the top down."""
        stack: list[Row] = []
        banners = 0
        for row in reversed(self.run.rows[max(0, self.start - _TALLEST_HEADER) : self.start]):
            has_names = any(not is_units_row(each) for each in stack)
            if is_ruler(row):
                if has_names:
                    break
            elif not self._is_words(row) and not self._names_columns(row):
                is_setting = (sort_of(row.cell(0)) == "text" and not self.run.starts_with_label) or is_dates(row)
                if not is_setting and not is_comment(row) and row.line < self.run.rows[self.run.places[0]].line:
                    break
            elif _is_plain_setting(row) and not has_names and not self._names_columns(row):
                continue
            elif fitted := self._fitted(row, may_be_wider=not has_names):
                if not is_comment(row) or is_units_row(fitted) or not has_names or self._names_columns(row):
                    stack.insert(0, fitted)
            elif not is_comment(row):
                banners += 1
                if has_names or banners > _MOST_BANNER_LINES:
                    break
        # A comment between the header and the data is no part of either.
        plain = [row for row in stack if not self._is_remark(row) or is_units_row(row)]
        return (
            plain if any(not is_units_row(row) for row in plain) and self._count(plain) >= self._count(stack) else stack
        )

    def _count(self, stack: list[Row]) -> int:
        return max(self.count_named(self.run.captions(Header(row))) for row in stack)

    def _is_words(self, row: Row) -> bool:
        if is_ruler(row):
            return False
        if self.run.separator in (SPACES, WIDE_SPACES):
            row = self._fitted(row, may_be_wider=False) or row
        if is_units_row(row):
            return True
        return not any(sort_of(cell) in ("number", "clock") for cell in row.cells) and not (
            row.filled and starts_like_number(row.filled[0])
        )

    def _names_columns(self, row: Row) -> bool:
        """A header may call a channel by its number, as in "Time, 101, 102"."""
        fitted = self._fitted(row, may_be_wider=False)
        if fitted is None or sort_of(fitted.cell(0)) != "text" or self.run.starts_with_label:
            return False
        return not statistic_named(as_text(fitted.cell(0))) and self.count_named(self.run.captions(Header(fitted))) > 0

    def _fitted(self, row: Row, *, may_be_wider: bool) -> Row | None:
        width, separator = self.run.body_width, self.run.separator
        if self._lacks_row_names(row):
            return row._replace(cells=["", *row.cells])
        if separator in (SPACES, WIDE_SPACES) or (separator == "\t" and len(row.cells) == 1 and width > 1):
            cells = split_header(row.text, sample=self.run.samples[0].text, width=width, is_name=self._is_name)
            return row._replace(cells=cells) if cells else None
        if row.width > width:
            return row if may_be_wider else None
        is_enough = len(row.filled) >= min(2, width) or is_units_row(row) or row.cell(0) == ""
        return row if len(row.cells) >= width and is_enough else None

    def _lacks_row_names(self, row: Row) -> bool:
        """R numbers its rows in quotes, and gives that column no cell in the header."""
        is_numbered = all(each.text.startswith(f'"{at}"') for at, each in enumerate(self.run.samples, start=1))
        return is_numbered and row.text.count('"') == 2 * len(row.cells) == 2 * (self.run.body_width - 1)

    def _is_name(self, text: str) -> bool:
        return self.count_named([Caption(0, text)]) > 0

    def _numbered_names(self) -> Header:
        """A data frame without names is saved with the header ",0,1"."""
        first = self.run.rows[self.start]
        if first.width > 1 and [as_text(cell) for cell in first.cells] == ["", *map(str, range(first.width - 1))]:
            return Header(first._replace(cells=[""] * first.width))
        return Header()

    def _with_units_from_above(self, header: Header) -> Header:
        """Loggers may give the units in a labelled line of the preamble."""
        assert header.names is not None
        if any(map(is_units_row, header.lower)) or self.run.separator in (SPACES, WIDE_SPACES):
            return header
        for row in reversed(self.run.rows[: self.start]):
            is_labelled = has_units_label(row) and row.width == self.run.body_width
            if row.line < header.names.line and is_labelled and any(is_load_unit(as_text(c)) for c in row.cells):
                return Header(header.names, [*header.lower, row], header.above)
        return header


def _is_plain_setting(row: Row) -> bool:
    """As in "dt = 5 ms" under each name: no part of the name, unless it could bear on the numbers."""
    texts = [as_text(cell) for cell in row.filled]
    is_assigned = len(texts) > 1 and all(re.match(r"[^=:]+( = |: )", text) for text in texts)
    return is_assigned and not _has_load_unit(row) and not any(read_words(text).marks for text in texts)


def _has_load_unit(row: Row) -> bool:
    return any(is_load_unit(unit_in(as_text(cell))) for cell in row.cells)
