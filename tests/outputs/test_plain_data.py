"""The JSON of a result is what pydantic would write for its classes."""

import dataclasses
import json

import pytest
from pydantic import TypeAdapter

import boltcheck
from boltcheck.result.exhibits import Series
from boltcheck.result.model import Check, Result, Source, Term, Value
from boltcheck.result.plain_data import plain_data

from support import EXAMPLES, SPECS

SOURCE = Source("document", "clause", "primary", "note")
TERM = Term("not", False, "unit", "name", (Term("literal"),))


@pytest.mark.parametrize(
    "part",
    [
        SOURCE,
        TERM,
        Series("label", "line", [1.0], [2.0]),
        Value(0.0, "unit", "title", "input", "symbol", "negative", TERM, "method", ("input",), "field", SOURCE),
        Check(
            "id",
            "load",
            "fail",
            0.0,
            "message",
            "title",
            "family",
            SOURCE,
            "remedy",
            "remark",
            True,
            TERM,
            TERM,
            ("missing",),
            7,
        ),
    ],
)
def test_no_field_is_left_out(part):
    assert list(plain_data(part)) == [field.name for field in dataclasses.fields(part)]


@pytest.mark.parametrize("spec", sorted(SPECS.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_result_is_written_as_pydantic_would(spec):
    result = boltcheck.check(spec, rules=EXAMPLES / "company-pack")
    written = boltcheck.dump_result(result)
    assert written.replace(b"\n", b"") == TypeAdapter(Result).dump_json(result, exclude_defaults=True)
    assert sum(line.startswith(b'{"id":') for line in written.splitlines()) >= len(json.loads(written)["checks"]) - 1
