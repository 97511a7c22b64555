"""Reading the rows below the header. Every row is used, refused, or counted as what it is."""

from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from boltcheck.problems import InputError, Problem, quoted, refusal
from boltcheck.spec.tables import cells
from boltcheck.spec.tables.cells import NumberReader, Row
from boltcheck.spec.tables.headers import Found, Heading, bare_unit, unit_or_none
from boltcheck.spec.tables.layout import MAX_ROWS, Column, Lines, Table, TableSource
from boltcheck.units import NUMBER, TIME
from boltcheck.units.numbers import LARGEST
from boltcheck.units.quantities import expected

_MOST_PROBLEMS = 20


class Body:
    def __init__(self, file: str, heading: Heading, source: TableSource, separator: str | None, capacity: int) -> None:
        if capacity > MAX_ROWS + 1000:
            raise refusal(file, None, "", f"more than {MAX_ROWS:,} rows; split the record into several files")
        self.file = file
        self.heading = heading
        self.source = source
        self.separator = separator
        self.reader = NumberReader({"point": ".", "comma": ",", None: None}[source.decimal], separator)
        self.numeric = [column for column in heading.found if column.wanted.kind != "label"]
        self.textual = [column for column in heading.found if column.wanted.kind == "label"]
        self.values = np.empty((len(self.numeric), capacity))
        self.labels: list[list[str]] = [[] for _ in self.textual]
        self.cell_units: dict[int, str] = {}
        self.length = 0
        self.lines = Lines()
        self.skipped: Counter[str] = Counter()
        self.problems: list[Problem] = []
        self.held: list[Problem] = []  # rows that are harmless at the end, but not with data below them

    def add_block(self, block: NDArray[np.float64], line: int, labels: Sequence[list[str]] = ()) -> bool:
        """Take rows that are plain numbers throughout, if they are all in range."""
        if self.held or any(self.cell_units.values()) or not np.abs(block).max(initial=0) <= LARGEST:
            return False
        self.cell_units.update(dict.fromkeys(range(len(self.numeric)), ""))
        self.lines.add(self.length, line)
        self.values[:, self.length : self.length + len(block)] = block.T
        self.length += len(block)
        for known, more in zip(self.labels, labels, strict=True):
            known += more
        return True

    def learn(self, rows: Iterable[Row]) -> None:
        data = (row for row in rows if not cells.is_comment(row.cells))
        self.reader.learn(row.cells[c.index] for row in data for c in self.numeric if c.index < len(row.cells))

    def add_rows(self, rows: Sequence[Row]) -> None:
        self.learn(rows)
        for row in rows:
            if kind := self._other_than_data(row):
                self.skipped[kind] += 1
            else:
                self._add(row)
            if len(self.problems) >= _MOST_PROBLEMS:
                raise InputError(self.problems)

    def _other_than_data(self, row: Row) -> str:
        if cells.is_number(row.cells[0] if row.cells else ""):
            return ""
        if cells.is_blank(row.cells):
            if self.heading.width == 1 and self.length:
                self._hold(
                    row, "an empty line in a single column may be a lost sample; fill the gap or remove the line"
                )
            return "empty"
        if cells.is_comment(row.cells) or (cells.is_ruler(row.cells) and self.heading.width > 1):
            return "comment"
        if cells.is_total(row.cells):
            return "total"
        if self.heading.header and list(row.cells) == list(self.heading.header.cells):
            return "repeated header"
        filled = [cell for cell in row.cells if cell != ""]
        is_sentence = " " in str(filled[0]) or (self.heading.width > 1 and not self.textual)
        if (
            self.length
            and cells.is_remark(filled)
            and ((len(filled) == 1 and is_sentence) or (self.separator == " " and len(filled) > 1))
        ):
            self._hold(row, f"{quoted(filled[0])} is not a number; remove the row, or start it with #")
            return "footnote"
        return ""

    def _hold(self, row: Row, message: str) -> None:
        if not self.held:
            self.held.append(Problem(self.file, row.line, "", message))

    def _add(self, row: Row) -> None:
        self.problems += self.held
        self.held = []
        width = self.heading.width
        extra = [cell for cell in row.cells[width:] if cell != "" and not cells.is_comment([cell])]
        is_shifted = self.separator == " " and len(row.cells) < width
        if is_shifted or (extra and (self.separator or any(map(cells.is_number, extra)))):
            message = f"this row has {len(row.cells)} cells and the table has {width}; check its separators and gaps"
            self.problems.append(Problem(self.file, row.line, "", message))
            return
        padded = [*row.cells, *[""] * (width - len(row.cells))]
        for at, column in enumerate(self.numeric):
            if column.wanted.may_be_blank and padded[column.index] in ("", "-"):
                self.values[at, self.length] = np.nan
                continue
            try:
                value, unit = self.reader.read(padded[column.index], is_count=column.wanted.kind == "count")
                if unit and unit_or_none(unit) is None:
                    raise ValueError(f"{quoted(padded[column.index])} is not a number; mend it")
                if self.cell_units.setdefault(at, unit) != unit:
                    raise ValueError(f"{quoted(padded[column.index])} has another unit than the rows above; use one")
                self.values[at, self.length] = value
            except ValueError as error:
                self.problems.append(Problem(self.file, row.line, column.wanted.name, str(error)))
        for labels, column in zip(self.labels, self.textual, strict=True):
            cell = padded[column.index]
            labels.append(cell if isinstance(cell, str) else f"{cell:.15g}")
        self.lines.add(self.length, row.line)
        self.length += 1

    def table(self, how: str, *, is_workbook: bool = False) -> Table:
        numbers = {}
        for at, column in enumerate(self.numeric):
            column.units["its cells"] = self.cell_units.get(at, "")
            try:
                numbers[column.wanted.name] = self._converted(column, self.values[at, : self.length])
            except ValueError as error:
                line = self.heading.header.line if self.heading.header else self.lines.of(0)
                self.problems.append(Problem(self.file, line, column.wanted.name, str(error)))
        if self.problems:
            raise InputError(self.problems)
        if not self.length:
            raise refusal(self.file, 1, "", "the table has no rows of data; fill it")
        labels = {column.wanted.name: texts for column, texts in zip(self.textual, self.labels, strict=True)}
        label_units = {
            column.wanted.name: next(iter(self._stated_units(column).values()), "") for column in self.textual
        }
        description = f"{how}; {self._description(numbers)}"
        return Table(self.file, self.length, self.lines, numbers, labels, label_units, description, is_workbook)

    def _stated_units(self, column: Found) -> dict[str, str]:
        stated = column.units | {"`units`": self.source.units.get(column.wanted.name, "")}
        return {place: unit for place, text in stated.items() if (unit := bare_unit(text, column.wanted))}

    def _converted(self, column: Found, values: NDArray[np.float64]) -> Column:
        wanted, stated = column.wanted, self._stated_units(column)
        allowed = wanted.dimensions or (NUMBER, TIME.power(-1))[: 1 + (wanted.kind == "count")]
        remedy = f"give {expected(allowed)}" if wanted.dimensions else "give plain numbers"
        if not stated:
            if wanted.dimensions and not wanted.optional_unit:
                example = f"`{wanted.name} [unit]`, or under `units`"
                raise ValueError(f"this column has no unit; {remedy} in the header as {example}")
            return Column(values)
        units = {place: unit_or_none(text) for place, text in stated.items()}
        first = next(iter(stated))
        for place, unit in units.items():
            if unit is None or unit.dimension not in allowed:
                raise ValueError(f"{quoted(stated[place])} in {place} is not a unit that fits here; {remedy}")
            agreed = units[first] or unit
            if unit.dimension != agreed.dimension or not np.isclose(unit.factor, agreed.factor, rtol=1e-9, atol=0):
                raise ValueError(f"{first} says {stated[first]} but {place} says {stated[place]}; make them agree")
        values *= agreed.factor
        return Column(values, agreed.dimension, stated[first])

    def _description(self, numbers: dict[str, Column]) -> str:
        def one(column: Found) -> str:
            unit = numbers[column.wanted.name].unit if column.wanted.name in numbers else ""
            place = quoted(column.header) if column.header else f"column {column.index + 1}"
            return f"{column.wanted.name} from {place}" + (f" in {unit}" if unit else "")

        skipped = Counter({"title": self.heading.titles}) + self.skipped
        parts = [
            f"decimal {'comma' if self.reader.mark == ',' else 'point'}" if self.separator else "",
            f"{self.length} rows",
            ", ".join(map(one, self.heading.found)),
            "rows left out: " + ", ".join(f"{count} {kind}" for kind, count in skipped.items()) if skipped else "",
            "columns not used: " + ", ".join(self.heading.unused[:20]) if self.heading.unused else "",
        ]
        return "; ".join(filter(None, parts))
