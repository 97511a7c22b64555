"""The guards on loads, through whole specs and against hand calculations."""

import math

import numpy as np
import pytest

from boltcheck.mechanics.rainflow import Cycles
from boltcheck.mechanics.worst_order import RecordLevels, damage_between_records, damage_in_phase

from support import JOINT, KSI, check, refused, status, subsea_life, value, worst

AREA = value(check(), "bolt.root_area")


class CubeLaw:
    def __init__(self, cut_off=0.0):
        self.cut_off = cut_off

    def life(self, ranges, peaks):
        with np.errstate(divide="ignore"):
            return np.where(ranges >= self.cut_off, 1 / np.asarray(ranges, dtype=float) ** 3, np.inf)


CUBE = CubeLaw()  # the damage is the sum of n r³
GRIP = {"grip_length": "300 mm", "shank_length": "100 mm", "thread_length": "200 mm", "flange_modulus": "200 GPa"}


def flanged(*loads, **changes):
    """24 bolts on 900 mm with Φ = 0.2, which open at 850 kN / 0.8 each."""
    named = [{"name": f"load {index}", **load} for index, load in enumerate(loads)]
    spec = {"joint": JOINT, "preload": {"min": "850 kN", "max": "900 kN"}, "riser_loads": False, "loads": named}
    return check(**spec | changes)


def static(**state):
    return {"static": state}


def histogram(of, size, cycles=1, **more):
    return {"histogram": {"of": of, "rows": [{"range": size, "cycles": cycles}]}, "count": "1 total", **more}


def note_says(result, words):
    return any(words in note.text for note in result.notes)


def test_the_envelope_takes_the_worst_of_each():
    result = flanged(static(pressure="55 MPa"), static(pressure="9 MPa"), static(moment="-3456 kNm"))
    load = 55 * math.pi * 500**2 / 4 / 24 + 640e3
    assert value(result, "envelope.max_joint_load") == pytest.approx(load)
    assert value(result, "envelope.max_axial") == pytest.approx((900e3 + 0.2 * load) / AREA)
    assert [found.id for found in result.blocking] == ["loads.envelope"]
    assert '"load 2", state the `pressure`' in worst(result, "loads.envelope").remedy


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([static(pressure="50 MPa", moment="0 kNm"), static(moment="3780 kNm")], "not_applicable"),
        ([static(pressure="5 MPa"), static(moment="378 kNm")], "pass"),
        # A light load that states both says nothing of the two heavy ones,
        ([static(pressure="50 MPa"), static(moment="3780 kNm"), static(pressure="1 MPa", moment="1 kNm")], "review"),
        # and a heavy one that states both is not added to a test pressure.
        ([static(pressure="50 MPa"), static(moment="1 kNm"), static(pressure="1 MPa", moment="3780 kNm")], "pass"),
        ([static(moment="3780 kNm"), static(moment_2="3780 kNm")], "review"),
        ([{"cycle": {"from": {"pressure": "50 MPa"}, "to": {"moment": "3780 kNm"}}, "count": "1 total"}], "review"),
    ],
)
def test_when_the_envelope_is_tried(loads, expected):
    assert status(flanged(*loads), "loads.envelope") == expected


@pytest.mark.parametrize("temperature", ["temperature_difference", "bolt_temperature_rise"])
@pytest.mark.parametrize("degrees", ["40 K", "-40 K"])
def test_the_envelope_agrees_with_the_joint_model(temperature, degrees):
    joint = JOINT | GRIP | {"flange_expansion": "11e-6 /K", "bolt_expansion": "16e-6 /K", "bending_ratio": 0.3}
    cold, bent = {temperature: degrees}, {"moment": "900 kNm"}
    apart = flanged(static(**cold), static(**bent), joint=joint, bolt__modulus="200 GPa")
    together = flanged(
        static(**cold, **bent), static(**bent, **{temperature: "0 K"}), joint=joint, bolt__modulus="200 GPa"
    )
    assert value(apart, "envelope.max_surface") == pytest.approx(value(together, "stress.max_surface"))
    lowest = min(value(together, "load.min_axial", name) for name in ("load 0", "load 1"))
    assert value(apart, "envelope.min_axial") == pytest.approx(lowest)


