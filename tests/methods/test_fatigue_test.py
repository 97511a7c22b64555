import pytest
import yaml
from published import ISO_TABLE_3

import boltcheck
from boltcheck.describe import starters
from boltcheck.library import library_of

from support import changed, refused, status, value, worst

CAMPAIGN = yaml.safe_load(starters(library_of())["fatigue-test"].text)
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


def blocking(result):
    return {check.id: check.status for check in result.blocking}


def acceptance(level="amplitude [MPa]", size=80, excluded=0, **changes):
    rows = [[level, "cycles", "outcome"], *[[size, 2e5, "run-out"]] * 8, *[[1, 9000, "excluded"]] * excluded]
    asked = {"purpose": "acceptance", "method": None, "required_cycles": 2e5, "required_amplitude": "80 MPa"}
    return campaign(results={"rows": rows}, **asked | changes)


@pytest.mark.parametrize("required", ["80 MPa", "28.2 kN"])
@pytest.mark.parametrize(
    ("level", "enough", "too_little"),
    [("amplitude [MPa]", 80, 79), ("range [MPa]", 160, 158), ("amplitude [kN]", 28.21, 28), ("range [kN]", 56.42, 56)],
)
def test_the_required_amplitude_however_it_is_stated(required, level, enough, too_little):
    assert acceptance(level, enough, required_amplitude=required).verdict == "pass"
    assert blocking(acceptance(level, too_little, required_amplitude=required)) == {"test.required_amplitude": "fail"}


def test_an_acceptance_test_must_state_its_amplitude():
    (check,) = campaign(purpose="acceptance", method=None, required_cycles=41000).blocking
    assert (check.id, check.status, check.missing) == ("test.required_amplitude", "incomplete", ("required_amplitude",))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"machine__capacity": "261 kN"}, {}),  # 740 MPa on 352.5 mm² is 260.9 kN
        ({"machine__capacity": "260 kN"}, {"test.load_range": "fail"}),
        ({"mean": "1030 MPa"}, {}),
        ({"mean": "1031 MPa"}, {"test.load_range": "fail"}),
        ({"mean": "1100 MPa", "area": "root"}, {}),  # 1180 MPa on 324.3 mm² is 1086 MPa on the stress area
        ({"mean": "0.08 GPa"}, {}),
        ({"mean": "79 MPa"}, {"test.load_range": "fail"}),
        ({"mean": None, "stress_ratio": 0}, {}),
    ],
)
def test_the_range_of_the_loads(changes, expected):
    assert blocking(acceptance(**changes)) == expected


def test_excluded_specimens_are_counted_and_listed():
    few = acceptance(excluded=2)
    assert few.verdict == "pass"
    assert [table.rows for table in few.tables if table.id == "excluded_specimens"] == [
        [["9", 1, 9000], ["10", 1, 9000]]
    ]
    assert blocking(acceptance(excluded=3)) == {"test.excluded": "review"}


def staircase(stopped):
    tests = ISO_TABLE_3.split()
    rows = [[int(test[:-1]) / 50, 1e6 if test[-1] == "x" else stopped, test[-1]] for test in tests]
    return campaign(
        purpose="strength", method="staircase", results={"rows": [["amplitude [MPa]", "cycles", "outcome"], *rows]}
    )


def test_a_strength_is_given_with_its_cut_off():
    full, short = staircase(5e6), staircase(2e6)
    assert (full.verdict, blocking(short)) == ("pass", {"test.cut_off": "review"})
    assert value(short, "strength.cut_off") == 2e6
    assert short.values["strength.median"].title.endswith("for 2,000,000 cycles")
    assert full.values["strength.p10"].title.endswith("for 5,000,000 cycles (rough)")


def test_run_outs_without_cycles_give_no_pass():
    rows = [{"amplitude": f"{int(test[:-1]) / 50} MPa", "outcome": test[-1]} for test in ISO_TABLE_3.split()]
    result = campaign(purpose="strength", method="staircase", results={"rows": rows})
    assert blocking(result) == {"test.cut_off": "incomplete"}


def test_the_search_for_the_transition_range_does_not_count_towards_a_median():
    search = [[level, 5e6, "o"] for level in range(20, 75, 5)]
    groups = [[level, 5e6, outcome] for level, outcomes in ((80, "xoo"), (90, "xxo")) for outcome in outcomes]
    rows = [["amplitude [MPa]", "cycles", "outcome"], *search, *groups]
    result = campaign(purpose="strength", method="boundary", results={"rows": rows})
    assert (value(result, "test.series_specimens"), blocking(result)) == (6, {"test.median_specimens": "review"})


def design(amplitudes=(140, 140, 110, 110, 80, 80), more=None, **changes):
    """The starter's lives at other amplitudes, or with more columns."""
    rows = [
        row | {"amplitude": f"{amplitudes[at]} MPa"} | {name: cells[at] for name, cells in (more or {}).items()}
        for at, row in enumerate(CAMPAIGN["results"]["rows"])
    ]
    return campaign(results={"rows": rows}, **changes)


def test_levels_are_told_apart_within_the_machines_accuracy():
    assert design((140.3, 139.8, 110.1, 109.6, 80.2, 79.9)).verdict == "pass"
    assert blocking(design((140, 125, 110, 110, 80, 80))) == {"test.replication": "review"}
    assert status(design((100.5, 100.5, 100, 100, 99.5, 99.5)), "test.levels") == "fail"


def test_a_slope_that_may_be_zero():
    assert blocking(design((140, 110, 140, 110, 140, 110))) == {"test.slope": "review"}


def test_requirements_are_not_passed_over_in_a_design_test():
    assert campaign(required_cycles=41000, required_amplitude="80 MPa").verdict == "pass"
    assert blocking(campaign(required_cycles=2e5)) == {"test.purpose": "review"}
    assert blocking(campaign(required_amplitude="100 MPa")) == {"test.purpose": "review"}


def test_a_specimen_counts_once():
    assert design(more={"specimen": "abcdef"}).verdict == "pass"
    assert blocking(design(more={"specimen": "abcdea"})) == {"test.distinct_specimens": "review"}


@pytest.mark.parametrize(
    ("means", "expected"),
    [
        ((660, 655, 664, 660, 661, 658), {}),
        ((171, 171, 134, 134, 98, 98), {}),  # R = 0.1
        ((660, 660, 660, 660, 200, 200), {"test.constant_mean": "review"}),
    ],
)
def test_the_mean_or_the_ratio_is_constant(means, expected):
    assert blocking(design(more={"mean": [f"{mean} MPa" for mean in means]}, mean=None)) == expected


def test_a_column_of_stress_ratios():
    ratios = {"ratio": [0.1] * 6}
    alone = design(more=ratios, mean=None)
    assert (alone.verdict, value(alone, "test.least_peak_load")) == (
        "pass",
        pytest.approx(160 / 0.9 * STRESS_AREA, rel=1e-4),
    )
    assert design(more=ratios, mean=None, stress_ratio=0.1).verdict == "pass"
    assert blocking(design(more=ratios)) == {"test.stress_ratio": "review"}
    assert status(design(more={"ratio": [-1] * 6}, mean=None), "test.load_range") == "fail"
