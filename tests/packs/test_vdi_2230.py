"""The kind `vdi_2230` on whole specs. Its published examples and its formulas' own cases are in the pack."""

import math
import random

import pytest
import yaml
from scipy.integrate import quad

import boltcheck
from boltcheck.library import library_of

from support import ROOT, SPECS, changed, status, value, worst

PACK = ROOT / "rules/vdi-2230"
STARTER = yaml.safe_load((PACK / "starters/vdi-2230.yaml").read_text(encoding="utf-8"))
TAPPED = {"nut": None, "tapped_hole": {"engagement": "18 mm", "material": "S355"}}
OFFSET = {"load": "10 mm", "face_width": "30 mm", "face_length": "36 mm"}
WASHER = {"thickness": "2.5 mm", "washer_diameter": "24 mm", "modulus": "205 GPa", "bearing_limit": "1000 MPa"}
ALUMINIUM = {"thickness": "20 mm", "material": "AlMgSi1 F31"}


def check(**changes):
    return boltcheck.check(changed(STARTER, **changes))


def test_the_starter_passes_and_gives_the_torque_of_table_a1(cli):
    assert cli("init", "joint.yaml", "--example", "vdi-2230").code == 0
    result = boltcheck.check("joint.yaml")
    assert result.verdict == "pass"
    assert value(result, "vdi.torque") == pytest.approx(73e3, rel=0.01)  # M12, class 8.8, friction 0.10


def test_the_example_spec_passes_and_its_report_has_the_steps_in_order():
    result = boltcheck.check(SPECS / "gearbox-cover.yaml")
    html = boltcheck.render_html(result)
    steps = [title for title in result.families.values() if title.startswith("R") and title != "R11 Nut"]
    assert result.verdict == "pass"
    assert [title.split()[0] for title in steps] == [f"R{step}" for step in (1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13)]
    assert all(title in html for title in steps)


def test_the_pack_binds_no_python_and_claims_no_primary_source_in_vdi_2230():
    files = [file.content for file in library_of().files("vdi_2230") if file.pack.name in ("vdi-2230", "engagement")]
    bindings = [each for file in files for each in (*file.values.values(), *file.constraints, *file.exhibits)]
    assert bindings and not any(each.method for each in bindings)
    book = library_of().book("vdi_2230")
    sources = [each.source for each in (*book.definitions.values(), *book.rules.values()) if each.source]
    assert {source.provenance for source in sources if source.document == "vdi-2230"} == {"secondary", "unconfirmed"}


def integrated_resilience(layers, *, start, hole, outer, is_tapped):
    """The integral of dz / (E A) along the compressed body."""
    grip = sum(thickness for thickness, _ in layers)
    if is_tapped:
        slope = 0.348 + 0.013 * math.log(grip / start) + 0.193 * math.log(outer / start)
    else:
        slope = 0.362 + 0.032 * math.log(grip / start / 2) + 0.153 * math.log(outer / start)

    def per_area(depth):
        from_face = depth if is_tapped else min(depth, grip - depth)
        return 4 / (math.pi * (min(start + 2 * slope * from_face, outer) ** 2 - hole**2))

    total = top = 0.0
    for thickness, modulus in layers:
        total += quad(per_area, top, top + thickness, limit=200)[0] / modulus
        top += thickness
    return total


@pytest.mark.parametrize("seed", range(12))
def test_layers_give_as_the_integral_along_their_cone(seed):
    draw = random.Random(seed)
    layers = [(draw.randint(6, 30), draw.choice([70e3, 110e3, 205e3])) for _ in range(draw.randint(2, 4))]
    outer, is_tapped = (16, 25, 200)[seed % 3], seed % 2 == 1  # a sleeve, a cone with a sleeve, and a whole cone
    result = check(
        plates=[{"thickness": f"{thickness} mm", "modulus": f"{modulus} MPa"} for thickness, modulus in layers],
        joint={"outer_diameter": f"{outer} mm", "cone_diameter": "17 mm", "hole_diameter": "13 mm"},
        **(TAPPED if is_tapped else {}),
    )
    expected = integrated_resilience(layers, start=17, hole=13, outer=outer, is_tapped=is_tapped)
    assert value(result, "vdi.plate_resilience") == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(("outer", "load_factor"), [("110 mm", 0.183), ("400 mm", 0.103)])
