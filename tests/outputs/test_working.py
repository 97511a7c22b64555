"""The body of a report: inputs, each family's working, and the conditions."""

import shutil
from pathlib import Path

import pytest
from report_text import section_of, text_of

import boltcheck
from boltcheck import ReportOptions, render_html
from boltcheck.outputs import terminal
from boltcheck.result.serial import load_result

from support import JOINT, ROOT, SPECS, check

RELEASED_TEMPLATES = Path(__file__).parent / "released-templates"


@pytest.fixture(scope="module")
def overloaded():
    loads = [
        {"name": "hydrotest", "static": {"pressure": "517 bar"}},
        {"name": "storm", "cycle": {"from": {"moment": "0 kNm"}, "to": {"moment": "7000 kNm"}}, "count": "30 total"},
    ]
    result = check(joint=JOINT, loads=loads, nut__grade="2H")
    assert result.verdict == "fail"
    return result


def test_the_stress_is_worked_from_the_loads_to_the_rule():
    loads = [
        {"name": "lift", "static": {"tension": "2400 kN"}},
        {"name": "bend", "static": {"moment": "540 kN*m"}},
    ]
    preload = {"min": "840 kN", "max": "900 kN"}
    result = check(joint=JOINT, loads=loads, preload=preload, riser_loads=False, bolt__max_yield="825 MPa")
    stress = section_of(result, "Stress")
    # 2400 kN on 24 bolts, or 4 M / (n D), is 100 kN on one. A fifth of that adds to 900 kN, on 1712.1 mm².
    steps = [
        "bend: 540000 N·m / (5400 mm) = 100 kN",
        "lift, bend: max(900 kN + 0.2 × 100 kN, 100 kN, 0) = 920 kN",
        "lift, bend: 920 kN / (1712.1 mm²) = 537.35 MPa",
        "537.35 MPa ≤ 0.83 × 723.95 MPa",
    ]
    places = [stress.index(step) for step in steps]
    assert places == sorted(places)
    # Each load is printed under the formula that it took.
    assert "Pj = Tj nb lift: 2400 kN / 24 = 100 kN" in stress


def test_the_governing_cycle_is_worked_to_its_damage():
    fatigue = section_of(check(), "Fatigue")
    # The range is 7 + 2 ksi, and 10 ** (7.68 - 2.17 log 9) is 406,718 cycles, of which 240 are used.
    assert "shut-in: 107.68 − 2.17 × log(9 ksi / (1 ksi)) = 406718" in fatigue
    assert "shut-in: 240 / 406718 = 0.00059009" in fatigue


def test_a_family_quotes_what_an_earlier_one_worked_out():
    assert "highest axial stress σax = 84 ksi (hydrotest)" in section_of(check(), "Shakedown")


def test_a_list_of_formulas_is_worked_in_its_own_family_and_not_listed_again():
    result = boltcheck.check(SPECS / "gearbox-cover.yaml")
    resilience = section_of(result, "R3 [^<]*")
    assert "Resilience of the bolt δS = δSK +" in resilience and "Quantity Value" not in resilience
    assert "Resilience of the bolt δS = δSK +" not in section_of(result, "R5 [^<]*")


def test_conditions_that_are_met_share_one_table_and_those_that_are_not_are_in_full(overloaded):
    checks, _, conditions = render_html(overloaded, ReportOptions("si")).partition('<h2 id="derivations">')
    assert 'id="rule-scope.nut"' in checks and 'id="rule-scope.diameter"' not in checks
    assert "tested sizes scope.diameter nominal diameter 50.8 mm ≥ 25.4 mm" in text_of(conditions)


def test_inputs_are_in_groups_and_loads_in_their_own_table(overloaded):
    text = text_of(render_html(overloaded, ReportOptions("si")))
    assert "Nut Nut grade ASTM A194 2H (typed 2H) nut.grade, line" in text
    assert "Line Name Given as Pressure Moment Count" in text
    assert "hydrotest Static 517 bar = 51.7 MPa" in text and "loads[1]" not in text


@pytest.mark.parametrize("own", ["", "checks", "derivations", "checks derivations", "summary inputs", "*"])
def test_no_rule_or_step_is_lost_with_templates_copied_from_the_release(own, overloaded):
    options = ReportOptions()
    if own:
        Path("own/sections").mkdir(parents=True)
        for path in (path for name in own.split() for path in RELEASED_TEMPLATES.glob(f"sections/{name}.html")):
            shutil.copy(path, "own/sections")
        options = ReportOptions(templates=RELEASED_TEMPLATES if own == "*" else Path("own").resolve())
    page = render_html(overloaded, options)
    applied = {each.id for each in overloaded.checks if each.status != "not_applicable"}
    assert [rule for rule in applied if f'id="rule-{rule}"' not in page] == []
    assert all(words in text_of(page) for words in ("Root diameter", "Force in the bolt", "517 bar"))


def test_a_result_that_the_release_stored_is_still_shown():
    result = load_result((ROOT / "tests/released/format-1/result.json").read_bytes(), "result.json")
    text = text_of(render_html(result))
    assert "PASS WITH WAIVERS" in text and "(waves) 85.65 ksi ≤ 84 ksi 1.020 WAIVED" in text
    assert "hydrotest Static 84 ksi 4 ksi" in text
    assert "stress.membrane" in terminal.summary(result)


def test_a_result_reads_the_same_after_it_is_stored():
    result = check()
    first, again = (text_of(render_html(each)) for each in (result, load_result(boltcheck.dump_result(result), "r")))
    assert first.partition("Contents")[0] == again.partition("Contents")[0]
