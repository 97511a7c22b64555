"""Spec files as people save and type them, and bad ones."""

import json
from pathlib import Path

import pytest
import yaml

import boltcheck

from support import FLANGE, SPECS, check, flange, refused, value

TEXTS = {
    "yaml": yaml.safe_dump(flange(title="Größe ±"), sort_keys=False, allow_unicode=True),
    "json": json.dumps(flange(title="Größe ±"), indent=2, ensure_ascii=False),
    "toml": (SPECS / "surface-tree-flange.toml").read_text().replace("Surface tree", "Größe ±"),
}
SAVED = {
    "BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "old Mac": lambda text: text.replace("\n", "\r").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "code fence": lambda text: f"```yaml\n{text}\n```\n".encode(),
    "letter case": lambda text: (
        text.replace("design_basis", "Design-Basis").replace("ASTM A320", "astm a320").replace("ksi", "KSI").encode()
    ),
}


def findings(result):
    return result.spec.title, [(check.id, check.load, check.status, check.utilization) for check in result.checks]


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("ending", TEXTS)
def test_a_spec_reads_the_same_however_it_is_saved(ending, saved, write):
    clean = boltcheck.check(write(f"clean.{ending}", TEXTS[ending]))
    assert findings(boltcheck.check(write(f"saved.{ending}", SAVED[saved](TEXTS[ending])))) == findings(clean)


def test_text_stays_text(write):
    text = TEXTS["yaml"].replace("revision: B", "revision: 1.10").replace("id: F-1", "id: no")
    spec = boltcheck.check(write("a.yaml", text)).spec
    assert (spec.id, spec.revision) == ("no", "1.10")


def test_a_decimal_comma_inside_braces_is_one_number(write):
    text = yaml.safe_dump(flange(preload=None)) + "preload: {min: 67,5 %, max: 73 %}\n"
    assert value(boltcheck.check(write("a.yaml", text)), "preload.min_fraction") == pytest.approx(0.675)
    assert "two readings" in refused(boltcheck.check, write("b.yaml", text.replace("67,5 %", "1,250 kN")))


def test_anchors_and_merges(write):
    loads = (
        "loads:\n- {name: a, static: &high {axial: 84 ksi, bending: 4 ksi}}\n- {name: b, "
        "static: {<<: *high, axial: 80 ksi}}\n"
    )
    result = boltcheck.check(write("a.yaml", yaml.safe_dump(flange(loads=None)) + loads))
    assert value(result, "load.max_surface", "b") == pytest.approx(value(result, "load.max_axial", "a"))


@pytest.mark.parametrize(
    ("ending", "old", "new"),
    [("yaml", "84 ksi", "84"), ("json", "84 ksi", "84"), ("toml", "207 bar", "207"), ("toml", "560 Nm", "560")],
)
def test_a_problem_has_its_line(ending, old, new, write):
    line = TEXTS[ending][: TEXTS[ending].index(old)].count("\n") + 1
    assert refused(boltcheck.check, write(f"a.{ending}", TEXTS[ending].replace(old, new))).startswith(
        f"a.{ending}:{line}: "
    )


def test_all_problems_come_at_once(write):
    text = (
        TEXTS["yaml"].replace("preload", "prelaod").replace("12 / yr", "12").replace("2-8 UNR", "3-8 UNR")
        + "environment: air\n"
    )
    lines = refused(boltcheck.check, write("a.yaml", text)).splitlines()
    assert [line.split(": ")[1] for line in lines] == ["bolt.grade", "prelaod", "loads[2].count", "environment"]
    assert (
        "L43" in lines[0] and "did you mean 'preload'" in lines[1] and "12 total" in lines[2] and "repeated" in lines[3]
    )


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12)
)


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("a.yaml", "", "empty"),
        ("a.json", " \n", "empty"),
        ("a.toml", "# nothing\n", "empty"),
        ("a.yaml", bytes(range(256)) * 4, "binary"),
        ("a.yaml", "- a\n- b\n", "key: value"),
        ("a.yaml", "a: " + "[" * 200_000, "nested"),
        ("a.json", "[" * 200_000, "nested"),
        ("a.toml", "a = " + "[" * 200_000, "nested"),
        ("a.toml", "a." * 100 + "b = 1", "nested"),
        ("a.yaml", BOMB, "aliases"),
        ("a.yaml", "a: &a [*a]", "no finished"),
        ("a.yaml", "id: !!python/object/apply:os.getcwd []", "tag"),
        ("a.yaml", "id: a\n---\nid: b\n", "second document"),
        ("a.yaml", "bolt:\n\tthread: M10\n", "tab"),
        ("a.yaml", "#" * 1_000_001, "1 MB"),
        ("a.json", '{"id": "a", "id": "b"}', "repeated"),
        ("a.toml", 'id = "a"\nid = "b"', "repeated"),
        ("a.json", '{"id": "\\ud800"}', "escapes"),
        ("a.yaml", "kind: welded", "bolted"),
        ("a.yaml", "format: 2", "format 1"),
        ("a.yaml", "sour:\n", "no value"),
        ("a.yaml", "id: a\nID: b\n", "repeated"),
    ],
    ids=lambda given: str(given)[:20],
)
def test_files_that_cannot_be_specs(name, content, said, write):
    assert said in refused(boltcheck.check, write(name, content))


def test_a_missing_file_and_a_folder(write):
    write("flange.yaml", FLANGE)
    assert "did you mean 'flange.yaml'" in refused(boltcheck.check, "flang.yaml")
    assert "folder" in refused(boltcheck.check, Path())


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"preload__min": "900 kN", "preload__max": "70 %"}, "above preload.max"),
        ({"preload__torque": "100 Nm"}, "not both"),
        ({"bolt__yield_strength": "110 ksi"}, "may only lower"),
        ({"bolt__max_yield": "100 ksi"}, "below the minimum yield"),
        ({"bolt__grade": "ASTM A320 L77"}, "did you mean"),
        ({"bolt__max_hardness": "32"}, "HRC"),
        ({"bolt__max_hardness": "32 HBW"}, "outside the HBW scale"),
        ({"loads__0__static__pressure": "5 ksi"}, "give one or the other"),
        ({"loads__0__static__axial": None}, "no axial"),
        ({"loads__0__count": "5 total"}, "no cycles"),
        ({"loads__1__count": None}, "count: is missing"),
        ({"loads__1__name": "Hydrotest"}, "has this name too"),
        ({"joint__load_factor": 1}, "not below 1"),
        ({"joint__load_factor": 0}, "not above zero"),
        ({"fatigue__curve": "dnv-f9"}, "not a known curve"),
        ({"fatigue__design_factor": float("nan")}, "not valid JSON"),
        ({"waivers": []}, "unknown key"),
        ({"parameters": {"membrane_ratio": 1}}, "unknown key"),
    ],
)
def test_fields_that_do_not_fit(changes, said):
    assert said in refused(check, **changes)
