"""A result's JSON, and what programs may do with a result as they would with any dataclass."""

import copy
import dataclasses
import json
import pickle

import numpy as np
import pytest
from pydantic import TypeAdapter

import boltcheck
from boltcheck.result import Check, Result, Table
from boltcheck.result.serial import load_result

from support import EXAMPLES, SPECS


@pytest.fixture(scope="module")
def result():
    return boltcheck.check(SPECS / "subsea-flange.yaml")


@pytest.mark.parametrize("spec", sorted(SPECS.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_result_is_written_as_pydantic_would(spec):
    result = boltcheck.check(spec, rules=EXAMPLES / "company-pack")
    written = boltcheck.dump_result(result)
    expected = TypeAdapter(Result).dump_json(result, exclude_defaults=True)
    assert written.replace(b"\n", b"").replace(b"e+", b"e") == expected.replace(b"e+", b"e")
    assert sum(line.startswith(b'{"id":') for line in written.splitlines()) >= len(json.loads(written)["checks"]) - 1
    assert boltcheck.dump_result(load_result(written, "stored.json")) == written


def test_numpy_values_are_written_as_plain_ones(result):
    row = [np.float64(1.5), np.float32(0.25), np.int64(3), np.float64("inf"), np.str_("text")]
    changed = dataclasses.replace(result, tables=[Table("id", "family", "title", [], [row])])
    assert json.loads(boltcheck.dump_result(changed))["tables"][0]["rows"] == [[1.5, 0.25, 3, None, "text"]]


def test_the_functions_for_dataclasses_work_on_a_result(result):
    check = result.checks[0]
    assert dataclasses.is_dataclass(result) and dataclasses.is_dataclass(Check)
    assert [field.name for field in dataclasses.fields(check)][:4] == ["id", "load", "status", "utilization"]

    data = json.loads(json.dumps(dataclasses.asdict(result)))
    assert data["checks"][0]["source"]["document"] == check.source.document
    assert data["checks"][0]["missing"] == []

    failed = dataclasses.replace(check, status="fail")
    assert (failed.id, failed.status, failed.blocks) == (check.id, "fail", True)
    assert failed != check


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda result: pickle.loads(pickle.dumps(result))])
def test_a_copy_is_equal_and_separate(result, duplicate):
    other = duplicate(result)
    assert other == result and type(other) is Result
    other.checks[0].source.document = "changed"
    assert other != result


def test_pydantic_takes_a_result_as_it_is_or_from_its_data(result):
    adapter = TypeAdapter(Result)
    assert adapter.validate_python(result) is result
    assert adapter.validate_python(dataclasses.asdict(result)) == result
