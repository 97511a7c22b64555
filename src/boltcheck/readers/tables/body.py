"""Gathering a table's rows of data, one at a time or a block at a time."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import mutable
from boltcheck.problems import InputError, Problem, quoted, refusal
from boltcheck.readers.tables import layout
from boltcheck.readers.tables.cells import Row, as_text, is_comment, sort_of
from boltcheck.readers.tables.clocks import Clock
from boltcheck.readers.tables.numbers import PLAIN, NumberReader
from boltcheck.readers.tables.plan import Plan
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES
from boltcheck.readers.tables.table import Floats, Labels, Lines
from boltcheck.units.numbers import LARGEST

_MOST_PROBLEMS = 20


@mutable
class Block:
    """Rows on consecutive lines that a library has parsed, by the place of each column."""

    line: int
    length: int
    numbers: Mapping[int, Floats]
    labels: Mapping[int, Labels] = field(default_factory=dict)
    seconds: Mapping[int, Floats] = field(default_factory=dict)  # clock times that came with their date


@mutable
class LabelStore:
    """A column of texts while it is being read."""

    codes: NDArray[np.int32]
    places: dict[str, int] = field(default_factory=dict)

    def code(self, text: str) -> int:
        """The place of a text, which is given one if it is new."""
        return self.places.setdefault(text, len(self.places))


def is_same_label(one: str, other: str) -> bool:
    """Case does not count, and 1 is 1.0."""
    if PLAIN.fullmatch(one) and PLAIN.fullmatch(other):
        return float(one) == float(other)
    return one.casefold() == other.casefold()


class Body:
    """The rows read so far. `capacity` is the most that there can be."""

    def __init__(self, plan: Plan, reader: NumberReader, *, file: str, capacity: int) -> None:
        if capacity > layout.MAX_ROWS + 1000:
            raise refusal(file, None, "", f"more than {layout.MAX_ROWS:,} rows; split the record into several files")
        self.plan = plan
        self.reader = reader
        self.file = file
        self.length = 0
        self.lines = Lines()
        self.blocks = [0]
        self.left_out: Counter[str] = Counter()
        self.problems: list[Problem] = []
        self.values = {match.index: np.empty(capacity) for match in plan.numbers}
        self.cell_units: dict[int, str] = {}
        self.lower_edges: dict[int, dict[int, float]] = {}
        self.lower_bounds: dict[int, list[int]] = {}
        self.clock = Clock()
        self.seconds = np.zeros(capacity if plan.clocks else 0)
        self.dates = np.zeros(capacity if plan.clocks else 0, np.int32)
        texts = [match.index for match in plan.labels] + [caption.index for caption in plan.watched]
        self.labels = {index: LabelStore(np.empty(capacity, np.int32)) for index in texts}
        self.passed_over: dict[str, None] = {}  # the first texts that `where` did not pick

    def complain(self, line: int, column: str, message: str) -> None:
        """Note a problem, and give up once there are many."""
        self.problems.append(Problem(self.file, line, column, message))
        if len(self.problems) >= _MOST_PROBLEMS:
            raise InputError(self.problems)

    def start_block(self) -> None:
        """The next row follows a banner or a repeated header."""
        if self.length > self.blocks[-1]:
            self.blocks.append(self.length)

    def add(self, row: Row) -> None:
        """Take one row, or note what is wrong with it."""
        if not self._has_right_width(row):
            message = (
                f"this row has {row.width} cells and the table has {self.plan.width}; check its separators and gaps"
            )
            self.complain(row.line, "", message)
            return
        for caption, text in self.plan.where:
            if not is_same_label(as_text(row.cell(caption.index)), text):
                self._pass_over([as_text(row.cell(caption.index))], 1)
                return
        if self.reader.mark is None:  # a column that is not used can show the mark too
            used = [row.cell(match.index) for match in self.plan.numbers]
            others = [cell for cell, sort in zip(row.cells, self.plan.sorts, strict=False) if sort == "number"]
            self.reader.learn(cell for cell in (*used, *others) if sort_of(cell) == "number")
        self._add_numbers(row)
        for match in self.plan.clocks:
            try:
                self._add_clock(as_text(row.cell(match.index)), self.length)
            except ValueError as error:
                self.complain(row.line, "time", f"{quoted(row.cell(match.index))}: {error}")
        for index, store in self.labels.items():
            store.codes[self.length] = store.code(as_text(row.cell(index)))
        self.lines.add(self.length, row.line)
        self.length += 1

    def _has_right_width(self, row: Row) -> bool:
        width = self.plan.width
        if len(row.cells) == width:
            return True
        if len(row.cells) < width:
            return self.plan.separator not in (SPACES, WIDE_SPACES)
        extra = Row(row.line, [cell for cell in row.cells[width:] if cell != ""])
        if self.plan.separator is None:  # a note beside a workbook's table
            return not any(sort_of(cell) == "number" for cell in extra.cells)
        return not extra.cells or is_comment(extra)

    def _add_numbers(self, row: Row) -> None:
        for match in self.plan.numbers:
            index, wanted = match.index, match.wanted
            cell = row.cell(index)
            self.values[index][self.length] = np.nan
            if wanted.may_be_blank and cell in ("", "-"):
                continue
            try:
                number = self.reader.read(cell, wanted)
                if self.cell_units.setdefault(index, number.unit) != number.unit:
                    raise ValueError(f"{quoted(cell)} has another unit than the rows above; use one")
            except ValueError as error:
                if wanted.kind != "survey":
                    self.complain(row.line, wanted.name, str(error))
                continue
            self.values[index][self.length] = number.value
            if number.lower_edge is not None:
                self.lower_edges.setdefault(index, {})[self.length] = number.lower_edge
            if number.is_lower_bound:
                self.lower_bounds.setdefault(index, []).append(self.length)

    def _add_clock(self, text: str, row: int) -> None:
        seconds, date = self.clock.read(text)
        self.seconds[row] += seconds
        self.dates[row] += date

    def _pass_over(self, texts: list[str], count: int) -> None:
        self.left_out["not selected"] += count
        self.passed_over.update(dict.fromkeys(texts[: _MOST_PROBLEMS - len(self.passed_over)]))

    def add_block(self, block: Block) -> bool:
        """Take all the rows, or none if one of them needs a closer look."""
        is_usable = all(values.min() >= -LARGEST and values.max() <= LARGEST for values in block.numbers.values())
        if not is_usable or any(self.cell_units.values()):
            return False
        try:
            clocks = [self._block_clock(block, match.index) for match in self.plan.clocks]
        except ValueError:
            return False
        picked = self._picked(block)
        count = block.length if isinstance(picked, slice) else len(picked)
        rows = slice(self.length, self.length + count)
        for index, values in self.values.items():
            values[rows] = block.numbers[index][picked]
            self.cell_units[index] = ""
        for seconds, dates in clocks:
            self.seconds[rows] += seconds[picked]
            self.dates[rows] += dates[picked]
        for index, store in self.labels.items():
            labels = block.labels[index]
            store.codes[rows] = np.array([store.code(text) for text in labels.texts], np.int32)[labels.codes[picked]]
        if isinstance(picked, slice):
            self.lines.add(self.length, block.line)
        else:
            self.lines.add_picked(self.length, picked + block.line)
        self.length += count
        return True

    def _block_clock(self, block: Block, index: int) -> tuple[Floats, NDArray[np.int32]]:
        if index in block.seconds:
            seconds = block.seconds[index]
            days, places = np.unique((seconds // 86_400).astype("datetime64[D]"), return_inverse=True)
            dates = np.array([self.clock.read(str(day))[1] for day in days], np.int32)
            return seconds % 86_400, dates[places]
        labels = block.labels[index]
        times = np.array([self.clock.read(text) for text in labels.texts])
        return times[labels.codes, 0], times[labels.codes, 1].astype(np.int32)

    def _picked(self, block: Block) -> slice | NDArray[np.intp]:
        if not self.plan.where:
            return slice(None)
        keep = np.ones(block.length, bool)
        for caption, text in self.plan.where:
            if caption.index in block.labels:
                labels = block.labels[caption.index]
                keep &= np.array([is_same_label(each, text) for each in labels.texts])[labels.codes]
                self._pass_over([each for each in labels.texts if not is_same_label(each, text)], 0)
            else:
                keep &= block.numbers[caption.index] == (float(text) if PLAIN.fullmatch(text) else np.nan)
        self.left_out["not selected"] += int((~keep).sum())
        return np.flatnonzero(keep)
