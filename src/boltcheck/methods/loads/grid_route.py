"""The route through a transfer table of two or three inputs."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from boltcheck.mechanics.load_paths import Swings, in_short_steps
from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.mechanics.transfer_grid import TransferGrid
from boltcheck.methods.loads.routes import ZERO, Loading, Refuse, Stresses

_STEPS_IN_A_CELL = 8  # of a history, since the stress is curved along a path that crosses a cell aslant


class GridTable:
    """Takes each bolt that the grid covers to its stresses. Raises InputError for a load beyond the grid."""

    name: Literal["transfer"] = "transfer"
    fibres: tuple[int, ...] = (1, -1)

    def __init__(self, grid: TransferGrid, refuse: Refuse) -> None:
        self.grid = grid
        self.refuse = refuse

    def _sides(self, loading: Loading) -> dict[str, Loading]:
        for name in self.grid.lines:
            outside = self.grid.outside(name, loading.get(name, ZERO))
            if outside.any():
                subject = f"this {name}" if name in loading else f"this load has no {name}, and zero"
                message = f"{subject} is outside the transfer table, which is never extrapolated; extend the table"
                raise self.refuse(int(outside.argmax()), message)
        moment = loading.get("moment", ZERO)
        return {side: {**loading, "moment": sign * moment} for side, sign in self.grid.sides().items()}

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        """The bolt on each side."""
        return (Stresses(side, *self.grid.stresses(seen)) for side, seen in self._sides(loading).items())

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """The same, with samples added where the history crosses a turn of the table, or much of a cell in one step."""
        for side, seen in self._sides(loading).items():
            places = [self.grid.in_cells(name, seen) for name in self.grid.lines]
            steps = sum((np.abs(np.diff(each)) for each in places if len(each) > 1), ZERO)
            filled = self.grid.through_turns(in_short_steps(seen, _STEPS_IN_A_CELL * steps))
            yield Stresses(side, *self.grid.stresses(filled))

    def _lines(self, low: Loading, high: Loading) -> Iterator[tuple[str, TransferCurve, Swings]]:
        ends = self._sides(high)
        for side, start in self._sides(low).items():
            swings = Swings.between(start, ends[side])
            yield side, self.grid.along(swings), swings

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """For each bolt, states that hold its extremes as the loading goes straight from low to high."""
        for side, curve, swings in self._lines(low, high):
            yield [Stresses(side, *curve.stresses(stop)) for stop in curve.stops(swings.starts, swings.ends)]

    def turns_within(self, low: Loading, high: Loading) -> int:
        """The most times that a surface stress turns round inside one swing."""
        return max(curve.turns_within(swings.starts, swings.ends) for _, curve, swings in self._lines(low, high))
