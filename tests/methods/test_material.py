"""The guards on the bolt's material, its stress corrosion and its cracks, on whole specs."""

import pytest

import boltcheck

from support import KSI, KSI_ROOT_INCH, changed, check, flange, refused, status, value, worst

SOURCE = {"document": "ours", "provenance": "project"}
STEADY = flange(riser_loads=False, loads=[{"name": "steady", "static": {"axial": "76 ksi"}}])
OWN_GRADE = changed(STEADY, bolt__yield_strength="100 ksi", bolt__tensile_strength="130 ksi")
CRACK = {"shape": "two_sided", "depth": "0.5 mm", "length": "5 mm"}


def own_grade(name, **changes):
    return boltcheck.check(changed(OWN_GRADE, bolt__grade=name, **changes))


def says(result, words):
    return any(words in note.text for note in result.notes)


@pytest.mark.parametrize(
    ("family", "names"),
    [
        ("low_alloy_steel", ["AISI 4140", "AISI4340", "42CrMo4+QT", "38ХН3МА", "ASTM A 540 B23", "4140, 660 MPa"]),
        ("nickel_alloy", ["API 6ACRA 718", "Inconel718", "K500", "Alloy k 500", "UNS N06625"]),
        ("stainless_steel", ["A4-80", "a2 70", "A193 B8M Class 2", "17-4 PH H1150", "316L", "A453 Gr. 660D"]),
        ("duplex_steel", ["2507", "UNS S32760", "Duplex stainless"]),
        ("other", ["Titanium grade 5", "Aluminium 7075-T6"]),
        (None, ["ASTM A490", "Mill grade X7", "Heat 17183", "1.4140", "4140 clad with 625", "Class B 8.8 special"]),
    ],
)
def test_the_name_of_a_grade_tells_its_family(family, names):
    for name in names:
        result = own_grade(name)
        assert (value(result, "bolt.family") if "bolt.family" in result.values else None) == family, name
        assert result.verdict == ("pass" if family == "low_alloy_steel" else "review"), name


def test_one_line_settles_an_unknown_family():
    assert "family: low_alloy_steel" in worst(own_grade("Mill grade X7"), "material.family").remedy
    assert own_grade("Mill grade X7", bolt__family="low-alloy steel").verdict == "pass"
    assert own_grade("Mill grade X7", environment="air").verdict == "pass"


@pytest.mark.parametrize(
    ("grade", "family"), [("Monel K-500", "low_alloy_steel"), ("4140", "other"), ("L7", "nickel_alloy")]
)
def test_a_family_that_contradicts_the_name_is_refused(grade, family):
    spec = changed(OWN_GRADE, bolt__grade=grade, bolt__family=family, bolt__tensile_strength="125 ksi")
    assert "bolt.family: contradicts the grade" in refused(boltcheck.check, spec)


def test_the_limits_of_steel_hold_for_an_unknown_family_and_not_for_another_alloy():
    hard = {"bolt__max_hardness": "40 HRC", "sour": True}
    rules = ("scc.hardness", "scc.sour", "scc.threshold")
    assert [status(own_grade("Mill grade X7", **hard), rule) for rule in rules] == ["fail"] * 3
    assert [status(own_grade("718", **hard), rule) for rule in rules] == ["not_applicable"] * 3
    measured = own_grade("718", bolt__k_iscc="20 ksi√in", bolt__k_iscc_source="Report 4")
    assert status(measured, "scc.threshold") == "fail"
    assert value(measured, "scc.k_threshold") == pytest.approx(20 * KSI_ROOT_INCH)


