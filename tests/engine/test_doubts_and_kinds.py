"""Several doubts on one rule, and what a kind says of the files that it shares."""

import pytest

import boltcheck

from support import FLANGE, worst

RULE = {
    "id": "ours.rule",
    "title": "A rule",
    "source": {"document": "ours"},
    "require": "bolt.diameter <= 3 * inch",
    "remedy": "Use a smaller bolt.",
}
WET = {"when": 'environment != "air"', "because": "It is wet.", "remedy": "Dry the {bolt.grade}."}
CUT = {"when": 'bolt.thread_process == "cut"', "because": "It is cut."}
SOUR = {"when": "sour", "because": "It is sour.", "remedy": "Sweeten it."}
PIN = {
    "kinds": {"pin": {"title": "A pin", "families": ["second", "first"], "symbols": {"size": "d"}}},
    "families": {"first": "First", "second": "Second"},
    "inputs": {"size": {"type": "length", "title": "Size", "symbol": "D", "usual": ["1 mm", "1 m"]}},
    "rules": [RULE | {"id": f"{name}.size", "require": "size <= inch"} for name in ("first", "second")],
}
PIN_SPEC = {"kind": "pin", "id": "P-1", "size": "10 mm"}


@pytest.fixture
def pack(write):
    return lambda content: write("pack/rules.yaml", content).parent


@pytest.mark.parametrize(
    ("changes", "status", "remark", "remedy"),
    [
        ({"doubt": [SOUR]}, "pass", "", ""),
        ({"doubt": CUT}, "review", "It is cut.", "Use a smaller bolt."),
        ({"doubt": [SOUR, WET]}, "review", "It is wet.", "Dry the ASTM A320 L7."),
        ({"doubt": [WET, CUT]}, "review", "It is wet. It is cut.", "Dry the ASTM A320 L7. Use a smaller bolt."),
        ({"doubt": [WET], "require": "false"}, "fail", "", "Use a smaller bolt."),
        ({"near_miss": WET, "require": "false"}, "review", "It is wet.", "Dry the ASTM A320 L7."),
    ],
)
def test_each_doubt_that_holds_gives_its_reason_and_its_remedy(pack, changes, status, remark, remedy):
    check = worst(boltcheck.check(FLANGE, rules=pack({"rules": [RULE | changes]})), "ours.rule")
    assert (check.status, check.remark, check.remedy) == (status, remark, remedy)


def test_a_broken_doubt_is_named_by_its_place(pack):
    with pytest.raises(boltcheck.InputError, match=r"doubt\[2\]: unknown name .bolt\.graed"):
        boltcheck.check(FLANGE, rules=pack({"rules": [RULE | {"doubt": [CUT, WET | {"remedy": "{bolt.graed}"}]}]}))


def test_a_kind_orders_its_families_and_chooses_its_symbols(pack):
    result = boltcheck.check(PIN_SPEC, rules=pack(PIN))
    assert list(result.families) == ["second", "first", "applicability"]
    assert [check.id for check in result.checks][:2] == ["second.size", "first.size"]
    assert result.values["size"].symbol == "d"


@pytest.mark.parametrize("slip", [{"families": ["frist"]}, {"symbols": {"sise": "d"}}])
def test_a_kind_cannot_name_what_is_not_there(pack, slip):
    with pytest.raises(boltcheck.InputError, match="is not known; did you mean"):
        boltcheck.check(PIN_SPEC, rules=pack(PIN | {"kinds": {"pin": {"title": "A pin", **slip}}}))


def test_an_input_that_falls_back_on_a_missing_one_asks_for_that_one(pack):
    inputs = PIN["inputs"] | {"tip": PIN["inputs"]["size"] | {"default_from": "size"}}
    content = PIN | {"inputs": inputs, "rules": [RULE | {"require": "tip <= inch"}]}
    result = boltcheck.check({"kind": "pin", "id": "P-1"}, rules=pack(content))
    assert worst(result, "ours.rule").missing == ("size",)
