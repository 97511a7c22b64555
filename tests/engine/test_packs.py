"""Company packs: what they can do, and what is refused when they are loaded."""

import dataclasses

import pytest

import boltcheck
from boltcheck.api import Policy

from support import EXAMPLES, FLANGE, KSI, SPECS, changed, flange, refused, status, subsea_life, value, worst

SOURCE = {"document": "ours", "provenance": "project"}
RULE = {
    "id": "ours.rule",
    "title": "A rule",
    "source": SOURCE,
    "require": "bolt.diameter <= 3 * inch",
    "remedy": "Fix it.",
}


@pytest.fixture
def pack(write):
    return lambda **content: write("pack/rules.yaml", content).parent


@pytest.fixture
def outcome(pack):
    return lambda spec=FLANGE, **rule: worst(boltcheck.check(spec, rules=pack(rules=[RULE | rule])), "ours.rule")


def test_the_example_pack_tightens_a_limit_and_adds_a_rule():
    spec = flange(loads__0__static__axial="85 ksi")
    result = boltcheck.check(spec, rules=EXAMPLES / "company-pack")
    assert worst(result, "stress.membrane").utilization == pytest.approx(85 / 84)
    assert status(result, "company.subsea_diameter") == "pass"
    assert [(each.parameter, each.was.value, each.now.value) for each in result.overrides] == [
        ("membrane_ratio", 0.83, 0.8)
    ]
    assert (result.verdict, boltcheck.check(spec).verdict) == ("fail", "pass")


@pytest.mark.parametrize(
    ("require", "expected"),
    [
        ("bolt.diameter <= 50.8 * mm", "pass"),
        ("bolt.diameter < 50.8 * mm", "fail"),
        ("bolt.diameter <= 50.799999 * mm", "fail"),
        ("1 * inch <= bolt.diameter <= 1.5 * inch", "fail"),
        ("-bolt.smys < 0", "pass"),
        ("sqrt(bolt.root_area) < bolt.diameter", "pass"),
        ("0 / 0 <= 1", "incomplete"),
        ("not sqrt(-1) > 1", "incomplete"),
        ("10 ** 10 ** 10 > 1", "incomplete"),
        ("1 / 0 <= 1 / 0", "incomplete"),
        ("joint.bolt_count > 4", "incomplete"),
        ("joint.bolt_count > 4 or true", "pass"),
        ("joint.bolt_count > 4 and false", "fail"),
        ("joint.bolt_count > 4 and true", "incomplete"),
        ("all(load.max_axial <= bolt.smys for load in loads)", "pass"),
        ("interpolate(notch_factors, 2) > 0", "incomplete"),
        ('passed("scc.sour")', "fail"),
    ],
)
def test_evaluation(require, expected, outcome):
    assert outcome(require=require).status == expected


def test_a_rule_that_may_or_may_not_apply_is_incomplete(outcome):
    check = outcome(applies="joint.bolt_count > 4")
    assert (check.status, check.missing) == ("incomplete", ("joint.bolt_count",))


def test_a_rule_that_does_not_apply_names_each_condition_missed(outcome):
    message = outcome(applies='environment == "air" and sour and riser_loads').message
    assert message == "Does not apply: environment is seawater_cp, not air; the service is not sour."


def test_needs(outcome):
    assert outcome(needs="scc.sour").status == "pass"
    assert outcome(flange(bolt__max_yield="125 ksi"), needs=["scope.max_yield"]).status == "incomplete"


def test_the_trace_leads_from_the_check_to_the_spec():
    result = boltcheck.check(FLANGE)
    assert [term.name for term in worst(result, "preload.minimum").require.args] == ["preload.min", "preload.required"]
    assert "preload.min_stated" in result.values["preload.min"].inputs
    assert result.values["preload.min_stated"].inputs == ("preload.min_fraction", "bolt.smys")
    assert result.values["preload.min_fraction"].field == "preload.min"
    assert result.values[result.values["bolt.smys"].inputs[0]].source.provenance == "secondary"


