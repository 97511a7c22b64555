"""`boltcheck size`: the values of one field that pass, or the usual remedies."""

from collections.abc import Sequence
from dataclasses import replace

from boltcheck.classes import immutable
from boltcheck.problems import refusal
from boltcheck.result.sizing import BAD_INPUT, Sizing
from boltcheck.search.choices import ChoiceSearch
from boltcheck.search.naming import find_variable
from boltcheck.search.numbers import NumberSearch, nearest_to
from boltcheck.search.obstacles import exit_code_of, lacking, obstacles, unmoved_rules
from boltcheck.search.remedies import Findings, try_remedies
from boltcheck.search.trials import Trial, Trials, Variant
from boltcheck.search.variables import ChoiceVariable, NumberVariable, Variable, variables_of

MOST_CANDIDATES = 200


@immutable
class Answer:
    """What was found, and the passing variant that --write would save."""

    sizing: Sizing
    proposal: Variant | None


def find_passing(trials: Trials, vary: str | None, among: Sequence[str] = ()) -> Answer:
    """`among` are candidates for a choice. Raises InputError if `vary` names nothing that can be varied."""
    variables, verdict = variables_of(trials), trials.as_it_stands.verdict
    assert verdict != BAD_INPUT
    sizing = Sizing(spec=trials.info, verdict=verdict, system=trials.system, mode="remedies")
    variable = _named(trials, vary, among, variables)
    if variable is None:
        proposal = _remedies(sizing, trials, variables)
    else:
        sizing.vary, sizing.title, sizing.current = variable.name, variable.title, variable.current
        sizing.notes = trials.notes_on(variable.key)
        if isinstance(variable, NumberVariable):
            proposal = _number(sizing, trials, variable)
        else:
            assert isinstance(variable, ChoiceVariable)
            proposal = _choice(sizing, trials, ChoiceSearch(trials, variable, variables))
    if trials.has_long_tables and sizing.ranges:
        sizing.notes.append(
            "The load files are long, so few values were tried between the edges. Check the value that you choose."
        )
    if trials.used_waivers:
        waived = ", ".join(sorted(trials.used_waivers))
        sizing.notes.append(f"Some of these passes rest on a waiver, for {waived}. Ask its approver if it still holds.")
    sizing.proposal = trials.changes(proposal) if proposal else []
    sizing.checks_run = trials.count
    return Answer(sizing, proposal)


def _named(trials: Trials, vary: str | None, among: Sequence[str], variables: Sequence[Variable]) -> Variable | None:
    try:
        variable = None if vary is None else find_variable(vary, variables)
    except ValueError as error:
        raise refusal(trials.document.name, None, "vary", str(error)) from None
    if not among:
        return variable
    if not isinstance(variable, ChoiceVariable) or len(among) > MOST_CANDIDATES:
        message = f"this takes up to {MOST_CANDIDATES} candidates for a choice; name one to vary, such as a grade"
        raise refusal(trials.document.name, None, "among", message)
    return replace(
        variable, entry=variable.entry.model_copy(update={"candidates": list(among), "within": {}, "suits": None})
    )


def _nothing_passes(sizing: Sizing, trials: Trials, tried: Sequence[Trial], opening: str) -> None:
    sizing.obstacles = obstacles(tried, trials.system)
    sizing.exit_code = exit_code_of(sizing.obstacles)
    missing = lacking(sizing.obstacles)
    rules = " or ".join(filter(None, (reason.rule for reason in sizing.obstacles)))
    if missing:
        sizing.summary = f"{opening}: the spec is incomplete without {', '.join(missing)}."
    else:
        sizing.summary = f"{opening}: each is blocked by {rules}." if rules else f"{opening}."


def _number(sizing: Sizing, trials: Trials, variable: NumberVariable) -> Variant | None:
    search = NumberSearch(trials, variable, trials.progress)
    stretches = search.stretches()
    sizing.mode, sizing.ranges = "number", search.ranges(stretches)
    sizing.passing = [(each.low.value, each.high.value) for each in sizing.ranges]
    sizing.unit = search.reported(stretches[0].low if stretches else next(iter(search.tried)))[1]
    nearest = nearest_to(variable.present or 0.0, stretches)
    if nearest is not None:
        spans = (
            f"at {each.low.shown}"
            if each.low.shown == each.high.shown
            else f"from {each.low.shown} to {each.high.shown}"
            for each in sizing.ranges
        )
        sizing.summary = f"The design passes with {variable.fields_named} {', and '.join(spans)}."
        return search.tried[nearest].variant
    tried = list(search.tried.values())
    lowest, highest = variable.shown(min(search.tried)), variable.shown(max(search.tried))
    _nothing_passes(sizing, trials, tried, f"No value of {variable.name} from {lowest} to {highest} passes")
    if refused := search.refusal():
        sizing.summary = f"{variable.name} cannot be varied, since any other value is refused: {refused.message}."
    elif unmoved := unmoved_rules(tried):
        sizing.ranges_but_for_obstacles = search.ranges(search.stretches(ignoring=unmoved), ignoring=unmoved)
    return None


def _choice(sizing: Sizing, trials: Trials, search: ChoiceSearch) -> Variant | None:
    ranked, name = search.ranked(trials.progress), search.variable.name
    sizing.mode, sizing.candidates = "choice", [search.described(*pair) for pair in ranked]
    passing = [trial for _, trial in ranked if trial.passes]
    if not passing:
        _nothing_passes(
            sizing, trials, [trials.as_it_stands, *search.tried.values()], f"No candidate for {name} passes"
        )
        return None
    first = f"the {'lightest' if search.entry.weight else 'first'} is {ranked[0][0].value}"
    verb = "passes" if len(passing) == 1 else "pass"
    sizing.summary = f"Of {len(ranked)} candidates for {name}, {len(passing)} {verb}; {first}."
    return passing[0].variant


def _remedies(sizing: Sizing, trials: Trials, variables: Sequence[Variable]) -> Variant | None:
    if trials.as_it_stands.passes:
        sizing.summary = "The design passes as it stands. Name a field to vary, to see how far it may change."
        return Variant()
    found = try_remedies(trials, variables)
    sizing.remedies, sizing.attempts = found.remedies, found.attempts
    if count := len(found.remedies):
        opening = "One single change makes" if count == 1 else f"Each of {count} single changes makes"
        sizing.summary = f"{opening} the design pass."
        return found.proposal
    _no_single_remedy(sizing, trials, found)
    return None


def _no_single_remedy(sizing: Sizing, trials: Trials, found: Findings) -> None:
    present, opening = trials.as_it_stands, "No single change makes the design pass"
    worst = {check.id: check for check in reversed(present.blockers)}
    reasons = [present.reason(check, trials.system) for check in present.blockers if worst[check.id] is check]
    cleared = {rule for attempt in found.attempts for rule in attempt.clears}
    sizing.obstacles = [reason for reason in reasons if reason.rule not in cleared]
    sizing.exit_code = exit_code_of(reasons)
    sizing.together = trials.changes(found.together) if found.together else []
    if missing := lacking(sizing.obstacles):
        sizing.summary = f"{opening}: the spec is incomplete without {', '.join(missing)}."
    elif sizing.obstacles:
        rules = " or ".join(reason.rule for reason in sizing.obstacles)
        sizing.summary = f"{opening}: no usual remedy settles {rules} without breaking another rule."
    else:
        sizing.summary = f"{opening}: none settles all of {', '.join(reason.rule for reason in reasons)}."
