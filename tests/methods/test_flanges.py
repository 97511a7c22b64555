"""A flange in a spec: its name, its dimensions, its own loads, and the rules on them."""

import json
import math

import pytest
from flange_reference import FACTORS, ROWS, rating_of

import boltcheck
from boltcheck.inputs.flanges import listed_flange
from boltcheck.library import library_of
from boltcheck.mechanics.flange import ContactNotConverged, FlangeLoads, FlangeModel, free_body
from boltcheck.methods.flanges.joint import FlangedJoint
from boltcheck.outputs.report.charts import NARROW, lay_out

from support import KSI, LBF, changed, flange, refused, status, value, worst

USUAL = "API 6BX 13-5/8 10K"
NAMES = [row["name"] for row in library_of().book("bolted").definitions["flange.names"].table.rows]
SURFACE = {
    "design_basis": "API 6A",
    "environment": "air",
    "preload": {"min": "50 %", "max": "55 %", "area": "tensile_stress"},
}
OWN = {
    column.removesuffix(" [in]"): f"{cell} in"
    for column, cell in ROWS["13-5/8 10K"].items()
    if "[in]" in column and "stud" not in column
} | {"stud_count": 20}
PRESSURE_CYCLE = {"name": "shut-in", "cycle": {"from": {"pressure": "0 psi"}, "to": {"pressure": "10000 psi"}}}


def named(name=USUAL, **changes):
    spec = flange(joint={"flange": name}, bolt__thread="1 7/8-8 UNR-2A", riser_loads=False, loads=[])
    return changed(spec, **changes)


def check(name=USUAL, **changes):
    return boltcheck.check(named(name, **changes))


@pytest.mark.parametrize(
    "text",
    ['13 5/8" 10M', "13-5/8 10000 psi", "13⅝ in 10,000 psi", "api 6bx 13.625 10k",
     "API 6A Type 6BX 13-5/8in 10 ksi WN", "346 mm 69.0 MPa", "346mm 690 bar", "10K 13-5/8", '13-5/8"x10K',
     "13-5/8-10K", "6BX-13.5/8-10M", "API6BX 13 5/8 10000", "13,625 in, 10 000 psi", "13–5/8″ 10000#"],
)  # fmt: skip
def test_a_name_is_read_as_people_write_it(text):
    assert listed_flange(text, NAMES) == USUAL


def test_every_flange_is_known_by_its_size_and_rating_alone():
    assert len(NAMES) == 71
    for name in NAMES:
        _, _, size, rating = name.split()
        assert listed_flange(f'{size.replace("-", " ")}" {rating.replace("K", "000 psi")}', NAMES) == name


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("13-3/8 10K", f"the nearest are {USUAL}, "),
        ("13-5/8 12K", f"the nearest are {USUAL}, API 6BX 13-5/8 15K"),
        ("API 6B 13-5/8 10K", f"the nearest are {USUAL}"),
        ("3-1/8 10K", "the nearest are API 6BX 3-1/16 10K"),
        ("13-5/8", "has no pressure rating; the nearest are API 6B 13-5/8 2K"),
        ("13-5/8 10K blind", "through studs"),
        ("13-5/8 10K x 11 5K", "cannot be read"),
        ("13-5/0 0K", "names no flange"),
        ("big", "names no flange"),
    ],
)
def test_an_unknown_name_is_refused_with_the_nearest(text, words):
    message = refused(check, text)
    assert "joint.flange: " in message and words in message


def test_the_schema_lists_the_names(cli):
    assert json.dumps(NAMES) in json.dumps(json.loads(cli("schema", "bolted").out)["$defs"]["Joint"])


def standard(name, basis):
    row = ROWS[name]
    thread = f"{float(row['stud_diameter [in]']):.4f}-{row['threads_per_inch']} UN-2A"
    return boltcheck.check(named(name, bolt__thread=thread, bolt__grade="L43", **basis))


def assert_equilibrium_closed_and_open(model, pressure):
    geometry, preload = model.flange, 73.5 * KSI
    force = preload * geometry.stud_count * geometry.stud_root_area
    thrust = pressure * math.pi * geometry.groove_outer_diameter**2 / 4
    for share in (0, 0.2, 0.7, 2):
        moment = share * force * geometry.bolt_circle / 4
        loads = FlangeLoads(pressure=pressure, tension=0.3 * share * force, moment=moment)
        body = free_body(model, loads, preload=preload)
        assert body.stud_force == pytest.approx(body.contact_force + thrust + loads.tension, rel=1e-7)
        resisted = body.stud_moment + body.stud_bending_moment - body.contact_moment
        assert resisted == pytest.approx(moment, abs=1e-7 * force * geometry.bolt_circle)
        assert body.contact_forces.min() >= 0


