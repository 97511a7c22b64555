import datetime

import pytest

import boltcheck

from support import VERDICTS, WAIVER, flange, refused, status, worst


@pytest.fixture
def waived(write):
    def run(changes=VERDICTS["fail"], **waiver):
        entry = {key: value for key, value in (WAIVER | waiver).items() if value is not None}
        return boltcheck.check(flange(**changes), waivers=write("waivers.yaml", {"waivers": [entry]}))

    return run


def test_a_waived_rule_is_still_evaluated(waived):
    result = waived()
    assert (result.verdict, result.exit_code, result.waivers[0].state) == ("pass_with_waivers", 0, "applied")
    assert worst(result, "stress.membrane").utilization == pytest.approx(88 / 87.15)


@pytest.mark.parametrize(
    ("waiver", "state", "said"),
    [
        ({"expires": "2020-01-01"}, "expired", "expired on 2020-01-01"),
        ({"utilization": 1.005}, "exceeded", "1.005, not 1.010"),
        ({"utilization": None}, "refused", "must state the utilization"),
        ({"utilization": 102}, "refused", "102, which is over 10 times the check's own (1.010)"),
        ({"utilization": 10.1}, "refused", "such as 1.02 for 102 %"),
        ({"load": "shut-in"}, "unused", "unused"),
        ({"rule": "scc.coating"}, "unused", "unused"),
    ],
)
def test_a_waiver_that_does_not_apply_says_why(waiver, state, said, waived):
    result = waived(**waiver)
    assert (result.verdict, result.waivers[0].state) == ("fail", state)
    assert said in result.waivers[0].explanation


def test_a_waiver_may_accept_up_to_ten_times_the_checks_own(waived):
    assert waived(utilization=10.09).verdict == "pass_with_waivers"  # 10 × 88 / 87.15 = 10.098


@pytest.mark.parametrize("other", [{"connection": "F-2"}, {"revision": "A"}])
def test_a_waiver_is_for_its_own_connection(other, waived):
    assert waived(**other).verdict == "fail"


def test_a_waiver_holds_through_its_last_day(waived, monkeypatch):
    for day, verdict in ((1, "pass_with_waivers"), (2, "fail")):
        monkeypatch.setattr("boltcheck.audit.today", lambda day=day: datetime.date(2099, 1, day))
        assert waived().verdict == verdict


def test_an_old_source_date_does_not_revive_a_waiver(waived, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "0")
    assert waived(expires="2020-01-01").verdict == "fail"


def test_incomplete_cannot_be_waived(waived):
    result = waived(VERDICTS["incomplete"], rule="scope.quality")
    assert (result.verdict, result.waivers[0].state) == ("incomplete", "refused")


def test_a_waived_scope_rule_lets_damage_be_evaluated_only_if_there_is_a_curve(waived):
    assert status(waived({"bolt__grade": "B7"}, rule="scope.grade"), "fatigue.damage") == "pass"
    assert status(waived({"environment": "seawater"}, rule="scope.environment"), "fatigue.damage") == "incomplete"
    large = {"bolt__grade": "L43", "bolt__thread": "3.5-8 UNR-2A"}
    assert (
        "no curve for this diameter"
        in worst(waived(large, rule="scope.diameter", utilization=1.2), "fatigue.damage").message
    )


@pytest.mark.parametrize(
    ("waiver", "said"),
    [
        ({"rule": "stress.membran"}, "did you mean"),
        ({"expires": "01/02/2030"}, "year-month-day"),
        ({"approver": None}, "is missing"),
    ],
)
def test_bad_waivers(waiver, said, waived):
    assert said in refused(waived, **waiver)
