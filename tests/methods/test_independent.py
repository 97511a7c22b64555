"""Random flanges against a plain second calculation that shares no code or data with the product."""

import math
import random

import numpy as np
import pytest
import rainflow

from support import KSI, check, value

SMYS = 105  # everything here is in kip, in and ksi
# API TR 21TR2's design lines, as (m, log a) at 1, 2 and 3 in. In Phase II the 3 in line stands in at 2 in.
LINES = {
    ("I", "air"): [(3.84, 10.410), (2.923, 8.973), (2.878, 8.796)],
    ("I", "seawater_cp"): [(2.956, 8.662), (2.170, 7.680), (2.160, 7.681)],
    ("II", "air"): [(4.008, 10.908), (3.27, 9.323), (3.27, 9.323)],
    ("II", "seawater_cp"): [(3.140, 9.108), (2.458, 8.008), (2.458, 8.008)],
}
BOLTS, CIRCLE, SEAL = 20, 30, 18


class Flange:
    def __init__(self, seed):
        pick = random.Random(seed)
        self.size = pick.choice([1, 1.25, 1.5, 2, 2.5, 3])
        self.environment = pick.choice(["air", "seawater_cp"])
        self.preloads = pick.choice([(0.5, 0.54), (0.52, 0.62), (0.67, 0.72)])
        self.share, self.ratio = pick.uniform(0.1, 0.4), pick.uniform(0, 0.5)
        tolerance = 0.0015 * self.size ** (1 / 3) + 0.0015 * self.size**0.5 + 0.015 * 0.125 ** (2 / 3)
        self.area = math.pi / 4 * (self.size - 0.8 * tolerance - 1.24491 / 8) ** 2
        scale = self.area * pick.choice([100, 300, 900])  # the largest opens the joint
        self.states = [
            {
                "tension": pick.uniform(-0.3, 1) * scale,
                "moment": pick.uniform(-8, 8) * scale,
                "pressure": pick.uniform(0, scale / 500),
            }
            for _ in range(pick.choice([2, 2, 12]))
        ]

    def axial(self, preload, side):
        pulls = [
            (state["tension"] + state["pressure"] * math.pi * SEAL**2 / 4 + side * 4 * state["moment"] / CIRCLE)
            / (BOLTS * self.area)
            for state in self.states
        ]
        return np.array([max(preload * SMYS + self.share * pull, pull, 0) for pull in pulls])

    def life(self, phase, stress_range):
        m, log_a = (
            np.interp(math.log(self.size), np.log([1, 2, 3]), column)
            for column in zip(*LINES[phase, self.environment], strict=True)
        )
        return 10**log_a / stress_range**m

    def result(self):
        units = {"tension": "kip", "moment": "kip*in", "pressure": "ksi"}
        rows = [{name: f"{number!r} {units[name]}" for name, number in state.items()} for state in self.states]
        form = {"history": {"rows": rows}} if rows[2:] else {"cycle": {"from": rows[0], "to": rows[1]}}
        return check(
            design_basis="API 6A",
            environment=self.environment,
            bolt__thread=f"{self.size}-8 UNR-2A",
            bolt__grade="L43",
            preload={"min": f"{100 * self.preloads[0]} %", "max": f"{100 * self.preloads[1]} %"},
            joint={
                "bolt_count": BOLTS,
                "bolt_circle": f"{CIRCLE} in",
                "seal_diameter": f"{SEAL} in",
                "load_factor": self.share,
                "bending_ratio": self.ratio,
            },
            loads=[{"name": "service", **form, "count": "5 total"}],
        )


@pytest.mark.parametrize("seed", range(60))
def test_stress_and_damage_of_a_random_flange(seed):
    flange = Flange(seed)
    cases = [(preload, flange.axial(preload, side)) for preload in flange.preloads for side in (1, -1)]
    surfaces = [axial + flange.ratio * abs(axial - preload * SMYS) for preload, axial in cases]
    troughs = [mean - size / 2 for _, axial in cases for size, mean, *_ in rainflow.extract_cycles(np.tile(axial, 5))]
    phases = ["I", "II"]
    if flange.preloads[0] >= 2 / 3:
        phases = ["I"]
    elif flange.preloads[1] <= 0.55 and max(troughs) <= 0.6 * SMYS:
        phases = ["II"]

    def damage(axial):
        fibre = (1 + flange.ratio) * axial
        counted = rainflow.count_cycles(np.tile(fibre, 5)) if fibre[2:].size else [(np.ptp(fibre), 5)]
        return sum(count / min(flange.life(phase, size) for phase in phases) for size, count in counted if size)

    result = flange.result()
    highest = max(flange.preloads[1] * SMYS, *(axial.max() for _, axial in cases))
    assert value(result, "stress.max_axial") / KSI == pytest.approx(highest)
    assert value(result, "stress.max_surface") / KSI == pytest.approx(max(highest, np.max(surfaces)))
    assert value(result, "fatigue.damage") == pytest.approx(max(damage(axial) for _, axial in cases))
