import json
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

import boltcheck
from boltcheck.result.serial import load_result, result_schema

from support import KSI, VERDICTS, WAIVER, check, cycle, flange


def test_the_json_result_is_strict_and_in_its_fixed_units():
    result = check(loads=cycle(75, 75), riser_loads=False, title='a,{"id":"b"},"checks":[')
    text = boltcheck.dump_result(result)
    data = json.loads(text, parse_constant=pytest.fail)
    jsonschema.validate(data, result_schema())
    assert (data["format"], data["verdict"], data["spec"]["id"], data["spec"]["title"]) == (
        1,
        "pass",
        "F-1",
        result.spec.title,
    )
    assert (data["values"]["bolt.smys"]["value"], data["values"]["bolt.smys"]["unit"]) == (
        pytest.approx(105 * KSI),
        "MPa",
    )
    assert (data["values"]["scc.k_applied"]["unit"], data["values"]["fatigue.life"]["value"]) == ("MPa·m^0.5", None)
    assert all({"id", "load", "status", "utilization", "message"} <= each.keys() for each in data["checks"])
    assert load_result(text, "r.json").checks == result.checks


@pytest.mark.parametrize(
    ("verdict", "rule", "field"),
    [
        ("fail", "stress.membrane", "name: hydrotest"),
        ("review", "scope.max_yield", "max_yield"),
        ("incomplete", "scope.quality", "bolt:"),
    ],
)
def test_nothing_that_blocks_looks_like_a_pass(verdict, rule, field, cli, write):
    path = write("my specs/a.yaml", flange(**VERDICTS[verdict]))
    cli("check", path, "--junit", "r.xml", "--sarif", "r.sarif")
    suites = ElementTree.parse("r.xml").getroot()
    (case,) = (case for case in suites.iterfind("*/testcase[failure]") if case.get("name").startswith(rule))
    assert case.find("failure").get("type") == verdict
    assert int(suites.get("failures")) == len(suites.findall(".//failure")) > 0
    assert suites.find("*/testcase[@name='scc.sour']/skipped") is not None
    sarif = json.loads(Path("r.sarif").read_text())
    (run,) = sarif["runs"]
    (finding,) = (each for each in run["results"] if each["ruleId"] == rule)
    place = finding["locations"][0]["physicalLocation"]
    assert (sarif["version"], finding["level"], place["artifactLocation"]["uri"]) == (
        "2.1.0",
        "error",
        "my%20specs/a.yaml",
    )
    assert field in path.read_text().splitlines()[place["region"]["startLine"] - 1]
    assert {each["ruleId"] for each in run["results"]} <= {each["id"] for each in run["tool"]["driver"]["rules"]}


def test_waived_checks_bad_specs_and_odd_text(cli, write):
    write("in/a.yaml", flange(**VERDICTS["fail"], loads__0__name="<b>\x01&[x](y)]]>"))
    write("in/b.yaml", "id: [")
    waivers = write("w.yaml", {"waivers": [WAIVER]})
    assert cli("check", "in", "--waivers", waivers, "--junit", "r.xml", "--sarif", "r.sarif", "--jobs", 1).code == 2
    suites = ElementTree.parse("r.xml").getroot()
    assert (suites.get("errors"), suites.get("failures")) == ("1", "0")
    assert any("WAIVED" in each.get("message") for each in suites.iterfind(".//skipped"))
    (run,) = json.loads(Path("r.sarif").read_text())["runs"]
    assert [(each["ruleId"], each["level"]) for each in run["results"]] == [
        ("stress.membrane", "note"),
        ("input", "error"),
    ]
    assert run["invocations"][0]["executionSuccessful"] is False


def test_the_schema_takes_every_json_file_that_check_writes(cli, write):
    write("in/a.yaml", flange()), write("in/b.yaml", "id: ["), write("in/notes.txt", "")
    cli("check", "in", "--out", "out", "--json", "all.json", "--jobs", 1)
    files = [json.loads(Path(name).read_text()) for name in ("out/a.json", "out/b.json", "all.json")]
    validator = jsonschema.Draft202012Validator(result_schema())
    assert [(each["kind"], validator.is_valid(each)) for each in files] == [
        ("result", True), ("error", True), ("results", True),
    ]  # fmt: skip
    assert not validator.is_valid(files[1] | {"verdict": "pass"})
    assert not validator.is_valid(files[1] | {"kind": "result"})


def test_sarif_describes_its_rules_and_follows_a_finding_when_lines_move(cli, write):
    def fingerprints(**changes):
        write("in/a.yaml", {"notes": changes.pop("notes")} | flange(**changes))
        cli("check", "in", "--sarif", "r.sarif", "--jobs", 1)
        (run,) = json.loads(Path("r.sarif").read_text())["runs"]
        assert all(rule["fullDescription"]["text"] and rule["help"]["text"] for rule in run["tool"]["driver"]["rules"])
        return [each["partialFingerprints"]["boltcheckFinding/v1"] for each in run["results"]]

    write("in/b.yaml", flange(id="F-2", **VERDICTS["fail"])), write("in/c.yaml", flange(id="F-3", one=1, two=2))
    first = fingerprints(notes="short", **VERDICTS["fail"])
    assert len(set(first)) == len(first) == 4
    assert fingerprints(notes="long " * 99, revision="C", loads__0__static__axial="88.5 ksi") == first
