"""Histograms, histories, the joint model and transfer tables, against hand calculations."""

import math

import numpy as np
import pytest

import boltcheck

from support import JOINT, KSI, check, flange, refused, status, subsea_life, value, worst

AREA = value(check(), "bolt.root_area")  # held to Table 10 by test_published


def one(form, source, count="1 total", **more):
    return [{"name": "a", form: source, **({"count": count} if count else {}), **more}]


def swing(low, high, **more):
    return one("cycle", {"from": low, "to": high}, "1000 total", **more)


def damage(result):
    return value(result, "fatigue.damage")


def history(**columns):
    return {"values": columns, "units": {name: "s" if name == "time" else "ksi" for name in columns}}


@pytest.mark.parametrize(
    "text",
    [
        "range [ksi],cycles\n2,100\n6,10\n50,0\n",
        "amplitude [ksi],cycles\n1,100\n3,10\n",
        "from [ksi],to [ksi],count\n0,2,100\n2,6,10\n",
        "range_ksi,cycles per year\n2,100\n6,10\n",
    ],
)
def test_a_histogram_rises_from_the_highest_preload(text, write):
    result = check(loads=one("histogram", {"file": str(write("h.csv", text))}, "1 / yr"))
    assert damage(result) == pytest.approx(20 * (100 / subsea_life(2) + 10 / subsea_life(6)))
    assert value(result, "stress.max_axial") == pytest.approx((0.73 * 105 + 6) * KSI)
    assert any(note.kind == "file" and note.text.startswith("h.csv") for note in result.notes)


def test_a_histogram_with_a_mean_or_a_base():
    rows = [{"range": "6 ksi", "mean": "40 ksi", "cycles": 10}]
    result = check(loads=one("histogram", {"rows": rows}))
    assert (value(result, "load.max_axial", "a"), status(result, "loads.include_preload")) == (
        pytest.approx(43 * KSI),
        "review",
    )
    result = check(
        loads=one("histogram", {"of": "bending", "rows": [{"range": "6 ksi", "cycles": 10}]}, base={"axial": "80 ksi"})
    )
    assert (value(result, "stress.max_surface"), damage(result)) == pytest.approx((86 * KSI, 10 / subsea_life(6)))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("stress [ksi],cycles\n1,2\n", "range or an amplitude"),
        ("range [ksi],cycles\n1,2\n-1,2\n", "h.csv:3: range"),
        ("range [ksi],cycles\n1,0\n", "every count is zero"),
        ("range [ksi],amplitude [ksi],cycles\n1,1,2\n", "not half"),
        ("range from [ksi],range to [ksi],cycles\n5,1,2\n", "must rise"),
        ("range [ksi],cycles [1/yr]\n1,2\n", "is a rate"),
    ],
)
def test_bad_histograms(text, said, write):
    assert said in refused(check, loads=one("histogram", {"file": str(write("h.csv", text))}))


def test_every_bad_file_is_reported(write):
    write("a.csv", "axial [MPa]\n0\n5\nNaN\n-5\n")
    text = refused(
        check,
        loads=[*one("history", {"file": "a.csv"}), {"name": "b", "histogram": {"file": "b.csv"}, "count": "1 / yr"}],
    )
    assert "a.csv:4: axial" in text and "'b.csv' does not exist" in text


@pytest.mark.parametrize(("count", "halves", "whole"), [(0.5, 0.25, 0), (1, 0.5, 0), (3, 0.5, 2)])
def test_the_residue_of_a_repeating_history(count, halves, whole):
    result = check(loads=one("history", history(axial=[75, 80, 70, 75]), f"{count} total"))
    assert damage(result) == pytest.approx(
        halves * (2 / subsea_life(5) + 1 / subsea_life(10)) + whole / subsea_life(10)
    )


def test_the_worse_fibre_governs():
    result = check(loads=one("history", history(axial=[75, 78, 75], bending=[0, -2, 0])))
    assert (damage(result), value(result, "stress.max_surface")) == pytest.approx((1 / subsea_life(5), 80 * KSI))


