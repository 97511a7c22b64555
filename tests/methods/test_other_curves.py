import math

import pytest

from support import changed, check, cycle, refused, status, subsea_life, value, worst


def metric(curve, size="M24x3", stress_range=50, count="1 total", **changes):
    bolt = {
        "thread": size,
        "grade": "B7",
        "thread_process": "rolled_after_heat_treatment",
        "max_yield": "120 ksi",
        "reduction_of_area": "50 %",
    }
    spec = {
        "design_basis": "general",
        "environment": "air",
        "bolt": bolt,
        "preload": {"min": "300 MPa", "max": "300 MPa"},
    }
    return check(**spec | {"fatigue__curve": curve, "loads": cycle(300, 300 + stress_range, count, "MPa")} | changes)


def life(result):
    return 1 / value(result, "fatigue.damage")


def on_stress_area(stress_range, diameter, pitch):
    return stress_range * ((diameter - 1.226869 * pitch) / (diameter - 0.938194 * pitch)) ** 2


@pytest.mark.parametrize(
    ("name", "air", "protected", "flat", "free"),
    [
        ("f1", 11.699, 11.299, 14.832, 11.222),
        ("g", 11.398, 10.998, 14.330, 10.921),
        ("w3", 10.970, 10.570, 13.617, 10.493),
    ],
)
def test_dnv(name, air, protected, flat, free):
    for environment, stress_range, log_a, m in (
        ("air", 80, air, 3),
        ("air", 15, flat, 5),
        ("seawater_cp", 80, protected, 3),
        ("seawater_cp", 35, flat, 5),
        ("seawater", 15, free, 3),
    ):
        result = metric(f"dnv-rp-c203-{name}", stress_range=stress_range, environment=environment)
        assert life(result) == pytest.approx(10**log_a / on_stress_area(stress_range, 24, 3) ** m)


def test_dnv_size_effect():
    assert life(metric("dnv-rp-c203-f1", "M48x5", 80)) == pytest.approx(
        10**11.699 / (on_stress_area(80, 48, 5) * (48 / 25) ** 0.25) ** 3
    )


def test_eurocode():
    def at(level, **changes):
        return value(
            metric("en-1993-1-9", "M36x4", level / on_stress_area(1, 36, 4) * (30 / 36) ** 0.25 / 1.35, **changes),
            "fatigue.damage",
        )

    assert [1 / at(level) for level in (50, 36.84, 20.24)] == pytest.approx([2e6, 5e6, 1e8], rel=2e-3)
    assert at(20.2) == 0
    assert at(100, fatigue__partial_factor=1.15) == pytest.approx((2 * 1.15 / 1.35) ** 3 / 2e6)
    assert status(metric("en-1993-1-9", fatigue__partial_factor=1.15), "curve.partial_factor") == "review"


def pnae_cycle(name, *, stress_range):
    steel = {"thread": "M52x4", "thread_process": "cut", "yield_strength": "800 MPa", "tensile_strength": "910 MPa"}
    result = check(
        design_basis="general",
        environment="air",
        bolt=steel | {"reduction_of_area": "50 %"},
        fatigue__curve="pnae",
        preload={"min": "1 ksi", "max": "1 ksi"},
        loads=cycle(0, stress_range, "1 total", "MPa"),
    )
    return value(result, name, "service")


def test_both_lines_of_the_pnae_formula():
    lives = [pnae_cycle(f"cycle.life_by_{margin}", stress_range=300) for margin in ("stress", "cycles")]
    assert lives == pytest.approx([1425, 688], abs=1)
    # Above yield: Neuber's rule gives 16 × 250 / 800 = 5, and the margin on cycles is 5.
    elastic = 325.78 / (1 + 325.78 / 910)
    expected = (207_000 * 1.15 * math.log10(2) / (1.5 * (1250 - elastic))) ** (1 / 0.542) / 20
    assert 1 / pnae_cycle("load.damage", stress_range=500) == pytest.approx(expected)


