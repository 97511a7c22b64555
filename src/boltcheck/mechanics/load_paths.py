"""The states through which loads pass between those that are stated.

A joint's response is curved, and may turn round, so the stresses at the stated states need not hold its extremes.
"""

from collections.abc import Mapping

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats

_EVEN_STEPS = 32
_MOST_ENDS = 128  # of swings, at which a line is solved; the others are interpolated between them
_LEAST_ADDED, _SHARE_ADDED = 20_000, 0.05  # samples that may be added to a history: so many, or this share of it


@immutable
class Swings:
    """Swings of load along one straight line: a single cycle, or the bins of a histogram about their base."""

    origin: Mapping[str, float]
    direction: Mapping[str, float]
    starts: Floats  # the place on the line of each swing's two ends
    ends: Floats

    @classmethod
    def between(cls, low: Mapping[str, Floats], high: Mapping[str, Floats]) -> "Swings":
        """At most one component has a row of values. One that a state leaves out is zero there."""
        names = list({**low, **high})
        first, last = ({name: float(side[name][0]) if name in side else 0.0 for name in names} for side in (low, high))
        for varied in low:
            if len(low[varied]) > 1:
                direction = {name: float(name == varied) for name in names}
                return cls(first | {varied: 0.0}, direction, low[varied], high[varied])
        return cls(first, {name: last[name] - first[name] for name in names}, np.zeros(1), np.ones(1))

    def at(self, places: Floats) -> dict[str, Floats]:
        """The loads at places on the line."""
        return {name: value + self.direction[name] * places for name, value in self.origin.items()}

    def places(self) -> Floats:
        """Where to solve the line, in rising order: in even steps, and at the ends of the swings."""
        ends = np.unique(np.concatenate([self.starts, self.ends]))
        if len(ends) > _MOST_ENDS:
            ends = ends[np.linspace(0, len(ends) - 1, _MOST_ENDS).round().astype(int)]
        even = np.linspace(ends[0], ends[-1], _EVEN_STEPS + 1)
        # A step that all but falls on an end would add nothing but rounding to the slopes.
        is_apart = np.abs(even[:, None] - ends).min(axis=1) > 1e-6 * (ends[-1] - ends[0])
        return np.union1d(ends, even[is_apart])


def closer_beside(places: Floats, turns: Floats) -> Floats:
    """Further places that cut the step on each side of a turn in four."""
    at = np.searchsorted(places, turns)
    steps = np.unique(np.concatenate([at - 1, at]).clip(0, len(places) - 2))
    return np.ravel(places[steps, None] + np.diff(places)[steps, None] * np.array([0.25, 0.5, 0.75]))


def in_short_steps(history: Mapping[str, Floats], steps: Floats) -> Mapping[str, Floats]:
    """The history with samples added on the straight path between neighbours that lie far apart.

    `steps` has the length of each of its steps, in units of the longest that needs no sample inside it. Where that
    would add too many, only the longest steps are cut. A component that does not vary stays a single sample.
    """
    most_added = max(_LEAST_ADDED, _SHARE_ADDED * len(steps))
    long = np.flatnonzero(steps > 1)
    lengths = np.minimum(steps[long], _EVEN_STEPS)
    while (np.ceil(lengths) - 1).sum() > most_added:
        lengths /= 1.2
    added = np.ceil(lengths).astype(np.intp) - 1
    if not added.any():
        return history
    after = long.repeat(added)
    shares = (np.arange(len(after)) - (np.cumsum(added) - added).repeat(added) + 1) / (added + 1).repeat(added)
    return {
        name: np.insert(values, after + 1, values[after] + shares * (values[after + 1] - values[after]))
        if len(values) > 1
        else values
        for name, values in history.items()
    }
