import json
import math

import pytest
from published import tool_joint

import boltcheck

from support import changed, refused, status, value, worst

HEADER = "sxx [MPa],syy [MPa],szz [MPa],sxy [MPa],syz [MPa],sxz [MPa]"
SPEC = {
    "kind": "rotary_shouldered",
    "id": "TJ",
    "environment": "air",
    "material": {"grade": "42CrMo4"},
    "fatigue": {"design_factor": 3},
    "loads": [{"name": "drilling", "stress_cycle": {"file": "root.csv"}, "count": "1000 total"}],
}


@pytest.fixture
def twisted(write):
    def run(shear, **changes):
        write("root.csv", f"{HEADER}\n0,0,0,{shear},0,0\n0,0,0,{-shear},0,0\n")
        return boltcheck.check(changed(SPEC, **changes))

    return run


def test_life_and_damage(twisted):
    result = twisted(400)
    assert (result.verdict, value(result, "dang_van.slope")) == ("pass", pytest.approx(0.45))
    assert (value(result, "dang_van.life"), value(result, "fatigue.damage")) == pytest.approx(
        (36_927, 1000 / 36_927), rel=2e-5
    )
    assert value(result, "rotary.stress_factor") == pytest.approx((260 + 678 * 3000**-0.15) / 400)


def test_at_the_fatigue_limit_the_life_is_unbounded_and_null_in_json(twisted):
    result = twisted(260)
    assert (value(result, "dang_van.life"), value(result, "fatigue.damage")) == (math.inf, 0)
    assert json.loads(boltcheck.dump_result(result))["values"]["dang_van.life"]["value"] is None


@pytest.mark.parametrize(
    ("shear", "changes", "rule"),
    [
        (440, {"loads__0__count": "1 total"}, "rotary.life_range"),
        (400, {"loads__0__count": "1e4 total"}, "rotary.stress_margin"),
        (280, {"loads__0__count": "7e5 total"}, "rotary.tested_lives"),
        (0, {}, "rotary.stress_cycle"),
        (300 / 145, {}, "rotary.stress_cycle"),
        (300, {"material__tested_cycles": 1e7}, "rotary.material"),
        (300, {"material__torsion_limit": "250 MPa", "material__source": "Report 3"}, "rotary.fatigue_limits"),
        (300, {"environment": "seawater"}, "rotary.environment"),
        (300, {"fatigue__stress_reduction": True}, "rotary.stress_reduction"),
        (300, {"material__torsion_limit": "300 MPa"}, "rotary.material"),
        (300, {"fatigue__design_factor": 2}, "fatigue.design_factor"),
    ],
)
def test_reviews(shear, changes, rule, twisted):
    assert [(check.id, check.status) for check in twisted(shear, **changes).blocking] == [(rule, "review")]


def test_the_reduction_and_own_constants(twisted):
    assert value(twisted(400, fatigue__stress_reduction=True), "dang_van.equivalent_stress") == pytest.approx(356)
    own = {
        "torsion_limit": "300 MPa",
        "bending_limit": "500 MPa",
        "life_coefficient": "1000 MPa",
        "life_exponent": 0.2,
        "source": "Report 3",
    }
    assert value(twisted(400, material=own), "dang_van.life") == pytest.approx(1e5)
    assert (
        "material.life_exponent"
        in worst(twisted(400, material=own, material__life_exponent=None), "rotary.damage").missing
    )


def test_the_worst_node_governs_and_loads_add(write):
    rows = [f"{node},0,0,0,{sign * shear},0,0" for sign in (1, -1) for node, shear in ((7, 300), (12, 400), (9, 350))]
    write("root.csv", "\n".join([f"Node,{HEADER}", *rows, "9,0,0,0,0,0,0"]))
    result = boltcheck.check(changed(SPEC, loads=[SPEC["loads"][0], SPEC["loads"][0] | {"name": "again"}]))
    assert value(result, "dang_van.worst_point") == "node 12 (of 3), in drilling"
    assert value(result, "fatigue.damage") == pytest.approx(2000 / 36_927, rel=2e-5)


