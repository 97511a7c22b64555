"""Counting on the route through the joint model, where the stresses rise with the load on the bolt."""

import math

import numpy as np

from boltcheck.mechanics.envelope import Span
from boltcheck.mechanics.rainflow import Cycles, Floats, rainflow
from boltcheck.mechanics.worst_order import RecordLevels
from boltcheck.methods.loads.counting import StressCounting
from boltcheck.methods.loads.joint_model import JointModel
from boltcheck.methods.loads.response import Extremes, Opening
from boltcheck.methods.loads.routes import PRELOAD_ENDS, Loading, Refuse, angles, second_axis, turned


class JointCounting(StressCounting):
    """Also keeps the governing state, and the one that is nearest to opening."""

    route: JointModel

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
                self._add_bolt_load(load, span, side=side, angle=angle, repeats=repeats)
        if sets_extremes:
            self.add_states(loading)

    def _add_bolt_load(self, load: Floats, span: Span, *, side: str, angle: float, repeats: float) -> None:
        route, response = self.route, self.response
        cycles = rainflow(load, repeats=repeats)
        count = len(cycles.ranges)
        points = np.concatenate([cycles.peaks - cycles.ranges, cycles.peaks, [span.lowest, load.mean(), span.highest]])
        for end in PRELOAD_ENDS:
            preload_force = route.steady_preload_forces[end]
            state = route.at_bolt_load(end, side, points, preload_force)
            surface = state.axial + state.bending
            troughs, peaks, (lowest, mean, highest) = surface[:count], surface[count:-3], surface[-3:].tolist()
            if not _is_straight(points[-3:], surface[-3:]):  # the joint opens, or the bolt goes slack
                whole = route.at_bolt_load(end, side, load, preload_force)
                mean = float((whole.axial + whole.bending).mean())
            response.highest_trough = max(
                response.highest_trough, float(state.axial[:count].max(initial=state.axial[-3]))
            )
            spot = f"{state.label} {angle} 1"
            response.add_cycles(spot, Cycles(peaks - troughs, cycles.counts * (peaks > troughs), peaks))
            response.tallies[spot].levels.append(RecordLevels(trough=lowest, mean=mean, peak=highest, repeats=repeats))


def _is_straight(x: Floats, y: Floats) -> bool:
    return math.isclose((y[1] - y[0]) * (x[2] - x[0]), (y[2] - y[0]) * (x[1] - x[0]), rel_tol=1e-7)
