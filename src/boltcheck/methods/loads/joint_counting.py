"""Counting on the route through the joint model, where the stresses rise with the load on the bolt."""

import math
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.rainflow import Cycles, Floats, rainflow
from boltcheck.mechanics.spectrum import joined
from boltcheck.mechanics.worst_order import RecordLevels
from boltcheck.methods.loads.counting import StressCounting
from boltcheck.methods.loads.joint_model import JointModel
from boltcheck.methods.loads.response import Extremes, Opening, Response
from boltcheck.methods.loads.routes import PRELOAD_ENDS, Loading, Refuse, Stresses, angles, second_axis, turned

_MOST_WAITING = 500_000  # samples
_LEAST_WEIGHT = 1000  # a shorter record counts as so many, for the memory that it takes besides


class _CountedLoad(NamedTuple):
    """The load on one bolt through one record."""

    load: Floats
    cycles: Cycles
    span: Span
    repeats: float


class JointCounting(StressCounting):
    """Also keeps the governing state, and the one that is nearest to opening."""

    route: JointModel

    def __init__(self, route: JointModel, response: Response) -> None:
        super().__init__(route, response)
        self._waiting: dict[tuple[str, float], list[_CountedLoad]] = {}  # by side and direction
        self._waiting_samples = 0

    def add_states(self, loading: Loading) -> None:
        """Take in the extremes at each end of the preload range."""
        route, response = self.route, self.response
        loading = route.governing_samples(turned(loading, second_axis(loading), None))
        for state in route.stresses(loading):
            assert state.joint_load is not None and state.preload is not None
            if state.axial.max() > response.extremes.max_axial:
                response.governing = route.state_at(loading, state, int(state.axial.argmax()))
            response.extremes.add(state)
            response.at_preload.setdefault(state.end, Extremes()).add(state)
            excess = route.opening(bolt_load=state.joint_load, preload_force=state.preload)
            at = int(excess.argmax())
            load, preload = (float(each[at if len(each) > 1 else 0]) for each in (state.joint_load, state.preload))
            response.opening = max(response.opening, Opening(float(excess[at]), load, preload))

    def add_record(self, loading: Loading, repeats: float, refuse: Refuse, *, find_trough: bool) -> None:
        """While the preload stays put, the cycles of the bolt's load give those at every preload with one count."""
        if self.route.thermal:
            super().add_record(loading, repeats, refuse, find_trough=find_trough)
            return
        pair, met = second_axis(loading), self.response.extremes
        sets_extremes = pair is not None
        for angle in angles(pair):
            for side, load in self.route.bolt_loads(turned(loading, pair, angle)).items():
                span = Span.of(load)
                # A record whose loads lie within those of earlier ones has no new extreme.
                sets_extremes |= not met.min_joint_load <= span.lowest <= span.highest <= met.max_joint_load
                self._add_waiting(side, angle, _CountedLoad(load, rainflow(load, repeats=repeats), span, repeats))
        if sets_extremes:
            self.add_states(loading)

    def _add_waiting(self, side: str, angle: float, counted: _CountedLoad) -> None:
        self._waiting.setdefault((side, angle), []).append(counted)
        self._waiting_samples += max(len(counted.load), _LEAST_WEIGHT)
        if self._waiting_samples > _MOST_WAITING:
            self.finish()

    def finish(self) -> None:
        """Take the cycles that are waiting to stresses, which is quicker for several records at once."""
        for (side, angle), records in self._waiting.items():
            cycles = joined([each.cycles for each in records])
            ends = list(accumulate(len(each.cycles.ranges) for each in records))
            levels = np.array([(each.span.lowest, each.load.mean(), each.span.highest) for each in records])
            points = np.concatenate([cycles.peaks, cycles.peaks - cycles.ranges, levels.ravel()])
            for end in PRELOAD_ENDS:
                state = self._at_bolt_load(end, side, points)
                peaks, troughs, stress_levels = np.split(state.axial + state.bending, [ends[-1], 2 * ends[-1]])
                axial_troughs, axial_levels = np.split(state.axial[ends[-1] :], [ends[-1]])
                highest_trough = float(axial_troughs.max(initial=axial_levels[::3].max()))
                self.response.highest_trough = max(self.response.highest_trough, highest_trough)
                spot = f"{state.label} {angle} 1"
                self.response.add_cycles(
                    spot, Cycles(peaks - troughs, cycles.counts * (peaks > troughs), peaks), ends=ends
                )
                for record, loads, stresses in zip(
                    records, levels.tolist(), stress_levels.reshape(-1, 3).tolist(), strict=True
                ):
                    self.response.tallies[spot].levels.append(self._levels(end, side, record, loads, stresses))
        self._waiting, self._waiting_samples = {}, 0

    def _at_bolt_load(self, end: str, side: str, load: Floats) -> Stresses:
        return self.route.at_bolt_load(end, side, load, self.route.preload_force(end, {}))

    def _levels(
        self, end: str, side: str, record: _CountedLoad, loads: Sequence[float], stresses: Sequence[float]
    ) -> RecordLevels:
        """`loads` are the record's lowest, mean and highest, and `stresses` what they give."""
        lowest, mean, highest = stresses
        if not _is_straight(loads, stresses):  # the joint opens, or the bolt goes slack
            whole = self._at_bolt_load(end, side, record.load)
            mean = float((whole.axial + whole.bending).mean())
        return RecordLevels(trough=lowest, mean=mean, peak=highest, repeats=record.repeats)


def _is_straight(x: Sequence[float], y: Sequence[float]) -> bool:
    return math.isclose((y[1] - y[0]) * (x[2] - x[0]), (y[2] - y[0]) * (x[1] - x[0]), rel_tol=1e-7)
