"""A broken declaration is refused when its pack loads, with its file, its line and the cause."""

import pytest
from pin_pack import PACK, rule, write_pack

LIST = "inputs:\n  pulls: {type: list, item: pull, title: Pulls}\n  pull.force: {type: force, title: Force}\n"
HOT = "inputs:\n  hot: {type: temperature, title: Hot}\n"
METHOD = "values:\n  x: {title: X, method: grades.largest_diameter, with: {%s}}"
GRADES = "grades: catalogues.grades"


def an_input(details, name="pin.x"):
    return f"inputs:\n  {name}: {{title: X, {details}}}"


def a_value(details):
    return f"values:\n  x: {{title: X, {details}}}"


def a_table(rows="rows: [[1 mm, 2]]", keys="d: length", columns="k: number"):
    return f"tables:\n  t: {{keys: {{{keys}}}, columns: {{{columns}}}, source: SOURCE, {rows}}}\n"


def with_degrees(first, second, require):
    parameters = f"parameters:\n  a: {{value: {first}, source: SOURCE}}\n  b: {{value: {second}, source: SOURCE}}\n"
    return f"{HOT}{parameters}rules:\n{rule(require)}"


# The fault is on the last line of each.
BROKEN = [
    (an_input("type: lenght"), "did you mean 'length'"),
    (an_input("symbol: x"), "type: is missing"),
    (an_input("type: length, ussual: [1 mm, 2 mm]"), "unknown key"),
    (an_input("type: length, usual: [1 MPa, 2 MPa]"), "is a stress"),
    (an_input("type: length, usual: [2 mm, 1 mm]"), "does not rise"),
    (an_input("type: length, usual: 2 mm"), "[low, high]"),
    (an_input("type: percentage, usual: [10, 90]"), "has no unit"),
    (an_input("type: text, usual: [1, 2]"), "only numbers"),
    (an_input("type: length, default: 3"), "has no unit"),
    (an_input("type: length, default: 3 mm, required: true"), "not required"),
    (an_input("type: length, default_from: pin.force"), "not a force"),
    (an_input("type: length, default_from: pin.x"), "circle"),
    (an_input("type: temperature, sign: positive"), "no sign"),
    (an_input("type: length, at_least: wide"), "wide"),
    (an_input("type: choice"), "go together"),
    (an_input("type: choice, choices: [M1.6, M16]"), "are one choice"),
    (an_input("type: choice, choices: [a, b], default: c"), "use one of a, b"),
    (an_input("type: choice, choices_from: t.k"), "no part of a known name"),
    (an_input("type: length", name="Pin X"), "cannot be a name"),
    (an_input("type: text", name="id"), "field id is declared already"),
    (an_input("type: text", name="kind"), "cannot be a field"),
    (an_input("type: text", name="title.short"), "declared already"),
    (an_input("type: text, field: id"), "declared already"),
    (an_input("part: pin.force.size"), "has no part"),
    (an_input("type: list"), "needs `item`"),
    (an_input("type: list, item: pull"), "no fields"),
    (LIST + "  pull.legs: {type: list, item: leg, title: Legs}", "inside a record"),
    (an_input("type: force", "leg.f") + "\n  legs: {type: list, item: leg, title: L, named_by: f}", "field of text"),
    (LIST + "rules:\n" + rule("pull.force > 0"), "add `for_each: pull`"),
    (LIST + "rules:\n" + rule("true", more=", for_each: pulls"), "not a record"),
    (HOT + a_value("formula: 2 * hot"), "subtract another one"),
    (HOT + "rules:\n" + rule("hot > 0"), "mixes"),
    (with_degrees("68 °F", "50 °C", "hot - a <= b"), "`type: temperature`"),
    (with_degrees("20 °C", "50 K", "hot >= a and hot >= b"), "`type: temperature`"),
    ("constraints:\n  - {require: pin.force > 0}", "message"),
    ("constraints:\n  - {require: pin.force, message: No.}", "true or false"),
    ("constraints:\n  - {require: pin.force > 0, message: No., field: pin.forse}", "not a field"),
    ("constraints:\n  - {require: pin.force > 0, message: 'No {thing}.'}", "unknown name"),
    (a_table("rows: [[1 mm]]"), "a row is a list"),
    (a_table("rows: []"), "no rows"),
    (a_table("rows: [[1, 2]]"), "has no unit"),
    (a_table("rows: [[1 in, 2], [25.4 mm, 3]]"), "has these keys too"),
    (a_table(columns="k: percentage"), "write % after it"),
    (a_table(columns="k: angle"), "write deg after it"),
    (a_table(columns="k: colour"), "not a type of cell"),
    (a_table("rows: [[1 mm, a]], interpolate: true", columns="k: text"), "only numbers"),
    (a_table("file: none.csv"), "has no file"),
    (a_table("file: ../outside.csv"), "has no file"),
    (a_table() + a_value("formula: 'row(t, pin.force).k'"), "mixes"),
    (a_table() + a_value("formula: 'row(t, pin.diameter).j'"), "no column"),
    (a_table() + a_value("formula: 'row(t).k'"), "needs the keys"),
    (a_value("formula: x + 1"), "circle"),
    (a_value("formula: pin.force + pin.diameter"), "mixes"),
    (a_value("formula: '1', tests: [{given: {}}]"), "expect: is missing"),
    (a_value("method: os.system"), "no module"),
    (a_value("method: grades.Grade"), "no method"),
    (METHOD % GRADES, "also needs name"),
    (METHOD % f"{GRADES}, name: pin.force", "not a force"),
    (METHOD % f"{GRADES}, name: id, size: pin.diameter", "no argument"),
    ("tests:\n  pin.capasity: [{expect: 1 kN}]", "did you mean 'pin.capacity'"),
    ("rules:\n" + rule("true", more=", replaces_note: none"), "no note"),
    ("notes:\n  - {text: 'At {nothing}.'}", "unknown name"),
    ("exhibits:\n  - {id: x, values: [pin.force]}", "title"),
    ("exhibits:\n  - {id: x, title: X, family: none, values: [pin.force]}", "not known"),
    ("exhibits:\n  - {id: x, title: X, table: {columns: [{title: A, value: nothing}]}}", "unknown name"),
    ("examples:\n  - {name: X, file: starter.yaml, expect: {}}", "expects nothing"),
    ("kinds:\n  bolted: {title: Ours}", "declared already"),
    ("kinds:\n  Acme Hook: {title: Hook}", "cannot be a kind"),
    ("kinds:\n  hook: {title: Hook, starter: none.yaml}", "has no file"),
    ("kinds:\n  hook: {title: Hook, headlines: [nothing]}", "not a known name"),
    ("kinds:\n  hook: {title: Hook, against: {id: nothing}}", "not a known name"),
    ("kinds:\n  hook: {title: Hook, conditions: [nothing]}", "not a rule or a family"),
    ("kinds:\n  hook: {title: Hook, drawing: nothing}", "not an exhibit"),
    ("kinds:\n  hook: {title: Hook, described_by: [nothing]}", "not a field"),
    ("applies_to: acme_pen", "did you mean 'acme_pin'"),
]


