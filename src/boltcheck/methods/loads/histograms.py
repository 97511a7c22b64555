"""Reading a histogram: ranges or amplitudes, bins, turning points or a matrix, each with its cycles."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.inputs.loads import COMPONENTS
from boltcheck.mechanics.rainflow import Floats
from boltcheck.problems import quoted
from boltcheck.readers.fields import Count
from boltcheck.readers.tables import ExpectedColumn, InputTable, Layout
from boltcheck.readers.tables.header_words import read_words
from boltcheck.readers.tables.table import NumberColumn
from boltcheck.units import NUMBER, Dimension, parse_unit

_CYCLE_NAMES = (
    "count", "counts", "cycle", "cycle count", "number of cycles", "no of cycles", "occurrences", "ncycles",
    "lastspiele",
)  # fmt: skip
_CYCLE_WORDS = (
    "applied", "number", "no", "nr", "num", "of", "n", "counted", "rainflow", "expected", "actual", "full", "load",
    "stress", "wave", "fatigue", "in", "bin",
)  # fmt: skip
_LEVEL_WORDS = ("stress", "force", "load", "nominal", "bolt", "stud", "of", "cycle", "bin", "value")
_QUANTITY_WORDS = {"moment": ("bending",), "tension": ("effective", "riser"), "pressure": ("internal",)}
_QUESTION = "is this a range or an amplitude, which is half a range? Name the column so, or say which in `columns`"
_ROUNDING = 0.02


@immutable
class Bins:
    """The rows of a histogram that have cycles."""

    table: InputTable
    dimension: Dimension
    ranges: Floats
    counts: Floats
    means: Floats | None
    rows: list[int]  # of the table, for each bin


@cache
def histogram_layout(of: str) -> Layout:
    """The columns of a histogram of one component of load."""
    words = (*_LEVEL_WORDS, *of.split("_"), *_QUANTITY_WORDS.get(of.removesuffix("_2"), ()))

    def level(name: str, *aliases: str) -> ExpectedColumn:
        return ExpectedColumn(name, COMPONENTS[of], aliases, qualifiers=words, may_be_bin=True)

    return Layout(
        (
            level("range", "ranges", "Δσ", "ΔS", "delta sigma", "schwingbreite"),
            level("amplitude", "amplitudes"),
            level("mean"),
            level("from", "range from", "lower edge", "range min"),
            level("to", "range to", "upper edge", "range max"),
            ExpectedColumn(
                "cycles", aliases=_CYCLE_NAMES, kind="count", fallbacks=("n", "total cycles"), qualifiers=_CYCLE_WORDS
            ),
        ),
        (("range", "amplitude", "to"), ("cycles",)),
        dict.fromkeys(("stress", "force", "load", "level", "s", of, f"{of} stress"), _QUESTION),
        lost_loads="any",
        harmless=r"damage|miner|cumul|exceed|allow|endurance|\blife\b|to failure|\bn ?/ ?n\b|^d$",
        allows_matrix=True,
    )


def bins_of(table: InputTable, *, of: str, count: Count) -> Bins:
    """Raises InputError if the columns contradict each other or the spec."""
    levels = {name: column for name, column in table.numbers.items() if name != "cycles"}
    for name in table.numbers.keys() & {"range", "amplitude", "cycles"}:
        table.refuse_where(table[name] < 0, name, "this is negative; give zero or more")
    if len({column.dimension for column in levels.values()}) > 1:
        raise table.refusal(0, "", "the columns hold different kinds of quantity; give all as stresses, or none")
    for name, column in levels.items():
        if "pressure" in read_words(column.header).marks and of != "pressure":
            raise table.refusal(0, name, f"the header {quoted(column.header)} says pressure; give `of: pressure`")
    if "from" in table and "to" not in table:
        raise table.refusal(0, "from", "there is no column `to` to go with this; name it in `columns`")
    means: Floats | None
    if "from" in table and _are_turning_points(table):
        ranges, means = _between_turning_points(table)
    else:
        ranges, means = _ranges(table), _means(table)
    counts = _per_table(table, count)
    rows = np.flatnonzero(counts)  # an empty bin is no load, and must not set the largest range
    if not len(rows):
        raise table.refusal(0, "cycles", "every count is zero; check the column")
    dimension = next(iter(levels.values())).dimension
    return Bins(table, dimension, ranges[rows], counts[rows], None if means is None else means[rows], rows.tolist())


def _stated_ranges(table: InputTable) -> Floats | None:
    if "range" in table and "amplitude" in table:
        apart = ~np.isclose(table["range"], 2 * table["amplitude"], rtol=_ROUNDING, atol=0)
        table.refuse_where(apart, "amplitude", "this is not half the range; fix it, or list one column in `ignore`")
    return table["range"] if "range" in table else 2 * table["amplitude"] if "amplitude" in table else None


def _ranges(table: InputTable) -> Floats:
    """Of a bin, the upper edge."""
    stated = _stated_ranges(table)
    if "to" not in table:
        assert stated is not None
        return stated
    table.refuse_where(table["to"] < 0, "to", "this is negative; give zero or more")
    if "from" in table:
        table.refuse_where(table["from"] > table["to"], "from", "a bin's edges must rise; give the edges of its range")
    if "amplitude" in table and "range" not in table:
        raise table.refusal(0, "to", "are these the edges of a range or of the amplitude? Keep one kind of column")
    return table["to"] if stated is None else np.maximum(table["to"], stated)


def _means(table: InputTable) -> Floats | None:
    """Of a bin, the edge that is farther from zero."""
    if "mean" not in table:
        return None
    lower, upper = _edges(table.numbers["mean"])
    return np.where(np.abs(lower) > np.abs(upper), lower, upper)


def _edges(column: NumberColumn) -> tuple[Floats, Floats]:
    return column.values if column.lower_edges is None else column.lower_edges, column.values


def _between_turning_points(table: InputTable) -> tuple[Floats, Floats]:
    """The range and the mean. Between two bins, the cycle is as large as it can be."""
    (from_lower, from_upper), (to_lower, to_upper) = _edges(table.numbers["from"]), _edges(table.numbers["to"])
    troughs, peaks = np.minimum(from_lower, to_lower), np.maximum(from_upper, to_upper)
    stated = _stated_ranges(table)
    if stated is not None:
        apart = ~_is_about(stated, peaks - troughs, table)
        table.refuse_where(apart, "range", "this is not the distance between from and to; fix it, or ignore a column")
    return peaks - troughs if stated is None else np.maximum(stated, peaks - troughs), (peaks + troughs) / 2


def _is_about(one: Floats, other: Floats, table: InputTable) -> NDArray[np.bool_]:
    return np.isclose(one, other, rtol=_ROUNDING, atol=1e-3 * np.abs(table["to"]).max())


def _are_turning_points(table: InputTable) -> bool:
    """`from` and `to` may also be the edges of a bin of ranges. Raises InputError if nothing tells which."""
    source = table.source
    if source.matrix or source.from_to:
        return bool(source.matrix) or source.from_to == "turning_points"
    headers = f"{table.numbers['from'].header} {table.numbers['to'].header}".lower()
    if any(word in headers for word in ("range", "edge", "bin")):
        return False
    start, end = table["from"], table["to"]
    if (start > end).any() or (start < 0).any():
        return True
    stated = _stated_ranges(table)
    as_points = (stated is not None and _is_about(stated, end - start, table).all()) or (
        stated is None and "mean" in table and _is_about(table["mean"], (start + end) / 2, table).all()
    )
    bins = np.unique(np.column_stack([start, end]), axis=0)
    gaps = bins[1:, 0] - bins[:-1, 1]
    slack = 0.11 * (bins[:-1, 1] - bins[:-1, 0])  # whole-number bins such as 0-19 and 20-39 do not quite meet
    overlap, meet = (gaps < -1e-9 * bins[1:, 0]).any(), (np.abs(gaps) <= slack).any()
    if not as_points and (stated is not None or "mean" in table):
        return False
    if as_points and (overlap or not meet):
        return True
    # Bins of several sea states overlap too, but then each row mostly starts where the one above ends.
    if overlap and np.mean(start[1:] == end[:-1]) < 0.5:
        return True
    if not as_points and not overlap and (meet or not start.any()):
        return False
    options = " or ".join(source.hint("from_to", meaning) for meaning in ("edges", "turning_points"))
    raise table.refusal(0, "to", f"are from and to the edges of a bin of ranges, or a cycle's two ends? Give {options}")


def _per_table(table: InputTable, count: Count) -> Floats:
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
