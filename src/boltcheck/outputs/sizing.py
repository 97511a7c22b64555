"""What `size` found, for the terminal."""

from collections.abc import Iterator, Sequence

from boltcheck.outputs import overview
from boltcheck.outputs.terminal import label, wrapped
from boltcheck.problems import printable
from boltcheck.result import Verdict
from boltcheck.result.model import SpecInfo
from boltcheck.result.sizing import (
    BAD_INPUT,
    Attempt,
    Candidate,
    Change,
    Edge,
    Equivalent,
    Range,
    Reason,
    Remedy,
    Sizing,
)
from boltcheck.result.wording import format_utilization

_MOST_CHANGES = 6
_VERDICT_WIDTH = 10
_OUTCOMES = {"fail": "fails", "review": "asks for review", "incomplete": "cannot be checked"}


def heading(spec: SpecInfo, verdict: Verdict) -> str:
    """The connection, and its verdict before any change."""
    return f"{overview.connection(spec)} ({spec.file}) as it stands: {label(verdict)}"


def reason_lines(reason: Reason) -> Iterator[str]:
    """A rule that blocks, as `check` gives it."""
    yield f"\n{_label(reason.status)}  {printable(reason.subject)}".rstrip()
    yield wrapped(f"Required: {reason.title}.", 2)
    yield wrapped(f"Found: {reason.message}", 2)
    if reason.remedy:
        yield wrapped(f"Remedy: {reason.remedy}", 2)


def summary(sizing: Sizing) -> str:
    """The answer in a sentence, and then its particulars."""
    return "\n".join(_lines(sizing))


def _label(status: str, width: int = 0) -> str:
    return label("not valid" if status == BAD_INPUT else status, width)


def _lines(sizing: Sizing) -> Iterator[str]:
    yield heading(sizing.spec, sizing.verdict)
    if sizing.vary:
        yield wrapped(f"{sizing.title} ({sizing.vary}) is {sizing.current or 'not given'}.")
    yield wrapped(sizing.summary)
    if sizing.together:
        yield wrapped(f"It passes with these changes together: {changes_text(sizing.together)}.")
    yield from _range_lines(sizing.ranges)
    if sizing.candidates:
        yield from _candidate_lines(sizing.candidates, sizing.vary or "")
    for number, remedy in enumerate(sizing.remedies, start=1):
        yield from _remedy_lines(number, remedy)
    for reason in sizing.obstacles:
        yield from reason_lines(reason)
    if sizing.ranges_but_for_obstacles:
        yield "\n" + wrapped("The value has no part in those. The other rules are met as follows, which is no pass:")
        yield from _range_lines(sizing.ranges_but_for_obstacles)
    yield from _attempt_lines(sizing.attempts, has_remedies=bool(sizing.remedies))
    for note in dict.fromkeys([*(note for remedy in sizing.remedies for note in remedy.notes), *sizing.notes]):
        yield "\n" + wrapped(f"Note: {note}")


def _brief(reason: Reason | None) -> str:
    if reason is None or not reason.rule:
        return reason.message if reason else ""
    if reason.status == "incomplete" and reason.missing:  # any of the rules that wait for it would only mislead
        return f"the lack of {', '.join(reason.missing)}"
    return (
        reason.subject
        if reason.utilization is None
        else f"{reason.subject} at {format_utilization(reason.utilization)}"
    )


def changes_text(changes: Sequence[Change]) -> str:
    """The fields as they are to be typed."""
    more = f", and {len(changes) - _MOST_CHANGES} more" if len(changes) > _MOST_CHANGES else ""
    return ", ".join(f"{change.label}: {change.now}" for change in changes[:_MOST_CHANGES]) + more


def _particulars(
    changes: Sequence[Change], equivalents: Sequence[Equivalent], shown: str, indent: int
) -> Iterator[str]:
    if changes and " / ".join(change.now for change in changes) != shown:
        yield wrapped(f"In the spec: {changes_text(changes)}", indent)
    for each in equivalents:
        yield wrapped(f"{each.title}: {each.shown}", indent)


def _range_lines(ranges: Sequence[Range]) -> Iterator[str]:
    for each in ranges:
        yield ""
        yield from _edge_lines("From", each.low, side="Below", further="lower")
        yield from _edge_lines("To", each.high, side="Above", further="higher")