@pytest.mark.parametrize(("text", "cause"), BROKEN, ids=[cause for _, cause in BROKEN])
def test_a_broken_declaration(cli, text, cause):
    write_pack(text)
    run = cli("check", "pin/starter.yaml", "--rules", "pin")
    assert run.code == 2
    assert f"pin/more.yaml:{len(text.splitlines())}: " in run.err and cause in run.err, run.err


def test_every_bad_cell_of_a_file_is_named(cli):
    write_pack(a_table("file: t.csv"), t_csv="d [mm],k\n1,2\n2,much\n3 kN,4\n")
    lines = cli("rules", "test", "pin").err.splitlines()
    assert [line.split(": ")[:2] for line in lines] == [["pin/t.csv:3", "k"], ["pin/t.csv:4", "d"]]


def test_all_faults_are_told_at_once_and_their_consequences_are_not(cli):
    write_pack(pin_yaml=PACK.replace("type: stress", "type: stres").replace("type: force", "type: forse"))
    lines = cli("schema", "--rules", "pin").err.splitlines()
    assert [line.split(": ")[0] for line in lines] == ["pin/pin.yaml:5", "pin/pin.yaml:6"]


def test_a_shipped_input_cannot_be_declared_again(cli, write):
    write(
        "acme/a.yaml",
        "inputs:\n  environment: {type: text, title: Any}\n  x: {type: text, title: X, field: bolt.grade}",
    )
    lines = cli("schema", "bolted", "--rules", "acme").err.splitlines()
    assert [line.split(": ")[0] for line in lines] == ["acme/a.yaml:2", "acme/a.yaml:3"]
