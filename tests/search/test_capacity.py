import csv
import io
import json
import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

import boltcheck
from boltcheck.search import envelope as envelope_search

from support import JOINT, KSI, ROOT_AREA_2_INCH, SPECS, changed, flange, refused

FORCE_AT_SMYS = 105 * KSI * ROOT_AREA_2_INCH
STORM = {"name": "storm <&>", "static": {"pressure": "20 MPa", "moment": "-900 kNm", "tension": "1000 kN"}}


def joint(**changes):
    return changed(flange(joint=JOINT, loads=[STORM], riser_loads=False), **changes)


def bolt_load(contour, point):
    return (contour.level + point.y * math.pi * 500**2 / 4) / 24 + 4 * point.x / (24 * 900)


def assert_on_the_edge(capacity, limit, rule):
    """Every point is inside the limit on the load for one bolt, and within 0.2 % of it."""
    loads = [bolt_load(contour, point) for contour in capacity.contours for point in contour.points]
    assert len(loads) >= 3 and limit * 0.998 < min(loads) and max(loads) <= limit * 1.0001
    assert list(capacity.rules) == [rule]


@pytest.fixture(scope="module")
def envelope():
    return boltcheck.capacity(joint())


@pytest.fixture(autouse=True)
def few_points(envelope, monkeypatch):
    """The shared envelope has all its points. The others need only their ends and a middle."""
    monkeypatch.setattr(envelope_search, "_STEPS", 2)
    monkeypatch.setattr(envelope_search, "_USUAL_LEVELS", 2)


def test_the_envelope_of_the_concentric_model_is_that_of_the_hand_formula(envelope):
    assert_on_the_edge(envelope, (0.83 - 0.73) * FORCE_AT_SMYS / 0.2, "stress.membrane")
    assert all(each.points[0].x == each.points[-1].y == 0 for each in envelope.contours)
    assert all(len(each.points) >= 6 for each in envelope.contours)
    assert len(envelope.contours) >= 4 and envelope.exit_code == 0


def test_with_a_low_preload_the_joint_opens_first():
    spec = joint(design_basis="API 6A", preload={"min": "50 %", "max": "55 %"})
    assert_on_the_edge(boltcheck.capacity(spec, tensions=["2 MN"]), 0.5 * FORCE_AT_SMYS / (1 - 0.2), "joint.separation")


def test_the_designs_loads_are_marked_and_their_tension_has_a_line(envelope):
    (mark,) = envelope.loads
    assert (mark.name, mark.x, mark.y, mark.level) == (STORM["name"], 900e6, pytest.approx(20), 1e6)
    assert 1e6 in [contour.level for contour in envelope.contours]


def company(write, **rule):
    rule |= {"id": "acme.limit", "title": "A limit", "family": "stress", "source": {"document": "boltcheck"}}
    return write("acme/rules.yaml", {"rules": [rule | {"remedy": "Fix it."}]}).parent


def test_a_company_rule_on_all_the_loads_together_bounds_it(write):
    pack = company(write, require="stress.max_axial <= 0.8 * bolt.smys")
    capacity = boltcheck.capacity(joint(), tensions=["0 kN"], rules=pack)
    assert_on_the_edge(capacity, (0.8 - 0.73) * FORCE_AT_SMYS / 0.2, "acme.limit")


def test_each_edge_has_its_own_rule(write):
    pack = company(write, for_each="load", applies="given(state.pressure)", require="state.pressure <= 40 * MPa")
    (contour,) = boltcheck.capacity(joint(), tensions=["0 kN"], rules=pack).contours
    top, corner = contour.points[:2]
    assert (top.y, top.rule, corner.y, corner.rule) == (top.y, "acme.limit", top.y, "stress.membrane")
    assert top.y == pytest.approx(40, rel=2e-4)


def test_a_rule_that_blocks_every_load_is_in_every_output():
    capacity = boltcheck.capacity(joint(bolt__coating="zinc_electroplated"), tensions=["0 kN"])
    assert capacity.exit_code == 1 and not capacity
    assert all(b"scc.coating" in boltcheck.render_capacity(capacity, each) for each in ("svg", "html", "csv", "json"))


