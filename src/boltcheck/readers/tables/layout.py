"""What a reader expects of a table, and the limits on a table's size."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from boltcheck.classes import immutable
from boltcheck.readers.files import MEGABYTE
from boltcheck.units import Dimension

MAX_BYTES = 500 * MEGABYTE
MAX_MATRIX_BYTES = 20 * MEGABYTE
MAX_ROWS = 20_000_000
MAX_COLUMNS = 500
HEAD_ROWS = 2000  # a table that starts further down needs `header_row` or `first_row`


@immutable
class ExpectedColumn:
    """A column that a reader can use.

    A `label` is read as text. A `time` is numbers or clock times. A `survey` column is only looked at, so nothing
    in it is refused.
    """

    name: str
    dimensions: tuple[Dimension, ...] = ()  # a unit of one of these is required
    aliases: tuple[str, ...] = ()
    kind: Literal["quantity", "count", "number", "label", "time", "survey"] = "quantity"
    fallbacks: tuple[str, ...] = ()  # names that count only if no other matches
    qualifiers: tuple[str, ...] = ()  # words that may stand beside the name without changing its meaning
    optional_unit: bool = False
    may_be_blank: bool = False  # an empty cell becomes NaN, for the reader to judge
    may_be_bin: bool = False  # a cell such as 0-20 gives both edges
    may_be_run_out: bool = False  # a cell such as >1e7 is marked as a lower bound


@immutable
class Layout:
    """A kind of table: its columns, and how much care its rows and its other columns need."""

    columns: tuple[ExpectedColumn, ...]
    required: tuple[tuple[str, ...], ...]  # one column of each group
    ambiguous: Mapping[str, str] = field(default_factory=dict)  # header: the question to put
    # Which of the other numeric columns could be a load that would be lost: any, those in a unit of load, or none.
    lost_loads: Literal["any", "by_unit", "none"] = "none"
    harmless: str = ""  # a pattern for further headers that are no load in this kind of table
    # The order of the rows matters, so a doubtful row cannot be taken "to be safe" as a histogram's can.
    is_signal: bool = False
    has_steps: bool = False  # a banner may part the rows even where the header is not repeated
    allows_matrix: bool = False
    allows_npy: bool = False
