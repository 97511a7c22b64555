"""Inputs, lists, tables, constraints, exhibits and cases, as a company would declare them."""

import math
from pathlib import Path

import pytest
from pin_pack import PACK, STARTER, check_pin, rule, write_pack

import boltcheck

from support import KSI, flange, refused, status, value, worst

PULLS = """\
inputs:
  rigging: {type: list, item: pull, title: Pulls}
  pull.name: {type: text, title: Name}
  pull.force: {type: force, title: Force, required: true, usual: [1 kN, 1000 kN]}
rules:
"""
EACH = ", for_each: pull"
TEMPERATURES = """\
inputs:
  pin.hot: {type: temperature, title: Highest temperature}
  pin.cold: {type: temperature, title: Lowest temperature, default_from: pin.room}
parameters:
  pin.room: {value: 68 °F, source: SOURCE}
"""


@pytest.mark.parametrize(
    ("declared", "typed", "expected"),
    [
        ("type: length", "2 in", 50.8),
        ("type: pressure", "10 ksi", 10 * KSI),
        ("type: temperature", "-40 °F", -40),
        ("type: temperature", "273.15 K", 0),
        ("type: temperature_difference", "-18 °F", -10),
        ("type: percentage", "75 %", 0.75),
        ("type: angle", "30 deg", math.pi / 6),
        ("type: number, sign: any", "-1.5", -1.5),
        ("type: whole_number", "3", 3),
        ("type: whole_number, sign: not_negative", "0", 0),
        ("type: length, at_least: 0 mm", "0 mm", 0),
        ("type: flag", "yes", True),
        ("type: choice, choices: [hot_dip, flake], also: {HDG: hot_dip}", "hdg", "hot_dip"),
        ("type: text", "007", "007"),
        ("type: bolt_grade", "L7", "ASTM A320 L7"),
        ("type: nut_grade", "2H", "ASTM A194 2H"),
    ],
)
def test_an_input_of_each_type(declared, typed, expected):
    write_pack(f"inputs:\n  pin.x: {{title: X, {declared}}}\nvalues:\n  y: {{title: Y, formula: pin.x, report: true}}")
    assert value(check_pin(pin__x=typed), "y") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("declared", "typed", "cause"),
    [
        ("type: length", "2", "has no unit"),
        ("type: length", "0 mm", "not above zero"),
        ("type: length, at_least: 0 mm", "-1 mm", "below 0 mm"),
        ("type: temperature", "-300 °C", "below absolute zero"),
        ("type: temperature, at_most: 100 °C", "213 °F", "above 100 °C"),
        ("type: whole_number, sign: not_negative", "1.5", "not a whole number"),
        ("type: angle", "30", "not an angle"),
    ],
)
def test_a_bad_value_is_refused_at_its_field(declared, typed, cause):
    write_pack(f"inputs:\n  pin.x: {{title: X, {declared}}}")
    message = refused(check_pin, pin__x=typed)
    assert ": pin.x: " in message and cause in message


def test_a_kind_of_its_own_has_the_catalogues_and_a_case_can_give_a_thread(cli):
    write_pack("""\
inputs:
  pin.thread: {type: thread, title: Thread}
  pin.pitch: {part: pin.thread.pitch, title: Pitch}
values:
  pin.run_out:
    title: Run-out
    formula: 2 * pin.pitch
    report: true
    tests: [{given: {pin.thread: M12}, expect: 3.5 mm}]
""")
    assert value(check_pin(pin__thread="M20"), "pin.run_out") == 5
    assert cli("rules", "test", "pin").code == 0


def test_each_record_is_checked_under_its_name(cli):
    write_pack(PULLS + rule("pull.force <= pin.capacity", more=EACH))
    result = check_pin(rigging=[{"name": "lift", "force": "130 kN"}, {"force": "10 N"}])
    checks = {check.load: check.status for check in result.checks if check.id == "pin.own"}
    assert checks == {"lift": "fail", "pull 2": "pass"}
    assert "rigging[2].force is 10 N" in worst(result, "inputs.plausible").remedy
    assert "has this name too" in refused(check_pin, rigging=[{"name": "a", "force": "1 kN"}] * 2)
    assert "from the field rigging[].force" in cli("rules", "show", "pin.own", "--rules", "pin").out


