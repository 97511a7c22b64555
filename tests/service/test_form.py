"""The routes behind the page's form."""

import json
import re

import httpx
import pytest
import yaml

from boltcheck import describe
from boltcheck.library import library_of
from boltcheck.readers.documents import Document
from boltcheck.readers.model import validate

from support import flange, refused


@pytest.fixture
def http(server):
    with httpx.Client(base_url=f"{server}/v1", timeout=120, trust_env=False) as made:
        yield made


def post(http, route, text, files=None, name="a.yaml", **query):
    parts = [("spec", (name, text)), *(("files", item) for item in (files or {}).items())]
    return http.post(f"/form/{route}", files=parts, params=query)


def edit(http, text, *edits, name="a.yaml"):
    sent = json.dumps([{"path": path, "value": value} for path, value in edits])
    return post(http, "edit", text, {"edits.json": sent}, name)


def described(fields, above=()):
    for field in fields:
        path = (*above, field["key"])
        yield path, field
        yield from described(field["fields"][1]["fields"] if field["control"] == "either" else field["fields"], path)


def test_every_declared_input_has_a_control_with_help(http):
    kinds = http.get("/form").json()["kinds"]
    assert {kind["name"] for kind in kinds} == set(library_of().kinds)
    for kind in kinds:
        fields, book = dict(described(kind["fields"])), library_of().book(kind["name"])
        for declared in (each for each in book.inputs() if each.is_field and each.path != ("format",)):
            field = fields[(*(book.lists[declared.item].path if declared.item else ()), *declared.path)]
            assert field["control"] != "other" and field["title"] == declared.title and field["help"], declared.name


def test_every_unit_on_offer_is_one_that_its_field_takes(http):
    for kind in http.get("/form").json()["kinds"]:
        model, fields = library_of().spec_model(kind["name"]).model, dict(described(kind["fields"]))
        for path, field in fields.items():
            for unit in field["units"]:
                data = f"90 {unit['name']}"
                for length in range(len(path), 0, -1):
                    data = {path[length - 1]: [data] if fields[path[:length]]["control"] == "list" else data}
                problems = refused(validate, model, Document("a.yaml", data))  # since the other fields are missing
                assert "known" not in problems and not re.search(r"' is an? .*; give a", problems), (path, unit)


def test_the_fields_of_the_starters_are_shown_from_the_start(http):
    bolted = http.get("/form").json()["kinds"][0]
    fields = dict(described(bolted["fields"]))
    starter = yaml.safe_load(describe.starters(library_of())["bolted"].text)
    assert all(fields["bolt", key]["common"] for key in starter["bolt"])
    assert not fields["bolt", "k_iscc"]["common"] and not fields["loads", "static"]["common"]


def test_names_are_offered_from_the_catalogues_and_tables(http):
    fields = dict(described(http.get("/form").json()["kinds"][0]["fields"]))
    assert "ASTM A320 L7" in fields["bolt", "grade"]["choices"] and fields["joint", "flange", "name"]["choices"]
    assert "ASTM A194 7L" in fields["nut", "grade"]["choices"]
    assert "ASTM A320 L7" not in fields["nut", "grade"]["choices"]
    assert fields["environment",]["labels"]["seawater_cp"] == "seawater with cathodic protection"


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("a.yaml", "", "format: 1\nid: A\n"),
        ("a.yaml", "# mine\n", "# mine\nformat: 1\nid: A\n"),
        ("a.json", " ", '{\n  "format": 1,\n  "id": "A"\n}\n'),
        ("a.toml", "", 'format = 1\nid = "A"\n'),
    ],
)
def test_the_first_edit_starts_a_spec(name, before, after, http):
    answer = edit(http, before, (["id"], "A"), name=name).json()
    assert (answer["text"], answer["data"]) == (after, {"format": "1", "id": "A"})


def test_edits_are_made_in_their_order(http):
    answer = edit(http, "a: [x, y]  # why\n", (["a", 0], None), (["a", 1], "z"), (["a", 0], "w")).json()
    assert answer["text"] == "a: [w, z]  # why\n" and answer["lines"]["a[2]"] == 1


def test_a_text_that_cannot_be_read_has_no_data_and_takes_no_edit(http):
    assert edit(http, "a: [\n").json()["data"] is None
    answer = edit(http, "a: [\n", (["b"], "1"))
    assert answer.status_code == 422 and "not valid YAML" in answer.json()["problems"][0]["text"]


@pytest.mark.parametrize("edits", [[([], "x")], [(["a"], 1)], [([1.5], "x")], [(["a"], "x")] * 51, [(["a", -1], "x")]])
def test_bad_edits_are_refused(edits, http):
    answer = edit(http, "a: [1]\n", *edits)
    assert answer.status_code == 422 and answer.json()["problems"]


def test_a_review_points_to_fields_and_names_the_files_that_it_did_not_read(http):
    spec = yaml.safe_dump(flange(loads__0__static__axial="90 ksi", bolt__quality=None))
    review = post(http, "review", spec, {"spare.csv": "1\n"}).json()
    first = review["findings"][0]
    assert (review["verdict"], first["id"], first["field"]) == ("fail", "stress.membrane", "loads[1]")
    assert first["utilization"] == f"{90 / (0.83 * 105):.3f}" and "FAIL" in review["html"]
    assert list(review["missing"]) == ["bolt.quality"] and review["unused_files"] == ["spare.csv"]


@pytest.mark.parametrize("route", ["edit", "review", "table", "variables"])
def test_the_services_limit_on_uploads_holds(route, http):
    assert post(http, route, "a: 1", {"big.csv": b"1" * 2_100_000}).status_code == 413


def test_a_table_tells_what_each_column_is_read_as(http):
    def read(form="", **options):
        table = {"t.csv": "Level;Cycles;Note\n1,5;200;calm\n3;20;rough\n"}
        return post(http, "table", json.dumps({"file": "t.csv", **options}), table, "options.json", form=form).json()

    assert read()["proposal"]["form"] == "histogram"
    unpicked, picked = read("histogram"), read("histogram", columns={"range": "level"}, units={"range": "MPa"})
    assert [column["role"] for column in unpicked["table"]["columns"]] == ["", "cycles", ""] and not unpicked["reading"]
    level = picked["table"]["columns"][0]
    assert (level["role"], level["names"], level["lowest"]) == ("range", ["Level", "level"], 1.5)
    assert "MPa" in picked["reading"]
    assert read("other", columns={"torque": "1"})["table"]["columns"][0]["names"] == ["Level", "1"]
