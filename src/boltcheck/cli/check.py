"""`boltcheck check`"""

import os
import shlex
import subprocess
from collections.abc import Sequence
from contextlib import closing, nullcontext, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from boltcheck.api import Policy, check_file
from boltcheck.cli.options import PATH, output_option, progress, rules_option, units_option, waivers_option, warn
from boltcheck.engine.pack_format import FIRST_KIND
from boltcheck.gate.collected import Collector, Submission
from boltcheck.gate.destination import REPORTS, Destination
from boltcheck.gate.discovery import find_files
from boltcheck.gate.outcome import Job, outcome_of
from boltcheck.gate.targets import GateInputs
from boltcheck.outputs import terminal
from boltcheck.outputs.files import STDOUT, OutputError
from boltcheck.outputs.report.options import MAX_LOGO_BYTES, ReportOptions, logo_type
from boltcheck.problems import printable, refusal
from boltcheck.readers.files import read_named
from boltcheck.result.exhibits import CAPACITY_ID
from boltcheck.result.wording import format_utilization

_FORMATS = ("json", "junit", "sarif", "html", "pdf")
_MOST_LISTED = 30  # passes and skipped files named one by one


class _CheckCommand(click.Command):
    """A mistyped option ends a run like any other bad input, so it too must leave no earlier pass standing."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        try:
            rest = super().parse_args(ctx, list(args))
            _refuse_mismatched(ctx.params)
        except click.UsageError as error:
            if ctx.resilient_parsing:
                return []
            error.ctx = ctx
            understood = self.make_context(ctx.info_name, args, resilient_parsing=True, ignore_unknown_options=True)
            # An unknown option is left among the specs.
            specs = [path for path in understood.params.get("specs") or () if not str(path).startswith("-")]
            with closing(_destination(understood.params | {"specs": specs})) as destination:
                for note in destination.record_ending(refusal("check", None, "", error.format_message())):
                    error.add_note(note)
            raise
        return rest


def _refuse_mismatched(given: dict[str, Any]) -> None:
    destination = _destination(given)
    if not destination.is_single and destination.targets.keys() & REPORTS:
        raise click.UsageError("--pdf and --html take one spec. For several, give --out DIR --pdfs.")
    if given["pdfs"] and not given["out"]:
        raise click.UsageError("--pdfs needs --out DIR.")


def _destination(given: dict[str, Any]) -> Destination:
    return Destination(
        given["specs"] or (),
        targets={name: given[f"{name}_file"] for name in _FORMATS if given[f"{name}_file"] is not None},
        out=given["out"],
        gate_inputs=GateInputs(given["packs"] or (), given["waivers"], given["logo"], given["templates"]),
    )


@click.command(cls=_CheckCommand)
@click.argument("specs", nargs=-1, required=True, type=PATH)
@output_option("json", "Write the result as JSON")
@output_option("pdf", "Write the report as PDF")
@output_option("html", "Write the report as one HTML file")
@output_option("junit", "Write JUnit XML")
@output_option("sarif", "Write SARIF 2.1.0")
@click.option("--out", type=PATH, metavar="DIR", help="Write a JSON result for each spec here, and a summary.")
@click.option("--pdfs", is_flag=True, help="With --out, write a PDF for each spec too.")
@click.option("--capacity", is_flag=True, help="Add the envelope of pressure against bending to the report.")
@rules_option
@waivers_option
@units_option
@click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), default="a4", show_default=True)
@click.option("--logo", type=PATH, metavar="FILE", help="A PNG, JPEG or SVG for page one.")
@click.option("--templates", type=PATH, metavar="DIR", help="Templates that override sections of the report.")
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Specs checked at once. [default: all cores]")
def check(**given: Any) -> int:
    """Check spec files, or folders of them, against the rules."""
    with _destination(given) as destination:
        to_stderr = STDOUT in destination.targets.values()
        job = destination.prepared(lambda: _job(given, destination))
        if destination.is_single and not destination.folder:
            code = _check_one(destination.paths[0], job, destination, to_stderr)
            _print_size_command([str(destination.paths[0])] if code else [], given, to_stderr)
            return code
        submission = _check_many(job, destination, jobs=given["jobs"])
    _print_submission(submission, to_stderr)
    for note in destination.earlier_reports():
        click.echo(note, err=True)
    blocked = [outcome.path for outcome in submission.worst_first() if outcome.blocking]
    _print_size_command(blocked, given, to_stderr)
    return submission.exit_code


def _print_size_command(blocked: Sequence[str], given: dict[str, Any], to_stderr: bool) -> None:
    if not blocked:
        return
    words = [os.path.join(".", blocked[0]) if blocked[0].startswith("-") else blocked[0]]
    for pack in given["packs"]:
        words += ["--rules", str(pack)]
    if given["waivers"]:
        words += ["--waivers", str(given["waivers"])]
    command = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    others = ", and likewise for the others" if len(blocked) > 1 else ""
    click.echo(f"\nTo find what would pass{others}: boltcheck size {printable(command)}", err=to_stderr)


def _job(given: dict[str, Any], destination: Destination) -> Job:
    formats = frozenset(destination.targets)
    if given["out"]:
        formats |= {"json"}
    if given["pdfs"]:
        formats |= {"pdf"}
    policy = replace(Policy.read(given["packs"], given["waivers"]), with_capacity=given["capacity"])
    job = Job(policy, formats, _report_options(given))
    # Both are loaded here, so that forked workers share them.
    job.policy.library.spec_model(FIRST_KIND)
    if "pdf" in formats:
        from boltcheck.outputs.report.pdf import renderer

        with suppress(OutputError):  # it comes again when the PDF is made, after the other outputs
            renderer()
    return job


def _report_options(given: dict[str, Any]) -> ReportOptions:
    logo = read_named(given["logo"], MAX_LOGO_BYTES) if given["logo"] else None
    if logo is not None:
        logo_type(logo, str(given["logo"]))
    if given["templates"]:
        from boltcheck.outputs.report.environment import check_overrides

        check_overrides(given["templates"])
    return ReportOptions(given["units"], given["paper"], logo, given["templates"])


def _check_one(path: Path, job: Job, destination: Destination, to_stderr: bool) -> int:
    destination.claim(specs=[path])
    result = check_file(path, job.policy, progress)
    no_pdf = None
    try:
        outcome = outcome_of(result, str(path), job)
    except OutputError as error:  # without Pango, the other outputs still work
        outcome, no_pdf = (outcome_of(result, str(path), replace(job, formats=job.formats - {"pdf"})), error)
    click.echo(terminal.summary(result, job.options.units), err=to_stderr)
    for warning in outcome.warnings:
        warn(warning)
    if job.policy.with_capacity and all(figure.id != CAPACITY_ID for figure in result.figures):
        warn("this spec has no envelope for the report; `boltcheck capacity` says why")
    with Collector(destination.joined_formats) as collector:
        collector.add(outcome)
        destination.store(outcome)
        destination.finish(Submission([outcome]), collector)
    if no_pdf:
        raise no_pdf
    _print_unused(job.policy.unused_waivers([(result.spec.id, result.spec.revision)]), to_stderr)
    return result.exit_code


def _check_many(job: Job, destination: Destination, *, jobs: int | None) -> Submission:
    # Only here, since the check of one spec has no use for other processes.
    from boltcheck.gate.pool import worker_count
    from boltcheck.gate.processes import Processes
    from boltcheck.gate.submission import run_submission

    found = find_files(destination.paths)
    workers = min(worker_count(jobs), sum(not entry.skipped for entry in found))
    with Processes(workers) if workers > 1 else nullcontext() as executor:
        return run_submission(found, job, destination, executor=executor, progress=progress)


def _print_unused(waivers: Sequence[str], to_stderr: bool) -> None:
    for waiver in waivers:
        click.echo(printable(f"Unused waiver, for a connection that was not checked: {waiver}"), err=to_stderr)


def _print_submission(submission: Submission, to_stderr: bool) -> None:
    counts = ", ".join(f"{count} {label.replace('_', ' ')}" for label, count in submission.counts.items())
    total = len(submission.outcomes)
    lines = [f"{terminal.label(submission.verdict)}  {total} spec{'s' * (total != 1)}: {counts}", ""]
    for outcome in submission.worst_first():
        if outcome.label != "pass" or outcome.waivers or total <= _MOST_LISTED:
            finding = ", ".join(outcome.blocking) or (
                outcome.governing and f"{format_utilization(outcome.utilization)} {outcome.governing}"
            )
            waivers = "".join(f"; waiver for {rule} {state}" for rule, state in outcome.waivers)
            lines.append(
                f"{terminal.label(outcome.label, 11)} {printable(f'{outcome.path}  {finding}{waivers}')}".rstrip()
            )
    lines += [
        printable(f"Not a spec, skipped: {path} ({reason})") for path, reason in submission.skipped[:_MOST_LISTED]
    ]
    if rest := submission.skipped[_MOST_LISTED:]:
        lines.append(f"Not specs, skipped: {len(rest)} more files, listed by --out and --json")
    click.echo("\n".join(lines), err=to_stderr)
    _print_unused(submission.unused_waivers, to_stderr)
    for warning in submission.warnings[:_MOST_LISTED]:
        warn(warning)
    if more := submission.warnings[_MOST_LISTED:]:
        warn(f"{len(more)} more files were left alone; summary.html lists them")
    for outcome in submission.outcomes:
        for problem in outcome.problems:
            click.echo(str(problem), err=True)
        for warning in outcome.warnings:
            warn(f"{outcome.path}: {warning}")
