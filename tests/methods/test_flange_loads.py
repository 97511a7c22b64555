"""Every form of load through the flange model, and through a transfer table of several inputs."""

import math
import subprocess
import sys

import numpy as np
import pytest
from flange_reference import FACTORS, INCH, model_of

import boltcheck
from boltcheck.mechanics.flange import FlangeLoads
from boltcheck.mechanics.load_paths import in_short_steps

from support import KSI, changed, flange, refused, status, value

NAMED = flange(joint={"flange": "API 6BX 13-5/8 10K"}, bolt__thread="1 7/8-8 UNR-2A", riser_loads=False, loads=[])
ONE_PRELOAD = {"min": "73.5 ksi", "max": "73.5 ksi"}
BASE = {"pressure": "10000 psi", "tension": "0 kN"}


def check(*loads, spec=NAMED, **changes):
    named = [{"name": "a" if len(loads) == 1 else f"load {index}", **load} for index, load in enumerate(loads)]
    return boltcheck.check(changed(spec, loads=named, **changes))


def swing(start, end, base=BASE, count="1e4 total"):
    return {"base": base, "cycle": {"from": start, "to": end}, "count": count}


def history(rows, base=BASE, count="1e4 total"):
    return {"base": base, "history": {"rows": rows}, "count": count}


def damage(result):
    return value(result, "fatigue.damage")


def test_the_range_of_a_reversing_moment_is_that_of_the_trial_model():
    result = check(swing({"moment": "-3e6 lbf*in"}, {"moment": "3e6 lbf*in"}), preload=ONE_PRELOAD)
    by_trial = (75.42 - 71.87) + (9.13 - 8.78)
    assert value(result, "load.max_range", "a") / KSI == pytest.approx(FACTORS["range"] * by_trial, abs=0.06)


def test_a_cycle_a_histogram_and_a_history_of_one_moment_agree():
    low, high = {"moment": "-300 kNm"}, {"moment": "300 kNm"}
    rows = [{"range": "600 kNm", "cycles": 1}, {"range": "1 kNm", "cycles": 1}]
    expected = damage(check(swing(low, high)))
    histogram = {"base": BASE, "histogram": {"of": "moment", "rows": rows}, "count": "1e4 total"}
    assert damage(check(histogram)) == pytest.approx(expected, rel=1e-4)
    assert damage(check(history([low, high, low]))) == pytest.approx(expected, rel=0.01)


def test_a_large_histogram_is_as_good_as_its_bins_solved_alone():
    ranges = np.geomspace(1, 900, 150)
    rows = [{"range": f"{size} kNm", "cycles": 1e7 / size**2.2} for size in ranges]
    result = check({"base": BASE, "histogram": {"of": "moment", "rows": rows}, "count": "1 total"}, preload=ONE_PRELOAD)
    loads = FlangeLoads(pressure=10 * KSI, moment=ranges * 5e5)
    stretched, relieved = model_of("13-5/8 10K").stresses(loads, preload=73.5 * KSI)
    exact = FACTORS["range"] * (abs(stretched.membrane - relieved.membrane) + abs(stretched.bending - relieved.bending))
    assert value(result, "load.max_range", "a") == pytest.approx(exact[-1], rel=5e-3)
    in_the_bolt = [row | {"range": f"{size} MPa"} for row, size in zip(rows, exact, strict=True)]
    alone = check({"histogram": {"rows": in_the_bolt}, "count": "1 total"}, preload=ONE_PRELOAD)
    assert damage(result) == pytest.approx(damage(alone), rel=0.01)


def test_a_stud_that_pressure_relaxes_on_the_way_has_the_whole_range():
    """Pressure rolls the flange, so the membrane stress is lowest between the cycle's ends."""
    low, high = {"pressure": "0 psi"}, {"pressure": "10000 psi"}
    stud = next(
        model_of("13-5/8 10K").stresses(FlangeLoads(pressure=np.linspace(0, 10 * KSI, 401)), preload=73.5 * KSI)
    )
    assert stud.membrane.min() < stud.membrane[[0, -1]].min() - 0.5
    cycle = check(swing(low, high, {"tension": "0 kN"}), preload=ONE_PRELOAD)
    expected = FACTORS["range"] * (np.ptp(stud.membrane) + np.ptp(stud.bending))
    assert value(cycle, "load.max_range", "a") == pytest.approx(expected, rel=5e-3)
    # A history counts each fibre, on the path between its samples.
    coarse = check(history([low, high, low], {"tension": "0 kN"}), preload=ONE_PRELOAD)
    fibres = FACTORS["range"] * max(np.ptp(stud.membrane + stud.bending), np.ptp(stud.membrane - stud.bending))
    assert value(coarse, "load.max_range", "a") == pytest.approx(fibres, rel=5e-3)
    assert damage(coarse) <= damage(cycle)


