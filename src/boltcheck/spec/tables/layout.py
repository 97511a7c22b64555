"""What a reader expects of a table, what a spec may say about it, and the table as read."""

from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, model_validator

from boltcheck.problems import InputError, refusal
from boltcheck.spec.documents import normal_key
from boltcheck.spec.fields import OneOrMore, Prose, Text, choice
from boltcheck.spec.files import MEGABYTE
from boltcheck.spec.model import Model, conflict
from boltcheck.units import NUMBER, Dimension

MAX_BYTES = 500 * MEGABYTE
MAX_ROWS = 20_000_000
MAX_COLUMNS = 500
HEAD_ROWS = 250  # the header must come within these
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}


@dataclass(frozen=True)
class Wanted:
    """A column that a reader can use. A `label` is numbers or text, and is read as text."""

    name: str
    dimensions: tuple[Dimension, ...] = ()  # a unit of one of these is required
    aliases: tuple[str, ...] = ()
    kind: Literal["quantity", "count", "number", "label"] = "quantity"
    fallbacks: tuple[str, ...] = ()  # names that count only if no other matches
    optional_unit: bool = False
    may_be_blank: bool = False  # an empty cell becomes NaN, for the reader to judge
    optional: bool = False  # left unused if it does not start with a number, like a column of clock times


@dataclass(frozen=True)
class Layout:
    columns: tuple[Wanted, ...]
    required: tuple[tuple[str, ...], ...]  # one column of each group
    ambiguous: Mapping[str, str] = field(default_factory=dict)  # header: the question to put
    # Whether a column of stresses, forces or moments that is not understood is an error.
    # It is wherever an optional column carries load, since a misspelt one would be lost.
    strict: bool = False
    allows_npy: bool = False


class TableSource(Model):
    file: Prose | None = Field(None, description="CSV, TSV, text, xlsx or npy, relative to the spec")
    rows: list[Any] | None = Field(None, description="The table inline: a list of mappings, or of lists")
    values: dict[str, list[Any]] | None = Field(None, description="The table inline, column by column")
    sheet: Text | None = None
    columns: dict[str, Text] = Field(default_factory=dict, description="Each quantity's header, or number from 1")
    units: dict[str, Text] = Field(default_factory=dict, description="Units that the file does not state")
    ignore: Annotated[list[Text], OneOrMore] = Field(default_factory=list, description="Columns not to use")
    separator: Annotated[str, choice(*SEPARATORS)] | None = None
    decimal: Annotated[str, choice("point", "comma")] | None = None

    def sources(self) -> dict[str, Any]:
        return {"file": self.file, "rows": self.rows, "values": self.values}

    @model_validator(mode="before")
    @classmethod
    def _short_forms(cls, data: Any) -> Any:
        if isinstance(data, str) and data:
            return {"file": data}
        if not isinstance(data, dict):
            return data
        return {
            key: {normal_key(name): item for name, item in value.items()}
            if normal_key(key) in ("columns", "units") and isinstance(value, dict)
            else value
            for key, value in data.items()
        }

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(source is not None for source in self.sources().values()) != 1:
            raise conflict("", f"give exactly one of {', '.join(self.sources())}")
        return self


@dataclass
class Lines:
    """The file's line of each row, kept as runs so that ten million rows cost nothing."""

    starts: list[int] = field(default_factory=list)
    offsets: list[int] = field(default_factory=list)

    def add(self, row: int, line: int) -> None:
        if not self.offsets or self.offsets[-1] != line - row:
            self.starts.append(row)
            self.offsets.append(line - row)

    def of(self, row: int) -> int:
        return row + self.offsets[bisect_right(self.starts, row) - 1] if self.starts else 1


@dataclass
class Column:
    values: NDArray[np.float64]  # in N, mm, MPa and yr
    dimension: Dimension = NUMBER
    unit: str = ""  # as typed


@dataclass
class Table:
    name: str
    length: int
    lines: Lines
    numbers: dict[str, Column]
    labels: dict[str, list[str]]
    label_units: dict[str, str]
    description: str  # how the file was read
    is_workbook: bool = False

    def __contains__(self, name: str) -> bool:
        return name in self.numbers or name in self.labels

    def __getitem__(self, name: str) -> NDArray[np.float64]:
        return self.numbers[name].values

    def refusal(self, row: int, column: str, message: str) -> InputError:
        return refusal(self.name, self.lines.of(row), column, message)

    def refuse_where(self, wrong: NDArray[np.bool_], column: str, message: str) -> None:
        if wrong.any():
            raise self.refusal(int(wrong.argmax()), column, message)