@pytest.mark.parametrize("curve", ["asme-bolting", "pnae"])
def test_below_the_end_of_a_low_cycle_curve_is_review_not_zero_damage(curve):
    for stress_range in (0.5, 5):
        result = metric(curve, stress_range=stress_range, count="1e8 total")
        assert (result.verdict, status(result, "curve.low_cycle_end"), status(result, "fatigue.damage")) == (
            "review",
            "review",
            "review",
        )
    assert metric(curve, stress_range=150).verdict == "pass"


def test_pnae_has_its_own_stress_limits():
    assert worst(metric("pnae", stress_range=180), "pnae.membrane").utilization == pytest.approx(
        480 / (0.65 * 723.95), rel=1e-5
    )


@pytest.mark.parametrize(
    ("curve", "changes", "rule"),
    [
        ("en-1993-1-9", {"environment": "seawater_cp"}, "curve.environment"),
        ("dnv-rp-c203-w3", {"sour": True}, "curve.environment"),
        ("dnv-rp-c203-f1", {"bolt__thread_process": "cut"}, "curve.thread_process"),
        ("pnae", {"bolt__grade": "B7M"}, "curve.strength"),
        (
            "dnv-rp-c203-g",
            {"bolt__crack": {"shape": "one_sided", "depth": "0.1 mm", "length": "1 mm"}},
            "curve.uncracked",
        ),
    ],
)
def test_each_curve_has_its_scope(curve, changes, rule):
    result = metric(curve, **changes)
    assert (status(result, rule), status(result, "fatigue.damage"), status(result, "scope.diameter")) == (
        "fail",
        "incomplete",
        "not_applicable",
    )


def test_a_scope_failure_names_the_curves_that_would_cover_the_bolt():
    assert "bolt: dnv-rp-c203-w3;" in worst(check(bolt__grade="B7"), "scope.grade").remedy
    assert "en-1993-1-9, asme-bolting, pnae" in worst(check(bolt__grade="B7", environment="air"), "scope.grade").remedy
    assert "No other curve" in worst(check(sour=True), "scope.environment").remedy


def test_another_curve_cannot_quietly_pass_what_21tr2_fails():
    small_and_many = {"loads": cycle(73, 74, "1e7 total")}
    assert check(**small_and_many).verdict == "fail"
    result = check(**small_and_many, fatigue__curve="dnv-rp-c203-w3")
    assert (status(result, "fatigue.damage"), status(result, "fatigue.curve_choice")) == ("pass", "review")


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"bolt__grade": "B7"}, "review"),
        ({"bolt__quality": "BSL-1"}, "review"),
        ({"bolt__quality": None}, "review"),
        ({"bolt__thread": "2-12 UN-2A"}, "review"),
        ({"design_basis": "general", "bolt__quality": "BSL-1", "bolt__thread": "2-8 UN-2A"}, "review"),
        ({"design_basis": "general", "bolt__thread": "M52x4"}, "pass"),
        ({"bolt__thread_process": "rolled_after_heat_treatment"}, "pass"),
        ({"bolt__thread": "3 1/2-8 UNR-2A", "bolt__grade": "L43"}, "pass"),
    ],
)
def test_nor_can_it_pass_a_worse_stud(changes, expected):
    result = check(loads=cycle(73, 74, "1e7 total"), fatigue__curve="dnv-rp-c203-w3", **changes)
    assert (status(result, "fatigue.damage"), status(result, "fatigue.curve_choice")) == ("pass", expected)


def test_nor_the_same_stud_without_its_cathodic_protection():
    result = check(loads=cycle(73, 73.25, "2e8 total"), fatigue__curve="dnv-rp-c203-w3", environment="seawater")
    assert value(result, "fatigue.tested_damage") == pytest.approx(2e8 / subsea_life(0.25))
    assert (status(result, "fatigue.damage"), status(result, "fatigue.curve_choice")) == ("pass", "review")


