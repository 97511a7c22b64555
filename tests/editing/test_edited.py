import random
import re

import pytest

from boltcheck.editing import REMOVED, edited, with_changes
from boltcheck.problems import InputError
from boltcheck.readers.documents import SUFFIXES, parse_document

from support import SPECS

LIFE = ("fatigue", "design_life")

# The text before, the changes, and the text after.
YAML = {
    "block": ("# top\nfatigue:\n  design_life: 20 yr   # why\n", {LIFE: "9 yr"}, None),
    "flow": ("fatigue: {design_life: 20 yr, design_factor: 10}  # why\n", {LIFE: "9 yr"}, None),
    "quotes": ("fatigue: {design_life: '20 yr'}\n", {LIFE: "9 yr"}, None),
    "spelling": ("Fatigue:\n  Design Life: 20 yr\n", {LIFE: "9 yr"}, None),
    "wide letters": ("title: Größe 𝜎 法兰\nfatigue: {design_life: 20 yr}\n", {LIFE: "9 yr"}, None),
    "fence": ("```yaml\nfatigue: {design_life: 20 yr}\n```\n", {LIFE: "9 yr"}, None),
    "list": ("loads:\n- {a: 1}\n# second\n- a: 20 yr\n", {("loads", 1, "a"): "9 yr"}, None),
    "decimal comma": ("a: {b: 0,5 mm, c: 1}\n", {("a", "b"): "2 mm"}, "a: {b: 2 mm, c: 1}\n"),
    "after a decimal comma": ("a: {b: 0,5 mm}\n", {("a", "c"): "2"}, "a: {b: 0,5 mm, c: 2}\n"),
    "blank": ("a:  # why\nb: 1\n", {("a",): "2"}, "a: 2  # why\nb: 1\n"),
    "emptied": ('a: ""  # why\n', {("a",): "2"}, "a: 2  # why\n"),
    "new in a block": ("a:\n  b: 1  # why\nc: 2\n", {("a", "d"): "3"}, "a:\n  b: 1  # why\n  d: 3\nc: 2\n"),
    "new in brackets": ("a: {b: 1}\n", {("a", "d"): "3"}, "a: {b: 1, d: 3}\n"),
    "new section": ("a: 1", {LIFE: "9 yr"}, "a: 1\nfatigue:\n  design_life: 9 yr"),
    "new at the top": ("a: 1\nb:\n  c: 2\n", {("d",): "3"}, "a: 1\nd: 3\nb:\n  c: 2\n"),
    "new in and after": ("a:\n  b: 1\n", {("c", "d"): "2", ("a", "e"): "3"}, "a:\n  b: 1\n  e: 3\nc:\n  d: 2\n"),
    "first record": ("a: 1\n", {("b", 0): {"c": "x", "d": {"e": "2"}}}, "a: 1\nb:\n  - c: x\n    d: {e: 2}\n"),
    "next record": ("b:\n- c: x  # why\nd: 1\n", {("b", 1): {"c": "y"}}, "b:\n- c: x  # why\n- c: y\nd: 1\n"),
    "next row": ("b:\n  - {c: 1}\n", {("b", 1): {"c": "2"}}, "b:\n  - {c: 1}\n  - {c: 2}\n"),
    "mapping to name": ("a:\n  b:\n    c: 1\n    d: 2\n  e: 3\n", {("a", "b"): "x"}, "a:\n  b: x\n  e: 3\n"),
    "name to mapping": ("a:\n  b: x  # why\n", {("a", "b"): {"c": {"d": "1"}}}, "a:\n  b:  # why\n    c: {d: 1}\n"),
    "other keys": ("a: {b: 1}  # why\n", {("a",): {"c": "2"}}, "a: {c: 2}  # why\n"),
    "anchor": ("a: &p 1 bar\nb: *p\n", {("a",): "2 bar"}, "a: &p 2 bar\nb: 1 bar\n"),
    "alias": ("a: &s {p: 1, q: 2}\nb: [*s]\n", {("b", 0, "p"): "3"}, "a: &s {p: 1, q: 2}\nb: [{p: 3, q: 2}]\n"),
    "merge": ("a: &s {p: 1}\nb: {<<: *s}\n", {("b", "p"): "3"}, "a: &s {p: 1}\nb: {<<: *s, p: 3}\n"),
    "comment sign": ("a: x\n", {("a",): "#10-32 UNF"}, 'a: "#10-32 UNF"\n'),
    "line break": ("a: 'x'\n", {("a",): "b\nc: d"}, 'a: "b\\nc: d"\n'),
    "removed": ("a: 1\n# about b\nb:\n  c: 2\nd: 3\n", {("b",): REMOVED}, "a: 1\n# about b\nd: 3\n"),
    "removed with a comment": ("a: 1\nb:\n  c: 2  # why\n", {("b",): REMOVED}, "a: 1\n# b:\n#   c: 2  # why\n"),
    "removed after a dash": ("a:\n  - b: 1\n    c: 2\n", {("a", 0, "b"): REMOVED}, "a:\n  - c: 2\n"),
    "removed record": ("a:\n- b: 1\n  c: 2\n# - next\n- b: 3\n", {("a", 1): REMOVED}, "a:\n- b: 1\n  c: 2\n# - next\n"),
    "removed first": ("a: {b: 0,5 mm, c: 2}\n", {("a", "b"): REMOVED}, "a: {c: 2}\n"),
    "removed last": ("a: [1, 2]  # why\n", {("a", 1): REMOVED}, "a: [1]  # why\n"),
}


