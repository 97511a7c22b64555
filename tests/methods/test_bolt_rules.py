"""The core rules on whole specs, against hand calculations."""

import math

import pytest

from support import KSI, KSI_ROOT_INCH, ROOT_AREA_2_INCH, check, cycle, status, subsea_life, value, worst

SIX_A = {"design_basis": "API 6A", "environment": "air", "bolt__thread": "1-8 UNR-2A"}


def test_a_sound_flange():
    result = check()
    damage = 240 / subsea_life(9)
    assert result and result.verdict == "pass"
    assert value(result, "fatigue.damage") == pytest.approx(damage)
    assert (value(result, "fatigue.life"), value(result, "fatigue.allowable_life")) == pytest.approx(
        (20 / damage, 2 / damage)
    )
    assert value(result, "stress.max_surface") == pytest.approx(88 * KSI)
    assert value(result, "shakedown.safety_factor") == pytest.approx(1 / (84 / 105 + 4 / (3 * math.pi) * 4 / 105))
    factor = 0.205 + (0.162 - 0.205) * (1.8382 / 2 - 0.9) / 0.05
    assert value(result, "scc.k_applied") == pytest.approx(
        88 * math.sqrt(2 * math.pi) * factor * KSI_ROOT_INCH, rel=1e-4
    )
    assert value(result, "scc.allowable_stress") == pytest.approx(59 / math.sqrt(2 * math.pi) / factor * KSI, rel=1e-4)


@pytest.mark.parametrize(
    ("axial", "expected"), [("87.15 ksi", "pass"), (f"{87.15 * KSI!r} MPa", "pass"), ("87.1501 ksi", "fail")]
)
def test_exactly_on_the_limit_passes_in_any_units(axial, expected):
    assert status(check(loads__0__static__axial=axial), "stress.membrane") == expected


def test_make_up_is_a_load_of_its_own():
    result = check(design_basis="API 6A", preload={"min": "80 %", "max": "85 %"})
    assert (result.verdict, worst(result, "stress.membrane").load) == ("fail", "make-up")
    assert len({load.name for load in check(loads__0__name="Make-up").loads}) == 3


def test_forces_moments_and_the_tensile_stress_area():
    modulus = math.pi * (1.8382 * 25.4) ** 3 / 32
    result = check(loads__0__static={"axial": "900 kN", "bending": "-300 Nm"})
    assert value(result, "load.max_surface", "hydrotest") == pytest.approx(
        9e5 / ROOT_AREA_2_INCH + 3e5 / modulus, rel=1e-4
    )
    result = check(**SIX_A, preload={"min": "50 %", "max": "50 %", "area": "tensile_stress"})
    assert value(result, "preload.min") / (105 * KSI) == pytest.approx(0.548, abs=5e-4)


@pytest.mark.parametrize(("torque", "expected"), [(2400, "pass"), (2250, "review"), (2150, "fail")])
def test_scatter_alone_asks_for_review(torque, expected):
    # 2297 ft·lbf gives 145,458 lbf, and 50 % of yield on the root area takes 139,325 lbf: 2200 ft·lbf.
    result = check(design_basis="API 6A", preload={"torque": f"{torque} ft*lbf", "friction": 0.07, "scatter": "4 %"})
    assert status(result, "preload.minimum") == expected
    assert value(result, "preload.max") / value(result, "preload.min") == pytest.approx(1.04 / 0.96)


def life(log_a, m, stress_range):
    return 10**log_a / stress_range**m


@pytest.mark.parametrize(
    ("preload", "trough", "stress_range", "phase", "expected"),
    [
        ((67, 73), 73, 10, "I", life(10.410, 3.84, 10)),
        ((50, 55), 63, 10, "II", life(10.908, 4.008, 10)),
        ((50, 55), 63.1, 10, "I and II", life(10.410, 3.84, 10)),
        ((50, 56), 58, 10, "I and II", life(10.410, 3.84, 10)),
    ],
)
def test_the_preload_chooses_the_phase(preload, trough, stress_range, phase, expected):
    result = check(
        **SIX_A,
        preload={"min": f"{preload[0]} %", "max": f"{preload[1]} %"},
        loads=cycle(trough, trough + stress_range),
    )
    assert (value(result, "fatigue.phase"), value(result, "fatigue.damage")) == (phase, pytest.approx(1000 / expected))


def test_between_the_phases_each_range_takes_the_shorter_life():
    loads = [*cycle(60, 61), cycle(60, 85)[0] | {"name": "large"}]
    result = check(design_basis="API 6A", environment="air", preload={"min": "58 %", "max": "60 %"}, loads=loads)
    # At 2 in, Phase II is its 3 in curve, which crosses the Phase I curve near 10 ksi.
    assert value(result, "fatigue.damage") == pytest.approx(1000 / life(8.973, 2.923, 1) + 1000 / life(9.323, 3.27, 25))
    assert any("stands in" in note.text for note in result.notes)


def test_sizes_are_interpolated_in_log_diameter():
    part = math.log(1.5) / math.log(2)
    result = check(bolt__thread="1 1/2-8 UNR-2A", loads=cycle(73, 80))
    assert value(result, "fatigue.damage") == pytest.approx(
        1000 / life(8.662 + part * (7.680 - 8.662), 2.956 + part * (2.170 - 2.956), 7)
    )