def test_the_damage_on_the_tested_curves_by_hand():
    # API TR 21TR2, Figure 7: log N = 7.680 − 2.170 log Δσ, so 1 ksi lasts 47,863,009 cycles and 9 ksi 406,717.
    shut_in = {"from": {"axial": "73 ksi"}, "to": {"axial": "80 ksi", "bending": "2 ksi"}}
    loads = [*cycle(73, 74, "5e5 / yr"), {"name": "shut-in", "cycle": shut_in, "count": "12 / yr"}]
    result = check(loads=loads, fatigue__curve="dnv-rp-c203-w3", bolt__quality="BSL-1")
    damage = 1e7 / 47_863_009 + 240 / 406_717
    assert value(result, "fatigue.tested_damage") == pytest.approx(damage, rel=1e-6)
    assert worst(result, "fatigue.curve_choice").utilization == pytest.approx(10 * damage, rel=1e-6)


def test_f1_needs_a_thread_that_is_rolled_last_unless_w3_would_pass_too():
    def outcome(count, **changes):
        return status(metric("dnv-rp-c203-f1", count=count, **changes), "curve.rolled_last")

    assert outcome("2e5 total", bolt__coating="none") == "pass"
    assert outcome("2e5 total", bolt__coating="hot_dip_galvanized") == "review"
    assert outcome("2e5 total") == "incomplete"
    assert outcome("2e4 total", bolt__coating="hot_dip_galvanized") == "pass"
    assert value(metric("dnv-rp-c203-f1"), "fatigue.damage") * 16.5 > value(metric("dnv-rp-c203-w3"), "fatigue.damage")
    slight = [life(metric(f"dnv-rp-c203-{name}", stress_range=5)) for name in ("f1", "w3")]
    assert slight[0] / slight[1] == pytest.approx(16.41, abs=0.01)


def test_the_dnv_curves_in_water_are_for_softer_steel():
    def outcome(**changes):
        return status(check(fatigue__curve="dnv-rp-c203-w3", **changes), "curve.strength_in_water")

    assert outcome(bolt__grade="B7") == outcome(bolt__grade="B7", bolt__yield_strength="690 MPa") == "review"
    assert outcome(bolt__grade="B7M") == "pass"
    assert outcome() == "pass"  # API TR 21TR2 tested this very stud in seawater, and passes it


def test_a_partial_factor_is_never_dropped_in_silence():
    def outcome(count):
        return status(check(loads=cycle(73, 80, count), fatigue__partial_factor=1.35), "curve.unused_partial_factor")

    assert (outcome("1e4 total"), outcome("6e4 total")) == ("pass", "review")
    assert metric("asme-bolting", stress_range=150, fatigue__partial_factor=1.35).verdict == "review"


@pytest.mark.parametrize(("trough", "cycles"), [(40, 1012), (45, 715)])
def test_the_highest_stress_chooses_the_asme_curve(trough, cycles):
    # A range of 50 ksi is an amplitude of 100 ksi at the root; 2.7 S_m is 94.5 ksi.
    result = metric("asme-bolting", loads=cycle(trough, trough + 50, "1 total"))
    assert life(result) == pytest.approx(cycles, abs=1)
    assert any("stress limits of the ASME code" in note.text for note in result.notes)


@pytest.mark.parametrize("curve", ["asme-bolting", "pnae"])
def test_a_low_cycle_curve_is_not_flattered_by_the_spec(curve):
    assert metric(curve, stress_range=150, bolt__modulus="229 GPa").verdict == "review"
    lowered = {"bolt__grade": "12.9", "bolt__tensile_strength": "1140 MPa", "bolt__max_yield": None}
    assert status(metric(curve, stress_range=150, **lowered), "curve.strength") == "fail"
    weaker = metric(curve, stress_range=400, bolt__tensile_strength="730 MPa")
    assert life(weaker) <= life(metric(curve, stress_range=400))


@pytest.mark.parametrize("curve", ["asme-bolting", "pnae"])
def test_a_few_small_cycles_cannot_change_the_verdict_on_a_low_cycle_curve(curve):
    result = metric(curve, stress_range=5, count="9e4 total")
    assert (result.verdict, value(result, "fatigue.damage_bound")) == ("pass", pytest.approx(0.09))
    assert any("too small for the low-cycle curve" in note.text for note in result.notes)
    assert metric(curve, stress_range=5, count="1.1e5 total").verdict == "review"