def test_a_second_axis_goes_round_the_circumference():
    result = check(loads=one("history", history(axial=[75, 75, 75], bending=[0, 3, 0], bending_2=[0, 4, 0])))
    assert damage(result) == pytest.approx(1 / subsea_life(5), rel=0.003)
    assert value(result, "stress.max_surface") == pytest.approx(80 * KSI)
    result = check(loads=swing({"axial": "75 ksi"}, {"axial": "76 ksi", "bending": "3 ksi", "bending_2": "4 ksi"}))
    assert damage(result) == pytest.approx(1000 / subsea_life(6))


@pytest.mark.parametrize(("axial", "phase"), [([55, 80, 55, 70, 55], "II"), ([55, 80, 70, 80, 55], "I and II")])
def test_a_high_trough_in_a_history_rules_out_phase_two(axial, phase):
    result = check(
        design_basis="API 6A", preload={"min": "50 %", "max": "52 %"}, loads=one("history", history(axial=axial))
    )
    assert value(result, "fatigue.phase") == phase


@pytest.fixture
def sea(write):
    for name, size in (("calm", 1), ("ROUGH", 4)):
        write(f"sea/{name}.{'CSV' if size > 1 else 'csv'}", f"time [h],axial [ksi]\n0,75\n3,{75 + size}\n6,75\n")
    return 20 * 365.25 * 4  # records in the design life


def test_sea_states_by_glob(sea):
    both = 1 / subsea_life(1) + 1 / subsea_life(4)
    assert damage(check(loads=one("history", {"file": "sea/*.csv"}, "7 total"))) == pytest.approx(7 * both)
    assert damage(check(loads=one("history", {"file": "sea/*.csv"}, None, share_of_time="12 %"))) == pytest.approx(
        0.06 * sea * both
    )
    assert "no file matches" in refused(check, loads=one("history", {"file": "lake/*.csv"}))


@pytest.mark.parametrize(
    ("text", "count", "calm", "rough"),
    [
        ("file,share [%]\ncalm.csv,90\nROUGH.CSV,10\nTotal,100\n", None, 0.9 * 29220, 0.1 * 29220),
        ("file;share\nsea/calm.csv;0,9\nsea\\ROUGH.CSV;0\n", None, 0.9 * 29220, 0),
        ("file,count [1/yr]\ncalm.csv,30\nROUGH.CSV,2\n", None, 600, 40),
        ("file,count\ncalm.csv,30\nROUGH.CSV,2\n", "1 / yr", 600, 40),
        ("file,count\ncalm.csv,30 / yr\nROUGH.CSV,2 total\n", None, 600, 2),
    ],
)
def test_sea_states_by_scatter_table(text, count, calm, rough, sea, write):
    result = check(loads=one("history", {"scatter": {"file": str(write("sea/scatter.txt", text))}}, count))
    assert damage(result) == pytest.approx(calm / subsea_life(1) + rough / subsea_life(4))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("file,share [%]\ncalm.csv,90\nROUGH.CSV,11\n", "scatter.txt:3"),
        ("file,count\ncalm.csv,3\n", "3 total"),
        ("file,share\nstill.csv,1\n", "no file 'still.csv'"),
    ],
)
def test_bad_scatter_tables(text, said, sea, write):
    assert said in refused(check, loads=one("history", {"scatter": str(write("sea/scatter.txt", text))}, None))


def test_shares_of_time_add_up_over_the_loads(sea):
    loads = [{"name": name, "history": {"file": "sea/calm.csv"}, "share_of_time": "60 %"} for name in "ab"]
    assert "120 %" in refused(check, loads=loads)