@pytest.mark.parametrize(
    ("name", "entry", "verdict", "is_assumed"),
    [
        ("Ours X1", {}, "pass", True),
        ("Ours X1", {"family": "low_alloy_steel"}, "pass", False),
        ("Ours X1", {"family": "duplex_steel"}, "review", False),
        ("Ours 718", {}, "review", False),
    ],
)
def test_a_grade_of_a_company(name, entry, verdict, is_assumed, write):
    size = {"up_to": "4 in", "yield_strength": "100 ksi", "tensile_strength": "130 ksi", "max_hardness": "34 HRC"}
    pack = write("pack/grades.yaml", {"catalogues": {"grades": {name: {"source": SOURCE, "sizes": [size]} | entry}}})
    result = boltcheck.check(changed(STEADY, bolt__grade=name), rules=pack.parent)
    assert (result.verdict, says(result, "taken to be a low-alloy steel")) == (verdict, is_assumed)


@pytest.mark.parametrize(("hardness", "strength"), [("27.5 HRC", 3.2 * 284), ("300 HV", 960), ("250 HBW", 845)])
def test_the_strength_that_a_hardness_gives(hardness, strength):
    found = worst(check(bolt__max_hardness=hardness), "material.hardness")
    assert found.utilization == pytest.approx(125 * KSI / (1.05 * strength))


def test_lowering_the_strength_does_not_make_a_grade_softer():
    result = check(bolt__max_hardness="22 HRC", bolt__tensile_strength="110 ksi")
    assert status(result, "material.hardness") == "review"


def test_a_grade_beyond_its_sizes_names_those_that_are_made():
    large = {"bolt__thread": "3-8 UNR-2A", "bolt__yield_strength": "105 ksi", "bolt__tensile_strength": "125 ksi"}
    result = check(**large)
    assert (result.verdict, status(result, "material.size")) == ("review", "review")
    assert "ASTM A320 L43" in worst(result, "material.size").remedy
    assert check(**large, bolt__grade="L43").verdict == "pass"


@pytest.mark.parametrize("source", ["TBC", "n/a", "-", "to be confirmed"])
def test_a_placeholder_is_no_source(source):
    assert status(check(bolt__k_iscc="70 ksi√in", bolt__k_iscc_source=source), "scc.measured") == "review"


def test_the_reference_threshold_under_cathodic_protection_is_flagged():
    words = "not measured under cathodic protection"
    assert says(check(), words)
    assert not says(check(bolt__max_yield="140 ksi"), words)
    assert not says(check(environment="air"), words)
    assert not says(check(bolt__k_iscc="70 ksi√in"), words)


def test_a_measured_threshold_outranks_immunity():
    screw = {"thread": "1/2-13", "grade": "Grade 8", "coating": "zinc_electroplated"}
    spec = changed(STEADY, design_basis="general", environment="seawater", bolt=screw, preload__min="70 ksi")
    spec = changed(spec, preload__max="76 ksi")
    assert boltcheck.check(spec).verdict == "pass"
    measured = changed(spec, bolt__k_iscc="15 ksi√in", bolt__k_iscc_source="Report 4")
    assert status(boltcheck.check(measured), "scc.threshold") == "fail"


def test_a_cracked_section_is_checked_without_bending():
    result = boltcheck.check(changed(STEADY, environment="air", bolt__crack=CRACK))
    depth = 0.5 / (1.8382 * 25.4 / 2)
    axial_coefficient = 1 + 0.013 * depth / 0.05  # Bazaras, Table 2
    assert value(result, "shakedown.safety_factor") == pytest.approx(1 / (axial_coefficient * 0.73), rel=1e-5)
    assert (result.verdict, says(result, "1.084 to 1.685")) == ("pass", True)
    assert boltcheck.check(changed(STEADY, bolt__crack=CRACK)).verdict == "review"


@pytest.mark.parametrize(
    ("size", "environment", "incomplete", "one_specimen"),
    [("1", "air", False, False), ("1 1/2", "air", True, False), ("2", "seawater_cp", False, True)],
)
def test_the_weak_points_of_the_tested_curves_are_passed_on(size, environment, incomplete, one_specimen):
    result = check(bolt__thread=f"{size}-8 UNR-2A", environment=environment)
    assert (says(result, "incomplete at low"), says(result, "one specimen")) == (incomplete, one_specimen)
