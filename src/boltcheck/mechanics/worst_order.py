"""Damage if cycles that were counted apart came together in the worst way."""

from collections.abc import Sequence

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Cycles, Floats
from boltcheck.mechanics.sn_curves import Curve, miner_sum


@immutable(slots=True)
class RecordLevels:
    """The stress of one record at one spot, and how often the record occurs."""

    trough: float
    mean: float
    peak: float
    repeats: float


def _ranked_together(*columns: tuple[Floats, Floats]) -> tuple[Floats, list[Floats]]:
    """Lines up several lists of values and counts from the largest value down.

    Gives the count of each stretch in which no list changes, and each list's value there: zero once it has run out.
    """
    orders = [np.argsort(-values, kind="stable") for values, _ in columns]
    totals = [np.cumsum(counts[order]) for (_, counts), order in zip(columns, orders, strict=True)]
    ends = np.unique(np.concatenate(totals))
    ranked = [
        np.append(values[order], 0.0)[np.searchsorted(total, ends)]
        for (values, _), order, total in zip(columns, orders, totals, strict=True)
    ]
    return np.diff(ends, prepend=0.0), ranked


def _paired_damage(*, curve: Curve, peaks: Floats, troughs: Floats, counts: Floats) -> float:
    """The highest peak makes a cycle with the lowest trough, as often as the rarer occurs; then the next two."""
    stretches, (tops, depths) = _ranked_together((peaks, counts), (-troughs, counts))
    # The two totals are sums in different orders; a last stretch between them is rounding, not cycles.
    real = np.cumsum(stretches) - stretches < counts.sum() * (1 - 1e-12)
    return miner_sum(curve, Cycles(np.maximum(tops + depths, 0.0)[real], stretches[real], tops[real]))


def damage_between_records(*, curve: Curve, records: Sequence[RecordLevels], changes: float | None) -> float:
    """The damage that passing from record to record could add to that counted inside them.

    It is the larger of two sums: cycles between the records' means, and what their largest cycles gain when their
    peaks and troughs are paired anew. Sea states about one mean gain nothing from either. If the number of `changes`
    is known, it is no more than so many cycles over the whole span of the records.
    """
    troughs, means, peaks, counts = np.array([(r.trough, r.mean, r.peak, r.repeats) for r in records]).T
    counted = miner_sum(curve, Cycles(peaks - troughs, counts, peaks))
    added = max(
        _paired_damage(curve=curve, peaks=means, troughs=means, counts=counts),
        _paired_damage(curve=curve, peaks=peaks, troughs=troughs, counts=counts) - counted,
    )
    if changes is None:
        return added
    top = peaks.max(keepdims=True)
    return min(added, miner_sum(curve, Cycles(top - troughs.min(), np.array([changes]), top)))


def damage_in_phase(*, curve: Curve, direct: Cycles, bending: Cycles, bending_2: Cycles) -> float:
    """The damage if the largest ranges of each spectrum came in the same cycles, then the next largest, and so on."""
    spectra = (direct, bending, bending_2)
    counts, (along, first, second) = _ranked_together(*((cycles.ranges, cycles.counts) for cycles in spectra))
    ranges = along + np.hypot(first, second)
    trough = max(float((cycles.peaks - cycles.ranges).max(initial=0.0)) for cycles in spectra)
    return miner_sum(curve, Cycles(ranges, counts, trough + ranges))
