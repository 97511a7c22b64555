"""Nuts, tensioners and service temperature in whole specs. The limits themselves are cases in the packs."""

import pytest
import yaml

import boltcheck
from boltcheck.inputs.grades import standard_nut

from support import SPECS, changed, refused, status, value, worst

HOT_STUD = yaml.safe_load((SPECS / "hot-tensioned-stud.yaml").read_text())
KSI = 6.894757


def stud(**changes):
    return boltcheck.check(changed(HOT_STUD, **changes))


def not_checked(result):
    return " ".join(note.text for note in result.notes if note.kind == "not_checked")


@pytest.mark.parametrize(
    "written", ["class 10", "Cl. 10", "Property class 10", "ISO 898-2 10", "ISO 4032-10", "DIN EN ISO 4032, class 10"]
)
def test_an_iso_nut_is_read_as_people_write_it(written):
    assert standard_nut(written) == "ISO 898-2 10"


@pytest.mark.parametrize("written", ["8", "Grade 8", "SAE J995 Grade 8", "ISO 4035 class 10", "class 10.9", "ISO 4032"])
def test_a_name_that_may_be_another_nut_stays_as_it_is(written):
    assert standard_nut(written) == written


@pytest.mark.parametrize(
    ("line", "without"),
    [
        ("nut's strength", {"nut": None}),
        ("nut's strength", {"nut__grade": "our own"}),
        ("toughness with temperature", {"service_temperature": None}),
        ("pull of a tensioner", {"preload__tensioner": None}),
    ],
)
def test_each_check_withdraws_its_line(line, without):
    assert line not in not_checked(stud()) and line in not_checked(stud(**without))


def test_a_stainless_nut_on_an_alloy_stud_asks_for_review():
    result = stud(nut__grade="A194 8M")
    assert (result.verdict, worst(result, "nut.strength").utilization) == ("review", pytest.approx(125 / 80))


def test_the_tensioner_pulls_more_on_a_short_stud():
    assert value(stud(), "preload.tensioner_stress") == pytest.approx((1.01 + 2 / 12) * 0.55 * 105 * KSI)
    assert status(stud(preload__stud_length="4 in", preload__max="63 %"), "preload.tensioner") == "fail"
    assert worst(stud(preload__stud_length=None), "preload.tensioner").missing == ("joint.grip_length",)


def test_a_named_flange_gives_the_tensioner_its_length_and_is_tested_cold():
    flange = {"joint": {"flange": "API 6BX 13-5/8 10K"}, "bolt__thread": "1 7/8-8 UN-2A", "loads": None}
    result = stud(**flange, preload__stud_length=None, service_temperature__max="200 °C")
    assert value(result, "preload.tensioner_factor") == pytest.approx(1.01 + 1.875 / (2 * 6.62), rel=1e-3)
    assert value(result, "load.yield_strength", "hydrotest") == pytest.approx(105 * KSI)
    assert value(result, "load.yield_strength", "rated pressure") == pytest.approx(632, rel=1e-3)


def test_the_torque_range_gives_the_preload_back():
    result = stud(preload={"min": "50 %", "max": "55 %", "friction": 0.13})
    for end in ("min", "max"):
        torque = f"{value(result, f'preload.{end}_torque') / 1000} Nm"
        torqued = stud(preload={"torque": torque, "friction": 0.13, "scatter": "5 %"})
        assert value(torqued, "preload.nominal") == pytest.approx(value(result, f"preload.{end}"))


@pytest.mark.parametrize(("hottest", "verdict"), [("250 °F", "pass"), ("392 °F", "fail")])
def test_heat_fails_a_stud_that_passes_within_the_api_rating(hottest, verdict):
    loads = [{"name": "service", "static": {"axial": "560 MPa"}}]
    assert stud(service_temperature__max=hottest, loads=loads).verdict == verdict


def test_the_rules_on_stress_and_shakedown_take_the_hot_yield_strength():
    loads = [{"name": "service", "static": {"axial": "560 MPa", "bending": "40 MPa"}}]
    cold, hot = (stud(service_temperature__max=hottest, loads=loads) for hottest in ("20 °C", "200 °C"))
    assert worst(hot, "stress.membrane").utilization == pytest.approx(560 / (0.83 * 632), rel=1e-3)
    assert value(hot, "shakedown.safety_factor") == pytest.approx(value(cold, "shakedown.safety_factor") * 632 / 724)


def test_a_hot_grade_without_figures_is_never_a_pass():
    bolt = {"thread": "2-8 UN-2A", "yield_strength": "105 ksi", "tensile_strength": "125 ksi"}
    assert stud(bolt=bolt).verdict == "review"
    stated = {"service_temperature__yield_strength": "90 ksi", "service_temperature__source": "Report 7"}
    assert stud(bolt=bolt, **stated).verdict == "pass"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"service_temperature__min": "400 °F"}, "service_temperature.min: is above max"),
        ({"service_temperature__max": None}, "service_temperature.max"),
        ({"service_temperature__max": "350"}, "service_temperature.max"),
        ({"service_temperature__yield_strength": "110 ksi"}, "at room temperature"),
        ({"preload__friction": 0.13}, "preload.tensioner: cannot stand beside"),
    ],
)
def test_bad_input_is_located(changes, said):
    assert said in refused(stud, **changes)
