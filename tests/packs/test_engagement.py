"""A stud in a tapped hole, in a spec of the kind `bolted`."""

import pytest

import boltcheck

from support import changed, status, value, worst

STUD = {
    "id": "S-1",
    "design_basis": "general",
    "environment": "air",
    "bolt": {"thread": "2-8 UN-2A", "grade": "L7"},
    "tapped_hole": {"engagement": "2.25 in", "tensile_strength": "70 ksi"},
    "preload": {"min": "50 %", "max": "55 %"},
    "loads": [{"name": "service", "static": {"axial": "60 ksi"}}],
}


def check(**changes):
    return boltcheck.check(changed(STUD, **changes))


def says_stripping_is_not_checked(result):
    return any("stripping" in note.text for note in result.notes if note.kind == "not_checked")


def test_a_unified_stud_needs_the_length_of_fed_std_h28():
    result = check()
    assert result.verdict == "pass"
    assert worst(result, "thread.engagement").utilization == pytest.approx(2.123 / 2.25, rel=1e-3)


def test_a_metric_screw_needs_the_length_of_example_b1():
    hole = {"engagement": "13 mm", "tensile_strength": "700 MPa", "shear_strength": "460 MPa"}
    result = check(bolt={"thread": "M12", "grade": "10.9"}, tapped_hole=hole)
    assert value(result, "engagement.effective_length") == pytest.approx(9.6, rel=0.005)
    assert status(result, "thread.engagement") == "fail"


def test_the_line_on_stripping_goes_only_when_it_was_checked():
    assert not says_stripping_is_not_checked(check())
    assert says_stripping_is_not_checked(check(tapped_hole=None))
    unknown_strength = check(tapped_hole__tensile_strength=None)
    assert says_stripping_is_not_checked(unknown_strength)
    assert worst(unknown_strength, "thread.engagement").missing == ("tapped_hole.tensile_strength",)


def test_lowering_the_stated_strength_of_a_grade_does_not_shorten_the_hole():
    lowered = check(bolt__tensile_strength="110 ksi")
    assert value(lowered, "engagement.required_length") == value(check(), "engagement.required_length")


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"thread_class": "6H"}, "tapped_hole.thread_class"),
        ({"outer_diameter": "1.9 in"}, "tapped_hole.outer_diameter"),
        ({"oversize": "0.2 in"}, "tapped_hole"),
        ({"limits": {"bolt_major": "2.1 in"}}, "tapped_hole.limits.bolt_major"),
        ({"limits": {"bolt_pitch": "1.95 in"}}, "tapped_hole.limits.bolt_pitch"),
        ({"limits": {"hole_minor": "1.8 in"}}, "tapped_hole.limits.hole_minor"),
        ({"limits": {"hole_pitch": "1.9 in"}}, "tapped_hole.limits.hole_pitch"),
    ],
)
def test_a_hole_that_cannot_be_is_refused(changes, field):
    with pytest.raises(boltcheck.InputError) as caught:
        check(tapped_hole=STUD["tapped_hole"] | changes)
    assert [problem.field for problem in caught.value.problems] == [field]
