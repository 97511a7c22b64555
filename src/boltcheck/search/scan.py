"""Finding where along one number a design passes: a scan, and then a closer look between its values.

Only round values are ever tried. So an edge is a value that was itself checked and passed, and the next round value
beyond it was checked and did not: nothing is rounded afterwards.
"""

import math
from bisect import bisect
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import field
from itertools import groupby, takewhile
from typing import Any, Literal

from boltcheck.classes import immutable

DIGITS = 4
_ROUNDS_OF_INTERPOLATION = 5  # a smooth edge is found by then; one that is left is a step, and is bisected
_MOST_VALUES = 400  # past this, edges are still settled, but no more hidden ranges are looked for
_OVERSHOOT = 1.25  # a trend is followed this much further than the gap, since it is not a straight line
_SHORTEST_TREND = 0.1  # of the gap; over less, a slope may be the noise of a solver
_FAR_OVER = 2  # a utilization from which a gap between two landmarks is not scanned
_KEPT_TREND = 0.25  # a utilization that makes less than this part of its expected change has turned or jumped


@immutable
class Sample:
    """What the search needs to know of one check of the spec. The keys name its single checks."""

    passes: bool
    blockers: frozenset[Hashable] = frozenset()
    utilizations: Mapping[Any, float] = field(default_factory=dict)
    waiting: frozenset[Hashable] = frozenset()  # not evaluated, because of a blocker


@immutable
class Grid:
    """The round values: those with `digits` significant figures, but no closer together than `least_step`."""

    least_step: float
    digits: int = DIGITS

    def _step(self, value: float) -> float:
        if value == 0:
            return self.least_step
        return max(self.least_step, 10.0 ** (math.floor(math.log10(abs(value))) + 1 - self.digits))

    def nearest(self, value: float) -> float:
        """The round value that is nearest."""
        step = self._step(value)
        return _tidy(round(value / step) * step)

    def above(self, value: float) -> float:
        """The next round value."""
        step = self._step(value + abs(value) * 1e-9)
        return _tidy((math.floor(value / step + 1e-6) + 1) * step)

    def below(self, value: float) -> float:
        """The round value before."""
        return _tidy(-self.above(-value))

    def between(self, low: float, high: float, guess: float | None = None) -> float | None:
        """The round value strictly between two that is nearest to the guess, or else to their middle."""
        first, last = self.above(low), self.below(high)
        if first > last:
            return None
        if guess is None:
            guess = math.copysign(math.sqrt(low * high), low) if low * high > 0 else (low + high) / 2
        return min(max(self.nearest(guess), first), last)


def _tidy(value: float) -> float:
    """Without the dust of binary arithmetic, and without a negative zero."""
    return float(f"{value:.12g}") + 0.0


@immutable
class Stretch:
    """Values that pass, and the tried values next to them that do not. Those are None where the scan ends."""

    low: float
    high: float
    below: float | None
    above: float | None


