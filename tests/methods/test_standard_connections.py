"""Standard drill-string connections. The published capacities and ratios are cases in the pack."""

import csv

import pytest
import yaml

import boltcheck
from boltcheck.inputs.connections import standard_connection

from support import ROOT, SPECS, changed, refused, status, value

NC50 = yaml.safe_load((SPECS / "tool-joint-nc50.yaml").read_text())
FROM_FE = yaml.safe_load((ROOT / "rules/rotary/starters/rotary.yaml").read_text())
NAMED = {"connection": "NC50", "outer_diameter": "6.625 in", "inner_diameter": "3.25 in"}


def nc50(**joint):
    return changed(NC50, **{f"joint__{field}": given for field, given in joint.items()})


def not_checked(result):
    return " ".join(note.text for note in result.notes if note.kind == "not_checked")


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("NC50", ["nc50", "NC 50", "NC-50", "API NC50", "N.C. 50"]),
        ("6-5/8 REG", ['6 5/8" API Reg.', "6.625 regular", "6⅝ REG", "6-5/8REG", "6 5/8 in. Reg", "6.5/8 Reg"]),
        ("4-1/2 IF", ["4½IF", "4 1/2 I.F.", "4,5 internal flush", "4–1/2 inch IF"]),
        ("4 FH", ['4" full hole', "4.0 FH"]),
    ],
)
def test_names_are_read_as_people_write_them(name, spellings):
    assert {standard_connection(spelling) for spelling in spellings} == {name}


def test_every_name_in_the_catalogue_is_spelt_as_it_is_read():
    names = [row["name"] for row in csv.DictReader((ROOT / "rules/rotary/connections.csv").read_text().splitlines())]
    assert len(names) == 25 and [standard_connection(name.lower()) for name in names] == names


def test_a_drawing_may_give_both_names():
    assert value(boltcheck.check(nc50(connection='NC50 (4 1/2" IF)')), "connection.name") == "NC50"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"connection": "NC51"}, "joint.connection: 'NC51' is not in the catalogue; the nearest are"),
        ({"connection": "NC50 DS"}, "the nearest are NC50"),
        ({"connection": "XT57"}, "it has NC23, NC26"),
        ({"connection": "NC46 (4-1/2 IF)"}, "are different connections"),
        ({"outer_diameter": None}, "joint.outer_diameter: is missing"),
        ({"inner_diameter": None}, "joint.inner_diameter: is missing"),
        ({"outer_diameter": "3.3 in"}, "joint.outer_diameter: leaves no shoulder"),
        ({"inner_diameter": "4.3 in"}, "joint.inner_diameter: cuts through the pin"),
        ({"inner_diameter": "7 in"}, "joint.inner_diameter: cuts through the pin"),
        ({"outer_radius": "3.5 in"}, "joint.outer_radius: is not half of outer_diameter"),
        ({"lead": "0.2 in"}, "joint.lead: is not the 0.25"),
        ({"thread_angle": "90 deg"}, "joint.thread_angle: follows from the connection"),
    ],
)
def test_a_joint_that_cannot_be_made_gets_one_message(changes, said):
    message = refused(boltcheck.check, nc50(**changes))
    assert said in message and len(message.splitlines()) == 1


def test_a_name_gives_the_closed_form_the_radii_of_the_drawing():
    by_hand = nc50(
        connection=None,
        max_tension=None,
        friction=0.08,
        lead="0.25 in",
        thread_radius="2.35939 in",
        shoulder_radius="2.92544 in",
        pin__outer_radius="2.44043 in",
        box__inner_radius="2.26794 in",
    )
    named, typed = boltcheck.check(NC50), boltcheck.check(by_hand)
    for name in ("dang_van.equivalent_stress", "rotary.shoulder_force", "box.bending_factor"):
        assert value(named, name) == pytest.approx(value(typed, name), rel=1e-5)
    assert "capacity" not in not_checked(named) and "Torsional capacity" in not_checked(typed)


def test_a_named_connection_passes_with_stresses_from_fe():
    result = boltcheck.check(changed(FROM_FE, joint=NAMED))
    assert (result.verdict, status(result, "rotary.tensile_yield")) == ("pass", "not_applicable")
    assert "Tensile capacity" in not_checked(result)
    assert boltcheck.check(changed(FROM_FE, joint=NAMED | {"max_tension": "1300 kip"})).verdict == "fail"


def test_a_pull_without_a_connection_is_not_passed_over():
    spec = changed(yaml.safe_load((SPECS / "tool-joint-closed-form.yaml").read_text()), joint__max_tension="1 MN")
    assert status(boltcheck.check(spec), "rotary.tensile_yield") == "incomplete"


def test_the_closed_form_still_needs_the_stress_concentrations():
    result = boltcheck.check(changed(NC50, joint=NAMED))
    assert result.verdict == "incomplete" and any("joint.pin.kt_tension" in check.missing for check in result.checks)
