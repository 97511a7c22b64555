"""What the tests share: a sound spec to vary, and short ways to ask about a result."""

import copy
from pathlib import Path

import pytest

import boltcheck
from boltcheck.result.status import worst_status

ROOT = Path(__file__).resolve().parent.parent
SPECS = ROOT / "specs"
EXAMPLES = ROOT / "examples"

# From the definitions of the units, not from the product.
LBF = 0.45359237 * 9.80665
KSI = 1000 * LBF / 25.4**2
KSI_ROOT_INCH = KSI * 0.0254**0.5
ROOT_AREA_2_INCH = 2.6538 * 25.4**2  # API TR 21TR2, Table 10

FLANGE = {
    "format": 1,
    "id": "F-1",
    "revision": "B",
    "design_basis": "API 17D",
    "environment": "seawater_cp",
    "riser_loads": True,
    "bolt": {
        "thread": "2-8 UNR-2A",
        "grade": "ASTM A320 L7",
        "thread_process": "cut",
        "quality": "API 20E BSL-3",
        "coating": "none",
        "max_yield": "120 ksi",
        "max_hardness": "32 HRC",
    },
    "nut": {"grade": "ASTM A194 7L"},
    "preload": {"min": "67 %", "max": "73 %"},
    "fatigue": {"design_life": "20 yr", "design_factor": 10},
    "loads": [
        {"name": "hydrotest", "static": {"axial": "84 ksi", "bending": "4 ksi"}},
        {
            "name": "shut-in",
            "cycle": {"from": {"axial": "73 ksi"}, "to": {"axial": "80 ksi", "bending": "2 ksi"}},
            "count": "12 / yr",
        },
    ],
}
JOINT = {"bolt_count": 24, "bolt_circle": "900 mm", "seal_diameter": "500 mm", "load_factor": 0.2, "bending_ratio": 0}

# One change to the flange for each verdict.
VERDICTS = {
    "pass": {},
    "review": {"bolt__max_yield": "128 ksi"},
    "incomplete": {"bolt__quality": None},
    "fail": {"loads__0__static__axial": "88 ksi"},
}
WAIVER = {
    "rule": "stress.membrane",
    "connection": "F-1",
    "utilization": 1.02,
    "reason": "Once only",
    "approver": "Authority",
    "expires": "2099-01-01",
}


def changed(spec, **changes):
    """A copy with changes such as bolt__grade="L43". None removes the field."""
    spec = copy.deepcopy(spec)
    for path, value in changes.items():
        *parents, last = (int(part) if part.isdigit() else part for part in path.split("__"))
        place = spec
        for part in parents:
            place = place[part] if isinstance(part, int) else place.setdefault(part, {})
        if value is None:
            del place[last]
        else:
            place[last] = copy.deepcopy(value)
    return spec


def flange(**changes):
    return changed(FLANGE, **changes)


def check(**changes):
    return boltcheck.check(flange(**changes))


def cycle(low, high, count="1000 total", unit="ksi"):
    return [
        {
            "name": "service",
            "cycle": {"from": {"axial": f"{low} {unit}"}, "to": {"axial": f"{high} {unit}"}},
            "count": count,
        }
    ]


def status(result, rule):
    assert any(check.id == rule for check in result.checks)
    return worst_status(check.status for check in result.checks if check.id == rule)


def worst(result, rule):
    return max((check for check in result.checks if check.id == rule), key=lambda check: check.severity)


def value(result, name, load=None):
    values = result.values if load is None else next(each.values for each in result.loads if each.name == load)
    return values[name].value


def refused(function, *args, **kwargs):
    """The text of the input error that the call must raise."""
    with pytest.raises(boltcheck.InputError) as caught:
        function(*args, **kwargs)
    return str(caught.value)


def subsea_life(range_in_ksi):
    """API TR 21TR2, Figure 7: 2 in, seawater with CP, Phase I."""
    return 10**7.680 / range_in_ksi**2.170
