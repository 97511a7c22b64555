import copy
import random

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


# The least yield and tensile strength in ksi, for sizes up to 2.5 in.
STRENGTHS = {"L7": (105, 125), "L43": (105, 125), "B7": (105, 125), "L7M": (80, 100)}


def random_stud(chance):
    """A design near its limits. Many small cycles are likely, since that is where the curves disagree."""
    grade = chance.choice(["L7", "L7", "L43", "B7", "L7M"])
    trough, swing = 0.73 * STRENGTHS[grade][0], chance.choice([0.5, 1, 1, 2, 8])
    environment = chance.choice(["air", "air", "air", "seawater_cp", "seawater_cp", "seawater"])
    allowed_cycles = 9e7 / swing**2.9 if environment == "air" else 5e6 / swing**2.2  # roughly, for a 2 in stud
    cycles = chance.choice([0.5, 1.5, 3]) * allowed_cycles
    return flange(
        design_basis=chance.choice(["API 17D", "API 6A", "general", "general"]),
        environment=environment,
        sour=chance.random() < 0.05,
        bolt__thread=chance.choice(["1 1/2-8 UNR-2A", "2-8 UNR-2A", "2 1/2-8 UNR-2A", "2-8 UN-2A", "M48x5"]),
        bolt__thread_process=chance.choice(["cut", "cut", "cut", "rolled_after_heat_treatment"]),
        bolt__grade=grade,
        bolt__max_yield=f"{chance.choice([110, 120, 120, 135])} ksi",
        bolt__max_hardness=f"{chance.choice([28, 32, 32, 35, 37])} HRC",
        fatigue__curve=chance.choice(["api-21tr2", "dnv-rp-c203-w3", "dnv-rp-c203-w3", "en-1993-1-9"]),
        loads=cycle(round(trough, 2), round(trough + swing, 2), f"{cycles:.0f} total"),
    )


@pytest.fixture(scope="module")
def blocked_studs():
    chance = random.Random(21)
    results = [(spec, boltcheck.check(spec)) for spec in (random_stud(chance) for _ in range(100))]
    # Only a design that one or two rules block is likely to slip through.
    blocked = [spec for spec, result in results if 1 <= len(result.blocking) <= 2]
    only_by_the_curve_choice = [
        spec for spec, result in results if [each.id for each in result.blocking] == ["fatigue.curve_choice"]
    ]
    assert len(blocked) >= 30 and len(only_by_the_curve_choice) >= 3
    return blocked


def lower_quality(spec, chance):
    return changed(spec, bolt__quality=chance.choice(["BSL-2", "BSL-1", None]))


def harder_steel(spec, chance):
    hardness, max_yield = (int(spec["bolt"][name].split()[0]) for name in ("max_hardness", "max_yield"))
    return changed(
        spec,
        bolt__max_hardness=f"{hardness + chance.randint(1, 12)} HRC",
        bolt__max_yield=f"{max_yield + chance.choice([0, 10, 50])} ksi",
    )


def unlisted_grade(spec, chance):
    least_yield, least_tensile = STRENGTHS[spec["bolt"]["grade"]]
    names = [{"grade": "Mill X7"}, {"grade": "Mill X7", "family": "low_alloy_steel"}, {"grade": "AISI 4140"}]
    strengths = {"yield_strength": f"{least_yield} ksi", "tensile_strength": f"{least_tensile} ksi"}
    return changed(spec, bolt=spec["bolt"] | chance.choice(names) | strengths)


@pytest.mark.parametrize("worsen", [lower_quality, harder_steel, unlisted_grade])
def test_a_worse_bolt_never_turns_a_blocked_verdict_into_a_pass(worsen, blocked_studs):
    chance = random.Random(2)
    worse = [worsen(spec, chance) for spec in blocked_studs]
    assert [spec for spec in worse if boltcheck.check(spec).passed] == []