@pytest.mark.parametrize("degrees", [37.5, 90, 200])
def test_a_moment_about_any_axis_is_no_kinder(degrees):
    def turned(size):
        angle = math.radians(degrees)
        return {"moment": f"{size * math.cos(angle)} kNm", "moment_2": f"{size * math.sin(angle)} kNm"}

    low, high = {"moment": "-100 kNm"}, {"moment": "400 kNm"}
    plain, about = check(swing(low, high)), check(swing(turned(-100), turned(400)))
    for name in ("load.max_range", "load.max_surface", "load.min_axial", "load.opening_share"):
        assert value(about, name, "a") == pytest.approx(value(plain, name, "a"), rel=1e-3)
    record = check(history([turned(-100), turned(400), turned(-100)]))
    assert 0.995 < damage(record) / damage(plain) < 1.03
    assert value(record, "load.max_axial", "a") == pytest.approx(value(plain, "load.max_axial", "a"))


def test_a_static_moment_about_two_axes_is_its_resultant():
    """The joint is open, where the response is far from linear."""
    plain, about = (
        check({"static": BASE | moments})
        for moments in ({"moment": "1500 kNm"}, {"moment": "900 kNm", "moment_2": "-1200 kNm"})
    )
    for name in ("load.max_axial", "load.max_surface", "load.min_axial", "load.opening_share"):
        assert value(about, name, "a") == pytest.approx(value(plain, name, "a"))


def test_a_long_history_gives_the_damage_of_its_exact_stresses(write):
    noise = np.random.default_rng(3).standard_normal((3, 320))
    pressure, tension, moment = np.array([np.convolve(row, np.hanning(21), "valid") for row in noise]) * [
        [1],
        [90],
        [50],
    ]
    write(
        "h.csv",
        "pressure [MPa],tension [kN],moment [kNm]\n"
        + "\n".join(map("{},{},{}".format, 45 + pressure, tension, moment)),
    )
    result = check({"history": "h.csv", "count": "1 total"}, preload=ONE_PRELOAD)
    loads = FlangeLoads(pressure=45 + pressure, tension=1e3 * tension, moment=1e6 * moment)
    at_bolt_level = []
    for stud in model_of("13-5/8 10K").stresses(loads, preload=73.5 * KSI):
        rows = map("{},{}".format, FACTORS["range"] * stud.membrane, FACTORS["range"] * stud.bending)
        write("s.csv", "axial [MPa],bending [MPa]\n" + "\n".join(rows))
        at_bolt_level.append(damage(check({"history": "s.csv", "count": "1 total"}, preload=ONE_PRELOAD)))
    assert damage(result) == pytest.approx(max(at_bolt_level), rel=0.02)


def test_one_sample_in_one_of_several_records_opens_the_joint(write):
    for number in range(3):
        moments = 100 * np.sin(np.arange(400.0))
        moments[123] = -900 if number == 1 else 0
        write(f"sea{number}.csv", "moment [kNm]\n" + "\n".join(map(str, moments)))
    records = check({"base": BASE, "history": "sea*.csv", "count": "1 total"})
    alone = check({"static": BASE | {"moment": "900 kNm"}})
    assert status(records, "joint.separation") == "fail"
    assert value(records, "load.opening_share", "a") == pytest.approx(value(alone, "load.opening_share", "a"))


def test_many_short_records_do_the_damage_of_one_repeated(write):
    for number in range(6):
        write(f"sea{number}.csv", "moment [kNm]\n" + "\n".join(map(str, 250 * np.sin(np.arange(12.0)))))
    many, one = (check({"base": BASE, "history": name, "count": "1e3 total"}) for name in ("sea*.csv", "sea0.csv"))
    assert damage(many) == pytest.approx(6 * damage(one), rel=0.02)


def test_a_record_that_would_exhaust_the_memory_is_refused(monkeypatch, write):
    monkeypatch.setattr("boltcheck.methods.loads.flange_route.MOST_SAMPLES", 3)
    write("h.csv", "moment [kNm]\n0\n1\n2\n3\n")
    assert "h.csv:5: the flange model takes 3 samples" in refused(check, {"history": "h.csv", "count": "1 total"})


