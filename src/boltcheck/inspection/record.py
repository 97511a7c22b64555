"""What an inspection finds. Its texts are the user's as they stand, so whatever shows them must escape them."""

import json
from dataclasses import asdict, dataclass, field
from typing import Literal

from boltcheck.problems import Problem

Form = Literal["history", "histogram", "stress_cycle", "fatigue_tests"]


@dataclass(frozen=True)
class ColumnSurvey:
    """One column. Its numbers are as the file writes them, with no scale or unit applied."""

    number: int  # from 1
    header: str
    unit: str
    holds: Literal["numbers", "clock times", "text", "nothing"]
    lowest: float | None = None  # clock times count in seconds from the first
    highest: float | None = None
    rises_steadily: bool = False  # as a time or an index does
    unreadable: int = 0  # cells that are empty or no number
    signal: list[tuple[float, float] | None] = field(default_factory=list)  # the lowest and highest of each stretch
    labels: list[str] = field(default_factory=list)  # the first different texts
    label_count: int = 0


@dataclass(frozen=True)
class TableSurvey:
    """Where the table is in its file, and what its columns hold."""

    format: str  # in words, such as "UTF-8 text, comma-separated"
    separator: str | None  # as the option names it; None for a single column, a workbook or an array
    decimal: str | None
    header_lines: list[int]
    first_line: int
    last_line: int
    rows: int
    blocks: int
    is_whole: bool  # False if faults stopped the reading, so that only the first rows are surveyed
    left_out: dict[str, int]  # rows that are not data, by kind
    gaps: list[tuple[int, int]]  # the first stretches of lines between the rows of data
    columns: list[ColumnSurvey]


@dataclass(frozen=True)
class Proposal:
    """Lines for a load of a spec, or a command for test results. They give the right answer or a refusal."""

    form: Form
    lines: list[str]  # with any control characters spelt out
    reading: str  # how a check reads the file with these lines; empty if it refuses


@dataclass(frozen=True)
class Inspection:
    """One file. If no table is found in it, `first_lines` show what is there instead."""

    file: str
    table: TableSurvey | None
    proposal: Proposal | None
    problems: list[Problem]  # that keep the table from being found, or from being used as proposed
    first_lines: list[str] = field(default_factory=list)

    def to_json(self) -> bytes:
        """Strict JSON, in ASCII."""
        return json.dumps({"format": 1, "kind": "inspection", **asdict(self)}, allow_nan=False).encode() + b"\n"