def _edge_lines(word: str, edge: Edge, *, side: str, further: str) -> Iterator[str]:
    yield f"{word} {printable(edge.shown)}"
    yield from _particulars(edge.changes, edge.equivalents, edge.shown, 2)
    if edge.ended_by is None:
        yield f"  No rule sets this end; nothing {further} was tried."
    elif edge.ended_by.rule:
        outcome = _OUTCOMES.get(edge.ended_by.status, "is not met")
        yield wrapped(f"{side} this, {edge.ended_by.subject} {outcome}. {edge.ended_by.message}", 2)
    else:
        yield wrapped(f"{side} this, the spec is not valid: {edge.ended_by.message}.", 2)


def _candidate_lines(candidates: Sequence[Candidate], field: str) -> Iterator[str]:
    names = [printable(each.value) + " (now)" * each.is_current for each in candidates]
    weights = [each.weight.shown if each.weight else "" for each in candidates]
    weight_title = next((each.weight.title for each in candidates if each.weight), "")
    name_width, weight_width = max(map(len, [*names, "Candidate"])), max(map(len, [*weights, weight_title]))

    def row(name: str, weight: str, verdict: str, governing: str) -> str:
        cells = [name.ljust(name_width), weight.rjust(weight_width), verdict, printable(governing)]
        return "  " + "  ".join(filter(None, cells))

    yield "\n" + row("Candidate", printable(weight_title), "Verdict".ljust(_VERDICT_WIDTH), "Governing check")
    refused = [each for each in candidates if each.verdict == BAD_INPUT]
    for each, name, weight in zip(candidates, names, weights, strict=True):
        if each.verdict == BAD_INPUT:
            continue
        yield row(name, weight, label(each.verdict, _VERDICT_WIDTH), _brief(each.governing))
        if each.passes and (others := _brought(each, field)):
            yield wrapped(f"with {changes_text(others)}", 6)
    blocked = (each for each in candidates if not each.passes and each.verdict != BAD_INPUT)
    if moved := dict.fromkeys(change.label for each in blocked for change in _brought(each, field)):
        yield "\n" + wrapped(f"Each candidate was tried with the {' and '.join(moved)} that suits it.")
    if refused:
        yield "\n" + wrapped(f"The spec is not valid with {', '.join(each.value for each in refused)}.")
        yield wrapped(f"With {refused[0].value}: {_brief(refused[0].governing)}.", 2)


def _brought(candidate: Candidate, field: str) -> list[Change]:
    return [change for change in candidate.changes if change.field != field and change.now != candidate.value]


def _remedy_lines(number: int, remedy: Remedy) -> Iterator[str]:
    change = f"instead of {remedy.was}" if remedy.now != remedy.was else "as now, with what belongs to it"
    yield "\n" + wrapped(f"{number}. {remedy.title} ({remedy.field}): {remedy.now} {change}")
    yield from _particulars(remedy.changes, remedy.equivalents, remedy.now, 3)
    if remedy.governing and remedy.governing.utilization is not None:
        yield wrapped(f"That leaves {_brief(remedy.governing)}.", 3)


def _attempt_lines(attempts: Sequence[Attempt], *, has_remedies: bool) -> Iterator[str]:
    partial = [each for each in attempts if each.clears and not has_remedies]
    if partial:
        yield "\nThese changes settle a part, and are no pass. Make one of them, and size the design again."
    for each in partial:
        yield "\n" + wrapped(f"{each.title} ({each.field}): {each.now}", 2)
        yield from _particulars(each.changes, [], each.now, 4)
        yield wrapped(f"It settles {', '.join(each.clears)}; {_brief(each.blocked_by)} still blocks.", 4)
    fixed = [each for each in attempts if not each.blocked_by.rule]
    if rest := [each for each in attempts if each not in partial and each not in fixed]:
        yield "\nThese were tried too. Each is listed with what still blocks it at its best."
        width = max(len(each.field) for each in rest)
        yield from ("  " + printable(f"{each.field:<{width}}  {_brief(each.blocked_by)}") for each in rest)
    for each in fixed:
        why = each.blocked_by.message
        yield "\n" + wrapped(f"{each.field} cannot be varied, since any other value is refused: {why}.")
