"""The route through the flange's contact model: from each form of load to the factored stresses in its studs."""

import math
from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Literal

import numpy as np

from boltcheck.mechanics.flange import (
    BOTH_SIDES,
    FlangeLoads,
    StressTable,
    StudStress,
    first_opening,
    opening_candidates,
)
from boltcheck.mechanics.load_paths import Swings, closer_beside, in_short_steps
from boltcheck.mechanics.rainflow import Cycles, Floats
from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.methods.flanges.joint import FlangedJoint
from boltcheck.methods.loads.response import Extremes, FlangeState, Response
from boltcheck.methods.loads.routes import ZERO, Loading, Refuse, Stresses, second_axis, turned

MOST_SAMPLES, MOST_SAMPLES_ABOUT_TWO_AXES = 5_000_000, 2_000_000  # of one record; either takes about 2 GB
_STUDS_ROUND = 24  # that are followed under moments about two axes
_ROUND_THE_FLANGE = (*BOTH_SIDES, *(2 * math.pi * step / _STUDS_ROUND for step in range(1, _STUDS_ROUND) if step != 12))
# The worst stud may lie half-way between two of those, and its range is then larger by this much.
_BETWEEN_STUDS = 1 / math.cos(math.pi / _STUDS_ROUND)
_LONGEST_STEP = 1 / 24  # of a history, as a parting force over the force of the preload
_LEAST_SECOND_CYCLE = 0.1  # of the swing's own range; a smaller one adds less than 1 % to its damage


