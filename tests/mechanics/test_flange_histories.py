"""Long histories against the exact solution of every sample."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from flange_reference import KSI, model_of

from boltcheck.mechanics.flange import FlangeLoads, StressTable, first_opening, opening_candidates
from boltcheck.mechanics.rainflow import rainflow

PRELOAD = 52.5 * KSI
SAMPLES = 400
WAVES = np.random.default_rng(15).standard_normal((3, SAMPLES))
RAMP = np.linspace(0, 1, SAMPLES)
HISTORIES = {
    "opening at times": FlangeLoads(pressure=40 + 10 * WAVES[0], tension=1e6 * WAVES[1], moment=3e8 * WAVES[2]),
    "tiny waves": FlangeLoads(pressure=69, moment=1e8 + 1e6 * WAVES[0]),
    "waves on a start-up": FlangeLoads(pressure=69 * RAMP, moment=2e7 * WAVES[0]),
    "pressure alone": FlangeLoads(pressure=25 + 5 * WAVES[0]),
    "two axes": FlangeLoads(pressure=50, moment=2e8 * WAVES[0], moment_2=1e8 * WAVES[1]),
    "loosened by heat": FlangeLoads(pressure=30, moment=1e8 * WAVES[0], thermal_shortening=-1.5 * RAMP),
}


@pytest.fixture
def model():
    return model_of("13-5/8 10K")


def equivalent_range(signal, slope):
    cycles = rainflow(signal)
    return (cycles.counts @ cycles.ranges**slope) ** (1 / slope)


@pytest.mark.parametrize("name", HISTORIES)
def test_the_damage_equivalent_range_is_within_one_percent(model, name):
    options = {"preload": PRELOAD, "angles": (0, 1, np.pi) if name == "two axes" else (0, np.pi)}
    exact_studs = list(model.stresses(HISTORIES[name], **options))
    studs = list(StressTable(model).stresses(HISTORIES[name], **options))
    for exact, stud in zip(exact_studs, studs, strict=True):
        assert (stud.closed == exact.closed).mean() > 0.97
        for fibre, slope in ((1, 3), (-1, 3), (1, 5)):
            expected = equivalent_range(exact.membrane + fibre * exact.bending, slope)
            assert equivalent_range(stud.membrane + fibre * stud.bending, slope) == pytest.approx(expected, rel=0.01)
    highest = max(stud.surface.max() for stud in studs)
    assert highest == pytest.approx(max(stud.surface.max() for stud in exact_studs), rel=1e-4)


def test_a_steady_history_has_its_steady_stress(model):
    stud = next(StressTable(model).stresses(FlangeLoads(pressure=np.full(SAMPLES, 50.0)), preload=PRELOAD))
    exact = next(model.stresses(FlangeLoads(pressure=50), preload=PRELOAD))
    assert stud.surface == pytest.approx(exact.surface[0], rel=1e-9)


def test_records_share_solutions_but_not_results_even_across_threads(model):
    records = [FlangeLoads(pressure=50, moment=size * WAVES[0]) for size in (1e8, 1.2e8, 1.4e8, 1.6e8)]

    def surface(table, record):
        return next(table.stresses(record, preload=PRELOAD)).surface

    shared, separate = StressTable(model), [StressTable(model) for _ in records]
    with ThreadPoolExecutor(2) as pool:
        together = list(pool.map(surface, [shared] * len(records), records))
    for found, table, record in zip(together, separate, records, strict=True):
        assert found == pytest.approx(surface(table, record), rel=1e-12)
    assert len(shared) < 0.6 * sum(map(len, separate))


def test_the_first_sample_to_open_is_among_the_candidates(model):
    loads = HISTORIES["opening at times"]
    opening = first_opening(model, loads, preload=PRELOAD)
    assert opening.sample in opening_candidates(model, loads, preload=PRELOAD)
    for margin, open_samples in ((0.999, []), (1.0001, [opening.sample])):
        factored = FlangeLoads.from_rows(loads.as_rows() * opening.factor * margin)
        first, second = model.stresses(factored, preload=PRELOAD)
        assert np.flatnonzero(~(first.closed & second.closed)).tolist() == open_samples
