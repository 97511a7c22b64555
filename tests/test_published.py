import math

import pytest
from published import GROUPS, TOOL_JOINT_TESTS, predicted_lives, refit, specimens

from boltcheck.library import library_of

CURVES = list(library_of().catalogues("bolted")["tested_curves"].values())


def specimens_of(curve):
    key = (curve.phase, round(curve.diameter.value / 25.4), curve.environment)
    return [row for row in specimens() if (row["phase"], int(row["diameter_in"]), row["environment"]) == key]


@pytest.mark.parametrize("group", GROUPS)
def test_published_figures_are_reproduced(group):
    figures = list(group())
    assert figures
    assert [figure for figure in figures if not abs(figure.ours - figure.published) <= figure.tolerance] == []


@pytest.mark.parametrize("curve", CURVES, ids=lambda curve: curve.source.clause)
def test_each_shipped_curve_is_the_fit_of_its_specimens(curve):
    rows = specimens_of(curve)
    shipped = [curve.m, curve.mean_log_a, curve.std_dev, curve.t, curve.design_log_a]
    assert shipped == pytest.approx(refit(rows[0]["table"]), abs=0.0006 if curve.refit else 0.005)
    assert curve.failures == sum(row["outcome"] == "failure" for row in rows)


def test_no_failure_lies_below_its_design_curve():
    margins = [
        math.log10(float(row["cycles"])) - curve.design_log_a + curve.m * math.log10(float(row["range_ksi"]))
        for curve in CURVES
        for row in specimens_of(curve)
        if row["outcome"] == "failure"
    ]
    assert (len(CURVES), len(specimens()), len(margins)) == (10, 150, 131)
    assert min(margins) > 0


def ratios_at_the_pin(torque, friction):
    tests = [(tension, cycles) for made_up, tension, cycles in TOOL_JOINT_TESTS if made_up == torque]
    return [cycles / predicted_lives(torque, tension, friction)[0] for tension, cycles in tests]


def test_tested_over_predicted_life_of_the_tool_joints_is_as_the_manual_says():
    high, low = ratios_at_the_pin(433, 0.1), ratios_at_the_pin(133, 0.1)
    assert (min(high), max(high)) == pytest.approx((12, 45), abs=0.5)
    assert (min(low), max(low)) == pytest.approx((3.5, 9.5), abs=0.05)
    assert min(ratios_at_the_pin(133, 0.08)) == pytest.approx(0.8, abs=0.05)