@pytest.mark.parametrize("name", ROWS)
def test_every_6bx_flange_passes_as_standard_on_a_model_that_is_in_equilibrium(name, monkeypatch):
    models, build = set(), FlangedJoint.model

    def build_and_keep(joint):
        models.add(model := build(joint))
        return model

    monkeypatch.setattr(FlangedJoint, "model", build_and_keep)
    for basis in ({}, SURFACE):
        result = standard(name, basis)
        assert result.verdict == "pass", (basis, [each.message for each in result.blocking])
    (model,) = models
    assert_equilibrium_closed_and_open(model, rating_of(name))


def test_the_stresses_are_those_of_the_trial_model_with_its_factors():
    """An independent trial of the same model gave these membrane and bending stresses, in ksi."""
    trial = {
        "make-up": (73.50, 7.33),
        "rated pressure": (73.60, 8.95),
        "hydrotest": (75.10, 10.14),
        "bent": (75.42, 9.13),
    }
    bent = {"name": "bent", "static": {"pressure": "10000 psi", "moment": "-3e6 lbf*in"}}
    result = check(preload={"min": "73.5 ksi", "max": "73.5 ksi"}, loads=[bent])
    for load, (membrane, bending) in trial.items():
        assert value(result, "load.max_axial", load) / KSI == pytest.approx(FACTORS["membrane"] * membrane, abs=0.1)
        surface = FACTORS["surface"] * (membrane + bending)
        assert value(result, "load.max_surface", load) / KSI == pytest.approx(surface, abs=0.15)
    assert value(result, "load.min_axial", "bent") / KSI == pytest.approx(71.87 / FACTORS["membrane"], abs=0.1)


def test_a_flange_of_ones_own_is_modelled_alike_and_brings_no_loads():
    loads = [{"name": "service", "static": {"pressure": "10000 psi"}}]
    own = check(OWN, loads=loads)
    assert [load.name for load in own.loads] == ["make-up", "service"] and own.passed
    assert value(own, "load.max_surface", "service") == pytest.approx(
        value(check(), "load.max_surface", "rated pressure")
    )
    assert status(own, "joint.rating") == status(own, "joint.stud_size") == "not_applicable"
    assert status(check(OWN), "loads.given") == "incomplete"


def test_a_shape_far_from_the_catalogue_asks_for_review():
    result = check({"name": USUAL, "total_thickness": "2.5 in"})
    assert status(result, "joint.proportions") == "review" and "thickness" in worst(result, "joint.proportions").remedy


@pytest.mark.parametrize(
    ("field", "size", "words"),
    [
        ("groove_outer_diameter", "21 in", "runs off the raised face"),
        ("hub_large_diameter", "25 in", "holes pass through the hub"),
        ("hub_small_diameter", "13 in", "no wall"),
        ("raised_face_diameter", "16 in", "runs off the raised face"),
        ("stud_count", 60, "run into each other"),
        ("hub_length", "0 in", "not above zero"),
    ],
)
def test_dimensions_that_make_no_flange_are_refused_at_their_line(field, size, words, write, cli):
    path = write("f.yaml", named({"name": USUAL, field: size}))
    line = next(number for number, text in enumerate(path.read_text().splitlines(), 1) if f" {field}:" in text)
    run = cli("check", path)
    assert run.code == 2 and f"f.yaml:{line}: joint.flange.{field}: " in run.err and words in run.err


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"joint__flange": {"bore": "5 in"}}, "or also its outer_diameter"),
        ({"joint__load_factor": 0.2}, "joint.load_factor: the flange model works out"),
        ({"joint__bending_ratio": 1}, "joint.bending_ratio: the flange model works out"),
        ({"joint__bolt_count": 24}, "the flange has 20 studs"),
        ({"joint__bolt_circle": "30 in"}, "joint.bolt_circle: the flange's bolt circle"),
        ({"joint__seal_diameter": "14 in"}, "joint.seal_diameter: pressure acts out to"),
        ({"joint__grip_length": "20 in"}, "joint.grip_length: the flange model has"),
        ({"joint__flange": {"name": "11 5K", "hub_length": "3 in"}}, "stands on its ring"),
        ({"loads": [PRESSURE_CYCLE | {"count": "2 total", "category": "test"}]}, "only a static load can be a test"),
    ],
)
def test_what_contradicts_the_flange_is_refused(changes, words):
    assert words in refused(check, **changes)


@pytest.mark.parametrize(("thread", "stresses"), [("1 3/4-8 UNR-2A", "pass"), ("2 1/4-8 UNR-2A", "incomplete")])
def test_a_wrong_stud_fails_and_has_no_stress_unless_it_fits(thread, stresses):
    result = check(bolt__thread=thread)
    make_up = next(each for each in result.checks if (each.id, each.load) == ("stress.membrane", "make-up"))
    assert (status(result, "joint.stud_size"), make_up.status) == ("fail", stresses)


