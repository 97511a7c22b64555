import math

import numpy as np
import pytest
from flange_reference import DATA, FACTORS, FLANGES, INCH, KSI, LBF, PSI, compare, model_of

from boltcheck.mechanics.flange import (
    ContactNotConverged,
    FlangeLoads,
    contact,
    first_opening,
    free_body,
    opening_moment,
    opening_pressure,
)

USUAL = "13-5/8 10K"
PRELOAD = 73.5 * KSI
TRIAL = FlangeLoads(
    pressure=np.array([0, 10, 15, 0, 10, 10]) * KSI,
    tension=np.array([0, 0, 0, 1.5e6, 0, 0]) * LBF,
    moment=np.array([0, 0, 0, 0, 3e6, -3e6]) * LBF * INCH,
)


def stud_at(angle, loads, preload=PRELOAD):
    (stud,) = model_of(USUAL).stresses(loads, preload=preload, angles=[angle])
    return stud


def clamping_force(flange, preload=PRELOAD):
    return preload * flange.stud_count * flange.stud_root_area


def test_an_independent_implementation_of_the_same_model():
    stud = stud_at(0, TRIAL)
    assert stud.membrane / KSI == pytest.approx([73.50, 73.60, 75.10, 76.12, 75.42, 71.87], abs=0.1)
    assert stud.bending / KSI == pytest.approx([7.33, 8.95, 10.14, 7.91, 9.13, 8.78], abs=0.1)
    assert stud.closed.all()


def test_with_its_factors_the_model_is_never_below_3d():
    comparisons = compare(DATA / "flange-3d-sample.csv")
    assert len(comparisons) == 4
    for comparison in comparisons.values():
        for quantity in ("membrane", "surface", "range"):
            assert comparison.ratios(quantity).min() >= 1
        assert np.median(comparison.ratios("range")) <= 1.3
        assert FACTORS["opening"] * max(comparison.opening_factors) <= 1


def test_twice_as_fine_a_mesh_changes_little():
    coarse, fine = stud_at(0, TRIAL), next(model_of(USUAL, refinement=2).stresses(TRIAL, preload=PRELOAD))
    assert coarse.membrane == pytest.approx(fine.membrane, rel=5e-4)
    assert coarse.bending == pytest.approx(fine.bending, rel=5e-3)
    ranges = [np.abs(np.diff(stud.membrane)) + np.abs(np.diff(stud.bending)) for stud in (coarse, fine)]
    assert ranges[0] == pytest.approx(ranges[1], rel=0.01)


def test_at_make_up_the_face_carries_the_preload():
    model = model_of(USUAL)
    body = free_body(model, FlangeLoads(), preload=PRELOAD)
    assert body.contact_force == pytest.approx(clamping_force(model.flange))
    lands = math.pi / 4 * (20.38**2 - 17.033**2 + (17.033 - 2 * 1.279) ** 2 - 13.66**2) * INCH**2
    assert model.condensed.face_areas.sum() == pytest.approx(lands)
    assert body.contact_pressures[5] @ model.condensed.face_areas == pytest.approx(body.contact_force)


def test_an_open_joint_hangs_on_its_studs():
    stud = stud_at(0, FlangeLoads(tension=2 * clamping_force(FLANGES[USUAL])))
    assert stud.membrane == pytest.approx([2 * PRELOAD])
    assert not stud.closed.any()


def test_a_stud_feels_only_its_angle_to_the_resultant_moment():
    moment, turn = 1.2e9, 0.7
    turned = FlangeLoads(pressure=70, moment=moment * math.cos(turn), moment_2=moment * math.sin(turn))
    for angle in (0, 0.4, math.pi):
        expected, found = stud_at(angle, FlangeLoads(pressure=70, moment=moment)), stud_at(angle + turn, turned)
        assert (found.membrane, found.bending) == (pytest.approx(expected.membrane), pytest.approx(expected.bending))
        assert found.closed == expected.closed == (angle > 1)


