"""S-N curves. Each gives the cycles to failure for stress ranges and peaks in MPa on the root area."""

import math
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Protocol

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Cycles, Floats


class Curve(Protocol):
    """An S-N curve."""

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        """Infinite where the curve gives no damage."""


@immutable
class Line:
    """log N = log_a - m log S, up to `until` cycles."""

    m: float
    log_a: float
    until: float = math.inf

    def continued(self, m: float, until: float) -> "Line":
        """The line of slope m that starts where this one ends."""
        log_knee = (self.log_a - math.log10(self.until)) / self.m
        return Line(m, math.log10(self.until) + m * log_knee, until)


def level_at(*, lines: Sequence[Line], cycles: float) -> float:
    """The curve's own S at this life. Beyond a cut-off, the last line is continued."""
    line = next((line for line in lines if cycles <= line.until), lines[-1])
    return _power_of_ten((line.log_a - math.log10(cycles)) / line.m)


def largest_jump(*, lines: Sequence[Line]) -> float:
    """The most by which the life grows from one line to the next at a knee; 1 where they all meet."""
    steps = (after.log_a - before.continued(after.m, after.until).log_a for before, after in pairwise(lines))
    return _power_of_ten(max(steps, default=0.0))


def _power_of_ten(exponent: float) -> float:
    return math.inf if exponent > sys.float_info.max_10_exp else math.pow(10, exponent)


def spans_of(*, lines: Sequence[Line]) -> tuple[list[tuple[float, Line]], float]:
    """Each line with the level up to which it holds, from the lowest up; and the level of the cut-off, or zero.

    A level takes the first line that has not ended there. The last line is continued below the cut-off.
    """
    spans, top = [], math.inf
    for line in lines:
        end = level_at(lines=[line], cycles=line.until) if math.isfinite(line.until) else 0.0
        if end < top or line is lines[-1]:
            spans.append((top, line))
        top = min(top, end)
    return spans[::-1], top


def damages(curve: Curve, cycles: Cycles) -> Floats:
    """n / N for each entry."""
    with np.errstate(divide="ignore", over="ignore"):
        return cycles.counts / curve.life(cycles.ranges, cycles.peaks)


def miner_sum(curve: Curve, cycles: Cycles) -> float:
    """The damage of all the cycles, by Miner's rule."""
    return float(damages(curve, cycles).sum())


def log_weights(diameter: float, tested: Sequence[float]) -> dict[int, float]:
    """The weight of each tested size, linear in log diameter. Empty outside them: never extrapolate."""
    for index, size in enumerate(tested):
        if math.isclose(diameter, size, rel_tol=1e-9):
            return {index: 1.0}
        if index and tested[index - 1] < diameter < size:
            upper = math.log(diameter / tested[index - 1]) / math.log(size / tested[index - 1])
            return {index - 1: 1 - upper, index: upper}
    return {}
