"""S-N curves. Each gives the cycles to failure for stress ranges and peaks in MPa on the root area."""

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Protocol

import numpy as np

from boltcheck.mechanics.rainflow import Cycles, Floats


class Curve(Protocol):
    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        """Infinite where the curve gives no damage."""


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class PowerLaw:
    lines: tuple[Line, ...]
    scale: float  # from a root-area range in MPa to the curve's own S

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            log_stress = np.log(ranges * self.scale)
            life = None
            for line in reversed(self.lines):
                on_line = np.exp(line.log_a * math.log(10) - line.m * log_stress)
                if math.isfinite(line.until):
                    on_line = np.where(on_line <= line.until, on_line, np.inf if life is None else life)
                life = on_line
        assert life is not None
        return life


@dataclass(frozen=True)
class Shortest:
    """At each range, the shortest life of several curves."""

    curves: tuple[Curve, ...]

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        return np.asarray(np.minimum.reduce([curve.life(ranges, peaks) for curve in self.curves]))


def damages(curve: Curve, cycles: Cycles) -> Floats:
    """n / N for each entry."""
    with np.errstate(divide="ignore", over="ignore"):
        return cycles.counts / curve.life(cycles.ranges, cycles.peaks)


def miner_sum(curve: Curve, cycles: Cycles) -> float:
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
