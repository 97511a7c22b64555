"""Tables and charts as plain data, in the units of a result. The outputs lay them out."""

from dataclasses import field
from typing import Literal

from boltcheck.result.parts import result_part

Style = Literal["line", "thin", "dashed", "dotted", "point", "open", "runout", "mark", "path", "bar", "area"]
CAPACITY_ID = "capacity"  # of the figure and the table that `check --capacity` adds


@result_part
class Column:
    """The heading of a column, with the unit of its cells."""

    title: str
    unit: str = ""


@result_part
class Table:
    """A table for the report. It has rows of its own, or lists some of the result's values."""

    id: str
    family: str
    title: str
    columns: list[Column]
    rows: list[list[float | str | None]]
    caption: str = ""
    values: list[str] = field(default_factory=list)  # named values to list, instead of rows


@result_part
class Axis:
    """An axis of a chart."""

    title: str
    unit: str = ""
    log: bool = False
    zero: bool = True  # whether a linear axis starts at zero


@result_part
class Series:
    """`mark` is the design's own points and `path` its own line. A `bar` has its edges in x, so one more x than y.

    An `area` is a closed outline that is filled.
    """

    label: str
    style: Style
    x: list[float]
    y: list[float]


@result_part
class Figure:
    """A chart or a drawing for the report."""

    id: str
    family: str
    title: str
    x: Axis
    y: Axis
    series: list[Series] = field(default_factory=list)
    caption: str = ""
    to_scale: bool = False  # a drawing, in which a length is the same along both axes