class Line:
    """The search along one number. Its caller checks what `wanted` gives, until that is nothing.

    With `stop_at`, the scan goes through its values in their order, `stride` at a time, and ends at the first such
    outcome. The `landmarks` among its values come first, and the others are left out where those show no hope.
    """

    def __init__(
        self,
        scan: Sequence[float],
        grid: Grid,
        *,
        landmarks: Collection[float] = (),
        stop_at: Literal["pass", "block"] | None = None,
        stride: int = 1,
    ) -> None:
        self.samples: dict[float, Sample] = {}
        self._scan, self._landmarks = list(dict.fromkeys(scan)), landmarks
        self._grid = grid
        self._stop_at, self._stride = stop_at, stride
        self._rounds = 0

    def wanted(self) -> list[float]:
        """The values to check next. The outcome of each belongs in `samples`."""
        if waiting := self._left_to_scan():
            return waiting if self._stop_at is None else waiting[: self._stride]
        self._rounds += 1
        values = sorted(self.samples)
        blocked = (at for at, value in enumerate(values) if self._stop_at == "block" and not self.samples[value].passes)
        closer = (self._closer_look(values, at) for at in range(next(blocked, len(values) - 1)))
        return [value for value in closer if value is not None]

    def stretches(self) -> list[Stretch]:
        """The ranges that pass, in rising order."""
        values, found = sorted(self.samples), []
        for passes, group in groupby(range(len(values)), key=lambda at: self.samples[values[at]].passes):
            places = list(group)
            first, last = places[0], places[-1]
            if passes:
                below = values[first - 1] if first else None
                above = values[last + 1] if last + 1 < len(values) else None
                found.append(Stretch(values[first], values[last], below, above))
        return found

    def _left_to_scan(self) -> list[float]:
        def goes_on(value: float) -> bool:
            sample = self.samples.get(value)
            return self._stop_at is None or sample is None or sample.passes != (self._stop_at == "pass")

        waiting = [value for value in takewhile(goes_on, self._scan) if value not in self.samples]
        if landmarks := [value for value in waiting if value in self._landmarks]:
            return landmarks
        values = sorted(self.samples)
        return [value for value in waiting if not self._is_hopeless(values, bisect(values, value) - 1)]

    def _is_hopeless(self, values: Sequence[float], at: int) -> bool:
        """Whether one check blocks both ends of a gap, and stays level or climbs from far over its limit through it."""
        if not 0 <= at < len(values) - 1:
            return False
        for check in self.samples[values[at]].blockers & self.samples[values[at + 1]].blockers:
            for approach in _approaches(values, at):
                before, near, far = (self.samples[value].utilizations.get(check, math.nan) for value in approach)
                if before == near == far or (before <= near <= far and near >= _FAR_OVER):
                    return True
        return False

    def _closer_look(self, values: Sequence[float], at: int) -> float | None:
        low, high = values[at], values[at + 1]
        if self.samples[low].passes != self.samples[high].passes:
            guess = self._crossing(values, at) if self._rounds <= _ROUNDS_OF_INTERPOLATION else None
            return self._grid.between(low, high, guess)
        if len(values) < _MOST_VALUES and self._may_hide_a_range(values, at):
            return self._grid.between(low, high)
        return None

    def _crossing(self, values: Sequence[float], at: int) -> float | None:
        """Where the first of the checks that block at one end reaches a utilization of 1, by the secant."""
        low, high = values[at], values[at + 1]
        passing, blocked = (low, high) if self.samples[low].passes else (high, low)
        crossings, slack = [], 1e-6 * (high - low)  # an end may lie exactly on the limit
        for check in self.samples[blocked].blockers:
            excess = {
                value: self.samples[value].utilizations.get(check, math.inf) - 1
                for value in values[max(at - 1, 0) : at + 3]
            }
            nearest = sorted(excess, key=lambda value: abs(excess[value]))[:2]
            for one, other in (nearest, (low, high)):
                rise = excess[other] - excess[one]
                root = one - excess[one] * (other - one) / rise if rise else math.nan
                if low - slack <= root <= high + slack:
                    crossings.append(root)
                    break
        return min(crossings, key=lambda root: abs(root - passing), default=None)

    def _may_hide_a_range(self, values: Sequence[float], at: int) -> bool:
        """Whether the outcome may be another between two neighbours that agree.

        Between two that are blocked, that takes each check that blocks both to let go; a window between two
        different rules has none. Between two that pass, it takes one check that goes over its limit and comes back.
        """
        low, high = self.samples[values[at]], self.samples[values[at + 1]]
        if low.passes:
            return any(self._turns(values, at, check) for check in low.utilizations.keys() | high.utilizations.keys())
        # A check that is over its limit at one end has not let go just because it is unevaluated at the other.
        hidden = (low.blockers & high.waiting & {*low.utilizations}) | (
            high.blockers & low.waiting & {*high.utilizations}
        )
        return all(self._turns(values, at, check) for check in (low.blockers & high.blockers) | hidden)

    def _turns(self, values: Sequence[float], at: int, check: Hashable) -> bool:
        """Whether a utilization heads across 1 as it enters the gap, and yet does not come out as if it had."""
        for before, near, far in _approaches(values, at):
            earlier, here, there = (self._excess(value, check) for value in (before, near, far))
            if earlier is None or here is None or abs(here - earlier) < 1e-9:
                continue
            expected = (here - earlier) * (far - near) / (near - before)
            crosses = here * (here + _OVERSHOOT * expected) < 0
            if crosses and (there is None or (there - here) / expected < _KEPT_TREND):
                return True
        return False

    def _excess(self, value: float, check: Hashable) -> float | None:
        """How far a utilization is over 1. A large one is taken by its logarithm, as it may follow a power law."""
        utilization = self.samples[value].utilizations.get(check, math.inf)
        if math.isinf(utilization):
            return None
        return math.log(utilization) if utilization > 1 else utilization - 1


def _approaches(values: Sequence[float], at: int) -> Iterator[tuple[float, float, float]]:
    """From each side of a gap: a value far enough before it to show a trend, its near end and its far end."""
    low, high = values[at], values[at + 1]
    for outside, near, far in ((values[:at][::-1], low, high), (values[at + 2 :], high, low)):
        distant = (value for value in outside if abs(value - near) >= _SHORTEST_TREND * (high - low))
        if (before := next(distant, None)) is not None:
            yield before, near, far


_NEAR = (1.05, 1.12, 1.25, 1.5, 2, 3, 5, 10)  # times the present value, and over it
_EVEN_STEPS = 10


def scan_values(*, current: float | None, low: float, high: float, grid: Grid) -> list[float]:
    """Round values from `low` to `high`: close together round the present one, and a few in every decade."""
    values = [low + (high - low) * step / _EVEN_STEPS for step in range(_EVEN_STEPS + 1)]
    if current:
        values += [current * ratio**power for ratio in _NEAR for power in (1, -1)]
    largest = max(abs(low), abs(high))
    least = low if low > 0 else min(abs(current or largest), largest) / 100
    size = largest
    while (size := size / math.sqrt(10)) > least:
        values += [sized for sized in (size, -size) if not (current and 0.1 < sized / current < 10)]
    inside = {grid.nearest(value) for value in (*values, 0.0) if low <= value <= high}
    return sorted(inside if current is None else inside | {current})


def landmarks_among(scan: Sequence[float], *, current: float | None) -> set[float]:
    """The few values that show the lie of a scan: its ends, zero, the present value's half and double, and decades."""
    wanted = [scan[0], scan[-1], 0.0]
    if current:
        wanted += [current * ratio for ratio in (0.5, 1, 2)]
    size = current or max(scan, key=abs)
    wanted += [sign * size * 10.0**power for power in range(-12, 13) for sign in (1, -1)]
    inside = (each for each in wanted if scan[0] <= each <= scan[-1])
    return {min(scan, key=lambda value: abs(value - each)) for each in inside}
