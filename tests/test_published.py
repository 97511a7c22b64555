import math

import pytest
from published import GROUPS, TOOL_JOINT_TESTS, predicted_lives, refit, specimens

from boltcheck.facts.library import library_of

CURVES = list(library_of().catalogues["tested_curves"].values())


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


def test_the_closed_form_is_safe_at_high_torque_and_unsafe_at_low():
    ratios = {433: [], 133: []}
    for torque, tension, cycles in TOOL_JOINT_TESTS:
        ratios[torque].append(cycles / predicted_lives(torque, tension)[0])
    assert min(ratios[433]) > 45 and max(ratios[433]) < 105
    assert (min(ratios[133]), max(ratios[133])) == pytest.approx((0.12, 0.36), abs=0.01)