@pytest.mark.parametrize(
    ("text", "changes", "said"),
    [
        (f"{HEADER}\n1,0,0,0,0,0\n", {}, "only one step"),
        (f"node,{HEADER}\n1,1,0,0,0,0,0\n1,2,0,0,0,0,0\n2,1,0,0,0,0,0\n", {}, "root.csv:4: node 2"),
        (f"{HEADER[:-10]}\n1,0,0,0,0\n2,0,0,0,0\n", {}, "no column is named sxz"),
        ("", {"material__torsion_limit": "200 MPa"}, "above half"),
        ("", {"material__grade": "S355"}, "not a known material"),
    ],
)
def test_bad_input(text, changes, said, write):
    write("root.csv", text)
    assert said in refused(boltcheck.check, changed(SPEC, **changes))


def test_the_closed_form_never_gives_an_unqualified_pass():
    result = boltcheck.check(tool_joint(433, 20))
    assert [(check.id, check.status) for check in result.blocking] == [("rotary.model", "review")]


def test_the_closed_form_by_hand():
    area, pin = math.pi * (20**2 - 10.4**2), math.pi * (15.8**2 - 10.4**2)
    opening = 36_390 / (area - pin)  # sooner than by Eq. 4, since the pin has less than half of the area
    result = boltcheck.check(tool_joint(133, 100))
    assert worst(result, "rotary.shoulder").utilization == pytest.approx(100e3 / area / opening, rel=2e-5)
    assert value(result, "load.elastic_range", "test") == pytest.approx(5.57 * 100e3 / pin)  # the box
    assert [status(boltcheck.check(tool_joint(133, 200)), f"rotary.{rule}") for rule in ("shoulder", "shakedown")] == [
        "fail",
        "fail",
    ]


def test_rotating_bending_by_hand():
    load = {"name": "test", "rotating_bending": "200 Nm", "count": "1 total"}
    result = boltcheck.check(changed(tool_joint(433, 0), loads=[load]))
    assert value(result, "load.elastic_range", "test") == pytest.approx(
        2 * 5.57 * 200e3 * 15.8 / (math.pi / 4 * (15.8**4 - 10.4**4))
    )


@pytest.mark.parametrize(
    "changes",
    [
        {"inner_radius": "21 mm"},
        {"thread_radius": "28.6 mm"},
        {"pin__outer_radius": "31.6 mm"},
        {"box__inner_radius": "16 mm"},
        {"inner_radius": "-1 mm"},
    ],
)
def test_impossible_radii(changes):
    assert "joint." in refused(
        boltcheck.check, changed(tool_joint(433, 20), **{f"joint__{key}": text for key, text in changes.items()})
    )


def blocking(result):
    return {check.id: check.status for check in result.blocking}


def test_dividing_a_long_load_does_not_bring_it_within_the_tested_lives(twisted):
    half = SPEC["loads"][0] | {"count": "4e5 total"}
    assert twisted(280, loads=[half]).verdict == "pass"
    assert blocking(twisted(280, loads=[half, half | {"name": "more"}])) == {"rotary.tested_lives": "review"}
    longer = {"material__tested_cycles": 1e7, "material__source": "Report 3"}
    assert twisted(280, loads=[half, half | {"name": "more"}], **longer).verdict == "pass"


@pytest.mark.parametrize("reduced", [False, True])
def test_an_elastic_stress_is_found_at_any_node_and_before_any_reduction(reduced, write):
    rows = ["1,0,0,0,300,0,0", "1,0,0,0,-300,0,0", "2,0,0,-1050,0,0,0", "2,0,0,-1000,0,0,0"]
    write("root.csv", "\n".join([f"node,{HEADER}", *rows]))
    result = boltcheck.check(changed(SPEC, fatigue__stress_reduction=reduced))
    assert value(result, "dang_van.worst_point").startswith("node 1")
    assert worst(result, "rotary.stress_level").utilization == pytest.approx(1050 / (1.25 * 835))


def root_rows(spec):
    return next(table.rows for table in boltcheck.check(spec).tables if table.id == "root_stress")


@pytest.mark.parametrize(
    ("torque", "tension", "force", "elastic", "equivalent"),
    [(433, 113, 118_474, (1485, 2214), 423.0), (133, 105, 36_390, (456, 1316), 421.4)],
)
def test_check_values_of_the_pin(torque, tension, force, elastic, equivalent):
    spec = tool_joint(torque, tension)
    assert value(boltcheck.check(spec), "rotary.shoulder_force") == pytest.approx(force, abs=0.5)
    pin = root_rows(spec)[0]
    assert (pin[2:4], pin[-1]) == (pytest.approx(elastic, abs=0.5), pytest.approx(equivalent, abs=0.05))


