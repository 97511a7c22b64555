"""From a load to the stresses in the bolt: what the routes share, and the two simple ones."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Literal, Protocol

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.problems import InputError

# Each component's samples. Bolt-level ones are stresses; one that does not vary may be a single sample.
Loading = Mapping[str, Floats]
RouteName = Literal["bolt", "joint", "transfer", "flange"]
Refuse = Callable[[int, str], InputError]

DIRECTIONS = 36  # over half the circumference, so every 5°; each is taken with both signs
PRELOAD_ENDS = ("lowest", "highest")
ZERO = np.zeros(1)
_PAIRS = (("bending", "bending_2"), ("moment", "moment_2"))


@immutable
class Stresses:
    """One bolt at one preload, at each sample of a loading."""

    label: str
    axial: Floats
    bending: Floats
    joint_load: Floats | None = None  # the joint model's P
    preload: Floats | None = None  # as a force, with the thermal change
    end: str = ""  # of the preload range
    side: str = ""


class Route(Protocol):
    """A way from a loading to the stresses in the bolts that can govern."""

    @property
    def name(self) -> Literal["bolt", "joint", "transfer"]:
        """The flange model is not among these, since it counts its cycles itself."""

    fibres: tuple[int, ...]  # the signs with which bending adds to the axial stress, that can govern

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        """The stresses of each bolt and preload that can govern."""

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """For each bolt and preload that can govern, the stresses of a history as they are to be counted."""

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """For each bolt and preload, states that hold its extremes as the loading goes from low to high."""


def second_axis(loading: Loading) -> tuple[str, str] | None:
    """The names of the two components of bending, if the loading has a second."""
    return next((pair for pair in _PAIRS if pair[1] in loading), None)


def turned(loading: Loading, pair: tuple[str, str] | None, angle: float | None) -> Loading:
    """The loading about one axis at `angle`; with no angle, about the worst axis of each sample."""
    if pair is None:
        return loading
    first, second = (loading.get(name, ZERO) for name in pair)
    along = np.hypot(first, second) if angle is None else first * math.cos(angle) + second * math.sin(angle)
    return {**loading, pair[0]: along}


def angles(pair: tuple[str, str] | None) -> list[float]:
    """The directions round the circumference that are tried."""
    return [math.pi * step / DIRECTIONS for step in range(DIRECTIONS if pair else 1)]


class BoltLevel:
    """The route of a load that states the bolt's stresses itself."""

    name: Literal["bolt"] = "bolt"
    fibres: tuple[int, ...] = (1, -1)

    def __init__(self, shifts: tuple[float, float] | None = None) -> None:
        """`shifts` take the stated axial stress to the lowest and to the highest preload."""
        self.shifts = shifts

    def _shifted(self, loading: Loading, end: int) -> Stresses:
        axial = loading["axial"] + self.shifts[end] if self.shifts else loading["axial"]
        return Stresses("", axial, loading.get("bending", ZERO))

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        """The stated stresses, at both ends of the preload range if they are to be shifted."""
        return (self._shifted(loading, end) for end in ((0, 1) if self.shifts else (1,)))

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """The stresses at the highest preload."""
        # The ranges are the same at both ends, and the higher mean is never the kinder.
        yield self._shifted(loading, 1)

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """The two ends of the cycle."""
        yield [*self.signals(low), *self.signals(high)]


class TransferTable:
    """The route through the user's transfer table, which is never extrapolated."""

    name: Literal["transfer"] = "transfer"
    fibres: tuple[int, ...] = (1, -1)

    def __init__(self, curve: TransferCurve, input: str, refuse: Refuse) -> None:
        self.curve = curve
        self.input = input
        self.refuse = refuse

    def _sides(self, loading: Loading) -> dict[str, Floats]:
        values = loading.get(self.input, ZERO)
        outside = self.curve.outside(values)
        if outside.any():
            message = f"this {self.input} is outside the transfer table, which is never extrapolated; extend the table"
            raise self.refuse(int(outside.argmax()), message)
        return self.curve.sides(values)

    def _intervals(self, low: Loading, high: Loading) -> list[tuple[str, Floats, Floats]]:
        starts, ends = self._sides(low), self._sides(high)
        return [(side, starts[side], ends[side]) for side in starts]

    def _at(self, side: str, values: Floats) -> Stresses:
        return Stresses(side, *self.curve.stresses(values))

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        """The stresses on each side that the table covers."""
        return (self._at(side, values) for side, values in self._sides(loading).items())

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """The same, with the turns of the table that lie between two samples."""
        return (self._at(side, self.curve.through_corners(values)) for side, values in self._sides(loading).items())

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """The ends of the cycle, and the turns of the table between them."""
        for side, start, end in self._intervals(low, high):
            yield [self._at(side, values) for values in self.curve.stops(start, end)]

    def turns_within(self, low: Loading, high: Loading) -> int:
        """The most turns of the table inside one cycle."""
        return max(self.curve.turns_within(start, end) for _, start, end in self._intervals(low, high))
