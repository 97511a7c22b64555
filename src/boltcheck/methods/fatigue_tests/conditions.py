"""What a series of tests was run at, and what makes its evaluation doubtful whatever the method."""

from collections import Counter

import numpy as np

from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.fatigue_tests.specimens import Specimens


def amplitudes_of(specimens: Specimens) -> Floats:
    """The amplitude of each specimen, whether the results give amplitudes or ranges."""
    return specimens.levels / 2 if specimens.measure == "range" else specimens.levels


def means_at_ratio(*, amplitudes: Floats, ratios: Floats | float) -> Floats:
    """The means of cycles whose trough is `ratios` times their peak."""
    return amplitudes * (1 + ratios) / (1 - ratios)


def specimens_per_level(*, levels: Floats, tolerance: float) -> list[int]:
    """How many specimens ran at each level, from the lowest up.

    Results often give measured loads. Those within `tolerance` of the lowest of a group are one level.
    """
    counts: list[int] = []
    top = -np.inf
    for level in np.sort(levels):
        if level > top:
            counts.append(0)
            top = level * (1 + tolerance)
        counts[-1] += 1
    return counts


def spread(values: Floats) -> float:
    """How far the values lie to either side of their middle, as a share of it."""
    width, twice_the_middle = float(np.ptp(values)), abs(float(values.max() + values.min()))
    if width == 0:
        return 0.0
    return width / twice_the_middle if twice_the_middle else np.inf


def excluded_share(specimens: Specimens) -> float:
    """The share of the tested specimens that is marked as excluded."""
    excluded = specimens.outcomes.count("excluded")
    return excluded / (excluded + len(specimens))


def repeated_names(specimens: Specimens) -> list[str]:
    """The names that more than one counted specimen has."""
    names = specimens.table.labels.get("specimen")
    if names is None:
        return []
    counts = Counter(names[row] for row in specimens.rows)
    return [name for name, count in counts.items() if name and count > 1]


def cut_off(specimens: Specimens) -> float | None:
    """The fewest cycles at which a run-out was stopped; None if there is none, or one lacks its cycles."""
    stopped = specimens.cycles[~specimens.failed]
    return float(stopped.min()) if len(stopped) and not np.isnan(stopped).any() else None
