"""What is said of a flange whose spec is wrong, lacks something, or lies outside the model."""

import json

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import boltcheck
from boltcheck.mechanics.flange import one_thread
from boltcheck.mechanics.flange.contact import Contact

from support import KSI, LBF, changed, flange, status, value, worst

USUAL = "API 6BX 13-5/8 10K"
SHUT_IN = {"name": "shut-in", "static": {"pressure": "5000 psi"}}


def check(name=USUAL, **changes):
    spec = flange(joint={"flange": name}, bolt__thread="1 7/8-8 UNR-2A", riser_loads=False, loads=[])
    return boltcheck.check(changed(spec, **changes))


def blas_threads():
    return {library["num_threads"] for library in threadpool_info() if library["user_api"] == "blas"}


def test_the_governing_state_of_a_flange_is_shown_with_its_own_numbers():
    load = {"name": "bent", "static": {"pressure": "10000 psi", "tension": "0 kip", "moment": "3e6 lbf*in"}}
    result = check(preload={"min": "70 ksi", "max": "73.5 ksi", "area": "root"}, loads=[load])
    values = next(each.values for each in result.loads if each.name == "bent")
    assert "state.bending" not in values
    assert {"state.flange_moment", "state.flange_surface"} <= set(values["load.max_axial"].inputs)
    # An independent solution of the same model gives 75.42 and 9.13 ksi.
    expected = {"preload": 73.5, "pressure": 10, "membrane": 75.42, "bending": 9.13, "surface": 1.06 * (75.42 + 9.13)}
    for name, stress in expected.items():
        assert values[f"state.flange_{name}"].value / KSI == pytest.approx(stress, abs=0.1)
    assert values["state.flange_moment"].value == pytest.approx(3e6 * LBF * 25.4)


def test_a_load_at_bolt_level_shows_no_bending_of_the_joint_model():
    result = check(loads=[{"name": "stated", "static": {"axial": "75 ksi", "bending": "9 ksi"}}])
    assert all("state.bending" not in load.values for load in result.loads)


@pytest.mark.parametrize(
    "load",
    [
        {"static": {"pressure": "5000 psi"}},
        {"cycle": {"from": {"pressure": "0 psi"}, "to": {"pressure": "5000 psi"}}, "count": "9 total"},
        {"histogram": {"of": "pressure", "rows": [{"range": "5000 psi", "cycles": 9}]}, "count": "1 total"},
        {"history": {"rows": [{"pressure": f"{psi} psi"} for psi in (0, 5000, 0)]}, "count": "9 total"},
    ],
)
def test_a_pressure_above_the_rating_fails_though_the_stresses_are_not_known(load):
    result = check("13-5/8 2K", bolt__thread="1 1/4-8 UNR-2A", loads=[{"name": "storm", **load}])
    assert (result.verdict, status(result, "stress.membrane")) == ("fail", "incomplete")
    assert worst(result, "joint.rating").utilization == pytest.approx(2.5 / 1.001)


def test_the_rating_is_held_against_the_last_record_too(tmp_path):
    for name, psi in (("calm", 1000), ("kick", 5000)):
        (tmp_path / f"{name}.csv").write_text(f"pressure [psi]\n0\n{psi}\n0\n")
    scatter = {"rows": [{"file": f"{name}.csv", "count": "1 total"} for name in ("calm", "kick")]}
    spec = flange(
        joint={"flange": "13-5/8 2K"},
        bolt__thread="1 1/4-8 UNR-2A",
        loads=[{"name": "wells", "history": {"scatter": scatter}}],
    )
    (tmp_path / "spec.json").write_text(json.dumps(spec))
    assert status(boltcheck.check(tmp_path / "spec.json"), "joint.rating") == "fail"


def test_a_joint_that_is_not_described_is_offered_a_name():
    result = boltcheck.check(flange(joint={"bolt_count": 20}, loads=[SHUT_IN]))
    assert status(result, "joint.described") == "incomplete"
    assert f"flange: {USUAL}" in worst(result, "joint.described").remedy
    assert status(result, "joint.transfer_preload") == "not_applicable"


def test_a_wrong_stud_has_no_utilization_and_both_sizes_are_told():
    wrong, right = (worst(check(bolt__thread=f"{size}-8 UNR-2A"), "joint.stud_size") for size in ("2", "1 7/8"))
    assert (wrong.status, wrong.utilization, right.status, right.utilization) == ("fail", None, "pass", None)
    assert "50.8 mm ≠ 47.6" in wrong.message


def test_a_studded_connection_is_outside_the_model_and_its_stud_is_half_as_long():
    result = check(tapped_hole={"engagement": "3 in", "tensile_strength": "95 ksi"}, preload__tensioner=True)
    assert status(result, "joint.through_studs") == "review"
    assert value(result, "preload.tensioner_factor") == pytest.approx(1.01 + 1.875 / 6.62)


def test_the_contact_is_solved_on_one_thread_and_the_callers_setting_comes_back(monkeypatch):
    seen, solve = [], Contact.solve

    def watched(*args):
        if not seen:
            seen.append(blas_threads())
        return solve(*args)

    monkeypatch.setattr(Contact, "solve", watched)
    with threadpool_limits(limits=2, user_api="blas"):
        before = blas_threads()
        check()
        with one_thread():
            with one_thread():
                pass
            assert blas_threads() == {1}
        assert (seen, blas_threads()) == ([{1}], before)
