"""What one load does to the bolt: its extreme stresses and its damage, gathered record by record."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from boltcheck.classes import immutable, mutable
from boltcheck.mechanics.envelope import KINDS, Span
from boltcheck.mechanics.rainflow import Cycles, Floats, rainflow
from boltcheck.mechanics.sn_curves import Curve, damages
from boltcheck.mechanics.spectrum import Spectrum
from boltcheck.mechanics.worst_order import RecordLevels
from boltcheck.methods.loads.joint_model import JointState
from boltcheck.methods.loads.routes import (
    Loading,
    RouteName,
    Stresses,
    turned,
)
from boltcheck.signatures import Force, Length, Moment, Stress, Unavailable


@mutable
class Extremes:
    """The extreme stresses and bolt loads that have been met so far."""

    min_axial: float = math.inf
    max_axial: float = -math.inf
    max_bending: float = 0.0
    max_surface: float = -math.inf
    min_joint_load: float = math.inf
    max_joint_load: float = -math.inf

    def add(self, state: Stresses) -> None:
        """Take in the samples of one bolt."""
        bending = np.abs(state.bending)
        self.min_axial = min(self.min_axial, float(state.axial.min()))
        self.max_axial = max(self.max_axial, float(state.axial.max()))
        self.max_bending = max(self.max_bending, float(bending.max()))
        self.max_surface = max(self.max_surface, float((state.axial + bending).max()))
        if state.joint_load is not None:
            self.min_joint_load = min(self.min_joint_load, float(state.joint_load.min()))
            self.max_joint_load = max(self.max_joint_load, float(state.joint_load.max()))


class Opening(NamedTuple):
    """The state that is nearest to opening, or furthest past it."""

    excess: float = -math.inf
    joint_load: float = 0.0
    preload_force: float = 0.0


@immutable(kw_only=True)
class FlangeState:
    """One state of a flanged joint, and the stresses in its worst stud without any factor."""

    preload: Stress
    pressure: Stress
    tension: Force
    moment: Moment  # the resultant
    thermal_shortening: Length
    membrane: Stress
    bending: Stress


@mutable
class Tally:
    """The cycles at one spot: one fibre of one bolt at one preload."""

    damage: dict[str, float] = field(default_factory=dict)  # on each curve, from every cycle without binning
    by_record: dict[str, list[float]] = field(default_factory=dict)
    spectrum: Spectrum = field(default_factory=Spectrum)
    levels: list[RecordLevels] = field(default_factory=list)  # one for each record


@mutable
class Response:
    """Its size does not depend on the length of the records, and barely on their number."""

    curves: Mapping[str, Curve]
    route: RouteName = "bolt"
    stated: set[str] = field(default_factory=set)
    acting: set[str] = field(default_factory=set)  # stated, and not just as an explicit zero
    has_level: bool = True  # False if the stresses were built on the preload, not stated
    has_mean: bool = True  # False for a histogram with neither a mean nor a base of its own quantity
    histogram_unit: str = ""
    varying: set[str] = field(default_factory=set)  # the components that change within its cycles
    spans: dict[str, Span] = field(default_factory=dict)  # of each joint-level component that is stated
    resultant_moment: float = 0.0
    extremes: Extremes = field(default_factory=Extremes)
    at_preload: dict[str, Extremes] = field(default_factory=dict)
    opening: Opening = field(default_factory=Opening)
    governing: JointState | None = None  # the state of the joint model with the highest axial stress
    flange_states: dict[str, FlangeState] = field(default_factory=dict)  # likewise, at each end of the preload
    opening_share: float | None = None  # by the flange model: the load over the multiple of it that opens the joint
    max_range: float = 0.0
    min_range: float = math.inf
    highest_trough: float = -math.inf
    turns: int = 0
    tallies: dict[str, Tally] = field(default_factory=dict)
    records: list[tuple[str, float]] = field(default_factory=list)  # name, occurrences
    uncounted: Unavailable | None = None  # why the number of cycles is not known

    def add_spans(self, loading: Loading) -> None:
        """Take in the extremes of a loading."""
        spans = {name: Span.of(values) for name, values in loading.items() if name in KINDS}
        for name, span in spans.items():
            self.spans[name] = span.joined(self.spans.get(name, span))
        moment = spans.get("moment", Span())
        if "moment_2" in loading:
            moment = Span.of(turned(loading, ("moment", "moment_2"), None)["moment"])
        self.resultant_moment = max(self.resultant_moment, moment.magnitude)

    def add_swings(self, spot: str, states: Sequence[Stresses], counts: Floats) -> None:
        """Cycles that each pass through all of `states`."""
        axial, bending = [state.axial for state in states], [state.bending for state in states]
        troughs = reduce(np.minimum, axial)
        ranges = reduce(np.maximum, axial) - troughs + reduce(np.maximum, bending) - reduce(np.minimum, bending)
        peaks = reduce(np.maximum, (state.axial + np.abs(state.bending) for state in states))
        self.highest_trough = max(self.highest_trough, float(troughs.max()))
        self.add_cycles(spot, Cycles(*np.broadcast_arrays(ranges, counts, peaks)))

    def add_signal(self, spot: str, axial: Floats, surface: Floats, repeats: float, *, find_trough: bool) -> None:
        """Count the cycles of the stress at one spot."""
        if not find_trough:
            self.highest_trough = max(self.highest_trough, float(axial.max()))  # a bound that costs nothing
        else:
            falls, rises = surface[1:] < surface[:-1], surface[1:] > surface[:-1]
            # A sample from which the signal rises, and to which it has not risen, is a trough or a ledge.
            troughs = np.append(rises, falls[-1:]) & np.append(True, ~rises)
            highest = np.broadcast_to(axial, surface.shape).max(where=troughs, initial=axial.min())
            self.highest_trough = max(self.highest_trough, float(highest))
        self.add_cycles(spot, rainflow(surface, repeats=repeats))
        levels = RecordLevels(
            trough=float(surface.min()), mean=float(surface.mean()), peak=float(surface.max()), repeats=repeats
        )
        self.tallies[spot].levels.append(levels)

    def add_cycles(self, spot: str, cycles: Cycles, *, ends: Sequence[int] = ()) -> None:
        """The cycles of one record, or of all the swings, at one spot; or of several records, which end at `ends`."""
        tally = self.tallies.get(spot) or self.tallies.setdefault(spot, Tally())
        self.max_range = max(self.max_range, float(cycles.ranges.max(initial=0)))
        self.min_range = min(self.min_range, float(cycles.ranges.min(where=cycles.ranges > 0, initial=math.inf)))
        tally.spectrum.add(cycles)
        for name, curve in self.curves.items():
            each_cycle = damages(curve, cycles)
            for start, end in pairwise([0, *(ends or [len(each_cycle)])]):
                damage = float(each_cycle[start:end].sum())
                tally.damage[name] = tally.damage.get(name, 0.0) + damage
                tally.by_record.setdefault(name, []).append(damage)

    def worst(self, curve: str) -> Tally:
        """The spot that takes the most damage on a curve. Raises Unavailable."""
        if curve not in self.curves:
            raise Unavailable("this load has no cycles on that curve")
        if self.uncounted:
            raise self.uncounted
        return max(self.tallies.values(), key=lambda tally: tally.damage[curve])