@pytest.mark.parametrize(
    ("rule", "said"),
    [
        ({"require": "bolt.diameter <= bolt.smys"}, "mixes a length with a stress"),
        ({"require": "bolt.diameter <= 3"}, "mixes"),
        ({"require": "bolt.diamter <= 3 * inch"}, "did you mean 'bolt.diameter'"),
        ({"require": "bolt.diameter <= 3 in"}, "not an expression"),
        ({"require": "bolt.diameter"}, "true or false"),
        ({"require": "load.max_axial > 0"}, "for_each"),
        ({"applies": 'design_basis == "API17D"'}, "did you mean 'API 17D'"),
        ({"applies": 'environment in ["sea"]'}, "never 'sea'"),
        ({"require": '__import__("os").getcwd() == ""'}, "not allowed"),
        ({"require": "open(1)"}, "not a function"),
        ({"require": "bolt.grade.__class__ == 1"}, "unknown name"),
        ({"require": "(lambda: true)()"}, "not allowed"),
        ({"require": "log10(bolt.smys) > 1"}, "plain number"),
        ({"require": "not " * 100 + "true"}, "too deeply"),
        ({"require": "sour < true"}, "must be a number"),
        ({"needs": ["scope.size"]}, "no rule 'scope.size'"),
        ({"needs": ["ours.rule"]}, "circle"),
        ({"require": 'meets("ours.rule")'}, "circle"),
        ({"id": "stress.membrane"}, "cannot be replaced"),
        ({"otherwise": "pass"}, "not known"),
        ({"remedy": "Use {nothing}."}, "unknown name"),
        ({"requires": "true"}, "did you mean 'require'"),
    ],
)
def test_broken_rules_are_refused_at_load(rule, said, pack):
    text = refused(Policy.read, pack(rules=[RULE | rule]))
    assert said in text and text.startswith("pack/rules.yaml:")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ({"parameters": {"membrane_ration": {"value": 0.8, "source": SOURCE}}}, "did you mean 'membrane_ratio'"),
        (
            {
                "applies_to": ["bolted", "rotary_shouldered"],
                "parameters": {"membrane_ration": {"value": 0.8, "source": SOURCE}},
            },
            "overrides nothing",
        ),
        ({"parameters": {"membrane_ratio": {"value": "80 ksi", "source": SOURCE}}}, "plain number"),
        ({"parameters": {"membrane_ratio": {"value": "nan", "source": SOURCE}}}, "not a number"),
        ({"parameters": {"membrane_ratio": {"value": 0.8, "source": {"document": "ours"}}}}, "provenance: is missing"),
        ({"parameters": {"sour": {"value": False, "source": SOURCE}}}, "taken"),
        ({"parameters": {"sour_hardness": {"value": {"HRC": 22, 5: 3}, "source": SOURCE}}}, "one kind"),
        ({"values": {"a": {"title": "A", "formula": "b"}, "b": {"title": "B", "formula": "a"}}}, "circle"),
        ({"values": {"a": {"title": "A", "formula": "1"}, "bolt.smys": {"title": "B", "formula": "a"}}}, "taken"),
        ({"catalogues": {"grades": {"ASTM A320 L7": {}}}}, "cannot be replaced"),
        ({"catalogues": {"tested_curves": {"mine": {}}}}, "no such catalogue"),
        ({"applies_to": "welded"}, "not a kind"),
    ],
)
def test_broken_packs_are_refused_at_load(content, said, pack):
    assert said in refused(Policy.read, pack(**content))


def test_a_missing_or_empty_pack(write):
    assert "no such folder" in refused(Policy.read, "nowhere")
    assert "no rule file" in refused(Policy.read, write("empty/notes.txt", "x").parent)


def test_a_new_grade_and_a_new_curve_need_no_python(pack):
    size = {"up_to": "4 in", "yield_strength": "100 ksi", "tensile_strength": "130 ksi", "max_hardness": "34 HRC"}
    curve = {
        "title": "Ours",
        "source": SOURCE,
        "measure": "range",
        "area": "root",
        "unit": "ksi",
        "lines": [{"m": 3, "log_a": 9}],
        "covers": {"any_size": True, "environments": ["seawater_cp"], "thread_processes": ["cut"]},
    }
    folder = pack(catalogues={"grades": {"Ours X1": {"source": SOURCE, "sizes": [size]}}, "curves": {"ours": curve}})
    result = boltcheck.check(changed(FLANGE, bolt__grade="ours x1", fatigue__curve="Ours"), rules=folder)
    assert value(result, "bolt.smys") == pytest.approx(100 * KSI)
    assert value(result, "fatigue.damage") == pytest.approx(240 * 9**3 / 1e9)


def test_rules_test(cli, pack):
    assert cli("rules", "test").code == cli("rules", "test", EXAMPLES / "company-pack").code == 0
    passing, failing = (
        {"given": {"bolt.diameter": size}, "expect": expect} for size, expect in (("3 in", "pass"), ("4 in", "fail"))
    )
    for cases, said in (
        ([passing], "no case that does not pass"),
        ([failing], "no case that passes"),
        ([passing, failing, failing | {"expect": "pass"}], "expected pass, got fail"),
        ([passing, failing | {"given": {"bolt.size": "4 in"}}], "unknown name"),
    ):
        run = cli("rules", "test", pack(rules=[RULE | {"tests": cases}]))
        assert run.code == 1 and said in run.out


