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
    assert twisted(0).verdict == "pass"


@pytest.mark.parametrize(
    ("shear", "changes", "rule"),
    [
        (440, {"loads__0__count": "1 total"}, "rotary.life_range"),
        (400, {"loads__0__count": "1e4 total"}, "rotary.stress_margin"),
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
    opening = 133e3 / (0.1 * 14.3) / pin
    result = boltcheck.check(tool_joint(133, 100))
    assert worst(result, "rotary.shoulder").utilization == pytest.approx(100e3 / area / opening)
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
