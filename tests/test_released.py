"""Files as users have stored them must open whole in every later release. Never edit those in tests/released."""

import json

import pytest

import boltcheck
from boltcheck.gate.stored import open_stored
from boltcheck.gate.verify import Reference, verify_stored
from boltcheck.result.serial import to_data

from support import ROOT

STORED = ROOT / "tests/released/format-1"


def checked(cli, spec, *options):
    """The exit code of the command, the verdict, and the highest utilization of each rule."""
    run = cli("check", STORED / spec, "--json", "-", *options)
    result, utilizations = json.loads(run.out), {}
    for check in result["checks"]:
        utilizations[check["id"]] = max(utilizations.get(check["id"], 0), check["utilization"] or 0)
    return run.code, result["verdict"], utilizations


# The utilizations are those that the first release gave.
@pytest.mark.parametrize(
    ("spec", "code", "verdict", "expected"),
    [
        (
            "subsea-flange.yaml",
            0,
            "pass",
            {
                "preload.minimum": 0.99502,
                "stress.membrane": 0.98279,
                "fatigue.damage": 0.32277,
                "scc.threshold": 0.69932,
                "shakedown.ratcheting": 0.89778,
            },
        ),
        ("bolt.yaml", 0, "pass", {"stress.membrane": 0.85106, "fatigue.damage": 0.49222}),  # on the stored curve
        ("tool-joint-fe.yaml", 0, "pass", {"rotary.damage": 0.02561, "rotary.stress_margin": 0.98738}),
        ("seawater-test-campaign.yaml", 1, "fail", {"test.frequency": 14, "test.capacity": 0.16251}),
    ],
)
def test_a_stored_spec(spec, code, verdict, expected, cli):
    *outcome, utilizations = checked(cli, spec)
    assert outcome == [code, verdict]
    assert {rule: utilizations[rule] for rule in expected} == pytest.approx(expected, abs=1e-5)


def test_a_stored_pack_and_waiver(cli):
    options = ("--rules", STORED / "pack", "--waivers", STORED / "waivers.yaml")
    *outcome, utilizations = checked(cli, "subsea-flange.yaml", *options)
    assert outcome == [0, "pass_with_waivers"]
    # The waves rise 9 ksi from a preload of 73 %, and the pack allows 80 % of 105 ksi.
    assert utilizations["stress.membrane"] == pytest.approx((0.73 * 105 + 9) / (0.8 * 105))
    assert utilizations["company.subsea_diameter"] == pytest.approx(1.25 / 1.875)


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        return {(path, data)}
    items = data.items() if isinstance(data, dict) else enumerate(data)
    return {leaf for key, item in items for leaf in leaves(item, (*path, key))}


def test_a_stored_result_loses_nothing():
    path = STORED / "result.json"
    stored, opened = json.loads(path.read_text()), to_data(open_stored(path).result(0))
    assert leaves(stored) <= leaves(opened)


def test_every_check_of_a_stored_result_comes_out_the_same_today():
    recorded = json.loads((STORED / "result.json").read_text())["checks"]
    result = boltcheck.check(STORED / "subsea-flange.yaml", rules=STORED / "pack", waivers=STORED / "waivers.yaml")
    today = {(check.id, check.load): check for check in result.checks}
    assert len(recorded) > 50
    for check in recorded:
        again = today[check["id"], check["load"]]
        assert (again.status, again.utilization) == (check["status"], pytest.approx(check["utilization"])), again.id


def causes(path):
    return {cause for cause, _ in verify_stored(open_stored(path), Reference()).differences}


def test_a_stored_result_is_told_apart_from_an_altered_one(cli, write):
    """Today's rule packs are not the recorded ones, so it is not verified; but that is the only cause."""
    path = STORED / "result.json"
    assert cli("verify", path).code == 1
    assert causes(path) == {"changed"}
    forged = write("result.json", path.read_text().replace('"verdict":"pass_with_waivers"', '"verdict":"pass"'))
    assert cli("verify", forged).code == 1
    assert "altered" in causes(forged)


# Version 1.1 added named flanges, machine joints, and packs with inputs, tables and kinds of their own.
LATER = ROOT / "tests/released/1.1.0"
LATER_PACKS = (LATER / "pack", LATER / "kind")


@pytest.mark.parametrize("name", ["api-flange", "gearbox-cover", "pin", "tapped-stud"])
def test_a_later_spec_gives_its_stored_result(name):
    path = LATER / f"results/{name}.json"
    stored = json.loads(path.read_text())
    assert leaves(stored) <= leaves(to_data(open_stored(path).result(0)))
    result = boltcheck.check(LATER / f"{name}.yaml", rules=LATER_PACKS)
    today = {(check.id, check.load): (check.status, check.utilization or 0) for check in result.checks}
    for check in stored["checks"]:
        utilization = pytest.approx(check["utilization"] or 0, rel=1e-5)  # the flange's opening load is found to 1e-6
        assert today[check["id"], check["load"]] == (check["status"], utilization)


@pytest.mark.parametrize(("name", "verdict"), [("hot-tensioned-stud", "pass"), ("tool-joint-nc50", "review")])
def test_a_later_spec_keeps_its_verdict(name, verdict):
    assert boltcheck.check(LATER / f"{name}.yaml").verdict == verdict


def test_a_later_report_is_not_called_altered():
    assert "altered" not in causes(LATER / "results/pin.pdf")


def test_the_answer_of_size_keeps_its_fields(cli):
    stored = json.loads((LATER / "results/size.json").read_text())
    run = cli("size", LATER / "pin.yaml", "--rules", LATER / "kind", "--vary", "pin.diameter", "--json", "-")
    today = json.loads(run.out)
    assert {path for path, _ in leaves(stored)} <= {path for path, _ in leaves(today)}
    assert today["passing"][0][0] == 17.85  # √(4 × 100 kN / (π × 400 MPa)) is 17.841 mm, rounded up


def test_the_answer_of_capacity_keeps_its_fields(cli):
    def fields(data):
        return {tuple(key for key in path if isinstance(key, str)) for path, _ in leaves(data)}

    run = cli("capacity", LATER / "api-flange.yaml", "--rules", LATER / "pack", "--tension", "0 kip", "--json", "-")
    assert fields(json.loads((LATER / "results/capacity.json").read_text())) <= fields(json.loads(run.out))