def test_a_large_inch_stud_with_two_nuts(outer, load_factor):
    result = check(
        bolt={"thread": "2-8 UN-2A", "grade": "B7", "head": "stud", "free_thread": "300 mm"},
        nut={"bearing_diameter": "75 mm"},
        plates=[{"thickness": "300 mm", "material": "42CrMo4"}],
        joint={"hole_diameter": "54 mm", "outer_diameter": outer},
    )
    assert value(result, "vdi.load_factor") == pytest.approx(load_factor, abs=0.001)
    assert status(result, "vdi.preload") == "review"


@pytest.mark.parametrize(
    ("changes", "rules"),
    [
        ({"bolt__thread_process": "cut"}, {"vdi.alternating_stress"}),
        ({"bolt__thread_process": None}, {"vdi.alternating_stress"}),
        ({"environment": "seawater"}, {"vdi.environment", "vdi.alternating_stress"}),
        (
            {"joint__gasket": True},
            {"vdi.preload", "vdi.working_stress", "vdi.alternating_stress", "vdi.residual_clamp", "vdi.slip"},
        ),
        ({"tightening__factor": 1.2}, {"vdi.tightening_factor"}),
        ({"eccentricity": OFFSET | {"load": "1 mm", "face_width": "40 mm"}}, {"vdi.face_width"}),
        ({"joint__outer_diameter": "36 m"}, {"inputs.plausible"}),
    ],
)
def test_outside_the_method_the_affected_rules_ask_for_review(changes, rules):
    result = check(**changes)
    assert result.verdict == "review"
    assert {each.id for each in result.blocking} == rules


@pytest.mark.parametrize(
    "stated",
    [
        {"joint__load_introduction": 0.3},
        {"joint__load_introduction": 1},
        {"tightening__factor": 1.6},
        {"joint__roughness": "5 um"},
        {"bolt__free_thread": "40 mm"},
        {"friction__interface": 0.15},
        {"loads__transverse_alternates": False},
        {"loads__axial__min": "3 kN"},
    ],
)
def test_leaving_a_figure_out_is_never_kinder(stated):
    bare = {
        "joint__roughness": None,
        "bolt__free_thread": None,
        "friction__interface": None,
        "loads__transverse": "1 N",
    }
    without, told = check(**bare), check(**(bare | stated))
    for rule in ("vdi.preload", "vdi.working_stress", "vdi.alternating_stress", "vdi.slip"):
        assert worst(without, rule).utilization >= worst(told, rule).utilization * (1 - 1e-9), rule


def test_a_soft_plate_is_checked_under_a_hard_washer():
    result = check(plates=[WASHER | {"thickness": "1 mm"}, ALUMINIUM, STARTER["plates"][1]])
    (soft,) = (each for each in result.checks if each.id == "vdi.surface_pressure" and each.status == "fail")
    area = math.pi * ((16.63 + 1.6) ** 2 - 13.5**2) / 4
    assert soft.load == "plate 2"
    assert soft.utilization == pytest.approx(value(result, "vdi.bearing_load") / area / 360)
    assert status(check(plates=[WASHER, ALUMINIUM, WASHER]), "vdi.surface_pressure") == "pass"


def test_a_stated_torque_sets_the_preload_and_must_not_overload_the_bolt():
    free = check()
    half = check(tightening__torque=f"{value(free, 'vdi.torque') / 2} N*mm")
    assert value(half, "vdi.highest_preload") == pytest.approx(value(free, "vdi.permitted_preload") / 2)
    assert status(half, "vdi.slip") == "fail"
    assert status(check(tightening__torque="80 N*m"), "vdi.assembly_stress") == "fail"


