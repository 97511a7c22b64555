"""`boltcheck check`"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from boltcheck.api import Policy, check_file
from boltcheck.cli.options import PATH, output_option, progress, rules_option, units_option, waivers_option, warn
from boltcheck.gate.collected import Collector, Submission
from boltcheck.gate.outcome import Job, outcome_of
from boltcheck.gate.pool import Processes, core_count
from boltcheck.gate.submission import run_submission
from boltcheck.gate.targets import clear_earlier_run, refuse_overwriting
from boltcheck.outputs import terminal
from boltcheck.outputs.files import STDOUT, OutputError, old_set_aside, write_output
from boltcheck.outputs.report.options import MAX_LOGO_BYTES, ReportOptions, logo_type
from boltcheck.problems import printable
from boltcheck.result.wording import format_utilization
from boltcheck.spec.files import read_named

_FORMATS = ("json", "junit", "sarif", "html", "pdf")
_MOST_LISTED = 30  # passes and skipped files named one by one


@click.command()
@click.argument("specs", nargs=-1, required=True, type=PATH)
@output_option("json", "Write the result as JSON")
@output_option("pdf", "Write the report as PDF")
@output_option("html", "Write the report as one HTML file")
@output_option("junit", "Write JUnit XML")
@output_option("sarif", "Write SARIF 2.1.0")
@click.option("--out", type=PATH, metavar="DIR", help="Write a JSON result for each spec here, and a summary.")
@click.option("--pdfs", is_flag=True, help="With --out, write a PDF for each spec too.")
@rules_option
@waivers_option
@units_option
@click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), default="a4", show_default=True)
@click.option("--logo", type=PATH, metavar="FILE", help="A PNG, JPEG or SVG for page one.")
@click.option("--templates", type=PATH, metavar="DIR", help="Templates that override sections of the report.")
@click.option("--jobs", type=click.IntRange(1, 256), metavar="N", help="Specs checked at once. [default: all cores]")
def check(specs: Sequence[Path], out: Path | None, pdfs: bool, jobs: int | None, **given: Any) -> int:
    """Check spec files, or folders of them, against the rules."""
    targets = {name: given[f"{name}_file"] for name in _FORMATS if given[f"{name}_file"] is not None}
    single = len(specs) == 1 and not specs[0].is_dir()
    if not single and targets.keys() & {"pdf", "html"}:
        raise click.UsageError("--pdf and --html take one spec. For several, give --out DIR --pdfs.")
    if pdfs and not out:
        raise click.UsageError("--pdfs needs --out DIR.")
    refuse_overwriting(targets.values(), [*specs, *filter(None, (given["waivers"], given["logo"]))])
    if out:
        clear_earlier_run(out, specs)
    formats = frozenset([*targets, *["json"] * bool(out), *["pdf"] * pdfs])
    with ThreadPoolExecutor(1) as meanwhile:
        if "pdf" in formats:  # loading the PDF library is mostly waiting for the system to find Pango
            from boltcheck.outputs.report.pdf import renderer

            meanwhile.submit(renderer)
        job = Job(Policy.read(given["packs"], given["waivers"]), formats, _report_options(given))
        job.policy.library.book("bolted")  # here, so that forked workers share it
    to_stderr = STDOUT in targets.values()
    if single and not out:
        return _check_one(specs[0], job, targets, to_stderr)
    workers = 1 if single else jobs or core_count()
    with Processes(workers) if workers > 1 else nullcontext() as executor:
        submission = run_submission(specs, job, executor, out, targets, progress)
    _print_submission(submission, to_stderr)
    return submission.exit_code


def _report_options(given: dict[str, Any]) -> ReportOptions:
    logo = read_named(given["logo"], MAX_LOGO_BYTES) if given["logo"] else None
    if logo is not None:
        logo_type(logo, str(given["logo"]))
    if given["templates"]:
        from boltcheck.outputs.report.environment import check_overrides

        check_overrides(given["templates"])
    return ReportOptions(given["units"], given["paper"], logo, given["templates"])


def _check_one(path: Path, job: Job, targets: dict[str, str], to_stderr: bool) -> int:
    with old_set_aside(targets.values()):
        result = check_file(path, job.policy, progress)
        no_pdf = None
        try:
            outcome = outcome_of(result, str(path), job)
        except OutputError as error:  # without Pango, the other outputs still work
            outcome, no_pdf = (outcome_of(result, str(path), replace(job, formats=job.formats - {"pdf"})), error)
        click.echo(terminal.summary(result, job.options.units), err=to_stderr)
        for warning in outcome.warnings:
            warn(warning)
        with Collector(targets.keys() - {"pdf", "html"}) as collector:
            collector.add(outcome)
            for name, content in outcome.outputs.items():
                is_part = name in collector.spools
                write_output(
                    targets[name], collector.joined(name, Submission([outcome]), single=True) if is_part else content
                )
        if no_pdf:
            raise no_pdf
    _print_unused(job.policy.unused_waivers([(result.spec.id, result.spec.revision)]), to_stderr)
    return result.exit_code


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
    for outcome in submission.outcomes:
        for problem in outcome.problems:
            click.echo(str(problem), err=True)
        for warning in outcome.warnings:
            warn(f"{outcome.path}: {warning}")
