"""A table as it was read."""

from bisect import bisect_right
from dataclasses import field

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import mutable
from boltcheck.problems import InputError, Problem
from boltcheck.readers.tables.options import TableSource, shell_word
from boltcheck.units import NUMBER, Dimension

Floats = NDArray[np.float64]
POINTER = ". `boltcheck inspect"


@mutable
class Lines:
    """The file's line of each row, kept as runs so that ten million rows cost nothing."""

    starts: list[int] = field(default_factory=list)
    runs: list[int | NDArray[np.intp]] = field(default_factory=list)  # an offset, or the lines of picked rows

    def add(self, row: int, line: int) -> None:
        """The rows from `row` on stand on consecutive lines."""
        if not self.runs or not isinstance(self.runs[-1], int) or self.runs[-1] != line - row:
            self.starts.append(row)
            self.runs.append(line - row)

    def add_picked(self, row: int, lines: NDArray[np.intp]) -> None:
        """The rows from `row` on stand on these lines."""
        if len(lines):
            self.starts.append(row)
            self.runs.append(lines)

    def of_all(self, length: int) -> NDArray[np.intp]:
        """The line of each of a table's rows."""
        lines = np.arange(length)
        for start, end, run in zip(self.starts, [*self.starts[1:], length], self.runs, strict=False):
            lines[start:end] = lines[start:end] + run if isinstance(run, int) else run
        return lines

    def of(self, row: int) -> int:
        """The line of a row."""
        if not self.starts:
            return 1
        at = bisect_right(self.starts, row) - 1
        run = self.runs[at]
        return row + run if isinstance(run, int) else int(run[row - self.starts[at]])


@mutable
class NumberColumn:
    """The numbers of one quantity."""

    values: Floats  # in N, mm, MPa and yr; of a bin, its upper edge
    dimension: Dimension = NUMBER
    unit: str = ""  # as typed
    header: str = ""
    lower_edges: Floats | None = None  # if the cells are bins
    is_run_out: NDArray[np.bool_] | None = None  # if any cell is written like >1e7
    doubt: str = ""  # why clock times give an order but no length


@mutable
class Labels:
    """A column of texts, each row holding the place of its text."""

    texts: list[str]
    codes: NDArray[np.int32]

    def per_row(self) -> list[str]:
        """Each row's text."""
        return [self.texts[code] for code in self.codes.tolist()]


@mutable
class InputTable:
    """The columns that a reader asked for, and an account of everything else in the file."""

    name: str
    source: TableSource
    length: int
    lines: Lines
    numbers: dict[str, NumberColumn]
    labels: dict[str, list[str]] = field(default_factory=dict)
    label_units: dict[str, str] = field(default_factory=dict)
    description: str = ""  # how the file was read
    is_workbook: bool = False
    has_header: bool = True
    blocks: list[int] = field(default_factory=lambda: [0])  # the row at which each block starts
    other_labels: dict[str, Labels] = field(default_factory=dict)  # by header; they may tell signals apart
    unused: list[str] = field(default_factory=list)  # the headers of numeric columns that could be a lost load

    def __contains__(self, name: str) -> bool:
        return name in self.numbers or name in self.labels

    def __getitem__(self, name: str) -> Floats:
        return self.numbers[name].values

    def refusal(self, row: int, column: str, message: str) -> InputError:
        """The error for a fault at a row."""
        return pointing_to_inspect(InputError([Problem(self.name, self.lines.of(row), column, message)]), self.source)

    def refuse_where(self, wrong: NDArray[np.bool_], column: str, message: str) -> None:
        """Raise the error for the first row that is wrong, if there is one."""
        if wrong.any():
            raise self.refusal(int(wrong.argmax()), column, message)


def pointing_to_inspect(error: InputError, source: TableSource) -> InputError:
    """The error, ending with the command that shows how its file is read."""
    *earlier, last = error.problems
    if source.rows is not None or source.values is not None:
        return error
    name = shell_word(last.file)
    message = f"{last.message}{POINTER} {name}` shows how the file is read"
    return InputError([*earlier, Problem(last.file, last.line, last.field, message)])