def test_the_other_curves_are_shown_for_information():
    (table,) = (table for table in check().tables if table.id == "other_curves")
    assert table.rows[0][:2] == [
        "dnv-rp-c203-w3",
        pytest.approx(value(check(fatigue__curve="dnv-rp-c203-w3"), "fatigue.damage")),
    ]


COVERS = {
    "environments": "air",
    "thread_processes": "rolled_after_heat_treatment",
    "min_diameter": "20 mm",
    "max_diameter": "30 mm",
    "min_level": "20 MPa",
    "max_level": "100 MPa",
    "max_mean_stress": "400 MPa",
}
CURVE = {
    "kind": "sn_curve",
    "title": "Own",
    "source": "Report 1",
    "measure": "range",
    "area": "root",
    "unit": "MPa",
    "lines": [{"m": 3, "log_a": 12}],
    "covers": COVERS,
}


def test_a_curve_file_is_held_to_its_limits(write):
    own = {"file": str(write("curve.yaml", CURVE))}
    result = metric(own)
    assert (result.verdict, life(result)) == ("pass", pytest.approx(1e12 / 50**3))
    assert "curve.yaml" in result.audit.sha256
    assert status(metric(own, "M36"), "curve.diameter") == "fail"
    assert [status(metric(own, stress_range=size), "curve.stress_range") for size in (19, 101)] == ["review", "review"]
    write("curve.yaml", {key: item for key, item in CURVE.items() if key != "source"})
    assert status(metric(own), "fatigue.curve_choice") == "review"
    write("curve.yaml", CURVE | {"covers": {"environments": "air"}})
    assert metric(own).verdict == "incomplete"
    write("curve.yaml", CURVE | {"lines": [{"m": -3, "log_a": 12}]})
    assert "curve.yaml:8: lines[1].m" in refused(metric, own)


@pytest.mark.parametrize(
    ("slip", "changes", "rule", "expected"),
    [
        ({"covers__max_mean_stress": None}, {}, "curve.mean_stress", "review"),
        ({"covers__max_mean_stress": "320 MPa"}, {}, "curve.mean_stress", "review"),  # the preload is 300, the mean 325
        ({"source": "TBD"}, {}, "fatigue.curve_choice", "review"),
        ({"unit": "ksi"}, {}, "curve.credible", "review"),
        ({"partial_factor": 0.74}, {}, "curve.partial_factor", "review"),
        ({"covers__any_size": True}, {"size": "M36"}, "curve.diameter", "fail"),
        ({}, {"sour": True}, "curve.environment", "fail"),
        ({"covers__sour": True}, {"sour": True}, "curve.environment", "pass"),
        ({"lines": [{"m": 3, "log_a": 12, "until": 5e6}, {"m": 5, "log_a": 18.534}]}, {}, "curve.knees", "review"),
        ({"lines": [{"m": 3, "log_a": 12, "until": 5e6}, {"m": 5, "log_a": 15.534}]}, {}, "curve.knees", "pass"),
        ({"lines__0__until": 2e6}, {"count": "8.1e5 total"}, "curve.early_cut_off", "review"),  # N is 8e6
        ({"lines__0__until": 2e6}, {"count": "7.9e5 total"}, "curve.early_cut_off", "pass"),
        ({"lines_in": {"air": [{"m": 3, "log_a": 11}]}}, {"count": "1e5 total"}, "fatigue.damage", "fail"),
        ({"lines_in": {"in air": [{"m": 3, "log_a": 11}]}}, {}, "fatigue.damage", "incomplete"),
        ({"lines_in": {"air": [{"m": 3}]}}, {}, "fatigue.damage", "incomplete"),
    ],
)
def test_slips_in_a_curve_file(slip, changes, rule, expected, write):
    own = {"file": str(write("curve.yaml", changed(CURVE, **slip)))}
    assert status(metric(own, **changes), rule) == expected


def test_another_alloy_passes_in_air_on_a_curve_of_its_own(write):
    alloy = {"bolt__grade": "Alloy 718", "bolt__yield_strength": "120 ksi", "bolt__tensile_strength": "150 ksi"}
    assert metric({"file": str(write("curve.yaml", CURVE))}, **alloy).verdict == "pass"
    assert status(metric("en-1993-1-9", **alloy), "material.family") == "review"