def test_the_time_column_is_checked(write):
    assert "backwards" in refused(check, loads=one("history", history(time=[0, 2, 1], axial=[75, 76, 75])))
    assert "samples are missing" in refused(
        check, loads=one("history", history(time=[*range(200), 260], axial=[75] * 201))
    )
    assert "no column is named time" in refused(
        check, loads=one("history", history(axial=[75, 76]), None, share_of_time="1 %")
    )
    write("clock.csv", "time,axial [ksi]\n2026-01-01 00:00,75\n2026-01-01 00:01,80\n2026-01-01 00:02,75\n")
    assert damage(check(loads=one("history", {"file": "clock.csv"}))) == pytest.approx(1 / subsea_life(5))


def test_a_history_from_an_array_with_columns_by_number():
    np.save("h.npy", np.array([75, 80, 75], dtype=np.int8))
    assert damage(check(loads=one("history", {"file": "h.npy", "units": {"axial": "ksi"}}))) == pytest.approx(
        1 / subsea_life(5)
    )


def flanged(loads, **changes):
    return check(**{"joint": JOINT, "preload": {"min": "850 kN", "max": "900 kN"}, "loads": loads} | changes)


def test_the_load_on_the_worst_bolt():
    result = flanged(
        one("static", {"tension": "480 kN", "pressure": "10 MPa", "moment": "-540 kNm"}, None), joint__bending_ratio=0.3
    )
    load = (480e3 + 10 * math.pi * 500**2 / 4) / 24 + 4 * 540e6 / (24 * 900)
    assert value(result, "stress.max_axial") == pytest.approx((900e3 + 0.2 * load) / AREA)
    assert value(result, "load.max_bending", "a") == pytest.approx(0.3 * 0.2 * load / AREA)
    assert worst(result, "joint.separation").utilization == pytest.approx(load / (850e3 / 0.8))


def test_an_open_joint_gives_the_bolt_the_whole_load():
    result = flanged(one("static", {"tension": f"{24 * 150} kN"}, None), preload={"min": "100 kN", "max": "100 kN"})
    assert (value(result, "stress.max_axial") * AREA, status(result, "joint.separation")) == (
        pytest.approx(150e3),
        "fail",
    )


def test_the_range_is_worst_at_the_lowest_preload_and_on_the_far_side():
    result = flanged(swing({}, {"moment": f"{-1100 * 24 * 0.9 / 4} kNm"}))
    assert damage(result) == pytest.approx(1000 / subsea_life((1100e3 - 850e3) / AREA / KSI))


def test_joint_level_forms_agree():
    base = {"pressure": "10 MPa"}
    as_cycle = flanged(swing({"moment": "-500 kNm"}, {"moment": "500 kNm"}, base=base))
    as_histogram = flanged(
        one("histogram", {"of": "moment", "rows": [{"range": "1000 kNm", "cycles": 1000}]}, base=base)
    )
    as_history = flanged(one("history", {"values": {"moment [kNm]": [-500, 500, -500]}}, "1000 total", base=base))
    for result in (as_cycle, as_histogram, as_history):
        assert damage(result) == pytest.approx(1000 / subsea_life(0.2 * 4 * 1e9 / (24 * 900) / AREA / KSI))
        assert value(result, "stress.max_axial") == pytest.approx(value(as_cycle, "stress.max_axial"))


def test_temperature_changes_the_preload():
    grip = {
        "grip_length": "300 mm",
        "shank_length": "100 mm",
        "thread_length": "200 mm",
        "flange_modulus": "200 GPa",
        "flange_expansion": "12e-6 /K",
        "bolt_expansion": "11e-6 /K",
    }
    result = flanged(
        one("static", {"temperature_difference": "20 K", "bolt_temperature_rise": "100 K"}, None),
        joint=JOINT | grip,
        bolt__modulus="200 GPa",
    )
    bolt, flanges = value(result, "joint.bolt_stiffness"), value(result, "joint.flange_stiffness")
    gain = 300 * (12e-6 * 120 - 11e-6 * 100) * bolt * flanges / (bolt + flanges)
    assert value(result, "stress.max_axial") == pytest.approx((900e3 + gain) / AREA)
    assert (
        "joint.grip_length"
        in worst(flanged(one("static", {"temperature_difference": "20 K"}, None)), "stress.membrane").missing
    )