def test_a_tensioner_is_held_to_its_pull_and_gives_no_torque():
    result = check(tightening__method="tensioner", plates__0__material="42CrMo4", plates__1__material="42CrMo4")
    assert result.verdict == "pass" and "vdi.torque" not in result.values
    assert value(result, "vdi.highest_preload") == pytest.approx(0.95 * 640 * 84.267 / (1.01 + 12 / 40), rel=1e-4)


def test_aluminium_plates_lose_preload_in_the_cold_and_add_it_in_the_heat():
    result = check(plates=[ALUMINIUM, ALUMINIUM], service_temperature={"min": "-20 °C", "max": "100 °C"})
    per_degree = (
        40 * (23.4 - 11.5) * 1e-6 / (value(result, "vdi.bolt_resilience") + value(result, "vdi.plate_resilience"))
    )
    assert value(result, "vdi.thermal_loss") == pytest.approx(40 * per_degree)
    assert value(result, "vdi.thermal_gain") == pytest.approx(80 * per_degree)
    assert value(result, "vdi.service_yield") == pytest.approx(590)


@pytest.mark.parametrize(
    ("changes", "missing"),
    [
        ({"plates__0__material": None, "plates__0__bearing_limit": "700 MPa"}, "plates[1].modulus"),
        ({"plates__0__material": None, "plates__0__modulus": "205 GPa"}, "plates[1].bearing_limit"),
        ({"bolt__thread": "1/2-13 UNC", "nut": None}, "joint.hole_diameter"),
        ({"loads__torque": "10 N*m"}, "joint.friction_radius"),
        (TAPPED | {"tapped_hole": {"engagement": "18 mm", "modulus": "205 GPa"}}, "tapped_hole.tensile_strength"),
    ],
)
def test_what_has_no_safe_default_is_asked_for(changes, missing):
    result = check(**changes)
    assert result.verdict == "incomplete"
    assert missing in {name for each in result.checks for name in each.missing}


def test_a_spec_without_loads_is_no_pass():
    assert check(loads=None).verdict == "incomplete"


def test_the_report_lists_the_figures_that_the_user_supplied():
    result = check(tightening__factor=1.8, joint__embedding="8 um")
    (table,) = (table for table in result.tables if table.id == "vdi_supplied")
    assert set(table.values) == {"tightening.factor", "joint.embedding", "friction.thread_min", "friction.interface"}