def test_warm_flanges_tighten_the_studs_by_less_than_if_they_were_rigid():
    hot = {"static": {"temperature_difference": "30 K", "pressure": "0 psi"}}
    assert "joint.flange_expansion" in check(hot).blocking[0].missing
    result = check(hot, joint__flange_expansion="12e-6 /K", preload=ONE_PRELOAD)
    rise = value(result, "load.max_axial", "a") - value(result, "load.max_axial", "make-up")
    rigid = 29.7e3 * KSI * 12e-6 * 30 * 6.62 * INCH / ((6.62 + 1.713) * INCH)
    assert 0.4 * rigid < rise < rigid
    slack = check({"static": {"temperature_difference": "-900 K"}}, joint__flange_expansion="12e-6 /K")
    assert status(slack, "joint.separation") == "fail" and boltcheck.render_html(slack)


def test_loads_given_apart_are_tried_together_but_not_with_a_test():
    moment, tension = {"moment": "600 kNm"}, {"tension": "1500 kN"}
    together = check({"static": {"pressure": "10000 psi"} | moment | tension})
    apart = check({"static": moment}, {"static": tension})
    assert status(together, "joint.separation") == "fail" and [each.id for each in apart.blocking] == ["loads.envelope"]
    assert value(apart, "envelope.flange_opening_share") == pytest.approx(value(together, "load.opening_share", "a"))
    # The hydrotest alone parts the faces, and is left out.
    assert status(check({"static": {"moment": "300 kNm"}}), "loads.envelope") == "pass"


@pytest.mark.parametrize(("mean", "expected"), [("1000 kN", "pass"), ("4000 kN", "review")])
def test_a_histogram_of_tension_is_tried_about_the_tension_of_the_other_loads(mean, expected):
    rows = [{"range": "3000 kN", "cycles": 1}]
    waves = {"base": {"pressure": "10000 psi"}, "histogram": {"of": "tension", "rows": rows}, "count": "10 total"}
    result = check({"static": {"pressure": "10000 psi", "tension": mean}}, waves)
    assert (status(result, "joint.separation"), status(result, "loads.mean_tension")) == ("pass", expected)


@pytest.mark.parametrize("state", [{"moment": "1e20 kNm"}, {"tension": "-1e20 kN"}, {"pressure": "1e25 MPa"}])
def test_absurd_loads_block_without_an_error(state):
    still = {name: f"0 {text.split()[1]}" for name, text in state.items()}
    assert not check({"static": state}, swing(still, state), history([still, state, still])).passed


def test_short_steps_lie_on_the_straight_path_and_are_bounded():
    filled = in_short_steps({"x": np.array([0.0, 3, 3.5]), "base": np.ones(1)}, np.array([3, 0.5]))
    assert filled["x"].tolist() == [0, 1, 2, 3, 3.5] and len(filled["base"]) == 1
    square = np.arange(5001.0) % 2
    assert 10_000 < len(in_short_steps({"x": square}, np.full(5000, 1e9))["x"]) <= 25_001


