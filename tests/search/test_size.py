import json
import math
import random
import re
from pathlib import Path
from unittest.mock import Mock

import click
import pytest
import yaml

import boltcheck
from boltcheck.library import library_of
from boltcheck.outputs.sizing import summary
from boltcheck.readers import files, tables
from boltcheck.search import trials
from boltcheck.search.guide import guide_of

from support import JOINT, KSI, ROOT, ROOT_AREA_2_INCH, SPECS, WAIVER, changed, cycle, flange, refused, subsea_life

SMYS = 105 * KSI


@pytest.fixture(autouse=True)
def short_scan(request, monkeypatch):
    """A test that is not about the scan takes the short one of long load files, at half the cost."""
    if "whole_scan" not in request.fixturenames:
        monkeypatch.setattr(trials, "LONG_TABLES", -1)


@pytest.fixture
def whole_scan():
    """Asks for the scan that a spec without long files gets."""


def joint(pressure="30 MPa", **changes):
    """Two-inch studs in the concentric model, under one static load."""
    loads = [{"name": "shut-in", "static": {"pressure": pressure}}]
    return changed(flange(joint=JOINT, riser_loads=False, loads=loads), **changes)


def company(write, require, **more):
    rule = {"id": "acme.limit", "title": "A limit of the company", "family": "stress", "require": require}
    rule |= {"source": {"document": "boltcheck"}, "remedy": "Fix it."}
    return write("acme/rules.yaml", {"rules": [rule], **more}).parent


def test_the_design_life_ends_at_that_of_the_published_curve():
    sizing = boltcheck.size(flange(loads=cycle(73, 83, "1000 / yr")), "fatigue.design_life")
    ((_, high),) = sizing.passing
    allowable = subsea_life(10) / 1000 / 10
    assert allowable * 0.999 < high <= allowable
    assert (sizing.unit, sizing.ranges[0].high.ended_by.rule) == ("yr", "fatigue.damage")


def test_the_least_bolt_count_is_that_of_the_hand_formula():
    # 0.73 SMYS A + Φ P / n ≤ 0.83 SMYS A
    end_force = 60 * math.pi * 500**2 / 4
    least = math.ceil(0.2 * end_force / (0.1 * SMYS * ROOT_AREA_2_INCH))
    (found,) = boltcheck.size(joint("60 MPa"), "bolt_count").ranges
    assert (found.low.value, found.low.ended_by.rule) == (least, "stress.membrane")
    assert found.high.ended_by.status == "review"  # the nuts no longer fit, and that is no pass either


def test_the_preload_window_lies_between_its_two_limits_and_is_given_in_torque(whole_scan):
    spec = joint("5 MPa", preload={"min": "50 %", "max": "55 %"})
    (found,) = boltcheck.size(spec, "preload").ranges
    assert [change.now for change in found.low.changes] == ["66.67 %", "73.34 %"]
    assert found.low.value == pytest.approx(2 / 3 * SMYS, rel=2e-4)
    stress_area = math.pi / 4 * (2 - 0.9743 / 8) ** 2 * 25.4**2
    assert found.high.value * 1.1 == pytest.approx(0.73 * SMYS * stress_area / ROOT_AREA_2_INCH, rel=5e-4)
    # API 6A has 4061 ft·lbf for 145,458 lbf on 2-8 at a friction of 0.13.
    torque = next(each.value for each in found.low.equivalents if each.unit == "N·mm")
    assert torque == pytest.approx(4061 * 304.8 / 145_458 * 0.70005 * SMYS * ROOT_AREA_2_INCH, rel=1e-3)


def random_design(seed):
    draw = random.Random(seed).uniform
    numbers = {
        "fatigue__design_life": (draw(5, 40), "yr"),
        "loads__0__static__pressure": (draw(100, 500), "bar"),
        "loads__1__cycle__to__moment": (draw(100, 700), "kNm"),
        "joint__bolt_circle": (draw(34, 42), "in"),
    }
    riser = {"name": "riser", "base": {"pressure": "20 MPa"}, "count": f"{draw(1e3, 2e4):.0f} / yr"}
    spec = joint(joint__load_factor=round(draw(0.12, 0.25), 2), joint__bending_ratio=round(draw(0.1, 0.5), 2))
    spec["loads"].append(riser | {"cycle": {"from": {"moment": "-100 kNm"}, "to": {}}})
    spec = changed(spec, **{key: f"{number:.1f} {unit}" for key, (number, unit) in numbers.items()})
    key = list(numbers)[seed % len(numbers)]
    return spec, key


