"""Waivers: an approver's acceptance of a rule that is not met. The gate gives them, never the spec."""

import datetime
from collections.abc import Iterable, Sequence
from typing import Annotated, Literal

from boltcheck.problems import Problems, quoted, suggest
from boltcheck.readers.documents import parse_document
from boltcheck.readers.fields import FORMAT, Date, Format, Positive, Prose, Text, choice
from boltcheck.readers.model import Model, validate
from boltcheck.result import Check, WaiverUse
from boltcheck.result.comparing import compare
from boltcheck.result.wording import format_utilization

State = Literal["applied", "expired", "exceeded", "refused", "unused"]

# A waiver that accepts more than this many times a check's own utilization is taken for a slip, such as 102 for 1.02.
MOST_HEADROOM = 10


class Waiver(Model):
    """An approver's acceptance of one check that blocks one connection."""

    rule: Text
    connection: Text
    revision: Text | None = None
    load: Text | None = None
    reason: Prose
    approver: Text
    expires: Date  # the last day on which it holds
    utilization: Positive | None = None

    def is_for(self, connection: str, revision: str | None) -> bool:
        """Whether the waiver names this connection and revision."""
        same_revision = self.revision is None or self.revision.casefold() == (revision or "").casefold()
        return self.connection.casefold() == connection.casefold() and same_revision


class WaiverFile(Model):
    """A file of waivers."""

    format: Format = FORMAT
    kind: Annotated[str, choice("waivers")] = "waivers"
    waivers: list[Waiver]


def parse_waivers(data: bytes, name: str, rule_ids: Iterable[str]) -> list[Waiver]:
    """Read a file of waivers. Raises InputError, for an unknown rule too."""
    document = parse_document(data, name)
    waivers = validate(WaiverFile, document).waivers
    known = list(rule_ids)
    Problems(
        document.problem(("waivers", index, "rule"), f"there is no rule {quoted(w.rule)}; {suggest(w.rule, known)}")
        for index, w in enumerate(waivers)
        if w.rule not in known
    ).raise_any()
    return waivers


class WaiverDesk:
    """Applies one connection's waivers to its checks, and keeps account of what became of each."""

    def __init__(self, waivers: Sequence[Waiver], today: datetime.date) -> None:
        self.waivers = waivers
        self.today = today
        self.outcomes: list[list[tuple[State, str]]] = [[] for _ in waivers]

    def consider(self, check: Check) -> None:
        """Waive the check if a waiver covers it, and otherwise note why none does."""
        if not check.blocks:
            return
        refusals = []
        for waiver, outcomes in zip(self.waivers, self.outcomes, strict=True):
            if (
                waiver.rule == check.id
                and (waiver.load or check.load or "").casefold() == (check.load or "").casefold()
            ):
                state, explanation = self._judge(waiver, check)
                outcomes.append((state, explanation))
                if state == "applied":
                    check.status = "waived"
                    check.remark = f"{check.remark} {explanation}".strip()
                    return
                refusals.append(explanation)
        check.remark = " ".join([check.remark, *refusals]).strip()

    def _judge(self, waiver: Waiver, check: Check) -> tuple[State, str]:
        found = format_utilization(check.utilization)
        if check.status == "incomplete":
            return "refused", "The waiver does not apply: an incomplete check cannot be waived."
        if waiver.expires < self.today:
            return "expired", f"The waiver does not apply: it expired on {waiver.expires}."
        if check.utilization is not None:
            if waiver.utilization is None:
                return ("refused", f"The waiver does not apply: it must state the utilization accepted ({found}).")
            if not compare("<=", check.utilization, waiver.utilization):
                exact = found if found[0] == "∞" or float(found) > waiver.utilization else f"{check.utilization:.10g}"
                accepted = f"it accepts a utilization of {waiver.utilization:.10g}, not {exact}"
                return "exceeded", f"The waiver does not apply: {accepted}."
            # Nothing is a multiple of a utilization of zero, so there the waiver may go up to the limit itself.
            most = MOST_HEADROOM * check.utilization if check.utilization > 0 else 1.0
            if not compare("<=", waiver.utilization, most):
                return "refused", (
                    f"The waiver does not apply: it accepts a utilization of {waiver.utilization:.10g}, which is over "
                    f"{MOST_HEADROOM} times the check's own ({found}). Write it as a ratio, such as 1.02 for 102 %."
                )
        return "applied", f"Waived by {waiver.approver} until {waiver.expires}."

    def account(self) -> list[WaiverUse]:
        """What became of each waiver."""
        uses = []
        for waiver, outcomes in zip(self.waivers, self.outcomes, strict=True):
            lapsed = f" It expired on {waiver.expires}." if waiver.expires < self.today else ""
            unused: tuple[State, str] = ("unused", f"The waiver is unused: no check needs it.{lapsed}")
            # One line for each way in which it fared: it may cover one load and be exceeded by another.
            for state, explanation in dict(outcomes or [unused]).items():
                uses.append(
                    WaiverUse(
                        waiver.rule, waiver.load, waiver.reason, waiver.approver, waiver.expires.isoformat(),
                        waiver.utilization, state, explanation,
                    )
                )  # fmt: skip
        return uses