@pytest.mark.parametrize(
    ("require", "more", "left_out", "empty"),
    [
        ("sum(pull.force for pull in rigging) <= pin.capacity", "", "incomplete", "pass"),
        ("all(pull.force <= pin.capacity for pull in rigging)", "", "incomplete", "pass"),
        ("pull.force <= pin.capacity", EACH, "incomplete", "not_applicable"),
        ("pull.force <= pin.capacity", EACH + ", applies: given(rigging)", "not_applicable", "not_applicable"),
        ("true", EACH + ", applies: pull.force > 0 and pin.diameter > inch", "not_applicable", "not_applicable"),
    ],
)
def test_a_list_that_is_left_out_is_missing_and_not_empty(require, more, left_out, empty):
    write_pack(PULLS + rule(require, more=more))
    check = worst(check_pin(), "pin.own")
    assert check.status == left_out and list(check.missing) == ["rigging"] * (left_out == "incomplete")
    assert status(check_pin(rigging=[]), "pin.own") == empty


def test_a_company_can_add_a_field_to_each_load(write):
    pack = "inputs:\n  load.is_accidental: {type: flag, title: Accidental, default: false}\nrules:\n"
    pack += rule("load.max_axial <= 82 * ksi", more=", for_each: load, applies: not load.is_accidental")
    write("acme/a.yaml", pack.replace("SOURCE", "{document: acme, provenance: project}"))
    assert status(boltcheck.check(flange(), rules="acme"), "pin.own") == "fail"
    assert status(boltcheck.check(flange(loads__0__is_accidental=True), rules="acme"), "pin.own") == "pass"


def test_a_constraint_makes_the_spec_bad_input(cli, write):
    constraint = "constraints: [{require: pin.hot >= pin.cold, field: pin.hot, message: 'is below {pin.cold}; fix it'}]"
    write_pack(TEMPERATURES + constraint)
    run = cli("check", write("p.yaml", STARTER + "  hot: 19 °C\n"), "--rules", "pin")
    assert run.code == 2 and "p.yaml:7: pin.hot: is below 20 °C; fix it" in run.err
    assert check_pin(pin__hot="20 °C").verdict == check_pin().verdict == "pass"


@pytest.mark.parametrize(("hot", "expected"), [("70 °C", "pass"), ("159 °F", "fail")])
def test_two_temperatures_give_a_difference(hot, expected):
    rise = "  pin.rise: {value: 90 °F, source: SOURCE}\nrules:\n"
    write_pack(TEMPERATURES + rise + rule("pin.hot - pin.cold <= pin.rise"))
    assert status(check_pin(pin__hot=hot), "pin.own") == expected


@pytest.mark.parametrize(
    ("match", "expected"),
    [
        ("up_to", [1, 1, 0.8, None]),
        ("from", [None, 1, 1, 0.8]),
        ("exact", [None, 1, None, None]),
        ("interpolate", [None, 1, 0.95, None]),
    ],
)
@pytest.mark.parametrize("rows", ["rows: [[M16, 100 °C, 1], [M16, 200 °C, 80 %], [M1.6, 100 °C, 7]]", "file: t.csv"])
def test_how_a_number_finds_its_row(match, expected, rows):
    write_pack(
        f"""\
inputs:
  pin.hot: {{type: temperature, title: Temperature}}
tables:
  pin.factors:
    keys: {{size: text, heat: {{type: temperature, match: {match}}}}}
    columns: {{factor: number}}
    {rows}
    source: SOURCE
values:
  k: {{title: Factor, formula: 'row(pin.factors, "m 16", pin.hot).factor', report: true}}
""",
        t_csv="Size;Heat [°F];Factor\r\nM16;212;1\r\nM16;392;0,8\r\nM1.6;212;7\r\n".encode("cp1252"),
    )
    found = [check_pin(pin__hot=f"{degrees} °C").values.get("k") for degrees in (99, 100, 125, 201)]
    assert [each and each.value for each in found] == pytest.approx(expected)