@pytest.mark.parametrize("seed", range(4))
def test_each_edge_of_a_random_design_passes_and_one_percent_beyond_it_does_not(seed, monkeypatch):
    monkeypatch.setattr(trials, "LONG_TABLES", math.inf if seed % 2 else -1)
    spec, key = random_design(seed)
    sizing = boltcheck.size(spec, key.replace("__0", "[1]").replace("__1", "[2]").replace("__", "."))
    assert sizing.passing
    for edges in sizing.passing:
        for edge, outwards in zip(edges, (-1, 1), strict=True):
            assert boltcheck.check(changed(spec, **{key: f"{edge!r} {sizing.unit}"})).passed
            beyond = edge + outwards * abs(edge) / 100
            assert not boltcheck.check(changed(spec, **{key: f"{beyond!r} {sizing.unit}"})).passed


def test_a_company_rule_can_part_the_passing_values_in_two(write, whole_scan):
    pack = company(write, "joint.bolt_count <= 20 or joint.bolt_count >= 23")
    sizing = boltcheck.size(joint("60 MPa"), "joint.bolt_count", rules=pack)
    assert sizing.passing == [(20, 20), (23, 30)]
    assert sizing.ranges[0].high.ended_by.rule == sizing.ranges[1].low.ended_by.rule == "acme.limit"


def test_a_companys_own_input_is_varied_in_its_own_unit_and_offered_as_a_remedy(write):
    inputs = {"acme.hottest": {"type": "temperature", "title": "Hottest", "usual": ["-100 °C", "400 °C"]}}
    limit = {
        "acme.most": {
            "value": "120 °C",
            "type": "temperature",
            "source": {"document": "boltcheck", "provenance": "project"},
        }
    }
    remedies = {"remedies": [{"vary": "acme.hottest", "direction": "down"}]}
    pack = company(write, "acme.hottest <= acme.most", inputs=inputs, parameters=limit, sizing=remedies)
    spec = joint(acme={"hottest": "300 °F"})
    assert boltcheck.size(spec, "hottest", rules=pack).passing == [pytest.approx((-100, 120))]
    assert [each.now for each in boltcheck.size(spec, rules=pack).remedies] == ["248 °F"]


def test_a_misspelt_name_in_a_packs_advice_is_located(cli, write):
    pack = company(write, "true", sizing={"never": ["joint.bolt_cuont"]})
    run = cli("rules", "test", pack)
    assert run.code == 2
    for text in (refused(boltcheck.size, joint(), rules=pack), run.err):
        assert re.search(r"rules.yaml:\d+: sizing.never.*joint.bolt_count", text)


@pytest.mark.parametrize("kind", library_of().kinds)
def test_the_shipped_advice_names_only_what_exists(kind):
    guide = guide_of(library_of(), kind)
    assert not guide.never & {remedy.vary for remedy in guide.remedies}


def test_a_factor_on_a_histogram_is_that_of_the_curves_slope_and_its_file_is_read_once(write, monkeypatch):
    write("waves.csv", "range [ksi],cycles\n4,2000\n")
    spec = flange(loads=[{"name": "waves", "histogram": {"file": "waves.csv"}, "count": "1 / yr"}])
    monkeypatch.setattr(files, "read_limited", reading := Mock(wraps=files.read_limited))
    monkeypatch.setattr(tables, "read_table", parsing := Mock(wraps=tables.read_table))
    ((_, factor),) = boltcheck.size(spec, "loads.waves").passing
    assert factor == pytest.approx((subsea_life(4) / (2000 * 20 * 10)) ** (1 / 2.170), rel=1e-3)
    assert reading.call_count == parsing.call_count == 1


def test_a_long_history_takes_few_checks_and_its_factor_passes_as_a_scaled_file(write, monkeypatch):
    monkeypatch.setattr(trials, "LONG_TABLES", 5)

    def spec(factor):
        write("storm.csv", "moment [kNm]\n" + "\n".join(str(factor * each) for each in (0, 400, -300, 500, -400, 0)))
        return joint(loads=[{"name": "storm", "history": {"file": "storm.csv"}, "count": "5000 / yr"}])

    sizing = boltcheck.size(spec(1), "loads")
    ((_, factor),) = sizing.passing
    assert sizing.checks_run < 20 and "few values were tried" in sizing.notes[-1]
    assert "No rule sets this end; nothing lower was tried." in summary(sizing)
    assert "Above this, joint.moment_factor asks for review." in summary(sizing)
    assert boltcheck.check(spec(factor)).passed
    assert not boltcheck.check(spec(1.01 * factor)).passed


