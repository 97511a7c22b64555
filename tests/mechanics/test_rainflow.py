import numpy as np
import pytest
import rainflow as oracle
from hypothesis import given
from hypothesis import strategies as st

import boltcheck
from boltcheck.mechanics import rainflow as ours
from boltcheck.mechanics.spectrum import Spectrum

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]
SIGNALS = st.lists(st.integers(-6, 6), min_size=3, max_size=60)


def counted(signal):
    return {size: count for size, count in oracle.count_cycles(signal) if size}


@pytest.mark.parametrize(
    ("signal", "expected"),
    [
        (ASTM, {3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5}),
        ([0, 10, 0], {10: 1}),
        ([0, 5, 5, 0], {5: 1}),
        ([0, 2, 2, 5, 0], {5: 1}),
        ([0, 100, 40, 60, 0], {20: 1, 100: 1}),
        ([3, 3, 3, 3], {}),
        (np.array([0, 50000, 0, 50000, 0], dtype=np.uint16), {50000: 2}),
        ([0, 1000, *[500, 505] * 1000, 0], {5: 1000, 1000: 1}),
        ([], {}),
        ([1], {}),
        ([1, 3], {2: 0.5}),
    ],
)
def test_known_signals(signal, expected):
    assert boltcheck.rainflow(signal).totals() == expected


def test_one_period_of_the_endless_signal():
    once, twice = (boltcheck.rainflow(ASTM, repeats=repeats).totals() for repeats in (1, 2))
    assert {size: extra for size in twice if (extra := twice[size] - once.get(size, 0))} == {3: 1, 4: 1, 7: 1, 9: 1}


def test_less_than_one_repeat_scales_the_record():
    assert boltcheck.rainflow([0, 100, 40, 60, 0], repeats=0.25).totals() == {20: 0.25, 100: 0.25}


@pytest.mark.parametrize("bad", [np.nan, np.inf])
def test_a_lost_sample_is_named(bad):
    with pytest.raises(ValueError, match="sample 2"):
        boltcheck.rainflow([0, 5, bad, -5, 5, 0])


def test_the_residue_is_carried_from_chunk_to_chunk(monkeypatch):
    monkeypatch.setattr(ours, "_CHUNK", 3)
    cycles = boltcheck.rainflow([0, 10, 4, 6, -10, 0])
    assert (cycles.counts * cycles.ranges**3).sum() == 5008


def test_the_signal_is_left_alone():
    signal = np.array([0.0, 5, -3, 4, 1])
    boltcheck.rainflow(signal)
    assert signal.tolist() == [0, 5, -3, 4, 1]


@given(SIGNALS, st.integers(1, 4))
def test_agrees_with_the_rainflow_package_on_the_record_laid_end_to_end(signal, repeats):
    assert boltcheck.rainflow(signal, repeats=repeats).totals() == counted(signal * repeats)


@pytest.mark.parametrize("shape", ["ties", "noise", "beats", "decay and growth", "constant amplitude"])
def test_long_signals_agree_in_range_and_mean(shape, monkeypatch):
    monkeypatch.setattr(ours, "_CHUNK", 4096)
    random, steps = np.random.default_rng(1), np.arange(30_000)
    signal = {
        "ties": random.integers(0, 5, len(steps)),
        "noise": random.integers(-(10**6), 10**6, len(steps)),
        "beats": np.rint(1000 * (np.sin(steps * 0.5) + np.sin(steps * 0.51))),
        "decay and growth": np.abs(2 * steps - 30_001) * (-1) ** steps,
        "constant amplitude": steps % 2,
    }[shape].astype(float)
    cycles = boltcheck.rainflow(signal)
    assert cycles.totals() == counted(signal)
    expected = sum(size * mean * count for size, mean, count, *_ in oracle.extract_cycles(signal))
    assert (cycles.ranges * cycles.means * cycles.counts).sum() == pytest.approx(expected, abs=1e-3)


def test_a_spectrum_stays_small_and_keeps_its_damage():
    spectrum, exact = Spectrum(), np.zeros(2)
    for seed in range(10):
        cycles = boltcheck.rainflow(np.random.default_rng(seed).standard_normal(20_000))
        spectrum.add(cycles)
        exact += cycles.counts.sum(), (cycles.counts * cycles.ranges**5).sum()
    kept = spectrum.cycles
    assert len(kept.ranges) <= 2000
    assert [kept.counts.sum(), (kept.counts * kept.ranges**5).sum()] == pytest.approx(exact, rel=1e-4)