@pytest.mark.parametrize(("before", "changes", "after"), YAML.values(), ids=YAML)
def test_only_the_entry_changes_in_yaml(before, changes, after):
    assert edited(before.encode(), "a.yaml", changes).decode() == (after or before.replace("20 yr", "9 yr"))


@pytest.mark.parametrize("codec", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_the_line_ends_stay(codec):
    before = "# 20 °C\r\nfatigue:\r\n  design_life: 20 yr\r\n"
    after = "# 20 °C\r\nfatigue:\r\n  design_life: 9 yr\r\n  design_factor: 3\r\n"
    changes = {LIFE: "9 yr", ("fatigue", "design_factor"): "3"}
    assert edited(before.encode(codec), "a.yaml", changes) == after.encode(codec)


def test_json_keeps_its_comments_and_its_types():
    before = '{\n\t"url": "a//b", // why\n\t"n":24, /* x: 1 */ "fatigue": {"design_life": "20 yr",},\n}'
    after = before.replace("24", "28").replace("20 yr", "9 yr")
    assert edited(before.encode(), "a.json", {LIFE: "9 yr", ("n",): "28"}).decode() == after


def test_json_gains_and_loses_whole_lines():
    short, long = b'{\n  "a": 1 // why\n}', b'{\n  "a": 1, // why\n  "b": {"c": true}\n}'
    assert edited(short, "a.json", {("b", "c"): "true"}) == long
    assert edited(long, "a.json", {("b",): REMOVED}) == short


def test_toml_keeps_its_comments_and_its_types():
    before = '# top\nn = 24  # why\n[[loads]]\nstatic = { pressure = "1 bar" }\n[fatigue]\ndesign_life = "20 yr" # a\n'
    changes = {LIFE: "9 yr", ("n",): "28", ("loads", 0, "static", "pressure"): "2 bar"}
    after = before.replace("24", "28").replace("20 yr", "9 yr").replace("1 bar", "2 bar")
    assert edited(before.encode(), "a.toml", changes).decode() == after


@pytest.mark.parametrize(
    ("text", "changes"),
    [
        ("a: &s {p: 1}\nb: *s\n", {("a",): REMOVED}),
        ("a: &s {p: 1}\nb: {<<: *s, q: 2}\n", {("b", "p"): REMOVED}),
        ("a: [1]\n", {("a", 2): "3"}),
    ],
)
def test_a_change_that_cannot_be_made_alone_is_refused(text, changes):
    with pytest.raises(InputError, match="edit it by hand"):
        edited(text.encode(), "a.yaml", changes)


def places(data, at=()):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*at, key), value
        yield from places(value, (*at, key))


def random_change(data, chance):
    text = chance.choice(["12 kN", "0,5 mm", "a: b", "x # y", "", "null", "-", "'", '"', "é\u2028", "[1", "7", "a\nb"])
    new = chance.choice([text, text, {"p": text}, {"p": {"q": text}}])
    at, value = chance.choice(list(places(data)))
    holder = dict(places(data)).get(at[:-1], data)
    if chance.random() < 0.3 and len(holder) > 1:
        return {at: REMOVED}
    if isinstance(value, list):
        return {(*at, len(value)): value[-1]}
    return {(*at, f"key_{chance.randrange(3)}"): new} if isinstance(value, dict) else {at: new}


EXAMPLES = [path for path in sorted(SPECS.iterdir()) if path.suffix in SUFFIXES and "schema" not in path.name]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_random_edits_read_back_and_lose_no_comment(path):
    chance, text = random.Random(path.name), path.read_bytes()
    comments = re.findall(rb"(?<!\S)# .*", text) if path.suffix == ".yaml" else []
    data = parse_document(text, path.name).data
    for _ in range(30):
        changes = random_change(data, chance)
        text, data = edited(text, path.name, changes), with_changes(data, changes)
        assert parse_document(text, path.name).data == data
    assert [comment for comment in comments if comment not in text] == []