def test_the_joint_diagram_closes():
    result = check(joint__load_introduction=0.5)
    (diagram,) = result.figures
    lines = {series.label: series for series in diagram.series}
    for level in ("highest", "lowest"):
        plates, load = lines[f"Plates, {level} preload"], lines[f"Load, {level} preload"]
        assert load.y[0] - load.y[1] == pytest.approx(6000, rel=1e-4)
        assert load.y[0] == pytest.approx(load.x[0] / value(result, "vdi.bolt_resilience"), rel=1e-4)
        assert load.y[1] == pytest.approx(
            plates.y[0] * (plates.x[1] - load.x[1]) / (plates.x[1] - plates.x[0]), rel=2e-3
        )


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"joint__hole_diameter": "17 mm"}, "joint.hole_diameter"),
        ({"joint__hole_diameter": "11 mm"}, "joint.hole_diameter"),
        ({"joint__bearing_inner_diameter": "17 mm"}, "joint.bearing_inner_diameter"),
        ({"joint__outer_diameter": "13 mm"}, "joint.outer_diameter"),
        ({"joint__body_diameter": "30 mm"}, "joint.body_diameter"),
        ({"joint__cone": "tapped"}, "joint.cone"),
        ({"joint__roughness": "16 mm"}, "joint.roughness"),
        ({"joint__load_introduction": 35}, "joint.load_introduction"),
        ({"bolt__shanks": [{"length": "30 mm"}, {"length": "11 mm"}]}, "bolt.shanks"),
        ({"bolt__shanks": [{"length": "31 mm"}]}, "bolt.free_thread"),
        ({"bolt__shanks": [{"length": "9 mm", "diameter": "14 mm"}]}, "bolt.shanks[1].diameter"),
        ({"bolt__bore": "10 mm"}, "bolt.bore"),
        ({"bolt__hot_yield_strength": "700 MPa"}, "bolt.hot_yield_strength"),
        ({"tapped_hole": TAPPED["tapped_hole"]}, "nut"),
        ({"plates": []}, "plates"),
        ({"plates__0__material": "cheese"}, "plates[1].material"),
        ({"plates": [ALUMINIUM, WASHER, ALUMINIUM]}, "plates[2].washer_diameter"),
        ({"eccentricity": {"load": "5 mm"}}, "eccentricity"),
        ({"eccentricity": {"load": "5 mm", "face_width": "30 mm"}}, "eccentricity"),
        ({"eccentricity": OFFSET | {"bolt": "16 mm"}}, "eccentricity.bolt"),
        ({"eccentricity": OFFSET | {"bolt": "8 mm"}}, "eccentricity.bolt"),
        ({"loads__axial__min": "7 kN"}, "loads.axial.min"),
        ({"loads__bending_moment": "5 N*m"}, "loads.bending_moment"),
        ({"tightening": {"method": "tensioner", "torque": "70 N*m"}}, "tightening.torque"),
        ({"tightening__factor": 0.9}, "tightening.factor"),
        ({"service_temperature": {"min": "80 °C", "max": "30 °C"}}, "service_temperature.min"),
    ],
)
def test_a_spec_that_describes_no_joint_is_refused_at_its_field(changes, field):
    with pytest.raises(boltcheck.InputError) as caught:
        check(**changes)
    assert [problem.field for problem in caught.value.problems] == [field]


def test_the_nut_is_checked_by_the_rule_that_the_bolted_kind_has():
    def says_not_checked(result):
        return any("of the nut" in note.text for note in result.notes if note.kind == "not_checked")

    assert status(check(), "nut.strength") == "pass" and not says_not_checked(check())
    assert status(check(nut__grade="ISO 898-2 5"), "nut.strength") == "review"
    assert says_not_checked(check(nut=None)) and not says_not_checked(check(**TAPPED))


def test_a_stainless_bolt_needs_only_its_strengths():
    result = check(bolt__grade="A4-80", bolt__yield_strength="600 MPa", bolt__tensile_strength="800 MPa", nut=None)
    assert result.verdict == "pass"


@pytest.mark.parametrize(
    ("grade", "strengths", "expected"),
    [("A2-70", (450, 700), "pass"), ("a2 70", (600, 700), "review"), ("A4-50", (210, 700), "review")],
)
def test_a_stainless_bolt_is_no_stronger_than_its_class(grade, strengths, expected):
    yield_strength, tensile_strength = (f"{each} MPa" for each in strengths)
    result = check(bolt__grade=grade, bolt__yield_strength=yield_strength, bolt__tensile_strength=tensile_strength)
    assert status(result, "vdi.bolt_material") == expected


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"bolt__free_thread": "40 mm", "bolt__shear_diameter": "12 mm"}, "bolt.shear_diameter"),
        ({"eccentricity": OFFSET | {"face_second_moment": "810000 mm^4"}}, "eccentricity.face_second_moment"),
        ({"eccentricity": OFFSET | {"contact_area": "93 mm^2"}}, "eccentricity.face_second_moment"),
        ({"plates": [WASHER, WASHER], "bolt__free_thread": None}, "plates"),
    ],
)
def test_parts_that_cannot_exist_are_refused(changes, field):
    with pytest.raises(boltcheck.InputError) as refusal:
        check(**changes)
    assert [problem.field for problem in refusal.value.problems] == [field]
