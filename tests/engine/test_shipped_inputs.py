"""What every input of every shipped kind must have, and the rule that rests on it."""

import pytest

from boltcheck.engine.packs import parse_shipped
from boltcheck.library import library_of, shipped_packs
from boltcheck.readers.documents import parse_document

from support import JOINT, check, status, worst

FIELDS = [(book.kind, each) for book in library_of().books() for each in book.inputs() if each.is_field]


def test_every_numeric_input_has_a_usual_range():
    assert [(kind, each.name) for kind, each in FIELDS if each.field_type.dimensions and not each.usual] == []


def test_every_input_is_described_in_a_sentence():
    assert len(FIELDS) > 200
    assert [(kind, each.name) for kind, each in FIELDS if not (each.entry.description or "").endswith(".")] == []


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"fatigue__design_life": "20 days"}, "fatigue.design_life is 20 days (usually 1 yr to 200 yr)"),
        ({"bolt__modulus": "205 MPa"}, "bolt.modulus is 205 MPa (usually 40 GPa to 230 GPa)"),
        ({"joint": JOINT | {"bolt_circle": "900 m"}}, "joint.bolt_circle is 900 m"),
        ({"loads__0__static__bending": "4000 ksi"}, "loads[1].static.bending is 4000 ksi"),
    ],
)
def test_a_wrong_unit_asks_for_review_and_is_named(changes, said):
    found = worst(check(**changes), "inputs.plausible")
    assert found.status == "review" and said in found.remedy


def test_usual_numbers_pass():
    assert status(check(), "inputs.plausible") == "pass"


def without_cases(part):
    if isinstance(part, dict):
        return {key: without_cases(each) for key, each in part.items() if key not in ("tests", "examples")}
    return [without_cases(each) for each in part] if isinstance(part, list) else part


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n"])
def test_a_check_reads_the_shipped_packs_as_their_tests_do(line_end):
    for pack in shipped_packs():
        for name, data in pack.files:
            if name.endswith(".yaml") and not name.startswith(("starters/", "examples/")):
                quick = parse_shipped(pack, name, data.replace(b"\n", line_end), with_cases=False)
                assert quick.document.data == without_cases(parse_document(data, name).data), name
