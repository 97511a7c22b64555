import pytest

import boltcheck
from boltcheck.inputs.threads import parse_thread

from support import KSI, check, refused, status, value


@pytest.mark.parametrize(
    ("text", "inches", "per_inch", "form", "fit"),
    [
        ("1-8 UNRC-2A", 1, 8, "UNR", "2A"),
        ('1"-8UNCR 2A', 1, 8, "UNR", "2A"),
        ("1 1/2-8", 1.5, 8, None, None),
        ('1-1/2"-8 UNR', 1.5, 8, "UNR", None),
        ("1.5-8", 1.5, 8, None, None),
        ("1½-8", 1.5, 8, None, None),
        ("1/2-13 unc-2a", 0.5, 13, "UN", "2A"),
        ("2–8 UNR–3A", 2, 8, "UNR", "3A"),
        ("2-4.5 UNC", 2, 4.5, "UN", None),
        ("2-4 1/2 UNC", 2, 4.5, "UN", None),
        ("#10-24 UNC", 0.19, 24, "UN", None),
        ("1.125-8 UN 2A", 1.125, 8, "UN", "2A"),
        ("1,5-8 UNR", 1.5, 8, "UNR", None),
        ("2-8-2A", 2, 8, None, "2A"),
        ("11/16-12 UN", 0.6875, 12, "UN", None),
    ],
)
def test_unified_threads(text, inches, per_inch, form, fit):
    thread = parse_thread(text)
    assert (thread.diameter / 25.4, 25.4 / thread.pitch) == pytest.approx((inches, per_inch))
    assert (thread.form, thread.fit) == (form, fit)


@pytest.mark.parametrize("text", ["M52×4-6g", "m52x4", "M 52 x 4,0 6g"])
def test_metric_threads(text):
    thread = parse_thread(text)
    assert (thread.diameter, thread.pitch, thread.form) == (52, 4, "M")


@pytest.mark.parametrize(
    "text", ["11/2-8", "10-24", "2-8 UNR-2B", "2 inch", "M10x50", "2-0", "M0", "1-1/2", "2-8 ACME"]
)
def test_doubtful_threads_are_refused(text):
    with pytest.raises(ValueError, match=r"write|give"):
        parse_thread(text)


def test_a_metric_size_alone_is_coarse():
    result = check(bolt={"thread": "M10", "grade": "8.8"})
    assert value(result, "bolt.root_diameter") == pytest.approx(8.160, abs=5e-4)
    assert value(result, "bolt.stress_area") == pytest.approx(58.0, abs=0.05)
    assert "add its pitch" in refused(check, bolt__thread="M50")


def test_a_designation_without_form_or_class_is_incomplete():
    result = check(bolt__thread="2-8")
    assert [status(result, f"scope.{rule}") for rule in ("thread_form", "thread_class", "pitch")] == [
        "incomplete",
        "incomplete",
        "pass",
    ]


@pytest.mark.parametrize(
    "name", ["L7", "a320-l7", "ASTM A320/A320M Gr. L7", "ASTM A320 Grade L7", "SA-320 L7", "astma320l7"]
)
def test_grades_as_people_write_them(name):
    assert (
        check(bolt__grade=name, nut__grade="A194 Gr 7L", bolt__quality="bsl3", design_basis="api17d").verdict == "pass"
    )


@pytest.mark.parametrize(
    ("grade", "thread", "ksi"),
    [("B7", "2.5-8", 105), ("B7", "2.75-8", 95), ("B7M", "5-8", 75), ("Grade 5", "1 1/4-7", 81), ("L7M", "1-8", 80)],
)
def test_strength_follows_the_size(grade, thread, ksi):
    assert value(check(bolt__grade=grade, bolt__thread=thread), "bolt.smys") == pytest.approx(ksi * KSI)


@pytest.mark.parametrize(
    ("thread", "expected"),
    [("1/2-13 UNF-2A", "review"), ("1/2-20 UNF-2A", "pass"), ("#10-32 UNF-2A", "pass"), ("1-8 UNRC-2A", "pass")],
)
def test_a_series_has_one_pitch_for_each_size(thread, expected):
    assert status(check(bolt__thread=thread), "thread.series") == expected


@pytest.mark.parametrize("bolt", ["bolt:\n  thread: #10-32 UNF-2A\n", "bolt: {thread: #10-32 UNF, grade: B7}\nid: A\n"])
def test_a_numbered_size_needs_quotes(bolt, write):
    assert "put it in quotes, like '#10-32 UNF" in refused(boltcheck.check, write("s.yaml", bolt))
