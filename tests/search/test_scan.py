import math

import pytest

from boltcheck.search.scan import Grid, Line, Sample, landmarks_among, scan_values

GRID = Grid(least_step=1e-6)


def search(utilizations, *, current=10.0, low=1.0, high=1000.0, grid=GRID):
    scan = scan_values(current=current, low=low, high=high, grid=grid)
    line = Line(scan, grid, landmarks=landmarks_among(scan, current=current))
    while values := line.wanted():
        for value in values:
            found = utilizations(value)
            blockers = frozenset(name for name, utilization in found.items() if utilization > 1)
            line.samples[value] = Sample(not blockers, blockers, found)
    return [(stretch.low, stretch.high) for stretch in line.stretches()], len(line.samples)


def test_each_edge_is_rounded_towards_the_side_that_passes():
    ranges, count = search(lambda x: {"least": math.pi / x, "most": (x / (100 * math.e)) ** 3})
    assert ranges == [(3.142, 271.8)]
    assert count < 50


def test_a_window_between_two_rules_is_found_though_no_scanned_value_is_in_it():
    assert search(lambda x: {"least": 66.66 / x, "most": x / 66.71})[0] == [(66.66, 66.71)]


def test_a_window_within_one_rule_is_found():
    assert search(lambda x: {"both": max(66 / x, x / 67)})[0] == [(66, 67)]


def test_a_gap_before_a_jump_to_a_kinder_curve_is_found():
    assert search(lambda x: {"life": x / 61 if x < 63 else x / 400})[0] == [(1, 61), (63, 400)]


def test_values_far_past_a_limit_are_not_scanned():
    ranges, count = search(lambda x: {"most": x / 2.5})
    assert ranges == [(1, 2.5)] and count <= 12


@pytest.mark.parametrize("middle", [1.7, 3, 14, 33, 47, 150, 310, 720])
@pytest.mark.parametrize("power", [1, 3])
def test_a_window_of_one_rule_is_found_between_landmarks_that_it_blocks_by_far(middle, power):
    ((low, high),) = search(lambda x: {"both": max(0.95 * middle / x, x / middle / 1.05) ** power})[0]
    assert (low, high) == pytest.approx((0.95 * middle, 1.05 * middle), rel=1e-3)


def test_no_window_is_sought_where_a_failing_check_only_stops_being_evaluated():
    line = Line(range(1, 6), GRID)
    line.samples = {value: Sample(False, frozenset({"life"}), {"life": 1.0 + value}) for value in range(1, 5)}
    line.samples[5] = Sample(False, frozenset({"scope"}), waiting=frozenset({"life"}))
    assert line.wanted() == []
    line.samples[5] = Sample(False, frozenset({"scope"}))
    assert len(line.wanted()) == 1


def test_a_step_is_bisected():
    assert search(lambda x: {"step": 2.0 if x > 123.456 else 0.5})[0] == [(1, 123.4)]


def test_whole_numbers_stay_whole():
    assert search(lambda x: {"count": 26.3 / x}, grid=Grid(least_step=1))[0] == [(27, 1000)]


def test_a_signed_number_passes_on_both_sides_of_zero():
    assert search(lambda x: {"size": abs(x) / 33.333}, low=-1000)[0] == [(-33.33, 33.33)]


def test_nothing_passes_between_rules_that_overlap():
    assert search(lambda x: {"least": 67 / x, "most": x / 66})[0] == []


@pytest.mark.parametrize(
    ("value", "below", "above"), [(1000, 999.9, 1001), (-1000, -1001, -999.9), (0, -1e-6, 1e-6), (12.345, 12.34, 12.35)]
)
def test_the_neighbours_of_a_value(value, below, above):
    assert (GRID.below(value), GRID.above(value)) == (below, above)