def test_a_check_without_a_flange_does_not_load_the_model():
    code = (
        f"import boltcheck, sys; boltcheck.check({flange()!r}); sys.exit('boltcheck.mechanics.flange' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def grid(*, moments=(-500, 0, 500), leave_out=0):
    """Axial = 530 + 0.2 p + 0.002 T + 0.03 M + p M / 5000 and bending = 0.004 M, which the grid holds exactly."""
    rows = [
        [
            moment,
            pressure,
            tension,
            530 + 0.2 * pressure + 0.002 * tension + 0.03 * moment + pressure * moment / 5000,
            0.004 * moment,
        ]
        for moment in moments
        for pressure in (70, 0, 30)
        for tension in (0, 2000)
    ]
    header = ["moment [kNm]", "pressure [MPa]", "tension [kN]", "axial [MPa]", "bending [MPa]"]
    return changed(NAMED, joint={"transfer": {"rows": [header, *rows[leave_out:]]}})


def test_a_table_of_three_inputs_is_interpolated_on_both_sides():
    base = {"pressure": "50 MPa", "tension": "500 kN"}
    low, high = {"moment": "-200 kNm"}, {"moment": "100 kNm"}
    for load in (swing(low, high, base), history([low, high, low], base)):
        result = check(load, spec=grid())
        assert result.passed and {each.id for each in result.figures} >= {"transfer_moment", "transfer_pressure"}
        assert value(result, "load.max_axial", "a") == pytest.approx(541 + 0.04 * 200)
        assert value(result, "load.max_range", "a") == pytest.approx(0.044 * 300)


def test_a_turn_of_the_grid_between_two_states_counts():
    rows = [
        [pressure, tension, axial + tension / 100]
        for pressure, axial in ((0, 530), (31, 500), (70, 540))
        for tension in (0, 900)
    ]
    spec = changed(NAMED, joint={"transfer": {"rows": [["pressure [MPa]", "tension [kN]", "axial [MPa]"], *rows]}})
    low, high, base = {"pressure": "0 MPa"}, {"pressure": "70 MPa"}, {"tension": "400 kN"}
    cycle = check(swing(low, high, base), spec=spec)
    assert (value(cycle, "load.max_range", "a"), value(cycle, "load.transfer_turns", "a")) == (pytest.approx(40), 1)
    for end in ("70 MPa", "61 MPa"):
        record = check(history([low, {"pressure": end}, low], base), spec=spec)
        assert value(record, "load.min_axial", "a") == pytest.approx(504)


def test_a_grid_must_be_full_and_cover_the_load():
    state = {"static": {"pressure": "50 MPa"}}
    assert "not a full grid" in refused(check, state, spec=grid(leave_out=1))
    assert "two rows" in refused(check, state, spec=grid(moments=(0, 0, 500)))
    assert "every row has the same moment" in refused(check, state, spec=grid(moments=(0,)))
    assert "this pressure is outside" in refused(check, {"static": {"pressure": "71 MPa"}}, spec=grid())
    assert "has no moment, and zero is outside" in refused(check, state, spec=grid(moments=(100, 500)))


@pytest.mark.parametrize(("side", "expected"), [(1, "pass"), (-1, "review")])
def test_pressure_does_not_make_the_relieved_side_of_a_grid_look_loaded(side, expected):
    result = check(
        {"static": {"pressure": "70 MPa", "moment": f"{side * 100} kNm"}}, spec=grid(moments=(0, side * 500))
    )
    assert status(result, "joint.transfer_sides") == expected


def test_a_table_beside_a_flange_does_not_hide_that_the_joint_opens():
    spec = changed(grid(moments=(-1000, 1000)), joint__flange="13-5/8 10K")
    result = check({"static": {"pressure": "68 MPa", "moment": "900 kNm"}}, spec=spec)
    assert value(result, "load.route", "a") == "transfer" and value(result, "load.route", "hydrotest") == "flange"
    assert status(result, "joint.separation") == "fail"


def test_the_command_writes_the_model_as_a_table_that_a_spec_can_read(cli, write):
    bent = {"name": "a", "static": {"pressure": "10000 psi", "moment": "3e6 lbf*in"}}
    write("f.yaml", changed(NAMED, preload=ONE_PRELOAD, loads=[bent]))
    chosen = cli(
        "transfer", "f.yaml", "--pressure", "10000 psi", "--tension", "0", "--moment", "250 kip*ft", "--units", "us"
    )
    header, row = chosen.out.splitlines()[-2:]
    assert header == "pressure [psi],moment [kip*ft],axial [ksi],bending [ksi]"
    assert [float(cell) for cell in row.split(",")] == pytest.approx([10000, 250, 75.42, 9.13], abs=0.1)
    assert cli("transfer", "f.yaml", "--out", "fe.csv").code == 0
    result = check(bent, joint={"transfer": "fe.csv"}, preload=ONE_PRELOAD)
    assert value(result, "load.max_axial", "a") / KSI == pytest.approx(75.42, abs=0.1)


@pytest.mark.parametrize(
    ("changes", "options", "words"),
    [
        ({"joint": None}, [], "needs a 6BX flange"),
        ({"joint__flange": "11 5K"}, [], "needs a 6BX flange"),
        ({"preload": None}, [], "preload.min is missing"),
        ({}, ["--moment", "5 kN"], "--moment"),
        ({}, ["--out", "f.yaml"], "was left alone"),
    ],
)
def test_the_command_says_why_it_cannot(changes, options, words, cli, write):
    write("f.yaml", changed(NAMED, **changes))
    run = cli("transfer", "f.yaml", *options)
    assert (run.code, run.out) == (2, "") and words in run.err