def test_there_is_no_envelope_if_the_preload_alone_is_too_high():
    capacity = boltcheck.capacity(joint(preload={"min": "80 %", "max": "85 %"}))
    assert (capacity.contours, capacity.exit_code) == ([], 1)
    assert b"stress.membrane" in boltcheck.render_capacity(capacity, "svg")


def test_a_tension_past_the_limit_is_said_to_be_so():
    capacity = boltcheck.capacity(joint(), tensions=["50 MN"], units="si")
    assert not capacity and capacity.notes == ["No load passes at a tension of 50000 kN."]


def test_the_chart_keeps_text_as_text_and_claims_no_standard(envelope):
    texts = " ".join(ElementTree.fromstring(boltcheck.render_capacity(envelope, "svg")).itertext())
    assert STORM["name"] in texts and "stress.membrane" in texts and "6AF" not in texts


def test_the_command_writes_points_that_pass(cli, write):
    run = cli(
        "capacity", write("a.yaml", joint()), "--tension", "500 kN", "--units", "si", "--csv", "-", "--html", "a.html"
    )
    header, *rows = csv.reader(io.StringIO(run.out))
    assert run.code == 0 and header[:3] == ["Tension [kN]", "Pressure [MPa]", "Bending moment [kN m]"]
    loads = [
        {
            "name": str(row),
            "static": {"tension": f"{row[0]} kN", "pressure": f"{row[1]} MPa", "moment": f"{row[2]} kNm"},
        }
        for row in rows
    ]
    assert boltcheck.check(joint(loads=loads)).passed
    assert "<svg" in Path("a.html").read_text()


def test_the_report_gets_the_envelope_keeps_its_checks_and_verifies(cli, write):
    spec = write("a.yaml", joint())
    plain = json.loads(cli("check", spec, "--json", "-").out)
    assert cli("check", spec, "--capacity", "--json", "a.json", "--html", "a.html").code == 0
    added = json.loads(Path("a.json").read_text())
    assert (added["checks"], added["figures"][-1]["id"]) == (plain["checks"], "capacity")
    assert "Static capacity of the studs" in Path("a.html").read_text()
    assert cli("verify", "a.json").code == 0


def test_a_check_keeps_its_verdict_if_there_is_no_envelope(cli, write):
    run = cli("check", write("a.yaml", flange()), "--capacity")
    assert run.code == 0 and "no envelope" in run.err


def test_a_spec_that_can_have_no_envelope_says_why():
    assert "joint.bolt_count: is missing" in refused(boltcheck.capacity, flange())
    assert "has no envelope" in refused(boltcheck.capacity, SPECS / "tool-joint-fe.yaml")
    assert "has no unit" in refused(boltcheck.capacity, joint(), tensions=["500"])


def test_the_envelope_of_a_named_flange_ends_at_its_rating_and_where_a_check_says_so():
    spec = joint(joint={"flange": "13-5/8 10K"}, bolt__thread="1 7/8-8 UNR-2A")
    capacity = boltcheck.capacity(spec, tensions=["0 kN"])
    top, corner = capacity.contours[0].points[:2]
    assert (top.rule, top.y) == ("joint.rating", pytest.approx(10 * KSI, rel=2e-3))
    assert STORM["name"] in [each.name for each in capacity.loads]
    for factor, blocking in ((1, []), (1.01, [corner.rule])):
        state = {"pressure": f"{corner.y!r} MPa", "moment": f"{factor * corner.x!r} Nmm"}
        result = boltcheck.check(changed(spec, loads__0__static=state))
        assert [check.id for check in result.blocking] == blocking


def test_a_folder_of_specs_may_hold_the_answers(cli, write):
    spec = write("specs/a.yaml", joint())
    assert cli("size", spec, "--json", "specs/sizing.json").code == cli("check", "specs").code == 0