@pytest.mark.parametrize("written", ["dnv-rp-c203-w3", "DNV RP C203 W3"])
def test_a_pack_chooses_the_default_curve_and_each_curve_keeps_its_name(written, pack):
    folder = pack(parameters={"tested_curves": {"value": written, "source": SOURCE}})

    def damage(spec, **options):
        return value(boltcheck.check(spec, **options), "fatigue.damage")

    on_w3, on_tested = flange(fatigue__curve="dnv-rp-c203-w3"), flange(fatigue__curve="api-21tr2")
    assert damage(FLANGE, rules=folder) == damage(on_w3, rules=folder) == damage(on_w3) != damage(FLANGE)
    assert damage(on_tested, rules=folder) == pytest.approx(240 / subsea_life(9))


def test_a_default_curve_that_does_not_exist_gives_no_life(pack):
    result = boltcheck.check(FLANGE, rules=pack(parameters={"tested_curves": {"value": "ours", "source": SOURCE}}))
    assert (result.verdict, "fatigue.damage" in result.values) == ("incomplete", False)
    assert "which is no curve" in worst(result, "curve.environment").message


@pytest.mark.parametrize(
    ("require", "limit"),
    [
        ('nut.grade != "7L"', None),
        ('"a194 gr. 7l" != nut.grade', None),
        ('nut.grade not in ["2H", "7L"]', None),
        ("nut.grade not in barred", ["2H", "7L"]),
        ("lookup(barred, nut.grade) < 1", {"A194 7L": 2}),
        ('bolt.quality != "BSL 3"', None),
        ('bolt.grade != "L7"', None),
        ("bolt.grade != barred", "a320 l7"),
        ("environment != barred", "Seawater CP"),
        ('bolt.thread_class != "2a"', None),
        ('fatigue.curve != "API 21TR2"', None),
    ],
)
def test_a_rule_reads_a_name_as_a_spec_does(require, limit, pack):
    parameters = {"barred": {"value": limit, "source": SOURCE}} if limit else {}
    folder = pack(rules=[RULE | {"require": require}], parameters=parameters)
    assert status(boltcheck.check(FLANGE, rules=folder), "ours.rule") == "fail"


def test_so_do_the_cases_of_a_rule(cli, pack):
    cases = [
        {"given": {"nut.grade": "7L", "bolt.grade": "L7"}, "expect": "pass"},
        {"given": {"nut.grade": "2H", "bolt.grade": "L7"}, "expect": "fail"},
    ]
    rule = RULE | {"require": 'nut.grade != "ASTM A194 2H" and bolt.grade == "ASTM A320 L7"', "tests": cases}
    assert cli("rules", "test", pack(rules=[rule])).code == 0


def changeable_parts(thing):
    """The identity of every list, mapping and record that can be reached from `thing`."""
    if dataclasses.is_dataclass(thing):
        parts = [getattr(thing, field.name) for field in dataclasses.fields(thing)]
    elif isinstance(thing, dict | list | tuple):
        parts = thing.values() if isinstance(thing, dict) else thing
    else:
        return {}
    is_fixed = isinstance(thing, tuple) or (dataclasses.is_dataclass(thing) and thing.__dataclass_params__.frozen)
    found = {} if is_fixed else {id(thing): thing}
    for part in parts:
        found |= changeable_parts(part)
    return found


@pytest.mark.parametrize(
    "name", ["subsea-flange", "rolled-metric-bolt", "tool-joint-closed-form", "seawater-test-campaign"]
)
def test_two_results_share_nothing_that_can_be_changed(name):
    first, second = (
        changeable_parts(boltcheck.check(SPECS / f"{name}.yaml", rules=EXAMPLES / "company-pack")) for _ in range(2)
    )
    assert [first[shared] for shared in first.keys() & second.keys()] == []


def test_a_pack_keeps_the_names_that_a_later_release_took(cli, pack):
    cases = [
        {"given": {"bolt.family": size}, "expect": expect} for size, expect in (("1 in", "pass"), ("2 in", "fail"))
    ]
    folder = pack(
        parameters={"tested_greatest_preload": {"value": 0.5, "source": SOURCE}},
        values={"bolt.family": {"title": "Ours", "formula": "bolt.diameter"}},
        rules=[
            RULE
            | {"id": "material.hardness", "require": "tested_greatest_preload * bolt.family <= 0.5 * inch"}
            | {"tests": cases}
        ],
    )
    result = boltcheck.check(FLANGE, rules=folder)
    assert worst(result, "material.hardness").utilization == pytest.approx(2)
    assert (status(result, "boltcheck.material.hardness"), status(result, "scope.preload")) == ("pass", "pass")
    assert (result.overrides, sum("and boltcheck both" in note.text for note in result.notes)) == ([], 3)
    assert cli("rules", "test", folder).code == 0


def test_a_later_parameter_can_be_overridden_too(pack):
    folder = pack(parameters={"tested_greatest_preload": {"value": 0.7, "source": SOURCE}})
    assert status(boltcheck.check(FLANGE, rules=folder), "scope.preload") == "review"
