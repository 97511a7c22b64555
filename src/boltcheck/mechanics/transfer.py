"""A bolt's stresses against one load on the joint, from an FE model: linear between rows, never extrapolated."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats


@immutable
class Reach:
    """What the table gives over an interval of its input, as far as it covers it."""

    max_axial: float
    max_range: float
    one_sided_axial: float | None  # at the largest moment whose opposite the table does not reach


@immutable
class TransferCurve:
    """A bolt's stresses against one load on the joint, straight between the rows of a table."""

    x: Floats  # rising
    axial: Floats
    bending: Floats
    is_moment: bool

    @cached_property
    def corners(self) -> Floats:
        """The inputs at which any of the stresses turns round."""
        curves = (self.axial, self.bending, self.axial + self.bending, self.axial - self.bending)
        return np.unique(np.concatenate([_turning(self.x, stress) for stress in curves]))

    @property
    def at_rest(self) -> float:
        """The axial stress at no load."""
        return float(np.interp(0.0, self.x, self.axial))

    def outside(self, values: Floats) -> NDArray[np.bool_]:
        """Which of the loads lie beyond the ends of the table."""
        slack = 1e-9 * np.abs(self.x).max()
        return np.asarray((values < self.x[0] - slack) | (values > self.x[-1] + slack))

    def sides(self, values: Floats) -> dict[str, Floats]:
        """The input as each bolt sees it. The one across the ring sees the opposite moment, up to the table's end."""
        if self.is_moment and self.x[0] < 0 < self.x[-1]:
            return {"side A": values, "side B": np.clip(-values, self.x[0], self.x[-1])}
        return {"": values}

    def stresses(self, values: Floats) -> tuple[Floats, Floats]:
        """The axial and the bending stress."""
        return np.interp(values, self.x, self.axial), np.interp(values, self.x, self.bending)

    def stops(self, start: Floats, end: Floats) -> list[Floats]:
        """Inputs that hold the extremes of the stresses over each interval."""
        lowest, highest = np.minimum(start, end), np.maximum(start, end)
        return [lowest, highest, *(np.clip(corner, lowest, highest) for corner in self.corners)]

    def through_corners(self, values: Floats) -> Floats:
        """A history with a sample added wherever it passes a turn of the table, which it would otherwise step over."""
        places = np.searchsorted(self.corners, values)
        passed = np.diff(places, append=places[-1])
        if not passed.any():
            return values
        starts = np.cumsum(np.abs(passed) + 1) - np.abs(passed) - 1
        filled = values.repeat(np.abs(passed) + 1)
        for step in range(1, int(np.abs(passed).max()) + 1):
            at = np.flatnonzero(np.abs(passed) >= step)
            filled[starts[at] + step] = self.corners[places[at] + np.where(passed[at] > 0, step - 1, -step)]
        return filled

    def turns_within(self, start: Floats, end: Floats) -> int:
        """The most times that a surface stress turns round inside one of the intervals."""
        lowest, highest = np.minimum(start, end), np.maximum(start, end)
        turning = (_turning(self.x, self.axial + sign * self.bending) for sign in (1, -1))
        inside = (np.searchsorted(x, highest, "left") - np.searchsorted(x, lowest, "right") for x in turning)
        return max(0, *(int(count.max()) for count in inside))

    def reach(self, *, lowest: float, highest: float) -> Reach:
        """The extreme stresses as the load goes from its lowest to its highest."""
        ends = np.array([lowest, highest])
        sides = [self.stresses(np.concatenate(self.stops(side[:1], side[1:]))) for side in self.sides(ends).values()]
        unmatched = [end for end in ends[self.outside(-ends)] if self.is_moment and end]
        return Reach(
            max_axial=max(float(axial.max()) for axial, _ in sides),
            max_range=max(float(np.ptp(axial + sign * bending)) for axial, bending in sides for sign in (1, -1)),
            one_sided_axial=float(np.interp(max(unmatched, key=abs), self.x, self.axial)) if unmatched else None,
        )


def _turning(x: Floats, stress: Floats) -> Floats:
    slope = np.sign(np.diff(stress))
    moving = np.flatnonzero(slope)
    return np.asarray(x[moving[1:][np.diff(slope[moving]) != 0]])
