"""The script that shows whether the cases hold the formulas."""

import runpy

from pin_pack import PACK, write_pack

from support import ROOT

mutate = runpy.run_path(str(ROOT / "tools/mutate_formulas.py"))["main"]


def test_no_shipped_formula_survives(capsys):
    assert mutate([]) == 0, capsys.readouterr().out


def test_it_names_just_the_formula_that_no_case_holds(capsys):
    write_pack("""\
values:
  pin.loose: {title: Held by nothing, formula: 2 * pin.force}
  pin.half: {title: Held by an example, formula: pin.force / 2, report: true}
examples:
  - {name: Starter, file: starter.yaml, expect: {values: {pin.half: 50 kN}}}
""")
    assert mutate(["pin"]) == 1
    survivor, summary = capsys.readouterr().out.splitlines()
    assert survivor.startswith("pin/more.yaml:2: pin.loose") and summary.startswith("2 of 3")


def test_the_same_change_in_the_file_fails_the_command(cli):
    write_pack(pin_yaml=PACK.replace("formula: pi", "formula: 1.5 * pi"))
    assert cli("rules", "test", "pin").code == 1
