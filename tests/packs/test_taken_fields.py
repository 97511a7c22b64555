"""A field that a company declared before a release took it too stays the company's."""

import pytest
import yaml

import boltcheck
from boltcheck.engine.name_clashes import first_release
from boltcheck.library import library_of

from support import changed, flange, status

SOURCE = {"document": "acme", "provenance": "project"}
RULE = {"id": "acme.own", "title": "Own rule", "source": SOURCE, "remedy": "Fix it."}


def later_fields(kind, *, whole_sections):
    """Each field that came after the first release, or the outermost section that came with it."""
    found = {}
    for field in library_of().book(kind).inputs():
        names = [".".join(field.path[: length + 1]) for length in range(len(field.path))]
        later = [name for name in names if f"field:{name}" not in first_release()]
        if field.is_field and not field.item and later:
            found[later[0] if whole_sections else later[-1]] = None
    return list(found)


@pytest.mark.parametrize("whole_sections", [True, False])
@pytest.mark.parametrize(("kind", "example"), [("bolted", None), ("rotary_shouldered", "rotary")])
def test_every_later_field_can_be_a_companys(cli, write, kind, example, whole_sections):
    spec = yaml.safe_load(cli("init", "-", "--example", example).out) if example else flange()
    fields = later_fields(kind, whole_sections=whole_sections)
    inputs = {name: {"type": "text", "title": "Ours"} for name in fields}
    require = " and ".join(f'{name} == "ours"' for name in fields[:30])
    write("acme/a.yaml", {"applies_to": kind, "inputs": inputs, "rules": [RULE | {"require": require}]})
    write("spec.yaml", changed(spec, **{name.replace(".", "__"): "ours" for name in fields}))
    result = boltcheck.check("spec.yaml", rules="acme")
    assert status(result, "acme.own") == "pass"
    assert sum("both have the field" in note.text for note in result.notes) == len(fields)
    assert cli("check", "spec.yaml", "--rules", "acme", "--html", "r.html").err == ""


@pytest.mark.parametrize("field", ["service_temperature", "service_temperature.min"])
def test_a_company_has_its_own_service_temperature(write, field):
    pack = {
        "inputs": {field: {"type": "temperature", "title": "Service temperature"}},
        "parameters": {"acme.coldest": {"value": "-18 °C", "source": SOURCE}},
        "rules": [RULE | {"require": f"{field} >= acme.coldest"}],
    }
    write("acme/a.yaml", pack)
    cold, warm = (boltcheck.check(flange(**{field.replace(".", "__"): t}), rules="acme") for t in ("-20 °F", "0 °F"))
    assert (status(cold, "acme.own"), warm.verdict) == ("fail", "pass")


def test_the_records_of_a_list_may_be_named_like_a_shipped_section(write):
    inputs = {
        "holes": {"type": "list", "item": "tapped_hole", "title": "Holes"},
        "tapped_hole.engagement": {"type": "length", "title": "Depth"},
    }
    rule = RULE | {"for_each": "tapped_hole", "require": "tapped_hole.engagement >= bolt.diameter"}
    write("acme/a.yaml", {"inputs": inputs, "rules": [rule]})
    result = boltcheck.check(flange(holes=[{"engagement": "2 in"}, {"engagement": "1 in"}]), rules="acme")
    assert [check.status for check in result.checks if check.id == "acme.own"] == ["pass", "fail"]
