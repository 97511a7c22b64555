"""Checking one table under a cube law, so that the damage shows whether every number was read rightly."""

import json

import boltcheck

from support import value

CUBE_LAW = {
    "format": 1, "kind": "sn_curve", "title": "Cube law", "source": "Made up", "measure": "range", "area": "root",
    "unit": "MPa", "lines": [{"m": 3, "log_a": 12}],
    "covers": {
        "environments": ["air"], "thread_processes": ["cut"], "min_diameter": "5 mm", "max_diameter": "100 mm",
        "min_level": "1e-6 MPa", "max_level": "1e9 MPa", "max_mean_stress": "1e9 MPa",
    },
}  # fmt: skip
TENSOR = ("sxx", "syy", "szz", "sxy", "syz", "sxz")
TENSOR_UNITS = dict.fromkeys(TENSOR, "MPa")


def spec_for(form, source, **load):
    """A spec with one load, whose table is `source`."""
    load = {"name": "L", form: source, **(load or {"count": "1 total"})}
    if form == "stress_cycle":
        own = {"kind": "rotary_shouldered", "material": {"grade": "42CrMo4"}, "fatigue": {"design_factor": 3}}
    else:
        own = {
            "design_basis": "general",
            "bolt": {"thread": "M36x4-6g", "grade": "ISO 898-1 10.9", "thread_process": "cut", "coating": "none"},
            "preload": {"min": "60 %", "max": "60 %"},
            "fatigue": {"design_life": "1 yr", "design_factor": 10, "curve": {"file": "curve.json"}},
        }
    return {"format": 1, "id": "T", "environment": "air", **own, "loads": [load]}


def check_spec(folder, spec):
    (folder / "curve.json").write_text(json.dumps(CUBE_LAW))
    (folder / "spec.json").write_text(json.dumps(spec))
    return boltcheck.check(folder / "spec.json")


def check_table(folder, form, content, load=None, **options):
    (folder / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return check_spec(folder, spec_for(form, {"file": "t.csv", **options}, **(load or {})))


def cubes(result):
    """The sum of cycles times the cube of their range in MPa."""
    return value(result, "fatigue.damage") * 1e12


def tensor_figures(result):
    """The numbers that the check worked out from the stresses."""
    (load,) = result.loads
    return {name: each.value for name, each in load.values.items() if isinstance(each.value, float)}


def asks_about_columns(result):
    return any(check.id == "loads.unused_columns" and check.status == "review" for check in result.checks)
