"""Saying why none of the trials of a search passes."""

from collections import Counter
from collections.abc import Sequence

from boltcheck.result.sizing import Reason
from boltcheck.result.status import EXIT_CODES
from boltcheck.search.trials import Trial
from boltcheck.units import System


def obstacles(tried: Sequence[Trial], system: System) -> list[Reason]:
    """The rules that block every trial; or else a few that between them do. Each is from its best trial."""
    checked = sorted((trial for trial in tried if trial.checks), key=lambda trial: trial.shortfall)
    if not checked:
        return [tried[0].reason(None, system)]
    causes = {check.id for trial in checked for check in trial.blockers}
    always = set.intersection(*(trial.blocking_rules for trial in checked))
    rules = [check.id for check in checked[0].blockers if check.id in always]
    left = [trial for trial in checked if trial.blockers and not rules]
    while left:
        counts = Counter(rule for trial in left for rule in dict.fromkeys(check.id for check in trial.blockers))
        rules.append(counts.most_common(1)[0][0])
        left = [trial for trial in left if rules[-1] not in trial.blocking_rules]
    return [_nearest_to_a_pass(rule, checked, system) for rule in dict.fromkeys(rules) if rule in causes]


def _nearest_to_a_pass(rule: str, tried: Sequence[Trial], system: System) -> Reason:
    found = ((trial, check) for trial in tried for check in trial.blockers if check.id == rule)
    trial, check = next(found)
    return trial.reason(check, system)


def unmoved_rules(tried: Sequence[Trial]) -> set[str]:
    """The rules that block every trial in just the same way, so that the varied number has no part in them.

    There are none if another rule is left unevaluated because of them, since nothing is known of that one.
    """
    outcomes = [
        {(check.id, check.load, check.status, check.utilization) for check in trial.checks if check.blocks}
        for trial in tried
        if trial.checks
    ]
    if not outcomes:
        return set()
    constant = set.intersection(*outcomes)
    varying = {outcome[0] for outcome in set.union(*outcomes) - constant}
    unmoved = {outcome[0] for outcome in constant} - varying
    return unmoved if unmoved <= {check.id for trial in tried for check in trial.blockers} else set()


def lacking(reasons: Sequence[Reason]) -> list[str]:
    """The inputs that the obstacles are waiting for."""
    return list(dict.fromkeys(name for reason in reasons for name in reason.missing))


def exit_code_of(reasons: Sequence[Reason]) -> int:
    """That of the verdict which these rules give."""
    is_failure = not reasons or any(reason.status not in ("review", "incomplete") for reason in reasons)
    return EXIT_CODES["fail" if is_failure else "incomplete"]