def test_the_defaults_of_farrs_formula():
    result = boltcheck.check(changed(tool_joint(433, 20), joint__thread_angle=None, joint__shoulder_radius=None))
    # 433,000 / (0.25266 + 0.1 × 14.3 / 0.86603 + 0.1 × (15.8 + 20) / 2)
    assert value(result, "rotary.shoulder_force") == pytest.approx(117_221, abs=1)


def test_a_joint_without_a_lead_opens_and_is_incomplete():
    result = boltcheck.check(changed(tool_joint(433, 20), joint__lead=None))
    assert result.verdict == "incomplete"
    assert {tuple(check.missing) for check in result.blocking if check.status == "incomplete"} == {("joint.lead",)}


@pytest.mark.parametrize("friction", [{"min": 0.08, "max": 0.14}, [0.08, 0.14]])
@pytest.mark.parametrize("torque", [133, 433])
def test_each_rule_takes_the_worse_end_of_the_friction(friction, torque):
    def utilizations(friction):
        # A box with a mild notch, so that the pin governs.
        result = boltcheck.check(changed(tool_joint(torque, 105, friction), joint__box__kt_tension=2))
        rules = ("shoulder", "shakedown", "section_yield", "damage")
        return [worst(result, f"rotary.{rule}").utilization for rule in rules]

    assert utilizations(friction) == pytest.approx(list(map(max, utilizations(0.08), utilizations(0.14))))
    assert utilizations(0.08) != pytest.approx(utilizations(0.14))


def test_a_torque_that_yields_the_pin_is_not_hidden_by_neubers_rule():
    # 1500 N·m gives 410.4 kN, which is 923 MPa on the pin's 444.5 mm².
    result = boltcheck.check(tool_joint(1500, 1))
    assert value(result, "load.section_stress", "test") == pytest.approx(924.5, abs=0.5)
    assert blocking(result) == {"rotary.section_yield": "review", "rotary.model": "review"}


def test_bending_must_state_its_tension():
    load = {"name": "test", "rotating_bending": "200 Nm", "count": "1 total"}
    statuses = [
        status(boltcheck.check(changed(tool_joint(433, 0), loads=[load | more])), "rotary.steady_tension")
        for more in ({}, {"tension": "0 kN"})
    ]
    assert statuses == ["review", "pass"]


def test_the_pins_inertia_and_its_bending_stress_by_hand():
    load = {"name": "test", "tension": "0 kN", "rotating_bending": "200 Nm", "count": "1 total"}
    spec = changed(tool_joint(433, 0), loads=[load])
    # π/4 × (62,320.1 − 11,698.6)
    assert value(boltcheck.check(spec), "pin.inertia") == pytest.approx(39_758.1, abs=0.1)
    # Eq. 21 less its steady part: 2 K_t (M R_e / I_pin − M R_E / I_TJ) = 11.14 × (79.481 − 34.342)
    trough, peak = root_rows(spec)[0][2:4]
    assert peak - trough == pytest.approx(502.85, abs=0.02)


def test_the_lowest_stress_and_the_trough_by_hand():
    spec = changed(tool_joint(433, 100), loads__0__tension_cycle={"from": "100 kN", "to": "40 kN"})
    # 40,000 N over π (400 − 108.16) = 916.84 mm²
    assert value(boltcheck.check(spec), "load.low_stress", "test") == pytest.approx(43.628, abs=1e-3)
    # The box carries the tension alone: 5.57 × 40,000 / 444.47
    assert root_rows(spec)[1][2] == pytest.approx(501.27, abs=0.01)


@pytest.mark.parametrize(
    ("field", "given", "said"),
    [
        ("friction", {"min": 0.12, "max": 0.08}, "joint.friction.min: is above max"),
        ("friction", {"min": 0.08}, "joint.friction.max: is missing"),
        ("friction", {"min": 0.08, "mx": 0.1}, "max"),
        ("friction", [0.08], "is not a range"),
        ("friction", 8, "is not below 1"),
        ("thread_angle", 60, "60 deg"),
        ("shoulder_radius", "35.8 mm", "joint.shoulder_radius: is not between"),
    ],
)
def test_bad_make_up_input(field, given, said):
    assert said in refused(boltcheck.check, changed(tool_joint(433, 20), **{f"joint__{field}": given}))