def test_the_stud_at_a_station_has_that_stations_stress():
    loads = FlangeLoads(pressure=70, moment=1.2e9)
    body = free_body(model_of(USUAL), loads, preload=PRELOAD)
    assert [stud_at(angle, loads).membrane[0] for angle in body.station_angles] == pytest.approx(body.stud_membrane)


def test_temperature_acts_as_another_preload():
    model = model_of(USUAL)
    whole_shortening = 2 * PRELOAD * model.shortening_per_preload
    free_stud = PRELOAD * 2 * (6.62 + 1.7125) * INCH / (29.7e6 * PSI)
    assert free_stud < whole_shortening < 2 * free_stud  # the flanges give too, but less than the studs
    hot = stud_at(0, FlangeLoads(pressure=50, moment=4e8, thermal_shortening=0.1 * whole_shortening))
    assert hot.surface == pytest.approx(stud_at(0, FlangeLoads(pressure=50, moment=4e8), 1.1 * PRELOAD).surface)


def test_studs_that_heat_has_loosened_are_open_and_carry_the_load():
    loads = FlangeLoads(tension=np.array([0, 0.5]) * clamping_force(FLANGES[USUAL]), thermal_shortening=-10)
    stud = stud_at(0, loads)
    assert stud.membrane == pytest.approx([0, PRELOAD / 2], abs=2e-3 * PRELOAD)
    assert not stud.closed.any()
    assert first_opening(model_of(USUAL), loads, preload=PRELOAD).factor == 0


def test_the_joint_opens_at_the_opening_load():
    model, either_side = model_of(USUAL), np.array([0.9999, 1.0001])
    pressure = opening_pressure(model, preload=PRELOAD)
    assert stud_at(0, FlangeLoads(pressure=pressure * either_side)).closed.tolist() == [True, False]
    moment = opening_moment(model, preload=PRELOAD, held=FlangeLoads(pressure=70))
    assert stud_at(0, FlangeLoads(pressure=70, moment=moment * either_side)).closed.tolist() == [True, False]
    assert first_opening(model, FlangeLoads(pressure=35, moment=-moment / 2), preload=PRELOAD).factor == pytest.approx(
        2, rel=1e-5
    )
    assert opening_moment(model, preload=PRELOAD, held=FlangeLoads(pressure=1.01 * pressure)) == 0


@pytest.mark.parametrize("loads", [FlangeLoads(), FlangeLoads(tension=-1e6), FlangeLoads(tension=-1e6, moment=1e6)])
def test_some_loads_never_open_the_joint(loads):
    assert first_opening(model_of(USUAL), loads, preload=PRELOAD).factor == math.inf


def test_pivoting_agrees_with_least_squares(monkeypatch):
    expected = stud_at(0, TRIAL)
    monkeypatch.setattr(contact, "MOST_PIVOTS", 0)
    assert stud_at(0, TRIAL).surface == pytest.approx(expected.surface, rel=1e-9)


@pytest.mark.parametrize("free_gaps", [[-1.0, -1.0], [math.nan, 1.0]])
def test_contact_without_a_solution_gives_no_number(free_gaps):
    with pytest.raises(ContactNotConverged):
        contact.Contact(-np.eye(2)).solve(np.array(free_gaps), np.ones(2, dtype=bool))


def test_a_wrong_answer_from_the_solver_is_not_passed_on(monkeypatch):
    model_of(USUAL)
    monkeypatch.setattr(contact, "MOST_PIVOTS", 0)
    monkeypatch.setattr("scipy.optimize.nnls", lambda matrix, target, maxiter: (np.ones(len(target)), 0))
    with pytest.raises(ContactNotConverged):
        stud_at(0, TRIAL)


@pytest.mark.parametrize(("loads", "preload"), [(FlangeLoads(pressure=math.nan), 1), (FlangeLoads(), 0)])
def test_impossible_loads_are_refused(loads, preload):
    with pytest.raises(ValueError, match="must be"):
        stud_at(0, loads, preload)