def test_histograms_in_phase_do_the_damage_of_their_summed_range():
    loads = [histogram("axial", "2 ksi", 5e5), histogram("bending", "2 ksi", 5e5)]
    result = flanged(*loads)
    assert value(result, "fatigue.damage_in_phase") == pytest.approx(5e5 / subsea_life(4))
    assert (status(result, "fatigue.damage"), result.verdict) == ("pass", "review")
    assert flanged(*loads, fatigue__in_phase=False).verdict == "pass"
    assert status(flanged(loads[0], loads[0]), "loads.in_phase") == "not_applicable"


def test_ranges_below_a_cut_off_can_do_harm_together():
    def spectrum(ranges, counts):
        return Cycles(np.array(ranges, float), np.array(counts, float), np.array(ranges, float))

    cut_off_at_5 = CubeLaw(cut_off=5)
    damage = damage_in_phase(
        curve=cut_off_at_5, direct=spectrum([2, 4], [10, 1]), bending=spectrum([4], [3]), bending_2=spectrum([], [])
    )
    assert damage == pytest.approx(8**3 + 2 * 6**3)


@pytest.mark.parametrize(
    ("records", "changes", "expected"),
    [
        ([(0, 0, 0, 7), (10, 10, 10, 3)], None, 3 * 10**3),  # as often as the rarer occurs
        ([(0, 0, 0, 7), (10, 10, 10, 3)], 1, 10**3),
        ([(-1, 0, 1, 900), (-5, 0, 5, 0.1)], None, 0),  # sea states about one mean
        ([(0, 0, 0, 7), (10, 10, 10, 3), (11, 11, 11, 1)], None, 11**3 + 3 * 10**3),  # a rare one hides no other
        ([(0, 2.5, 5, 1), (5, 7.5, 10, 1)], None, 10**3 - 2 * 5**3),  # a ramp cut in two
    ],
)
def test_the_damage_between_records(records, changes, expected):
    levels = [RecordLevels(*record) for record in records]
    assert damage_between_records(curve=CUBE, records=levels, changes=changes) == pytest.approx(expected, abs=1e-9)


def test_record_changes_settle_the_cycles_between_records(write):
    write("open.csv", "axial [ksi]\n73\n73\n")
    write("other.csv", "axial [ksi]\n83\n83\n")
    load = {"history": {"file": "o*.csv"}, "count": "1e5 total"}
    result = flanged(load)
    assert value(result, "fatigue.damage_with_changes") == pytest.approx(1e5 / subsea_life(10))
    assert (result.verdict, flanged(load | {"record_changes": "12 / yr"}).verdict) == ("review", "pass")


def test_shares_of_all_loads_count(write):
    write("a.csv", "time [h],axial [ksi]\n0,75\n3,76\n6,75\n")
    write("scatter.csv", "file,share [%]\na.csv,60\n")
    sea, more = {"history": {"scatter": "scatter.csv"}}, {"history": "a.csv", "share_of_time": "35 %"}
    assert status(flanged(sea), "loads.shares") == "review"
    assert "`time_in_service: 60 %`" in worst(flanged(sea), "loads.shares").remedy
    assert status(flanged(sea, more), "loads.shares") == "pass"
    assert status(flanged(sea, fatigue__time_in_service="60 %"), "loads.shares") == "pass"
    assert "is above 100 %" in refused(flanged, sea, fatigue__time_in_service="160 %")


@pytest.mark.parametrize(("base", "peak"), [(None, 20), ("4 MPa", 20), ("30 MPa", 40), ("-3 MPa", 17)])
def test_a_pressure_histogram_does_not_swing_below_zero(base, peak):
    result = flanged(histogram("pressure", "20 MPa", **({"base": {"pressure": base}} if base else {})))
    assert value(result, "load.joint_load", "load 0") == pytest.approx(peak * math.pi * 500**2 / 4 / 24)


def test_a_tension_histogram_with_no_mean():
    pull, swing = static(tension="15000 kN"), histogram("tension", "5000 kN")
    assert [found.id for found in flanged(pull, swing).blocking] == ["loads.mean_tension"]
    assert flanged(pull, swing | {"base": {"tension": "0 kN"}}).verdict == "pass"


def test_a_histogram_in_bar_says_what_it_is_of():
    load = {"histogram": {"rows": [{"range": "690 bar", "cycles": 1}]}, "count": "1 total"}
    assert status(flanged(load), "loads.histogram_quantity") == "review"
    assert flanged(histogram("axial", "690 bar")).verdict == "pass"


