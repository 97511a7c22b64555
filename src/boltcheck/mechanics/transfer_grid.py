"""A bolt's stresses against two or three loads on the joint: linear along each between the lines of a full grid."""

from collections.abc import Mapping
from functools import cached_property
from itertools import product

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.load_paths import Swings
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.transfer import Reach, TransferCurve

Loads = Mapping[str, Floats]  # an input that is left out is zero
_ZERO = np.zeros(1)


@immutable
class TransferGrid:
    """The stresses have an axis for each input, in the order of `lines`."""

    lines: Mapping[str, Floats]  # the rising values of each input, two or more
    axial: Floats
    bending: Floats

    @property
    def at_rest(self) -> float:
        """The axial stress at no load, or as near to it as the grid goes."""
        return float(self.stresses({})[0][0])

    def outside(self, name: str, values: Floats) -> NDArray[np.bool_]:
        """Where an input lies beyond the grid."""
        lines = self.lines[name]
        slack = 1e-9 * np.abs(lines).max()
        return np.asarray((values < lines[0] - slack) | (values > lines[-1] + slack))

    def sides(self) -> dict[str, float]:
        """The sign with which each bolt sees the moment. The one across the ring needs a grid with both signs."""
        moments = self.lines.get("moment", _ZERO)
        return {"side A": 1.0, "side B": -1.0} if moments[0] < 0 < moments[-1] else {"": 1.0}

    def in_cells(self, name: str, loads: Loads) -> Floats:
        """An input as a place among its lines: 1.5 is half-way from the second to the third."""
        lines = self.lines[name]
        return np.interp(loads.get(name, _ZERO), lines, np.arange(len(lines)))

    def stresses(self, loads: Loads) -> tuple[Floats, Floats]:
        """The axial and the bending stress. Beyond the grid they are those at its edge."""
        ends = []
        for name, lines in self.lines.items():
            place = self.in_cells(name, loads)
            lower = np.minimum(place.astype(np.intp), len(lines) - 2)
            ends.append(((lower, 1 - (place - lower)), (lower + 1, place - lower)))
        axial, bending = _ZERO, _ZERO
        for corner in product(*ends):
            at = tuple(index for index, _ in corner)
            weight = np.prod(np.broadcast_arrays(*(share for _, share in corner)), axis=0)
            axial, bending = axial + weight * self.axial[at], bending + weight * self.bending[at]
        return axial, bending

    @cached_property
    def turns(self) -> dict[str, Floats]:
        """For each input, the lines at which a stress turns round against it, at any value of the others."""
        stresses = (self.axial, self.axial + self.bending, self.axial - self.bending)
        turns = {}
        for axis, (name, lines) in enumerate(self.lines.items()):
            slopes = np.sign(np.diff(np.moveaxis(np.array(stresses), axis + 1, 0), axis=0))
            turns[name] = lines[1:-1][np.diff(slopes, axis=0).any(axis=tuple(range(1, slopes.ndim)))]
        return turns

    def through_turns(self, history: Loads) -> Loads:
        """The history with a sample added wherever it crosses one of the `turns`, which it would step over."""
        length = max(map(len, history.values()))
        times = [np.arange(length, dtype=float)]
        for name, turns in self.turns.items():
            for turn in turns:
                beyond = history.get(name, _ZERO) - turn
                before = np.flatnonzero(beyond[:-1] * beyond[1:] < 0)
                times.append(before + beyond[before] / (beyond[before] - beyond[before + 1]))
        at = np.sort(np.concatenate(times))
        return {name: np.interp(at, times[0], row) if len(row) > 1 else row for name, row in history.items()}

    def along(self, swings: Swings) -> TransferCurve:
        """The stresses on the line of some swings, with a point wherever it crosses a line of the grid."""
        places = swings.places()
        for name, lines in self.lines.items():
            if swings.direction.get(name):
                crossings = (lines - swings.origin[name]) / swings.direction[name]
                places = np.union1d(places, crossings.clip(places[0], places[-1]))
        # Rounded, so that the last digits of a level stretch are not taken for turns.
        axial, bending = (np.broadcast_to(each.round(9), places.shape) for each in self.stresses(swings.at(places)))
        return TransferCurve(places, axial, bending, is_moment=False)

    def reach(self, spans: Mapping[str, Span]) -> Reach:
        """What the grid gives over an interval of each input, as far as it covers them."""
        spans = {name: spans.get(name, Span()) for name in self.lines}
        stops = [np.unique(self.lines[name].clip(span.lowest, span.highest)) for name, span in spans.items()]
        states = {name: values.ravel() for name, values in zip(spans, np.meshgrid(*stops), strict=True)}
        moments = states.get("moment", _ZERO)
        sides = [self.stresses(states | {"moment": sign * moments}) for sign in self.sides().values()]
        ends = moments[[moments.argmin(), moments.argmax()]]
        unmatched = [end for end in ends if end and self.outside("moment", -end)]
        one_sided_axial = None
        if unmatched:
            # The other inputs raise the stress on either side, so only the moment's own part can tell the side.
            largest = np.array([max(unmatched, key=abs)])
            rise = self.stresses(states | {"moment": largest})[0] - self.stresses(states | {"moment": _ZERO})[0]
            one_sided_axial = self.at_rest + float(rise.min())
        return Reach(
            max_axial=max(float(axial.max()) for axial, _ in sides),
            max_range=max(float(np.ptp(axial + sign * bending)) for axial, bending in sides for sign in (1, -1)),
            one_sided_axial=one_sided_axial,
        )
