import pytest
import yaml

import boltcheck
from boltcheck.describe import starter

from support import changed, refused, status, value, worst

CAMPAIGN = yaml.safe_load(starter("fatigue-test"))
STRESS_AREA = 352.5  # M24, from the tables


def campaign(**changes):
    return boltcheck.check(changed(CAMPAIGN, **changes))


def test_a_sound_campaign_passes_with_its_evaluation():
    result = campaign()
    assert result.verdict == "pass"
    assert value(result, "test.least_peak_load") == pytest.approx(740 * STRESS_AREA, rel=1e-4)
    assert value(campaign(mean=None, stress_ratio=0.1), "test.least_peak_load") == pytest.approx(
        160 / 0.9 * STRESS_AREA, rel=1e-4
    )
    assert [table.id for table in result.tables] == ["specimens", "evaluation"]


@pytest.mark.parametrize(
    ("changes", "rule", "expected"),
    [
        ({"machine__frequency": "0.3 Hz"}, "test.frequency", "fail"),
        ({"machine__capacity": "4000 kN"}, "test.capacity", "fail"),
        ({"nut__distance_to_shank": "11 mm"}, "test.nut_position", "fail"),
        ({"nut__reused": True}, "test.nut_reuse", "fail"),
        ({"nut__torqued": None}, "test.no_torque", "incomplete"),
        ({"results__rows__5__cycles": 600000}, "test.life_range", "review"),
        ({"results__rows__5__outcome": "excluded"}, "test.specimens", "review"),
        ({"results__rows__5": None}, "test.evaluation", "incomplete"),
        ({"purpose": "strength", "method": "combined"}, "test.combined_specimens", "fail"),
        ({"purpose": "strength", "method": "staircase"}, "test.median_specimens", "review"),
        ({"purpose": "acceptance", "method": None, "required_cycles": 41000}, "test.required_cycles", "pass"),
        ({"purpose": "acceptance", "method": None, "required_cycles": 41001}, "test.required_cycles", "fail"),
    ],
)
def test_deviations(changes, rule, expected):
    assert status(campaign(**changes), rule) == expected


def test_missing_report_items_are_named():
    result = campaign(washer=None, nut__hardness=None, mean=None)
    assert set(worst(result, "test.report_items").missing) == {"washer", "nut.hardness", "mean or stress_ratio"}


def test_a_method_must_suit_the_purpose():
    assert "does not suit" in refused(campaign, method="staircase")