def test_a_count_that_a_table_fixes_is_said_to_be_fixed(write):
    write("waves.csv", "range [ksi],cycles per year\n10,2000\n")
    spec = flange(loads=[{"name": "waves", "histogram": {"file": "waves.csv"}, "count": "1 / yr"}])
    for vary in (None, "loads.waves.count"):
        text = " ".join(summary(boltcheck.size(spec, vary)).split())
        assert "loads.waves.count cannot be varied" in text and "this column is a rate" in text


def test_the_lightest_passing_thread_is_first_and_keeps_the_preloads_share():
    spec = joint("90 MPa", preload={"min": "840 kN", "max": "900 kN"}, joint__bolt_count=22)
    first, *others = boltcheck.size(spec, "thread").candidates
    assert (first.value, first.verdict) == ("2 1/4-8 UNR-2A", "pass")
    assert boltcheck.check(changed(spec, **{each.field.replace(".", "__"): each.now for each in first.changes})).passed
    present = next(each for each in others if each.is_current)
    assert (present.verdict, present.governing.rule) == ("fail", "stress.membrane")
    assert others[-1].verdict == "bad_input"  # L7 is not made so large


def test_candidates_can_be_named():
    sizing = boltcheck.size(flange(), "grade", among=["L43", "B7"])
    assert [(each.value, each.passes) for each in sizing.candidates] == [
        ("ASTM A320 L7", True),
        ("L43", True),
        ("B7", False),
    ]


def test_the_remedies_change_the_design_and_never_its_assessment(whole_scan):
    spec = flange(loads=cycle(73, 83, "2000 / yr"), fatigue__inspectable=True)
    assert boltcheck.check(changed(spec, fatigue__design_factor=5)).passed
    assert [each.field for each in boltcheck.size(spec).remedies] == ["fatigue.design_life", "loads.service.count"]


def test_a_company_can_strike_a_remedy(write):
    pack = company(write, "true", sizing={"never": ["fatigue.design_life", "load.count"]})
    sizing = boltcheck.size(flange(loads=cycle(73, 83, "2000 / yr")), rules=pack)
    assert not sizing and not sizing.remedies
    assert [each.rule for each in sizing.obstacles] == ["fatigue.damage"]


def test_two_faults_take_two_changes():
    sizing = boltcheck.size(flange(loads=cycle(73, 83, "2000 / yr"), nut__grade="2H"))
    assert (sizing.exit_code, sizing.remedies) == (1, [])
    assert [each.field for each in sizing.together] == ["nut.grade", "fatigue.design_life"]


def test_a_review_is_no_pass_but_the_range_of_the_other_rules_is_given():
    sizing = boltcheck.size(flange(loads=cycle(73, 83, "1000 / yr"), nut__grade="2H"), "design_life")
    assert (sizing.passing, sizing.exit_code, [each.rule for each in sizing.obstacles]) == ([], 3, ["scope.nut"])
    assert sizing.ranges_but_for_obstacles[0].high.value == pytest.approx(subsea_life(10) / 1e4, rel=1e-3)


def test_a_pass_that_rests_on_a_waiver_says_so(write):
    waivers = write("waivers.yaml", {"waivers": [WAIVER]})
    sizing = boltcheck.size(flange(), "loads.hydrotest.axial", waivers=waivers)
    assert [each.label for each in sizing.ranges[-1].high.changes] == ['static.axial of "hydrotest"']
    assert sizing.passing[-1][1] == pytest.approx(1.02 * 0.83 * SMYS, rel=2e-4)
    assert "waiver" in sizing.notes[-1]


@pytest.mark.parametrize("vary", ["design_life", "thread", None])
def test_a_spec_that_is_incomplete_whatever_the_value_says_what_it_lacks(vary):
    sizing = boltcheck.size(flange(bolt__quality=None), vary)
    assert sizing.exit_code == 3 and "incomplete without bolt.quality" in sizing.summary
    assert not sizing.ranges_but_for_obstacles
    assert ("INCOMPLETE  the lack of bolt.quality" in click.unstyle(summary(sizing))) == (vary == "thread")


@pytest.mark.parametrize(
    ("vary", "named"),
    [
        ("fatigue.desing_life", "fatigue.design_life"),
        ("loads.hydro", "loads.hydrotest"),
        ("axial", "cycle.to.axial"),
        ("", "preload"),
    ],
)
def test_an_unknown_field_lists_the_nearest(vary, named):
    assert named in refused(boltcheck.size, flange(), vary)


