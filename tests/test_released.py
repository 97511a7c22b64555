"""Files as users have stored them must open whole in every later release. Never edit those in tests/released."""

import json

import pytest

import boltcheck
from boltcheck.gate.stored import open_stored
from boltcheck.result.serial import to_data

from support import ROOT

STORED = ROOT / "tests/released/format-1"


@pytest.mark.parametrize(
    ("spec", "verdict"),
    [
        ("subsea-flange.yaml", "pass"),
        ("bolt.yaml", "pass"),  # on the stored curve
        ("tool-joint-fe.yaml", "pass"),
        ("seawater-test-campaign.yaml", "fail"),
    ],
)
def test_a_stored_spec(spec, verdict):
    assert boltcheck.check(STORED / spec).verdict == verdict


def test_a_stored_pack_and_waiver():
    result = boltcheck.check(STORED / "subsea-flange.yaml", rules=STORED / "pack", waivers=STORED / "waivers.yaml")
    assert result.verdict == "pass_with_waivers"


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        return {(path, data)}
    items = data.items() if isinstance(data, dict) else enumerate(data)
    return {leaf for key, item in items for leaf in leaves(item, (*path, key))}


def test_a_stored_result_loses_nothing(cli):
    path = STORED / "result.json"
    stored, opened = json.loads(path.read_text()), to_data(open_stored(path).result(0))
    assert leaves(stored) <= leaves(opened)
    assert "altered" not in cli("verify", path).out.lower()
