"""Facts and exhibits that more than one kind of spec has."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, number, one_of
from boltcheck.facts.case import Facts
from boltcheck.problems import quoted
from boltcheck.result import Series
from boltcheck.result.exhibits import Style
from boltcheck.spec.common import ENVIRONMENTS
from boltcheck.spec.tables.finishing import listed
from boltcheck.spec.threads import SERIES
from boltcheck.units import LENGTH, TIME

MOST_ROWS = 25  # of a table of loads or sea states; the rest are summed in one row
MOST_MARKS = 5  # loads named in a chart's legend


def life_inputs(facts: Facts) -> None:
    facts.input("environment", one_of(*ENVIRONMENTS), "Environment")
    facts.input("sour", FLAG, "The service is sour", negative="The service is not sour", assumed=False)
    table_facts(facts)
    facts.input("fatigue.design_life", number(TIME), "Design life", "L")
    facts.input("fatigue.design_factor", PLAIN, "Design fatigue factor", "DFF", default="default_design_factor")


def table_facts(facts: Facts) -> None:
    """What the reading of the spec's tables left over."""

    @facts.method("loads.tables_read", PLAIN, "Tables read", "n_tables")
    def tables_read(scope: Scope) -> int:
        return len(scope.subject.readings)

    @facts.method(
        "loads.have_unused_columns", FLAG, "A column that could be a load is not used",
        negative="Every column that could be a load is used or ignored by the spec",
    )  # fmt: skip
    def have_unused_columns(scope: Scope) -> bool:
        return bool(scope.subject.unused_columns)

    @facts.method("loads.unused_column_names", TEXT, "Columns that are not used")
    def unused_column_names(scope: Scope) -> str:
        return listed([f"{quoted(header)} in {table}" for header, table in scope.subject.unused_columns.items()])


def thread_inputs(facts: Facts, part: str) -> None:
    """Every kind calls them bolt.*, so that one set of formulas gives the areas."""
    field = f"{part}.thread"
    facts.input("bolt.diameter", number(LENGTH), "Nominal diameter", "D", field=field, pick=lambda t: t.diameter)
    facts.input("bolt.pitch", number(LENGTH), "Pitch", "P", field=field, pick=lambda t: t.pitch)
    facts.input("bolt.thread_series", one_of(*SERIES), "Thread series", field=field, pick=lambda t: t.series)
    facts.input(
        "bolt.is_metric", FLAG, "The thread is metric", negative="The thread is unified",
        field=field, pick=lambda t: t.is_metric,
    )  # fmt: skip


def series(label: str, style: Style, x: Any, y: Any) -> Series:
    """Six figures are plenty for a chart, and keep a result small."""

    def rounded(values: Any) -> list[float]:
        return [float(f"{value:.6g}") for value in np.atleast_1d(values).tolist()]

    return Series(label, style, rounded(x), rounded(y))


def marks(points: Sequence[tuple[str, Any, Any]]) -> list[Series]:
    """The design's own points, the governing ones first and by name."""
    named = [series(name, "mark", x, y) for name, x, y in points[:MOST_MARKS]]
    if rest := points[MOST_MARKS:]:
        x, y = (np.concatenate([np.atleast_1d(point[axis]) for point in rest]) for axis in (1, 2))
        named.append(series(f"{len(rest)} other loads", "point", x, y))
    return named


def ranked(scope: Scope, name: str, *, lowest_first: bool = False) -> list[Scope]:
    """The loads for which a value was worked out, the governing one first."""
    having = [load for load in scope.children if name in load.records]
    return sorted(having, key=lambda load: load.known[name], reverse=not lowest_first)


def share(part: float, whole: float) -> float:
    return 100 * part / whole if 0 < whole < np.inf else 0.0
