"""Trying the usual remedies of the packs, each on its own."""

from collections.abc import Iterator, Sequence
from dataclasses import field
from itertools import combinations

from boltcheck.classes import mutable
from boltcheck.engine.definitions import Formula, Input, Method
from boltcheck.engine.rulebook import Rulebook
from boltcheck.result.sizing import Attempt, Remedy
from boltcheck.search.choices import ChoiceSearch
from boltcheck.search.numbers import NumberSearch
from boltcheck.search.trials import Trial, Trials, Variant, equivalents
from boltcheck.search.variables import ChoiceVariable, NumberVariable, Variable

_MOST_RECORDS = 5  # of a list, that are each tried as a remedy


@mutable
class Findings:
    """What became of each remedy."""

    remedies: list[Remedy] = field(default_factory=list)
    attempts: list[Attempt] = field(default_factory=list)
    proposal: Variant | None = None  # that of the first remedy
    together: Variant | None = None  # two attempts that pass as a pair, if no remedy does alone


def try_remedies(trials: Trials, variables: Sequence[Variable]) -> Findings:
    """The smallest passing change for each remedy that has one, in the packs' order."""
    found, partial = Findings(), []
    for variable, direction in trials.progress(list(_usual_remedies(trials, variables)), "Trying the usual remedies"):
        search: NumberSearch | ChoiceSearch
        if isinstance(variable, NumberVariable):
            search = NumberSearch(trials, variable)
        else:
            assert isinstance(variable, ChoiceVariable)
            search = ChoiceSearch(trials, variable, variables)
        if passing := search.nearest_pass(direction):
            found.remedies.append(_remedy(trials, variable, *passing))
            found.proposal = found.proposal or passing[1].variant
        elif search.tried:
            attempt, trial = _attempt(trials, search, direction)
            found.attempts.append(attempt)
            if attempt.clears:
                partial.append(trial)
    found.together = None if found.remedies else _passing_pair(trials, partial)
    return found


def _passing_pair(trials: Trials, partial: Sequence[Trial]) -> Variant | None:
    for one, other in combinations(partial, 2):
        is_apart = one.variant.fields.keys().isdisjoint(other.variant.fields)
        is_whole = one.blocking_rules.isdisjoint(other.blocking_rules)
        both = one.variant.joined(other.variant)
        if is_apart and is_whole and not both.table_factors and trials.run(both).passes:
            return both
    return None


def _usual_remedies(trials: Trials, variables: Sequence[Variable]) -> Iterator[tuple[Variable, str]]:
    """A remedy changes what the spec states or has by default. It never supplies a fact that the spec lacks."""
    guide, blockers = trials.guide, trials.as_it_stands.blockers
    bearing = _fields_behind(trials.book, [check.id for check in blockers])
    for remedy in guide.remedies:
        entry = guide.about(remedy.vary)
        fields = {remedy.vary, *entry.moves, *entry.scales, *entry.brings}
        if fields & guide.never or not fields & bearing or (remedy.unless and trials.holds(remedy.unless)):
            continue
        own = [each for each in variables if each.key == remedy.vary and each.current is not None]
        of_records = [each for each in own if each.record]
        if not remedy.each:
            chosen = [each for each in own if not each.record][:1]
        elif len(of_records) == 1 and len(own) > 1:  # that is the same as varying the whole list
            chosen = []
        else:
            blocked = [each for each in of_records if any(check.load == each.record for check in blockers)]
            chosen = (blocked or of_records)[:_MOST_RECORDS]
        yield from ((each, remedy.direction) for each in chosen)


def _fields_behind(book: Rulebook, rule_ids: Sequence[str]) -> set[str]:
    """The fields that can have a part in the outcome of these rules."""
    waiting, fields = list(dict.fromkeys(rule_ids)), set()
    for rule in map(book.rules.__getitem__, waiting):
        nodes = rule.expressions()
        for each in map(book.definitions.__getitem__, book.names_behind(nodes)):
            if isinstance(each, Input):
                fields.add(".".join(filter(None, (each.item, *each.path))))
            elif isinstance(each, Formula):
                nodes.append(each.expression)
            elif isinstance(each, Method):
                nodes += (argument.node for argument in each.call.arguments.values())
        others = [*rule.entry.needs, *(name for node in nodes for name in node.names("passed"))]
        waiting += (other for other in dict.fromkeys(others) if other in book.rules and other not in waiting)
    return fields


def _remedy(trials: Trials, variable: Variable, now: str, trial: Trial) -> Remedy:
    blocked = {(check.id, check.load) for check in trials.as_it_stands.blockers}
    settled = (check for check in trial.checks if (check.id, check.load) in blocked)
    fullest = max(settled, key=lambda check: check.severity, default=trial.governing)
    return Remedy(
        field=variable.name,
        title=variable.title,
        was=variable.current or "",
        now=now,
        changes=trials.changes(trial.variant),
        governing=trial.reason(fullest, trials.system),
        equivalents=equivalents(trial.values, variable.entry.shows, trials.system),
        notes=trials.notes_on(variable.key),
    )


def _attempt(trials: Trials, search: NumberSearch | ChoiceSearch, direction: str) -> tuple[Attempt, Trial]:
    """How far a remedy gets that gives no pass."""
    variable, present = search.variable, trials.as_it_stands.blocking_rules
    if isinstance(search, NumberSearch) and (refusal := search.refusal()):
        return Attempt(variable.name, variable.title, refusal), trials.as_it_stands
    better = [trial for trial in search.tried.values() if trial.checks and trial.blocking_rules < present]
    best = min(better or search.tried.values(), key=lambda trial: trial.shortfall)
    least = search.nearest_pass(direction, ignoring=best.blocking_rules) if better else None
    if least is None:
        return Attempt(variable.name, variable.title, best.reason(best.governing, trials.system)), best
    now, trial = least
    blocked_by, clears = trial.reason(trial.governing, trials.system), sorted(present - trial.blocking_rules)
    return Attempt(variable.name, variable.title, blocked_by, clears, now, trials.changes(trial.variant)), trial
