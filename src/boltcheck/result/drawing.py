"""Helpers for making the tables and charts of a result."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from boltcheck.result.exhibits import Series, Style

MOST_ROWS = 25  # of a table of loads or sea states; the rest are summed in one row
MOST_MARKS = 5  # loads named in a chart's legend


def series(label: str, style: Style, x: Any, y: Any) -> Series:
    """Six figures are plenty for a chart, and keep a result small."""

    def rounded(values: Any) -> list[float]:
        return [float(f"{value:.6g}") for value in np.atleast_1d(values).tolist()]

    return Series(label, style, rounded(x), rounded(y))


def marks(points: Sequence[tuple[str, Any, Any]], *, others: str = "other loads") -> list[Series]:
    """The design's own points, the governing ones first and by name."""
    named = [series(name, "mark", x, y) for name, x, y in points[:MOST_MARKS]]
    if rest := points[MOST_MARKS:]:
        x, y = (np.concatenate([np.atleast_1d(point[axis]) for point in rest]) for axis in (1, 2))
        named.append(series(f"{len(rest)} {others}", "point", x, y))
    return named


def percent(part: float, whole: float) -> float:
    """The part as a percentage; zero if the whole is zero or unbounded."""
    return 100 * part / whole if 0 < whole < math.inf else 0.0
