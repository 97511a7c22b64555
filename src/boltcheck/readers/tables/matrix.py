"""Rainflow and Markov matrices: one value along the top, another down the side, and cycles in between."""

import re
from collections.abc import Sequence

import numpy as np

from boltcheck.problems import Problem, Problems, quoted, refusal
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.cells import Cell, Row, as_text, is_comment, is_ruler, sort_of, starts_like_number
from boltcheck.readers.tables.header_words import is_load_unit, unit_in
from boltcheck.readers.tables.layout import ExpectedColumn
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.matrix_shape import axis_cells, axis_row
from boltcheck.readers.tables.meaning import Conversion, conversion, refuse_words
from boltcheck.readers.tables.numbers import Number, NumberReader
from boltcheck.readers.tables.row_words import first_words, statistic_named
from boltcheck.readers.tables.runs import Run
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES
from boltcheck.readers.tables.table import InputTable, Lines, NumberColumn

_TITLE_LINES = 3  # above a matrix, that may give its units


class MatrixReader:
    """Reads all the `rows` of a file as a matrix, and gives one row of a histogram for each filled cell."""

    def __init__(self, run: Run, rows: Sequence[Row], matcher: Matcher) -> None:
        self.matcher, self.source = matcher, matcher.source
        assert self.source.matrix is not None
        wanted = {each.name: each for each in matcher.layout.columns}
        self.side, self.top = wanted[self.source.matrix.rows], wanted[self.source.matrix.columns]
        self.count = wanted["cycles"]
        top_row = next((row for row in rows if row.line == self.source.header_row), None) or axis_row(run)
        if top_row is None:
            message = f"no row of {self.top.name} values stands above the matrix; give {self.source.hint('header_row')}"
            raise refusal(matcher.file, run.first_line, "matrix", message)
        self.top_row = top_row
        self.is_spaced = run.separator in (SPACES, WIDE_SPACES)
        first = self.source.first_row or top_row.line + 1
        self.rows = [row for row in rows if row.line >= first and not is_ruler(row) and not is_comment(row)]
        self.width = max((row.width for row in self.rows[:1] if self.is_spaced), default=top_row.width)
        self.axis = axis_cells(top_row, max(self.width, run.body_width), run.separator)
        self.width = max(self.width, run.body_width)
        self.titles = [row for row in rows if row.line < top_row.line and not is_ruler(row)][-_TITLE_LINES:]
        self.reader = NumberReader(self.source, run.separator)
        self.problems = Problems()

    def table(self, how: str) -> InputTable:
        """Raises InputError."""
        self.reader.learn(cell for row in (self.top_row, *self.rows) for cell in row.cells if sort_of(cell) == "number")
        along = [self._number(cell, self.top, self.top_row) for cell in self.axis]
        entries: list[tuple[Number, Number, Number]] = []
        lines = Lines()
        for row in self._data_rows():
            side = self._number(row.cell(0), self.side, row)
            for top, cell in zip(along, row.cells[1:], strict=False):
                if cell not in ("", "-") and (count := self._number(cell, self.count, row)).value:
                    lines.add(len(entries), row.line)
                    entries.append((side, top, count))
        conversions = [self._conversion(wanted) for wanted in (self.side, self.top, self.count)]
        self.problems.raise_any()
        if not entries:
            raise refusal(self.matcher.file, self.top_row.line, "matrix", "the matrix holds no cycles; check the file")
        numbers = {
            wanted.name: _column([entry[at] for entry in entries], conversions[at])
            for at, wanted in enumerate((self.side, self.top, self.count))
        }
        description = (
            f"{how}; a matrix with {self.side.name} down the side{conversions[0]} and {self.top.name} along line "
            f"{self.top_row.line}{conversions[1]}; {len(entries)} cells hold cycles{conversions[2]}"
        )
        return InputTable(self.matcher.file, self.source, len(entries), lines, numbers, description=description)

    def _data_rows(self) -> list[Row]:
        data = []
        for at, row in enumerate(self.rows):
            is_footnote = not any(map(starts_like_number, row.filled)) and not any(
                starts_like_number(below.filled[0]) for below in self.rows[at + 1 : at + 50]
            )
            if is_footnote or statistic_named(first_words(row)) == "total":
                continue
            if row.width > self.width or (self.is_spaced and row.width != self.width):
                message = f"this row has {row.width} cells and the matrix has {self.width}; check its gaps"
                raise refusal(self.matcher.file, row.line, "matrix", message)
            data.append(row)
        return data

    def _number(self, cell: Cell, wanted: ExpectedColumn, row: Row) -> Number:
        try:
            number = self.reader.read(cell, wanted)
            if number.unit:
                raise ValueError(f"{quoted(cell)} has a unit; give a matrix its units in {self.source.hint('units')}")
        except ValueError as error:
            raise refusal(self.matcher.file, row.line, wanted.name, str(error)) from None
        return number

    def _conversion(self, wanted: ExpectedColumn) -> Conversion:
        """The corner and the titles are a matrix's header."""
        corner = " ".join(as_text(cell) for cell in self.top_row.filled[: -len(self.axis)] if sort_of(cell) == "text")
        texts = [corner, *(" ".join(map(as_text, row.filled)) for row in self.titles if not self.source.header_row)]
        parts = [part.strip() for text in texts for part in re.split(r"\\| / | vs\.? |[,;]", text) if part.strip()]
        if wanted is self.count:
            own = [part for part in parts if not is_load_unit(unit_in(part))]
            caption = Caption(0, " ".join(part for part in own if re.search(r"(?i)cycle|count|reversal", part)))
            unit = ""
        else:
            words = "range|amplitud|±" if wanted.name in ("range", "amplitude") else wanted.name
            own = [part for part in parts if re.search(words, part, re.IGNORECASE)]
            caption = Caption(0, own[0] if own else "")
            units = list(dict.fromkeys(filter(is_load_unit, map(unit_in, parts))))
            unit = caption.unit if is_load_unit(caption.unit) else units[0] if len(units) == 1 else ""
        try:
            if wanted.name not in ("mean", "from", "to") or ("amplitude" in caption.marks and wanted.name != "mean"):
                refuse_words(wanted, caption, self.source, nearby="", names_line=self.top_row.line)
            self._refuse_swapped(corner)
            return conversion(wanted, caption, self.source, header=unit, cells="")
        except ValueError as error:
            self.problems.append(Problem(self.matcher.file, self.top_row.line, "matrix", f"{wanted.name}: {error}"))
            return Conversion()

    def _refuse_swapped(self, corner: str) -> None:
        side, _, top = corner.lower().partition("\\")
        if self.top.name in side and self.side.name in top:
            raise ValueError(f"the corner {quoted(corner)} has {self.top.name} down the side; swap rows and columns")


def _column(numbers: Sequence[Number], converted: Conversion) -> NumberColumn:
    values = np.array([number.value for number in numbers]) * converted.factor
    column = NumberColumn(values, converted.dimension, converted.unit)
    if any(number.lower_edge is not None for number in numbers):
        edges = [number.value if number.lower_edge is None else number.lower_edge for number in numbers]
        column.lower_edges = np.array(edges) * converted.factor
    return column