def test_the_three_reviews():
    loads = [{"name": "test", "static": {"pressure": "10 MPa"}}, *swing({}, {"moment": "100 kNm"})]
    assert status(flanged(loads), "loads.combined") == "review"
    assert flanged(loads, loads__1__base={"pressure": "0 psi"}).verdict == "pass"
    assert status(flanged(loads, joint__bending_ratio=None), "joint.bending") == "review"
    assert status(flanged(loads, joint__load_factor=0.09), "joint.load_factor") == "review"


def test_joint_loads_without_a_joint_are_incomplete():
    result = check(loads=one("static", {"pressure": "1 bar"}, None))
    assert set(worst(result, "stress.membrane").missing) == {
        "joint.load_factor",
        "joint.bolt_count",
        "joint.seal_diameter",
    }


@pytest.fixture
def table(write):
    return {
        "transfer": {
            "file": str(write("fe.csv", "moment [kNm],axial [ksi],bending [ksi]\n100,80,2\n0,74,0\n-100,78,0\n"))
        }
    }


def test_a_history_is_mapped_first_and_counted_afterwards(table):
    result = check(joint=table, loads=one("history", {"values": {"moment [kNm]": [0, 50, 0, -100, 0]}}))
    # The bolt across the ring governs: 74, 76, 74, then 80 + 2 ksi.
    assert damage(result) == pytest.approx(1 / subsea_life(2) + 1 / subsea_life(8))
    assert status(result, "joint.bending") == "pass"


def test_a_history_does_not_step_over_a_turn_of_the_table(table):
    result = check(joint=table, loads=one("history", {"values": {"moment [kNm]": [-100, 100, -100]}}))
    assert damage(result) == pytest.approx(1 / subsea_life(4) + 1 / subsea_life(8))


def test_a_cycle_takes_the_extremes_over_its_whole_interval(table):
    loads = swing({"moment": "-100 kNm"}, {"moment": "100 kNm"})
    assert damage(check(joint=table, loads=loads)) == pytest.approx(1000 / subsea_life(8))
    nearly_used_up = check(joint=table, loads=loads, loads__0__count=f"{0.08 * subsea_life(8):.0f} total")
    assert (status(nearly_used_up, "fatigue.damage"), status(nearly_used_up, "joint.transfer_turns")) == (
        "pass",
        "review",
    )


def test_a_transfer_table_is_never_extrapolated_or_given_other_loads(table, write):
    write("m.csv", "moment [kNm]\n0\n101\n0\n")
    assert "m.csv:3" in refused(check, joint=table, loads=one("history", {"file": "m.csv"}))
    assert "moment alone" in refused(
        check, joint=table, loads=one("static", {"moment": "1 kNm", "pressure": "1 bar"}, None)
    )


def test_paths_are_relative_to_the_spec(write):
    write("far/h.csv", "range [ksi],cycles\n2,100\n")
    assert damage(boltcheck.check(write("far/a.yaml", flange(loads=one("histogram", "h.csv"))))) == pytest.approx(
        100 / subsea_life(2)
    )


@pytest.mark.parametrize("peaks", [(900, 300, 600), (300, 900, 600), (600, 300, 900)])
def test_the_extremes_of_long_records_do_not_depend_on_their_order(peaks, write):
    for number, peak in enumerate(peaks):
        write(f"seas/{number}.csv", "tension [kN]\n" + f"{-peak / 3:.1f}\n{peak:.1f}\n" * 10_000)
    result = check(joint=JOINT, loads=one("history", "seas/*.csv"))
    assert value(result, "load.max_axial", "a") == pytest.approx(0.73 * 105 * KSI + 0.2 * 900e3 / 24 / AREA)
    assert value(result, "load.min_axial", "a") == pytest.approx(0.67 * 105 * KSI - 0.2 * 300e3 / 24 / AREA)
    assert [copy.name for copy in result.audit.files[1:]] == ["seas/0.csv", "seas/1.csv", "seas/2.csv"]
