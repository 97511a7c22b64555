"""A result for the terminal: the verdict first, then what blocks it and the remedy."""

import textwrap
from collections.abc import Iterator

import click

from boltcheck.outputs import basis, overview
from boltcheck.outputs.overview import LABELS
from boltcheck.problems import printable
from boltcheck.result import Result
from boltcheck.result.fit import FitResult
from boltcheck.result.status import MEANINGS
from boltcheck.result.wording import format_utilization
from boltcheck.units import System

WIDTH = 100
_STATUS_WIDTH = 11
_MOST_LETTERS = 380  # of one thing that the verdict rests on; the report has the rest
_COLOURS = {"pass": "green", "pass_with_waivers": "cyan", "waived": "cyan", "review": "yellow", "incomplete": "yellow"}


def label(status: str, width: int = 0) -> str:
    """A status in its colour."""
    text = LABELS.get(status, status.upper()).ljust(width)
    return text if status == "not_applicable" else click.style(text, fg=_COLOURS.get(status, "red"), bold=True)


def wrapped(text: str, indent: int = 0, *, hanging: int = 0) -> str:
    """The text filled to the terminal's width. Lines after the first are indented by `hanging` more."""
    margin = " " * indent
    return textwrap.fill(
        printable(" ".join(text.split())),
        WIDTH,
        initial_indent=margin,
        subsequent_indent=margin + " " * hanging,
        break_on_hyphens=False,
    )


def summary(result: Result, system: System | None = None) -> str:
    """What `boltcheck check` prints for one result."""
    return "\n".join(_lines(result, system or result.spec.units))


def _lines(result: Result, system: System) -> Iterator[str]:
    spec = result.spec
    yield f"{label(result.verdict)}  {overview.connection(spec)}  ({spec.file})"
    yield wrapped(MEANINGS[result.verdict])
    for finding, *alike in _by_missing_inputs(overview.blockers(result, system)):
        check = finding.check
        more = f" and {finding.others} more" if finding.others else ""
        yield f"\n{label(check.status)}  {printable(overview.subject(check))}{more}  ({spec.file}:{check.line})"
        yield wrapped(f"Required: {check.title}.", 2)
        yield wrapped(f"Found: {finding.message}", 2)
        yield wrapped(f"Remedy: {check.remedy}", 2)
        if alike:
            yield wrapped(f"Waiting for the same: {', '.join(each.check.id for each in alike)}.", 2)
    if result.waivers or result.overrides:
        yield ""
    for waiver in result.waivers:
        yield wrapped(f"Waiver for {waiver.rule}: {waiver.explanation}")
    for override in result.overrides:
        was, now = (overview.shown(value, system) for value in (override.was, override.now))
        yield wrapped(f"Override by {override.pack}: {override.parameter} is {now}, not {was}.")
    yield ""
    families = [family for family in overview.standings(result, system) if family.is_assessed]
    width = max((len(printable(family.title)) for family in families), default=0)
    for family in families:
        yield from _family(family, width)
    if headlines := overview.headlines(result, system):
        yield "\n" + "\n".join(map(wrapped, headlines))
    if reliances := basis.reliances(result, system):
        yield "\nWhat this verdict rests on"
        for reliance in reliances:
            yield wrapped(f"{reliance.heading}: {reliance.text(most=_MOST_LETTERS)}", 2, hanging=2)


def _by_missing_inputs(findings: list[overview.Finding]) -> list[list[overview.Finding]]:
    """Rules that lack the very same inputs go together, so that one omission is not reported a dozen times."""
    groups: dict[frozenset[str] | str, list[overview.Finding]] = {}
    for finding in findings:
        groups.setdefault(frozenset(finding.check.missing) or finding.check.id, []).append(finding)
    return list(groups.values())


def _family(family: overview.FamilyStanding, width: int) -> Iterator[str]:
    """The governing check by its title, and under that its figures and its id."""
    start, row = f"  {printable(family.title):<{width}}  ", family.governing
    if row is None:
        yield f"{start}{label('pass', _STATUS_WIDTH)}{overview.conditions_met(family.conditions_met)}"
        return
    check, indent = row.check, len(start) + _STATUS_WIDTH
    title = wrapped(f"{check.title} ({check.id})", indent).lstrip()
    yield f"{start}{label(check.status, _STATUS_WIDTH)}{title}"
    figures = [f"{row.demand}, limit {row.limit}"] if row.demand else []
    if row.utilization is not None:
        figures.append(f"utilization {format_utilization(row.utilization)}")
    if figures:
        yield wrapped(": ".join(filter(None, (check.load, ", ".join(figures)))), indent)
    elif check.load:
        yield wrapped(f"for {check.load}", indent)


def fit_summary(result: FitResult, system: System | None = None) -> str:
    """What `boltcheck fit` prints."""
    width = max(len(value.title) for value in result.values.values())
    lines = [
        f"{result.file}: {result.specimens} specimens, evaluated by the method {result.method}",
        wrapped(f"Read as {result.reading}."),
        "",
    ]
    lines += [
        f"  {printable(value.title):<{width}}  {overview.shown(value, system or result.units, 5)}"
        for value in result.values.values()
    ]
    return "\n".join(lines + ["\n" + wrapped(f"Note: {warning}") for warning in result.warnings])