@pytest.mark.parametrize(("size", "is_refit"), [("2", False), ("2.25", True), ("3", True)])
def test_a_refitted_curve_is_declared(size, is_refit):
    assert (
        any("refit" in note.text for note in check(bolt__thread=f"{size}-8 UNR-2A", bolt__grade="L43").notes)
        == is_refit
    )


def test_the_extrapolated_share_of_the_damage():
    (table,) = (
        t
        for t in check(loads=[*cycle(60, 77, "10 total"), cycle(73, 78)[0] | {"name": "small"}]).tables
        if t.id == "damage_by_load"
    )
    small, large = 1000 / subsea_life(5), 10 / subsea_life(17)
    assert table.rows[-1][-1] == pytest.approx(100 * small / (small + large))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"bolt__thread": "7/8-8 UNR-2A"}, "scope.diameter"),
        ({"bolt__thread": "2-8 UN-2A"}, "scope.thread_form"),
        ({"bolt__thread": "2-12 UNR-2A"}, "scope.pitch"),
        ({"bolt__thread": "M48x3"}, "scope.pitch"),
        ({"bolt__grade": "B7"}, "scope.grade"),
        ({"bolt__thread_process": "rolled after heat treatment"}, "scope.thread_process"),
        ({"bolt__quality": "BSL-2"}, "scope.quality"),
        ({"environment": "seawater"}, "scope.environment"),
        ({"sour": True}, "scope.environment"),
        ({"preload__min": "66 %"}, "preload.minimum"),
        ({"bolt__crack": {"shape": "one_sided", "depth": "0.1 mm", "length": "1 mm"}}, "scope.uncracked"),
    ],
)
def test_out_of_scope_gives_no_life(changes, rule):
    result = check(**changes)
    assert (status(result, rule), status(result, "fatigue.damage")) == ("fail", "incomplete")
    assert not {"fatigue.damage", "fatigue.life"} & result.values.keys()


@pytest.mark.parametrize(
    "field", ["preload", "preload__max", "nut", "bolt__max_yield", "bolt__coating", "fatigue__design_life", "loads"]
)
def test_a_missing_input_is_incomplete_and_named(field):
    result = check(**{field: None})
    assert result.verdict == "incomplete"
    assert any(field.replace("__", ".") in check.remedy for check in result.blocking)


def test_a_cycle_without_range_has_an_unbounded_life():
    assert value(check(loads=cycle(75, 75)), "fatigue.life") == math.inf


@pytest.mark.parametrize(
    ("max_yield", "hardness", "threshold"),
    [
        (130, "35 HRC", 59),
        (130.1, "35 HRC", 40),
        (160, "39 HRC", 40),
        (175, "345 HV", 27),
        (187, "30 HRC", 22),
        (209, "30 HRC", 8.5),
        (210, "30 HRC", 5),
        (120, "346 HV", 40),
        (120, "328 HBW", 40),
        (120, "40 HRC", 22),
    ],
)
def test_the_reference_threshold(max_yield, hardness, threshold):
    result = check(bolt__max_yield=f"{max_yield} ksi", bolt__max_hardness=hardness)
    assert value(result, "scc.k_threshold") == pytest.approx(threshold * KSI_ROOT_INCH)


def test_immunity_names_each_condition_missed():
    screw = {
        "design_basis": "general",
        "environment": "seawater",
        "riser_loads": None,
        "preload": {"min": "75 ksi", "max": "85 ksi"},
    }
    screw |= {
        "bolt": {"thread": "1/2-13", "grade": "Grade 8", "coating": "zinc_electroplated"},
        "loads": [{"name": "a", "static": {"axial": "85 ksi"}}],
    }
    immune = check(**screw)
    assert (immune.verdict, status(immune, "scc.immunity"), status(immune, "scc.threshold")) == (
        "pass",
        "pass",
        "not_applicable",
    )
    outside = check(**screw, bolt__thread="1-8", bolt__coating=None, loads__0__static__bending="1 ksi")
    assert status(outside, "scc.threshold") == "pass"
    for condition in ("bolt.coating is not given", "25.4 mm ≥ 25.4 mm", "surface stress"):
        assert condition in worst(outside, "scc.immunity").message


@pytest.mark.parametrize(("shape", "a", "b"), [("one_sided", 1.057, 0.788), ("two_sided", 1.0565, 0.8225)])
def test_shakedown_with_a_crack(shape, a, b):
    result = check(bolt__crack={"shape": shape, "depth": f"{0.125 * 1.8382 / 2:.6f} in", "length": "4 mm"})
    assert value(result, "shakedown.safety_factor") == pytest.approx(
        1 / (a * 0.8 + b * 3 * math.pi / 16 * 4 / 105), rel=1e-5
    )


def test_a_crack_beyond_the_tables_is_not_extrapolated():
    result = check(bolt__crack={"shape": "two_sided", "depth": "5 mm", "length": "4 mm"})
    assert (status(result, "shakedown.crack_range"), status(result, "shakedown.ratcheting")) == ("review", "incomplete")


def test_the_papers_insufficient_margin():
    result = check(loads__0__static={"axial": "84 ksi", "bending": "42 ksi"})
    assert (value(result, "shakedown.safety_factor"), status(result, "shakedown.ratcheting")) == (
        pytest.approx(1.031, abs=5e-4),
        "fail",
    )
