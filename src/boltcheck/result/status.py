"""Statuses, verdicts and exit codes. These never change."""

from collections.abc import Iterable
from typing import Literal

Status = Literal["not_applicable", "pass", "waived", "review", "incomplete", "fail"]
Verdict = Literal["pass", "pass_with_waivers", "review", "incomplete", "fail"]

# Both from best to worst.
STATUSES: tuple[Status, ...] = ("not_applicable", "pass", "waived", "review", "incomplete", "fail")
VERDICTS: tuple[Verdict, ...] = ("pass", "pass_with_waivers", "review", "incomplete", "fail")
BLOCKING: tuple[Status, ...] = ("review", "incomplete", "fail")

EXIT_BAD_INPUT = 2
EXIT_INTERNAL = 70
EXIT_CODES: dict[Verdict, int] = {"pass": 0, "pass_with_waivers": 0, "review": 3, "incomplete": 3, "fail": 1}
_EXIT_ORDER = (0, 3, 1, EXIT_BAD_INPUT, EXIT_INTERNAL)

MEANINGS: dict[Verdict, str] = {
    "pass": "Every rule that applies was evaluated and is met.",
    "pass_with_waivers": "Some rules are not met, and each of them is covered by a waiver.",
    "review": "Not a pass. The design is outside what a method was validated for: an engineer must decide.",
    "incomplete": "Not a pass. An input is missing, or a rule that others depend on is not met.",
    "fail": "Not a pass. At least one rule was evaluated and is not met.",
}
_VERDICT_OF: dict[Status, Verdict] = {
    "not_applicable": "incomplete",  # no rule was evaluated
    "pass": "pass",
    "waived": "pass_with_waivers",
    "review": "review",
    "incomplete": "incomplete",
    "fail": "fail",
}


def worst_status(statuses: Iterable[Status]) -> Status:
    """The most severe of the statuses."""
    return max(statuses, key=STATUSES.index, default="not_applicable")


def verdict_of(statuses: Iterable[Status]) -> Verdict:
    """The verdict that these statuses give."""
    return _VERDICT_OF[worst_status(statuses)]


def worst_exit(codes: Iterable[int]) -> int:
    """The most severe exit code. With none, nothing was checked, which is bad input."""
    return max(codes, key=_EXIT_ORDER.index, default=EXIT_BAD_INPUT)
