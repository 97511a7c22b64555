import copy

import pytest
from hypothesis import given
from hypothesis import strategies as st

import boltcheck

from support import JOINT, KSI, LBF, changed, check, cycle, flange, value

SIZES = st.sampled_from(["1", "1 1/4", "2", "2 1/2"])


def design(size, low, swing, bending, moment, system):
    def stress(ksi):
        return f"{ksi} ksi" if system == "us" else f"{ksi * KSI!r} N/mm²"

    loads = [
        {
            "name": "a",
            "cycle": {"from": {"axial": stress(low)}, "to": {"axial": stress(low + swing), "bending": stress(bending)}},
            "count": "120 / yr" if system == "us" else "10 / month",
        },
        {"name": "b", "static": {"moment": f"{moment} kip*ft" if system == "us" else f"{moment * LBF * 0.3048!r} kNm"}},
    ]
    joint = JOINT | {"bolt_circle": "36 in" if system == "us" else "0,9144 m", "bending_ratio": 0.3}
    return check(
        bolt__thread=f"{size}-8 UNR-2A",
        bolt__max_yield=stress(120),
        preload={"min": stress(70), "max": stress(76)},
        joint=joint,
        loads=loads,
    )


@given(SIZES, st.integers(55, 80), st.integers(0, 35), st.integers(-20, 20), st.integers(1, 4000))
def test_the_same_design_in_other_units_gives_the_same_result(size, low, swing, bending, moment):
    us, si = (design(size, low, swing, bending, moment, system) for system in ("us", "si"))
    assert [check.status for check in us.checks] == [check.status for check in si.checks]
    assert [check.utilization or 0 for check in us.checks] == pytest.approx(
        [check.utilization or 0 for check in si.checks], rel=1e-9, abs=1e-12
    )


@given(
    SIZES,
    st.lists(st.integers(70, 85), min_size=2, max_size=12),
    st.floats(0.01, 1e6),
    st.floats(1, 100),
    st.booleans(),
)
def test_more_cycles_never_lower_the_damage(size, samples, count, factor, as_history):
    def damage(times):
        history = [{"name": "a", "history": {"values": {"axial [ksi]": samples}}, "count": f"{times:e} total"}]
        return value(
            check(
                bolt__thread=f"{size}-8 UNR-2A",
                loads=history if as_history else cycle(*samples[:2], f"{times:e} total"),
            ),
            "fatigue.damage",
        )

    assert damage(count * factor) >= damage(count)


FAULTS = [
    {"bolt__grade": "B7"},
    {"bolt__quality": "BSL-1"},
    {"bolt__thread_process": "rolled_after_heat_treatment"},
    {"environment": "seawater"},
    {"bolt__coating": "zinc_electroplated"},
    {"bolt__max_yield": "170 ksi"},
    {"nut__grade": "2H"},
    {"preload__min": "60 %"},
    {"preload__max": "80 %"},
    {"loads__1__count": "1e6 / yr"},
    {"fatigue__design_life": "1e4 yr"},
    {"loads__0__static__axial": "95 ksi"},
    {"bolt__thread": "3/4-10 UNR-2A"},
    {"loads": [{"name": "a", "static": {"axial": "80 ksi"}}]},
    {"joint": JOINT, "loads__0__static": {"pressure": "3000 bar", "moment": "1 kNm"}},
    {"preload": {"torque": "1000 Nm", "friction": 0.1, "scatter": "5 %"}},
    {"fatigue__curve": "dnv-rp-c203-w3", "loads": cycle(73, 74, "1e7 total")},
]
# Removing these takes a load away, or lets a documented default in.
EXCEPTED = ("loads", "fatigue__design_factor")


def fields(spec, prefix=""):
    for key, item in spec.items():
        yield prefix + key
        if isinstance(item, dict):
            yield from fields(item, f"{prefix}{key}__")


def verdict(spec):
    try:
        return boltcheck.check(spec).verdict
    except boltcheck.InputError:
        return "bad input"


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: next(iter(fault)))
def test_removing_any_one_input_never_turns_a_blocked_verdict_into_a_pass(fault):
    spec = flange(**fault)
    assert verdict(spec) in ("fail", "review", "incomplete")
    assert [
        field for field in fields(spec) if field not in EXCEPTED and verdict(changed(spec, **{field: None})) == "pass"
    ] == []


@given(st.sampled_from(FAULTS), st.data())
def test_nor_does_removing_several(fault, data):
    spec = copy.deepcopy(flange(**fault))
    for _ in range(3):
        spec = changed(
            spec, **{data.draw(st.sampled_from([field for field in fields(spec) if field not in EXCEPTED])): None}
        )
        assert verdict(spec) != "pass"