def test_other_kinds_go_through_the_same_search():
    sizing = boltcheck.size(SPECS / "seawater-test-campaign.yaml", "frequency")
    assert [(each.low.value, each.high.value) for each in sizing.ranges_but_for_obstacles] == [(4.2, 250)]  # ISO 3800
    (found,) = boltcheck.size(SPECS / "tool-joint-fe.yaml", "loads").ranges
    assert found.low.value < 1 < found.high.value


TOO_LONG = """\
# A comment at the top.
{rest}fatigue:
  design_life: 100 yr   # from the contract
loads:
  - {{name: waves.csv, histogram: {{file: waves.csv}}, count: 1 / yr}}
"""


@pytest.fixture
def too_long(write):
    write("waves.csv", "range [ksi],cycles\n10,1000\n")
    return write("my spec.yaml", TOO_LONG.format(rest=yaml.safe_dump(flange(fatigue=None, loads=None))))


def test_a_blocked_check_ends_with_a_command_that_saves_a_passing_spec(cli, too_long):
    assert cli("check", too_long).out.endswith("boltcheck size 'my spec.yaml'\n")
    Path("fixed.yaml").write_text(too_long.read_text())  # an earlier copy may be replaced
    run = cli("size", too_long, "--write", "fixed.yaml", "--json", "-")
    assert (run.code, json.loads(run.out)["proposal"][0]["now"]) == (0, "32.35 yr")
    assert Path("fixed.yaml").read_text() == too_long.read_text().replace("100 yr", "32.35 yr")
    run = cli("check", "fixed.yaml")
    assert run.code == 0 and "boltcheck size" not in run.out


def test_a_copy_in_another_folder_still_finds_its_data(cli, too_long):
    Path("next").mkdir()
    assert cli("size", too_long, "--vary", "design_life", "--write", "next/b.yaml").code == 0
    assert "{name: waves.csv, histogram: {file: ../waves.csv}" in Path("next/b.yaml").read_text()


@pytest.mark.parametrize(
    "options",
    [
        ("--write", "my spec.yaml"),
        ("--write", "other.yaml"),
        ("--write", "copy.toml"),
        ("--json", "waves.csv"),
        ("--vary", "loads", "--write", "copy.yaml"),  # a factor on a file cannot be written into the spec
    ],
)
def test_no_file_is_written_over_or_wrongly(cli, write, too_long, options):
    write("other.yaml", flange(id="F-2"))
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert cli("size", too_long, *options).code == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_nothing_is_saved_if_nothing_passes(cli, write):
    run = cli(
        "size", write("a.yaml", flange(bolt__coating="zinc_electroplated")), "--vary", "grade", "--write", "b.yaml"
    )
    assert run.code == 1 and "scc.coating" in run.out and not Path("b.yaml").exists()


NAMED = flange(
    joint={"flange": "13-5/8 10M"}, bolt__thread="1 7/8-8 UNR-2A", riser_loads=False,
    loads=[{"name": "shut-in", "static": {"pressure": "11000 psi"}}],
)  # fmt: skip


def test_a_flange_of_the_same_bore_brings_its_own_studs():
    sizing = boltcheck.size(NAMED, "flange")
    first, *others = sizing.candidates
    assert [each.now for each in first.changes] == ["API 6BX 13-5/8 15K", "2 1/4-8 UNR-2A"] and first.passes
    assert len(others) == 5 and not any(each.passes for each in others)
    assert "Each candidate was tried with the bolt.thread that suits it." in summary(sizing)


def test_the_remedy_for_a_wrong_stud_is_the_flanges_own():
    sizing = boltcheck.size(changed(NAMED, bolt__thread="2-8 UNR-2A", loads=None))
    assert [(each.field, each.now) for each in sizing.proposal] == [("bolt.thread", "1 7/8-8 UNR-2A")]


def test_a_machine_joint_gets_a_stronger_bolt_with_its_nut_and_no_kinder_friction():
    spec = yaml.safe_load((ROOT / "rules/vdi-2230/starters/vdi-2230.yaml").read_text())
    spec = changed(
        spec, loads__transverse="1.3 kN", plates__0__bearing_limit="1100 MPa", plates__1__bearing_limit="1100 MPa"
    )
    remedies = {each.field: each for each in boltcheck.size(spec).remedies}
    assert [each.now for each in remedies["bolt.grade"].changes] == ["ISO 898-1 10.9", "ISO 898-2 10"]
    assert remedies.keys() == {"bolt.grade", "bolt.thread", "tightening.method", "loads"}
    assert boltcheck.check(changed(spec, bolt__grade="10.9", nut__grade="ISO 898-2 10")).passed
