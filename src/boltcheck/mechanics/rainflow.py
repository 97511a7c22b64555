"""Exact rainflow counting (ASTM E1049), by removing closed four-point pairs in numpy passes.

Turning points are held as heights: a peak as it is, a valley negated. A range is then the sum of two
neighbours, and the pair (i+1, i+2) is closed when h[i+2] <= h[i] and h[i+1] <= h[i+3].
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

_CHUNK = 1 << 16  # samples; its working arrays stay in the processor's cache
_STACK_SIZE = 96  # points, below which a plain stack is quicker than a pass
_LEAST_YIELD = 64  # so it is once a pass removes less than this share, which keeps the time linear


@dataclass(frozen=True)
class Cycles:
    """One entry for each whole cycle (count 1) or half cycle (count 0.5), in no particular order."""

    ranges: Floats
    counts: Floats
    peaks: Floats

    @property
    def means(self) -> Floats:
        """The mean stress of each cycle."""
        return self.peaks - self.ranges / 2

    def totals(self) -> dict[float, float]:
        """The number of cycles of each distinct range."""
        ranges, where = np.unique(self.ranges, return_inverse=True)
        return dict(zip(ranges.tolist(), np.bincount(where, self.counts).tolist(), strict=True))


def rainflow(signal: ArrayLike, *, repeats: float = 1.0) -> Cycles:
    """The cycles of a signal that occurs `repeats` times.

    The residue counts as half cycles once, and closes into whole cycles in each further repeat.
    Below one repeat, the single record is scaled.
    """
    samples = _checked(signal)
    if not 0 < repeats < np.inf:
        raise ValueError(f"repeats is {repeats}; it must be above zero")
    found = _Found()
    residue = found.close(samples)
    closed = found.size
    found.add(np.abs(np.diff(residue)), np.maximum(residue[:-1], residue[1:]))
    halves = found.size
    if repeats > 1:
        found.close(np.concatenate([residue, residue]))
    counts = np.full(found.size, float(repeats))
    counts[closed:halves] = 0.5 * min(repeats, 1.0)
    counts[halves:] = repeats - 1
    return Cycles(np.concatenate(found.ranges), counts, np.concatenate(found.peaks))


def _checked(signal: ArrayLike) -> Floats:
    if np.iscomplexobj(signal) or np.ma.is_masked(signal):
        raise ValueError("the signal has complex or masked samples")
    samples = np.asarray(signal, dtype=np.float64)
    if samples.ndim != 1:
        raise ValueError(f"the signal has the shape {samples.shape}; give one sample after another")
    with np.errstate(all="ignore"):
        suspect = not np.isfinite(samples.sum())
    if suspect and not (finite := np.isfinite(samples)).all():
        at = int(finite.argmin())
        raise ValueError(f"sample {at} of the signal, counting from 0, is {samples[at]}")
    return samples


def turning_points(samples: Floats) -> Floats:
    """Peaks and valleys, with both ends, and each plateau once."""
    moves = samples[1:] != samples[:-1]
    if not moves.all():
        samples = samples[np.concatenate([[True], moves])]
    rising = samples[1:] > samples[:-1]
    turns = np.ones(len(samples), dtype=bool)
    np.not_equal(rising[1:], rising[:-1], out=turns[1:-1])
    return samples.take(turns.nonzero()[0])


def _batches(samples: Floats) -> Iterator[Floats]:
    """The turning points, about a chunk of them at a time."""
    gathered: list[Floats] = []
    for start in range(0, len(samples), _CHUNK):
        gathered.append(turning_points(samples[start : start + _CHUNK]))
        if sum(map(len, gathered)) > _CHUNK // 2 or start + _CHUNK >= len(samples):
            yield np.concatenate(gathered)
            gathered = []


class _Found:
    def __init__(self) -> None:
        self.ranges: list[Floats] = []
        self.peaks: list[Floats] = []
        self.size = 0

    def add(self, ranges: Floats, peaks: Floats) -> None:
        self.ranges.append(ranges)
        self.peaks.append(peaks)
        self.size += len(ranges)

    def close(self, samples: Floats) -> Floats:
        """Take out every closed cycle, and return the residue."""
        while len(samples) > _CHUNK:
            before = len(samples)
            samples = np.concatenate([self._reduce(batch, finish=False) for batch in _batches(samples)])
            if len(samples) > before / 2:
                break
        return self._reduce(samples, finish=True)

    def _reduce(self, samples: Floats, *, finish: bool) -> Floats:
        heights = turning_points(samples)
        if len(heights) < 4:
            return heights
        # The parity of the valleys' places, which removing pairs keeps.
        valley = int(heights[0] > heights[1])
        heights[valley::2] *= -1
        while len(heights) > (_STACK_SIZE if finish else _CHUNK // 8):
            before = len(heights)
            heights = self._one_pass(heights, valley)
            if (before - len(heights)) * _LEAST_YIELD < before:
                break
        if finish:
            heights = self._stack(heights, valley)
        heights[valley::2] *= -1
        return heights

    def _one_pass(self, heights: Floats, valley: int) -> Floats:
        closed = heights[2:-1] <= heights[:-3]
        closed &= heights[1:-2] <= heights[3:]
        if (closed[1:] & closed[:-1]).any():
            # Equal ranges make neighbours that share a point: the odd ones wait.
            odd, even = closed[1::2], closed[0::2]
            odd &= ~even[: len(odd)]
            odd[: len(even) - 1] &= ~even[1:]
        at = closed.nonzero()[0]
        ranges = heights[1:].take(at)
        ranges += heights[2:].take(at)
        # Of the pair at + 1 and at + 2, the peak is the one whose place has not the valleys' parity.
        self.add(ranges, heights[1:].take(at | 1 if valley else (at + 1) & -2))
        keep = np.ones(len(heights), dtype=bool)
        np.logical_not(closed, out=keep[1:-2])
        keep[2:-1] &= ~closed
        return heights[keep] if len(at) * 16 < len(heights) else heights.compress(keep)  # quicker for long runs

    def _stack(self, heights: Floats, valley: int) -> Floats:
        stack = [math.nan] * 4  # a floor, with which no comparison holds
        ranges, peaks = [], []
        for height in heights.tolist():
            while stack[-2] <= height and stack[-1] <= stack[-3]:
                second, first = stack.pop(), stack.pop()
                ranges.append(first + second)
                peaks.append(second if len(stack) % 2 == valley else first)
            stack.append(height)
        self.add(np.array(ranges), np.array(peaks))
        return np.array(stack[4:])