def test_a_test_may_pass_the_rating_and_part_the_faces_but_not_the_stress_limit():
    def checked(pressure, **more):
        return check(**SURFACE, loads=[{"name": "hydrotest", "static": {"pressure": pressure}, **more}])

    test, service = checked("15000 psi", category="test"), checked("15000 psi")
    assert test.passed and any("A test load parts the faces" in note.text for note in test.notes)
    assert [load.name for load in test.loads] == ["make-up", "rated pressure", "hydrotest (of the flange)", "hydrotest"]
    assert {each.id for each in service.blocking} == {"joint.rating", "joint.separation"}
    # Once it is open, the 20 studs share the thrust.
    over = checked("19000 psi", category="test")
    by_hand = 19 * 17.033**2 / (20 * 1.713**2)
    assert status(over, "stress.membrane") == "fail"
    assert value(over, "load.max_axial", "hydrotest") / KSI == pytest.approx(FACTORS["membrane"] * by_hand, rel=2e-3)


def test_a_6b_flange_gives_its_geometry_to_the_concentric_model():
    loads = [{"name": "service", "static": {"pressure": "5000 psi"}}]
    assert worst(check("11 5K", loads=loads), "stress.membrane").missing == ("joint.load_factor",)
    result = check("11 5K", joint__load_factor=0.2, loads=loads)
    assert [load.name for load in result.loads] == ["make-up", "service"] and status(result, "joint.rating") == "pass"
    assert value(result, "load.joint_load", "service") == pytest.approx(5000 * math.pi / 4 * 13.406**2 / 12 * LBF)


def test_an_unconfirmed_hub_asks_for_review_only_where_it_could_matter():
    def checked(name, count):
        return check(name, loads=[PRESSURE_CYCLE | {"count": f"{count:e} total"}])

    allowed = 0.1 * 1000 / value(checked(USUAL, 1000), "fatigue.damage")
    margin = 1.55**2.2  # a little more than the curve's slope gives
    assert status(checked(USUAL, 0.9 * allowed / margin), "joint.hub") == "pass"
    assert [each.id for each in checked(USUAL, 0.9 * allowed).blocking] == ["joint.hub"]
    assert checked({"name": USUAL, "hub_length": "4.5 in", "hub_small_diameter": "19.5 in"}, 0.9 * allowed).passed
    assert not checked({"name": USUAL, "hub_length": "4.5 in"}, 0.9 * allowed).passed


def test_guessed_factors_under_a_cyclic_moment_are_tried_at_the_largest_in_3d():
    joint = {"bolt_count": 24, "bolt_circle": "900 mm", "load_factor": 0.16, "bending_ratio": 0.25}
    waves = [
        {"name": "waves", "cycle": {"from": {"moment": "-400 kNm"}, "to": {"moment": "400 kNm"}}, "count": "3e5 total"}
    ]
    spec = flange(joint=joint, loads=waves)
    guessed, raised = boltcheck.check(spec), boltcheck.check(changed(spec, joint__bending_ratio=1))
    assert [each.id for each in guessed.blocking] == ["joint.moment_factor"]
    assert value(guessed, "joint.damage_with_moment_factor") == pytest.approx(value(raised, "fatigue.damage"))
    assert boltcheck.check(changed(spec, joint__source="FE report 12")).passed
    assert not boltcheck.check(changed(spec, joint__source="TBC")).passed


def test_contact_that_does_not_converge_gives_no_number(monkeypatch):
    solve = FlangeModel.solve

    def without_moments(model, vector, near=None):
        if vector[2]:
            raise ContactNotConverged("the contact between the flange faces did not converge")
        return solve(model, vector, near)

    monkeypatch.setattr(FlangeModel, "solve", without_moments)
    result = check(loads=[{"name": "bent", "static": {"pressure": "0 psi", "moment": "100 kNm"}}])
    blocked = worst(result, "stress.membrane")
    assert (result.verdict, blocked.load, blocked.utilization) == ("incomplete", "bent", None)
    assert "did not converge" in blocked.message and "Not evaluated" in boltcheck.render_html(result)


def test_the_report_has_the_section_to_scale_and_a_free_body_that_balances():
    result = check(loads=[{"name": "bent", "static": {"pressure": "60 MPa", "tension": "900 kN", "moment": "300 kNm"}}])
    tables, figures = {each.id: each for each in result.tables}, {each.id: each for each in result.figures}
    _, mean, studs, contact, thrust, tension = next(row for row in tables["flange_forces"].rows if row[0] == "bent")
    assert thrust == pytest.approx(60 * math.pi / 4 * (17.033 * 25.4) ** 2) and tension == 900e3
    assert studs == pytest.approx(contact + thrust + tension) == 20 * mean * value(result, "bolt.root_area")
    ((_, of_forces, of_bending, of_contact, applied),) = tables["flange_moments"].rows
    assert of_forces + of_bending == pytest.approx(of_contact + applied) and applied == pytest.approx(300e6)

    chart = lay_out(figures["flange_section"], "si", NARROW)
    assert chart.x.place(300) - chart.x.place(200) == pytest.approx(chart.y.place(0) - chart.y.place(100), abs=0.2)
    for name, load in (("flange_pressure", "hydrotest"), ("flange_moment", "bent")):
        assert {"The joint opens", load} <= {each.label for each in figures[name].series}