def test_exhibits_reach_the_report(cli, write):
    exhibits = """\
exhibits:
  - id: pulls
    title: All the pulls
    table: {for_each: pull, columns: [{title: Used, value: 100 * pull.force / pin.capacity, unit: "%"}]}
  - id: chart
    title: Pull against diameter
    chart: {x: {title: Diameter}, y: {title: Pull}, series: [{for_each: pull, points: [[pin.diameter, pull.force]]}]}
  - {id: figures, title: Main figures, caption: For the drawing., values: [pin.capacity]}
"""
    write_pack(PULLS.removesuffix("rules:\n") + exhibits)
    write("p.yaml", STARTER + "rigging: [{name: <i>lift, force: 62.83 kN}]\n")
    assert boltcheck.check("p.yaml", rules="pin").tables[0].rows == [[pytest.approx(50, rel=1e-4)]]
    assert cli("check", "p.yaml", "--rules", "pin", "--html", "r.html").code == 0
    page = Path("r.html").read_text()
    assert all(title in page for title in ("All the pulls", "Pull against diameter", "Main figures", "&lt;i&gt;lift"))


def test_a_company_binds_a_shipped_method():
    write_pack("""\
inputs:
  pin.grade: {type: bolt_grade, title: Grade}
values:
  pin.listed:
    title: Figures of the grade
    method: grades.listed_grade
    with: {name: pin.grade, diameter: pin.diameter, grades: catalogues.grades}
  pin.smys: {title: Yield strength, part: pin.listed.yield_strength, report: true}
""")
    assert value(check_pin(pin__grade="B7"), "pin.smys") == pytest.approx(105 * KSI)


def test_each_case_that_is_not_met_is_located(cli):
    write_pack("""\
tests:
  pin.capacity:
    - {given: {pin.diameter: 10 mm, pin.strength: 200 MPa}, expect: 15.708 kN}
    - {given: {pin.diameter: 10 mm, pin.strength: 200 MPa}, expect: 16 kN}
    - {given: {pin.diameter: 10 mm}, expect: unknown}
    - {given: {pin.diameter: 10 mm}, expect: 1 kN}
    - {given: {pin.diametre: 10 mm}, expect: 1 kN}
  inputs.are_usual:
    - {expect: true}
examples:
  - name: Starter
    file: starter.yaml
    expect:
      verdict: pass
      checks: {pin.shear: fail}
      values: {pin.capacity: 125.66 kN}
""")
    run = cli("rules", "test", "pin")
    *failures, summary = run.out.splitlines()
    assert run.code == 1 and summary.endswith("7 as expected, 5 not")
    assert [line.split(":")[1] for line in failures] == ["4", "6", "7", "9", "15"]
    assert "expected 16 kN, got 15.708 kN" in failures[0] and "pin.strength is missing" in failures[1]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-8-sig"])
def test_a_starter_as_windows_saves_it(cli, encoding):
    write_pack(starter_yaml=f"# At 20 °C\n{STARTER}".encode(encoding))
    assert cli("init", "-", "--example", "acme-pin", "--rules", "pin").out == f"# At 20 °C\n{STARTER}"


def test_a_kind_without_a_starter_gets_a_spec_to_fill_in(cli, write):
    write_pack(PULLS.removesuffix("rules:\n"), pin_yaml=PACK.replace("starter: starter.yaml, ", ""))
    Path("pin/starter.yaml").unlink()
    blank = cli("init", "-", "--example", "acme-pin", "--rules", "pin").out
    assert "  diameter:  # Pin diameter; usually 3 mm to 200 mm; required\n" in blank
    assert "id: has no value" in cli("check", write("p.yaml", blank), "--rules", "pin").err
    for key, typed in {"id": "P", "diameter": "9 mm", "strength": "400 MPa", "force": "9 kN", "name": "lift"}.items():
        blank = blank.replace(f"{key}:", f"{key}: {typed}")
    assert cli("check", write("p.yaml", blank), "--rules", "pin").code == 0


def test_page_one_has_headlines_of_any_type_that_no_rule_uses(cli, write):
    more = """\
inputs:
  pin.hot: {type: temperature, title: Heat, default: 50 °C}
  pin.maker: {type: text, title: Maker, default: Acme}
  pin.thread: {type: thread, title: Thread, default: M20}
values:
  pin.spare: {title: Spare capacity, formula: pin.capacity - pin.force}
  pin.is_thick: {title: Thick, formula: pin.diameter > 10 * mm}
"""
    names = "[pin.spare, pin.hot, pin.maker, pin.is_thick, pin.thread]"
    write_pack(more, pin_yaml=PACK.replace("[pin.capacity]", f"{names}, main_values: {names}, derived: {names}"))
    run = cli("check", "pin/starter.yaml", "--rules", "pin", "--html", "r.html")
    assert run.code == 0 and "Spare capacity: 25.66 kN" in run.out and "Heat: 50 °C" in run.out