class FlangeRoute:
    """Adds the states of one load to its response. Raises Unavailable or ContactNotConverged."""

    name: Literal["flange"] = "flange"

    def __init__(self, joint: FlangedJoint, response: Response, *, has_many_records: bool = False) -> None:
        self.joint, self.response = joint, response
        self.model = joint.model()
        # Many short records share their interpolated solutions, where exact ones would each take their time.
        self.table = StressTable(self.model, most_exact_samples=2) if has_many_records else StressTable(self.model)
        self.may_open: Floats = np.empty((5, 0))  # as `FlangeLoads.as_rows`

    def add_states(self, loading: Loading) -> None:
        """States that are not cycles. Each is solved exactly."""
        loads = self.joint.loads(_about_worst_axis(loading))
        self.watch_opening(loading)
        for end, preload in self.joint.preloads.items():
            self._add_extremes(end, loads, self.model.stresses(loads, preload=preload))

    def add_swings(self, low: Loading, high: Loading, counts: Floats) -> None:
        """Cycles between two states. Their line is solved in short steps, since the stresses may turn round on it."""
        swings = Swings.between(low, high)
        places = swings.places()
        self.watch_opening(swings.at(places[[0, -1]]))
        angles: Sequence[float] = BOTH_SIDES
        if "moment_2" in swings.origin:
            self.add_states(swings.at(places[[0, -1]]))
            of_swing = math.atan2(swings.direction["moment_2"], swings.direction.get("moment", 0.0))
            angles = (*_ROUND_THE_FLANGE, of_swing, of_swing + math.pi)
        for end in self.joint.preloads:
            for stud, curve in enumerate(self._along(swings, places, end, angles)):
                self._count_swings(f"{end} {stud}", curve, swings, counts)

    def _along(self, swings: Swings, places: Floats, end: str, angles: Sequence[float]) -> list[TransferCurve]:
        """Each stud's stresses along the line, without factors."""

        def solved(at: Floats) -> Floats:
            loads = self.joint.loads(swings.at(at))
            studs = list(self.model.stresses(loads, preload=self.joint.preloads[end], angles=angles))
            self._add_extremes(end, loads, studs)
            return np.array([np.broadcast_arrays(stud.membrane, stud.bending, at)[:2] for stud in studs])

        def curves(at: Floats, stresses: Floats) -> list[TransferCurve]:
            order = np.argsort(at)
            return [
                TransferCurve(at[order], membrane[order], bending[order], is_moment=False)
                for membrane, bending in stresses
            ]

        stresses = solved(places)
        turns = np.concatenate([curve.corners for curve in curves(places, stresses)])
        if not len(turns):
            return curves(places, stresses)
        closer = closer_beside(places, turns)
        return curves(np.concatenate([places, closer]), np.concatenate([stresses, solved(closer)], axis=2))

    def _count_swings(self, spot: str, curve: TransferCurve, swings: Swings, counts: Floats) -> None:
        """A swing's range is |Δmembrane| + |Δbending|. Where a fibre's stress turns round, it has a second cycle."""
        joint = self.joint
        membranes, bendings = zip(*map(curve.stresses, curve.stops(swings.starts, swings.ends)), strict=True)
        ranges = _spread(membranes) + _spread(bendings)
        peaks = reduce(np.maximum, map(np.add, membranes, np.abs(bendings)))
        seconds = np.zeros_like(ranges)
        for sign in (1, -1):
            travelled = np.append(0, np.abs(np.diff(curve.axial + sign * curve.bending)).cumsum())
            path = np.abs(np.interp(swings.ends, curve.x, travelled) - np.interp(swings.starts, curve.x, travelled))
            fibre = [membrane + sign * bending for membrane, bending in zip(membranes, bendings, strict=True)]
            seconds = np.maximum(seconds, path - _spread(fibre))
        has_second = seconds > _LEAST_SECOND_CYCLE * ranges
        counts = np.broadcast_to(counts, ranges.shape)
        cycles = Cycles(
            joint.range_factor * np.append(ranges, np.minimum(seconds, ranges)[has_second]),
            np.append(counts, counts[has_second]),
            joint.surface_factor * np.append(peaks, peaks[has_second]),
        )
        trough = joint.membrane_factor * float(reduce(np.minimum, membranes).max())
        self.response.highest_trough = max(self.response.highest_trough, trough)
        self.response.add_cycles(spot, cycles)

    def add_record(self, loading: Loading, repeats: float, refuse: Refuse, *, find_trough: bool) -> None:
        """A history. Both fibres of each stud are counted, at both ends of the preload range."""
        joint, pair = self.joint, second_axis(loading)
        most = MOST_SAMPLES_ABOUT_TWO_AXES if pair else MOST_SAMPLES
        if max(map(len, loading.values())) > most:
            raise refuse(most, f"the flange model takes {most:,} samples of such a record; split it into several files")
        self.watch_opening(loading)
        loading = in_short_steps(loading, self._steps(loading))
        loads = joint.loads(loading)
        length = max(map(len, loading.values()))
        range_factor = joint.range_factor * (_BETWEEN_STUDS if pair else 1)
        for end, preload in joint.preloads.items():
            if pair:
                about_worst_axis = joint.loads(_about_worst_axis(loading))
                self._add_extremes(end, about_worst_axis, self.table.stresses(about_worst_axis, preload=preload))
            made_up = next(self.model.stresses(FlangeLoads(), preload=preload))
            angles = _ROUND_THE_FLANGE if pair else BOTH_SIDES if "moment" in loading else BOTH_SIDES[:1]
            for number, stud in enumerate(self.table.stresses(loads, preload=preload, angles=angles)):
                if not pair:
                    self._add_extremes(end, loads, [stud])
                axial = np.broadcast_to(joint.membrane_factor * stud.membrane, length)
                for sign in (1, -1):
                    # The stress at make-up takes the factor of a surface stress, and its changes that of a range.
                    at_rest = made_up.membrane + sign * made_up.bending
                    fibre = (stud.membrane + sign * stud.bending - at_rest) * range_factor
                    signal = np.broadcast_to(fibre + joint.surface_factor * at_rest, length)
                    self.response.add_signal(f"{end} {number} {sign}", axial, signal, repeats, find_trough=find_trough)

    def _steps(self, loading: Loading) -> Floats:
        """The length of each step of a history, in units of the longest over which the response is nearly straight."""
        flange, loads = self.model.flange, self.joint.loads(loading)
        stud_area = flange.stud_count * flange.stud_root_area
        forces = (
            (loads.pressure, flange.thrust_area),
            (loads.tension, 1.0),
            (loads.moment, 4 / flange.bolt_circle),
            (loads.moment_2, 4 / flange.bolt_circle),
            (loads.thermal_shortening, stud_area / (2 * self.model.shortening_per_preload)),
        )
        changes = sum((np.abs(np.diff(values)) * force for values, force in forces if np.size(values) > 1), np.zeros(1))
        return changes / (_LONGEST_STEP * self.joint.lowest_preload * stud_area)

    def _add_extremes(self, end: str, loads: FlangeLoads, studs: Iterable[StudStress]) -> None:
        response = self.response
        for stud in studs:
            stresses = Stresses(end, *self.joint.factored(stud.membrane, stud.bending))
            at_preload = response.at_preload.setdefault(end, Extremes())
            if stresses.axial.max() > at_preload.max_axial:
                response.flange_states[end] = self._state(end, loads, stud)
            # The factor errs towards a high stress, so it divides the lowest one.
            slackest = Stresses(end, stud.membrane.min(keepdims=True) / self.joint.membrane_factor, ZERO)
            for extremes in (at_preload, response.extremes):
                extremes.add(stresses)
                extremes.add(slackest)

    def _state(self, end: str, loads: FlangeLoads, stud: StudStress) -> FlangeState:
        """The sample at which the stud's membrane stress is highest."""
        at = int(stud.membrane.argmax())
        pressure, tension, moment, moment_2, thermal_shortening = (
            float(np.ravel(values)[at if np.size(values) > 1 else 0]) for values in vars(loads).values()
        )
        return FlangeState(
            preload=self.joint.preloads[end],
            pressure=pressure,
            tension=tension,
            moment=math.hypot(moment, moment_2),
            thermal_shortening=thermal_shortening,
            membrane=float(stud.membrane[at]),
            bending=float(stud.bending[at]),
        )

    def watch_opening(self, loading: Loading) -> None:
        """Keep the few states, of these and all before, that can be the first to open the joint."""
        rows = np.hstack([self.may_open, self.joint.loads(loading).as_rows()])
        kept = opening_candidates(self.model, FlangeLoads.from_rows(rows), preload=self.joint.lowest_preload)
        self.may_open = rows[:, kept]

    def finish(self) -> None:
        """Work out how near the load comes to opening the joint, at the lowest preload."""
        loads = FlangeLoads.from_rows(self.may_open)
        factor = first_opening(self.model, loads, preload=self.joint.lowest_preload).factor
        self.response.opening_share = 1 / factor if factor else math.inf


def _about_worst_axis(loading: Loading) -> Loading:
    """Each state with its resultant moment about the first axis, where it stretches the first stud."""
    return {**turned(loading, second_axis(loading), None), "moment_2": ZERO}


def _spread(values: Sequence[Floats]) -> Floats:
    return np.asarray(np.ptp(values, axis=0))
