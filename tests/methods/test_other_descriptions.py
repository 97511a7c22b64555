"""Another description of the same design must not be kinder: random designs, written in two ways."""

import random

import numpy as np
import pytest

import boltcheck

from support import JOINT, changed, flange, value

SEEDS = range(12)
UNITS = {"pressure": "MPa", "tension": "kN", "moment": "kNm", "moment_2": "kNm", "temperature_difference": "K"}
# About what each takes alone, so that most designs are blocked only by their sum.
CAPACITY = {"pressure": 70, "tension": 14000, "moment": 3100, "moment_2": 3100, "temperature_difference": 35}
THERMAL = {
    "grip_length": "300 mm",
    "shank_length": "100 mm",
    "thread_length": "200 mm",
    "flange_modulus": "200 GPa",
    "flange_expansion": "12e-6 /K",
}


def random_design(pick):
    joint = JOINT | THERMAL | {"load_factor": pick.uniform(0.15, 0.22), "bending_ratio": pick.uniform(0, 1.5)}
    return flange(joint=joint, riser_loads=False, bolt__modulus="200 GPa")


def checked(design, loads):
    named = [{"name": f"load {index}", **load} for index, load in enumerate(loads)]
    return boltcheck.check(changed(design, loads=named))


def just_blocked(design, loads_at, lowest, highest):
    """The scale at which the design is blocked, but not by much: where a kinder description would show."""
    assert not checked(design, loads_at(highest)).passed
    for _ in range(6):
        middle = (lowest + highest) / 2
        lowest, highest = (middle, highest) if checked(design, loads_at(middle)).passed else (lowest, middle)
    return highest


def state(parts, scale):
    return {name: f"{size * scale} {UNITS[name]}" for name, size in parts.items()}


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_load_into_its_components(seed):
    pick = random.Random(seed)
    design = random_design(pick)
    parts = {name: pick.uniform(0.4, 1) * CAPACITY[name] for name in pick.sample(list(UNITS), pick.randint(2, 4))}
    for name in sorted(parts.keys() - ({"pressure", "tension"} if "pressure" in parts else set())):
        parts[name] *= pick.choice([1, 1, -1])  # but no compression beside a pressure, which it could cancel
    others = [{"static": state(parts, 0.1)}] if seed % 2 else []
    scale = just_blocked(design, lambda scale: [*others, {"static": state(parts, scale)}], 0, 16)
    apart = [{"static": state({name: size}, scale)} for name, size in parts.items()]
    assert not checked(design, [*others, *apart]).passed


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_cycle_into_histograms(seed):
    pick = random.Random(seed)
    design = random_design(pick)
    parts = {name: pick.uniform(0.02, 0.1) * CAPACITY[name] for name in ("tension", "moment")}
    common = {"base": {"tension": "1000 kN"}, "count": "1e7 total"}

    def together(scale):
        return [{"cycle": {"from": state(parts, -scale / 2), "to": state(parts, scale / 2)}, **common}]

    scale = just_blocked(design, together, 0, 4)
    apart = [
        {"histogram": {"of": name, "rows": [{"range": size, "cycles": 1}]}, **common}
        for name, size in state(parts, scale).items()
    ]
    assert not checked(design, apart).passed


@pytest.mark.parametrize("seed", SEEDS)
def test_splitting_a_record_into_files(seed, write):
    """Waves on a level that steps or drifts, cut anywhere. The manual's limits say what a cut can still hide."""
    pick, noise = random.Random(seed), np.random.default_rng(seed)
    design = random_design(pick)
    level = np.linspace(0, 1, 60) if seed % 2 else np.repeat(noise.permutation([0, 0.5, 1]), 20)
    samples = 2000 + 8000 * level + noise.normal(0, pick.choice([30, 300]), 60)
    cuts = sorted(pick.sample(range(2, 59, 2), pick.randint(1, 4)))
    for index, part in enumerate([samples, *np.split(samples, cuts)]):
        write(f"part{index}.csv" if index else "whole.csv", "tension [kN]\n" + "\n".join(map(str, part)))

    def history(file, count):
        return [{"history": {"file": file}, "count": f"{count:e} total"}]

    allowed = 0.1 * 1e6 / value(checked(design, history("whole.csv", 1e6)), "fatigue.damage")
    assert not checked(design, history("whole.csv", 1.05 * allowed)).passed
    assert not checked(design, history("part*.csv", 1.05 * allowed)).passed


@pytest.mark.parametrize("seed", SEEDS)
def test_reversing_a_moment(seed):
    pick = random.Random(seed)
    design = random_design(pick)
    if seed % 4:
        # The relieved side of the table may stop short; the loaded side is the one or the other.
        side, short = pick.choice([1, -1]), pick.choice([1000, 6000])
        rows = [[-side * short, 76.65 - short / 1000, 0], [0, 76.65, 0], [side * 2000, 80, 1], [side * 6000, 120, 10]]
        design = changed(
            design, joint={"transfer": {"rows": [["moment [kNm]", "axial [ksi]", "bending [ksi]"], *rows]}}
        )
    else:
        side = 1
    shape = [1, pick.uniform(0, 0.9), pick.uniform(0, 0.9)]
    form = pick.choice(["static", "cycle", "history"])

    def loads(peak):
        moments = [{"moment": f"{peak * part} kNm"} for part in shape]
        forms = {"cycle": {"from": moments[0], "to": moments[1]}, "history": {"rows": moments}}
        return [{"static": moments[0]} if form == "static" else {form: forms[form], "count": "1e5 total"}]

    peak = side * just_blocked(design, lambda peak: loads(side * peak), 0, 6000)
    try:
        assert not checked(design, loads(-peak)).passed
    except boltcheck.InputError as error:
        assert "outside the transfer table" in str(error)
