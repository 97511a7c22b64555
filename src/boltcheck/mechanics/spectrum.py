"""A stress spectrum of bounded size, for charts and for figures that are given for information."""

import numpy as np

from boltcheck.mechanics.rainflow import Cycles, Floats

_EXACT_UP_TO = 2000  # entries
_MOST_WAITING, _MOST_PARTS = 16_000, 100  # entries and additions, which are quicker to condense together
_STEP_BITS = 46  # leaves six bits of a float's mantissa: 64 classes to each doubling of the range


def _no_cycles() -> Cycles:
    return Cycles(np.empty(0), np.empty(0), np.empty(0))


class Spectrum:
    """Cycles that are condensed as they come, so that their number stays bounded."""

    def __init__(self) -> None:
        self._parts: list[Cycles] = []
        self._entries = 0

    @property
    def cycles(self) -> Cycles:
        """All the cycles so far."""
        if len(self._parts) != 1:
            self._condense()
        return self._parts[0]

    def add(self, more: Cycles) -> None:
        """Take in more cycles."""
        self._parts.append(_condensed(more))
        self._entries += len(self._parts[-1].ranges)
        if self._entries > _MOST_WAITING or len(self._parts) > _MOST_PARTS:
            self._condense()

    def _condense(self) -> None:
        self._parts = [_condensed(joined(self._parts))]
        self._entries = len(self._parts[0].ranges)


def joined(parts: list[Cycles]) -> Cycles:
    """The cycles of all the parts together."""
    parts = parts or [_no_cycles()]
    return Cycles(*(np.concatenate([getattr(part, name) for part in parts]) for name in ("ranges", "counts", "peaks")))


def _condensed(cycles: Cycles) -> Cycles:
    """Each narrow class as one entry with the same number of cycles and the same sum of n·r³."""
    if len(cycles.ranges) <= _EXACT_UP_TO:
        return cycles
    classes = np.ascontiguousarray(cycles.ranges).view(np.int64) >> _STEP_BITS
    classes -= max(classes.max() - _EXACT_UP_TO + 1, 0)
    np.maximum(classes, 0, out=classes)
    counts = np.bincount(classes, cycles.counts).astype(float)
    cubes = np.bincount(classes, cycles.counts * cycles.ranges * cycles.ranges * cycles.ranges)
    peaks = np.full(len(counts), -np.inf)
    np.maximum.at(peaks, classes, cycles.peaks)
    used = counts > 0
    return Cycles(np.cbrt(cubes[used] / counts[used]), counts[used], peaks[used])


def exceedance(cycles: Cycles, most_points: int = 60) -> tuple[Floats, Floats]:
    """Ranges from the largest down, and how many cycles have at least each; thinned evenly in log cycles."""
    order = np.argsort(-cycles.ranges, kind="stable")
    ranges, totals = cycles.ranges[order], np.cumsum(cycles.counts[order])
    if len(ranges) > most_points:
        wanted = np.geomspace(totals[0], totals[-1], most_points)
        keep = np.unique(np.searchsorted(totals, wanted).clip(max=len(totals) - 1))
        return ranges[keep], totals[keep]
    return ranges, totals
