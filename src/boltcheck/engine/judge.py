"""Rules to checks: whether each applies, whether it can be evaluated, and whether it is met."""

from collections.abc import Callable
from typing import cast

from boltcheck.engine.evaluate import evaluate, value_of
from boltcheck.engine.pack_format import Qualifier
from boltcheck.engine.recording import copy_of
from boltcheck.engine.rulebook import Rule
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unknown
from boltcheck.readers.documents import location_of
from boltcheck.result import Check, Status
from boltcheck.result.comparing import governing
from boltcheck.result.status import BLOCKING, worst_status
from boltcheck.result.wording import Wording


class Judge:
    """Gives each rule's checks, once. `waive` may turn a check that blocks into a waived one."""

    def __init__(self, scope: Scope, waive: Callable[[Check], None] = lambda _check: None) -> None:
        self.scope = scope
        self.waive = waive
        self.done: dict[str, list[Check]] = {}
        self._wording = Wording(scope.records, "si")
        scope.rule_passed = lambda rule: self.status(rule) == "pass"

    def status(self, rule_id: str) -> Status:
        """The worst status among a rule's checks."""
        return worst_status(check.status for check in self.checks(rule_id))

    def checks(self, rule_id: str) -> list[Check]:
        """A rule's one check, or one for each record."""
        if rule_id not in self.done:
            rule = self.scope.book.rules[rule_id]
            if not (item := rule.entry.for_each):
                checks = [self._concluded(self._check(rule, self.scope), self._wording)]
            elif places := self.scope.items(item):
                checks = [self._concluded(self._check(rule, place), self._wording_in(place)) for place in places]
            else:
                checks = [self._concluded(self._without_records(rule), self._wording)]
            self.done[rule_id] = checks
        return self.done[rule_id]

    def _concluded(self, check: Check, wording: Wording) -> Check:
        self.waive(check)
        check.message = wording.message(check)
        return check

    def _wording_in(self, place: Scope) -> Wording:
        return Wording(place.records, "si", outer=self.scope.records)

    def _without_records(self, rule: Rule) -> Check:
        check = self._blank(rule, self.scope)
        missing = self.scope.lacks_list(rule.entry.for_each or "")
        if missing is not None and self._may_apply(rule):
            return _incomplete(check, self.scope, missing, "Not evaluated.")
        check.remark = f"Does not apply: there is no {rule.entry.for_each}."
        return check

    def _may_apply(self, rule: Rule) -> bool:
        """Whether the rule could apply to some record, as far as the rest of the spec tells."""
        conditions = rule.applies.args if rule.applies.op == "and" else [rule.applies]
        return all(value_of(each, self.scope) is not False for each in conditions if not each.item)

    def _blank(self, rule: Rule, scope: Scope) -> Check:
        entry = rule.entry
        return Check(
            rule.id, scope.name or None, "not_applicable", None, "", entry.title, rule.family, copy_of(rule.source),
            is_guard=rule.is_guard,
        )  # fmt: skip

    def _check(self, rule: Rule, scope: Scope) -> Check:
        check = self._blank(rule, scope)
        applies, check.applies = evaluate(rule.applies, scope)
        if isinstance(applies, Unknown):
            return _incomplete(check, scope, applies, "It is not known whether this rule applies.")
        if not applies:
            return check
        if unmet := [other for other in rule.entry.needs if self.status(other) in BLOCKING]:
            check.status = "incomplete"
            check.remark = f"Not evaluated, because it needs {', '.join(unmet)} to be met."
            check.remedy = f"Fix {' and '.join(unmet)} first."
            return check
        met, check.require = evaluate(rule.require, scope)
        if isinstance(met, Unknown):
            return _incomplete(check, scope, met, "Not evaluated.")
        ratio = governing(check.require)
        check.utilization = ratio[0] if ratio else None
        for name in rule.entry.report:
            scope.value(name)
        check.status = "pass" if met else cast(Status, rule.entry.otherwise)
        qualifiers = _doubts(rule, scope) if met else _near_misses(rule, scope)
        if qualifiers:
            check.status, check.remark = "review", " ".join(each.because for each in qualifiers)
        if check.blocks:
            remedies = [each.remedy or rule.entry.remedy for each in qualifiers] or [rule.entry.remedy]
            check.remedy = scope.fill(" ".join(dict.fromkeys(remedies)))
        return check


def _doubts(rule: Rule, scope: Scope) -> list[Qualifier]:
    """An unknown doubt stays a doubt."""
    doubts = zip(rule.entry.doubts, rule.doubts, strict=True)
    return [doubt for doubt, when in doubts if value_of(when, scope) is not False]


def _near_misses(rule: Rule, scope: Scope) -> list[Qualifier]:
    """An unknown near miss stays a miss."""
    if rule.entry.near_miss and rule.near_miss and value_of(rule.near_miss, scope) is True:
        return [rule.entry.near_miss]
    return []


def _incomplete(check: Check, scope: Scope, unknown: Unknown, opening: str) -> Check:
    check.status = "incomplete"
    check.missing = tuple(dict.fromkeys(each.name for each in unknown.missing))
    causes = [f"Missing: {', '.join(check.missing)}."] if check.missing else []
    causes += [f"{reason[0].upper()}{reason[1:]}." for reason in unknown.reasons]
    check.remark = " ".join([opening, *causes])
    check.remedy = "Remove that cause."
    if unknown.missing:
        place = " in the spec" if all(each.is_in_spec for each in unknown.missing) else ""
        check.remedy = f"Give {', '.join(check.missing)}{place}."
        check.line = scope.spec.document.line(location_of(unknown.missing[0].field)) if scope.spec else 1
    return check