def test_loads_of_zero_are_no_loads():
    assert status(flanged(static(pressure="0 bar")), "loads.given") == "incomplete"


@pytest.mark.parametrize("model", ["850 kN", f"{850e3 / AREA} MPa", f"{850e3 / AREA / KSI / 1.05} %"])
@pytest.mark.parametrize(
    "form",
    [
        {"cycle": {"from": {"axial": "850 kN"}, "to": {"axial": "950 kN"}}},
        {"history": {"values": {"axial [kN]": [850, 950, 850]}}},
        {"histogram": {"rows": [{"range": "100 kN", "mean": "900 kN", "cycles": 1}]}},
    ],
)
def test_stresses_are_shifted_from_their_model_to_both_preloads(model, form):
    result = flanged(form | {"count": "1 total", "at_preload": model})
    ends = [value(result, f"load.{end}_axial", "load 0") * AREA for end in ("min", "max")]
    assert ends == pytest.approx([850e3, 1000e3])
    assert value(result, "fatigue.damage") == pytest.approx(1 / subsea_life(100e3 / AREA / KSI))
    assert not note_says(result, "taken to hold at the highest preload")


def test_what_at_preload_cannot_do():
    assert note_says(flanged(static(axial="950 kN")), "taken to hold at the highest preload")
    assert "at_preload" in refused(flanged, static(pressure="1 bar") | {"at_preload": "67 %"})
    lowered = flanged(static(axial="1100 kN") | {"at_preload": "1000 kN"})
    assert [found.id for found in lowered.blocking] == ["loads.at_preload"]


def table(*rows):
    return {"transfer": {"rows": [["moment [kNm]", "axial [kN]"], *map(list, rows)]}}


def test_the_bolt_across_the_ring():
    both = table((-100, 700), (0, 900), (100, 1000))
    result = flanged(static(moment="-100 kNm"), joint=both)
    assert (value(result, "stress.max_axial") * AREA, result.verdict) == (pytest.approx(1000e3), "pass")
    relieved = flanged(static(moment="-100 kNm"), joint=table((-100, 850), (0, 900), (10, 910)))
    assert [found.id for found in relieved.blocking] == ["joint.transfer_sides"]
    assert flanged(static(moment="-100 kNm"), joint=table((-100, 1000), (0, 900))).verdict == "pass"


def test_a_transfer_table_from_the_lowest_preload():
    result = flanged(static(moment="100 kNm"), joint=table((0, 850), (100, 1000)))
    assert value(result, "load.raised_axial", "load 0") * AREA == pytest.approx(1050e3)
    assert [found.id for found in result.blocking] == ["joint.transfer_preload"]
    assert note_says(result, "The bolt's bending")


def test_a_little_pressure_does_not_get_round_the_transfer_table():
    joint = JOINT | table((0, 900), (100, 1200))
    assert flanged(static(moment="100 kNm"), joint=joint).verdict == "fail"
    result = flanged(static(moment="100 kNm", pressure="1 bar"), joint=joint)
    assert [found.id for found in result.blocking] == ["joint.transfer_bypassed"]


def test_a_grip_without_moduli_still_checks_the_load_factor():
    load, joint = static(pressure="1 bar"), JOINT | {"load_factor": 0.11}
    whole = flanged(load, joint=joint | GRIP, bolt__modulus="200 GPa")
    bare = flanged(load, joint=joint | {"grip_length": "300 mm", "thread_length": "200 mm"})
    assert value(bare, "joint.grip_load_factor") == pytest.approx(value(whole, "joint.grip_load_factor"))
    assert status(bare, "joint.load_factor") == status(whole, "joint.load_factor") == "review"


def test_a_sea_state_with_no_share_never_occurs_so_its_file_is_not_needed(write):
    write("a.csv", "time [h],axial [ksi]\n0,75\n3,76\n6,75\n")
    write("one.csv", "file,share [%]\na.csv,100\n")
    write("both.csv", "file,share [%]\nb.csv,0\na.csv,100\n")
    one, both = (flanged({"history": {"scatter": name}}) for name in ("one.csv", "both.csv"))
    assert value(both, "fatigue.damage") == value(one, "fatigue.damage") > 0
