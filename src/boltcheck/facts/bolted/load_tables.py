"""Reading the tables of a bolted spec: histograms, histories and the transfer table."""

from dataclasses import dataclass

import numpy as np

from boltcheck.facts.case import Case
from boltcheck.mechanics.rainflow import Floats
from boltcheck.spec.bolted import BoltedSpec
from boltcheck.spec.documents import Location
from boltcheck.spec.fields import Count
from boltcheck.spec.loads import COMPONENTS, Histogram
from boltcheck.spec.tables import Layout, Table, TableSource, Wanted
from boltcheck.units import NUMBER, TIME, Dimension, parse_unit

TRANSFER_INPUTS = ("moment", "tension", "pressure")
CYCLE_NAMES = ("count", "counts", "cycle", "cycle count", "number of cycles", "no of cycles", "occurrences")
RANGE_OR_AMPLITUDE = "is this a range or an amplitude? Name the column so, or say which in `columns`"

_ALIASES = {
    "axial": ("axial stress", "axial force", "bolt stress", "bolt force", "bolt load", "stress"),
    "bending": ("bending stress", "bolt bending", "bolt bending stress", "bending 1"),
    "tension": ("effective tension", "riser tension"),
    "moment": ("bending moment", "moment 1"),
    "moment_2": ("bending moment 2",),
    "pressure": ("internal pressure",),
}
_COLUMNS = {name: Wanted(name, dimensions, _ALIASES.get(name, ())) for name, dimensions in COMPONENTS.items()}
_TRANSFER = Layout(
    tuple(_COLUMNS[name] for name in (*TRANSFER_INPUTS, "axial", "bending")), (TRANSFER_INPUTS, ("axial",)), strict=True
)
_STEADY_SHARE = 0.99  # of its time steps must be alike before a record counts as evenly sampled


@dataclass(frozen=True)
class Bins:
    table: Table
    dimension: Dimension
    ranges: Floats
    counts: Floats
    means: Floats | None
    rows: list[int]  # of the table, for each bin


def read_histogram(case: Case[BoltedSpec], source: Histogram, count: Count, at: Location) -> Bins:
    dimensions = COMPONENTS[source.of]

    def level(name: str, *more: str) -> Wanted:
        kinds = ("stress", "force", "load", source.of, f"{source.of} stress")
        return Wanted(
            name, dimensions, (*more, *(f"{kind} {name}" for kind in kinds), *(f"{name} {kind}" for kind in kinds))
        )

    layout = Layout(
        (
            level("range"), level("amplitude"), level("mean"),
            Wanted("from", dimensions, ("range from", "lower edge", "range min")),
            Wanted("to", dimensions, ("range to", "upper edge", "range max")),
            Wanted("cycles", aliases=CYCLE_NAMES, kind="count", fallbacks=("n",)),
        ),
        (("range", "amplitude", "to"), ("cycles",)),
        dict.fromkeys(("stress", "force", "load", "level", "s", source.of), RANGE_OR_AMPLITUDE),
        strict=True,
    )  # fmt: skip
    table = case.read(source, layout, at)
    for name in table.numbers.keys() - {"mean"}:
        table.refuse_where(table[name] < 0, name, "this is negative; give zero or more")
    if len({column.dimension for name, column in table.numbers.items() if name != "cycles"}) > 1:
        raise table.refusal(0, "", "the columns hold different kinds of quantity; give all as stresses, or none")
    ranges = _ranges(table)
    counts = _per_table(table, count)
    rows = np.flatnonzero(counts)  # an empty bin is no load, and must not set the largest range
    if not len(rows):
        raise table.refusal(0, "cycles", "every count is zero; check the column")
    dimension = next(column.dimension for name, column in table.numbers.items() if name != "cycles")
    means = table["mean"][rows] if "mean" in table else None
    return Bins(table, dimension, ranges[rows], counts[rows], means, rows.tolist())


def _ranges(table: Table) -> Floats:
    if "range" in table and "amplitude" in table:
        apart = ~np.isclose(table["range"], 2 * table["amplitude"], rtol=0.02, atol=0)
        table.refuse_where(apart, "amplitude", "this is not half the range; mend it, or list one column in `ignore`")
    if "to" not in table:
        return table["range"] if "range" in table else 2 * table["amplitude"]
    if "from" in table:
        table.refuse_where(table["from"] > table["to"], "from", "a bin's edges must rise; give the edges of its range")
    if "amplitude" in table and "range" not in table:
        raise table.refusal(0, "to", "are these the edges of a range or of the amplitude? Keep one kind of column")
    return np.maximum(table["to"], table["range"]) if "range" in table else table["to"]


def _per_table(table: Table, count: Count) -> Floats:
    """The cycles in one occurrence of the table. A column that is a rate must agree with the load's count."""
    column = table.numbers["cycles"]
    if column.dimension == NUMBER:
        return column.values
    rate = parse_unit(column.unit).factor
    if not count.per_year or not np.isclose(count.number, rate):
        raise table.refusal(
            0, "cycles", f"this column is a rate, so the table occurs once in that time; write `count: 1 {column.unit}`"
        )
    return column.values / rate


def read_history(case: Case[BoltedSpec], source: TableSource, at: Location, file: str | None, *, timed: bool) -> Table:
    time = Wanted(
        "time", (TIME,), ("t", "elapsed time", "simulation time"), optional_unit=not timed, optional=not timed
    )
    required = (tuple(COMPONENTS), ("time",))[: 1 + timed]
    table = case.read(source, Layout((*_COLUMNS.values(), time), required, strict=True, allows_npy=True), at, file)
    if table.length < 2:
        raise table.refusal(0, "", "a history needs two samples or more; write one state as `static`")
    if "time" in table:
        _check_time(table)
    return table


def _check_time(table: Table) -> None:
    steps = np.diff(table["time"], prepend=table["time"][0])
    table.refuse_where(steps < 0, "time", "time runs backwards here; put the rows in order")
    if table["time"][-1] == table["time"][0]:
        raise table.refusal(0, "time", "time stands still; mend the column, or list it in `ignore`")
    sample = steps[1 :: max(1, len(steps) // 10_000)]
    usual = float(np.median(sample))
    if usual and np.mean(np.abs(sample - usual) < usual / 100) >= _STEADY_SHARE:
        message = "samples are missing above this row; fill the gap, split the record, or list the column in `ignore`"
        table.refuse_where(steps > 1.5 * usual, "time", message)


@dataclass(frozen=True)
class Transfer:
    input: str
    table: Table
    order: list[int]

    def column(self, name: str) -> Floats:
        return self.table[name][self.order]


def read_transfer(case: Case[BoltedSpec], source: TableSource) -> Transfer:
    table = case.read(source, _TRANSFER, ("joint", "transfer"))
    inputs = [name for name in TRANSFER_INPUTS if name in table]
    if len(inputs) > 1:
        raise table.refusal(0, inputs[1], f"a transfer table has one input; list {' or '.join(inputs)} in `ignore`")
    if table.length < 2:
        raise table.refusal(0, "", "a transfer table needs two rows or more; add some")
    order = np.argsort(table[inputs[0]], kind="stable")
    repeated = np.diff(table[inputs[0]][order]) == 0
    if repeated.any():
        raise table.refusal(int(order[repeated.argmax() + 1]), inputs[0], "this value has two rows; keep one")
    return Transfer(inputs[0], table, order.tolist())
