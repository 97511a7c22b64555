"""Checking the specs of a submission, in whatever process. Each ends in an outcome, never in an exception."""

import json
import os
from collections.abc import Sequence
from dataclasses import asdict, field
from pathlib import Path
from typing import Any
from urllib.parse import quote

from boltcheck.api import Policy, checking_file
from boltcheck.classes import immutable, mutable
from boltcheck.gate.discovery import Entry
from boltcheck.outputs.overview import subject
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import InputError, Problem, printable
from boltcheck.result import Result, Verdict
from boltcheck.result.model import FORMAT
from boltcheck.result.records import ErrorRecord, ProblemRecord, UncheckedSpec
from boltcheck.result.serial import dump_result, load_result
from boltcheck.result.status import EXIT_BAD_INPUT, EXIT_INTERNAL
from boltcheck.steps import Stepwise, in_turns

EXIT_INTERRUPTED = 130
_UNCHECKED_LABELS = {EXIT_BAD_INPUT: "bad input", EXIT_INTERNAL: "error", EXIT_INTERRUPTED: "interrupted"}


@immutable
class Job:
    """What every spec of a submission is checked with, and which outputs it gets."""

    policy: Policy
    formats: frozenset[str]  # of json, junit, sarif, pdf
    options: ReportOptions


@mutable(slots=True)
class Outcome:
    """What became of one spec. One that could not be checked is `incomplete`, with its `problems`."""

    path: str
    verdict: Verdict
    exit_code: int
    id: str = ""
    revision: str = ""
    utilization: float | None = None
    governing: str = ""
    blocking: tuple[str, ...] = ()
    waivers: tuple[tuple[str, str], ...] = ()  # rule and state
    problems: Sequence[Problem] = ()
    warnings: Sequence[str] = ()
    outputs: dict[str, bytes] = field(default_factory=dict)
    rules: dict[str, dict[str, Any]] = field(default_factory=dict)  # for SARIF
    stem: str = ""  # of its files in the output folder

    @property
    def label(self) -> str:
        """The verdict, or why there is none."""
        return _UNCHECKED_LABELS.get(self.exit_code, self.verdict)

    @property
    def link(self) -> str:
        """The stem of the spec's outputs, as a web address needs it."""
        return quote(os.fsencode(self.stem))

    @property
    def result(self) -> Result | None:
        """The whole result, unless the spec was not checked or its result went to a folder."""
        return load_result(self.outputs["json"], self.path) if "json" in self.outputs and not self.problems else None


def outcome_of(result: Result, path: str, job: Job) -> Outcome:
    """The summary of a result, with the outputs that the job asks for."""
    governing = result.governing()
    outcome = Outcome(
        path, result.verdict, result.exit_code, result.spec.id, result.spec.revision or "",
        governing.utilization if governing else None, subject(governing) if governing else "",
        tuple(dict.fromkeys(check.id for check in result.blocking)),
        tuple((waiver.rule, waiver.state) for waiver in result.waivers),
    )  # fmt: skip
    if "json" in job.formats:
        outcome.outputs["json"] = dump_result(result)
    if "junit" in job.formats:
        from boltcheck.outputs import junit

        outcome.outputs["junit"] = junit.suite(result, path)
    if "sarif" in job.formats:
        from boltcheck.outputs import sarif

        outcome.outputs["sarif"], outcome.rules = sarif.findings(result, path), sarif.rules(result)
    if "html" in job.formats:
        from boltcheck.outputs.report.html import render_html

        outcome.outputs["html"] = render_html(result, job.options).encode()
    if "pdf" in job.formats:
        from boltcheck.outputs.report.pdf import render_pdf

        pdf = render_pdf(result, job.options)
        outcome.outputs["pdf"], outcome.warnings = pdf.content, pdf.warnings
    return outcome


def _problem_record(problem: Problem) -> ProblemRecord:
    return ProblemRecord(printable(problem.file), problem.line, problem.field, problem.message, text=str(problem))


def problems_as_data(problems: Sequence[Problem]) -> list[dict[str, Any]]:
    """The problems as JSON holds them."""
    return [asdict(_problem_record(problem)) for problem in problems]


def unchecked(path: str, problems: Sequence[Problem], exit_code: int = EXIT_BAD_INPUT) -> Outcome:
    """The outcome of a spec that could not be checked. It is never a pass."""
    from boltcheck.outputs import junit, sarif

    record = ErrorRecord(
        format=FORMAT, kind="error", verdict="incomplete", exit_code=exit_code,
        spec=UncheckedSpec(id=None, revision=None, file=printable(Path(path).name)),
        problems=list(map(_problem_record, problems)), checks=[], values={},
    )  # fmt: skip
    outputs = {
        "json": json.dumps(asdict(record), indent=1).encode() + b"\n",
        "junit": junit.error_suite(path, problems),
        "sarif": sarif.error_findings(problems),
    }
    return Outcome(path, "incomplete", exit_code, problems=problems, outputs=outputs)


def internal_error(path: str, error: BaseException) -> Outcome:
    """The outcome of a spec whose check broke down."""
    message = (
        f"not checked, because of an internal error ({type(error).__name__}: {error}); run "
        "it again, and report it if it recurs"
    )
    return unchecked(path, [Problem(path, None, "", message)], EXIT_INTERNAL)


def ended_by(error: BaseException, *, path: str) -> Outcome:
    """Return the outcome of a whole run that an exception ended."""
    if isinstance(error, InputError):
        return unchecked(path, error.problems)
    if isinstance(error, OSError):
        return unchecked(path, [Problem(path, None, "", str(error))])
    if isinstance(error, KeyboardInterrupt):
        return unchecked(path, [Problem(path, None, "", "the run was interrupted; run it again")], EXIT_INTERRUPTED)
    return internal_error(path, error)


def check_entries(entries: Sequence[Entry], job: Job) -> list[Outcome]:
    """Check some files of a submission. Any error becomes the outcome of its file."""
    return in_turns(_checking_entry(entry, job) for entry in entries)


def _checking_entry(entry: Entry, job: Job) -> Stepwise[Outcome]:
    if entry.problems:
        return unchecked(entry.path, entry.problems)
    try:
        result = yield from checking_file(Path(entry.path), job.policy)
        return outcome_of(result, entry.path, job)
    except InputError as error:
        return unchecked(entry.path, error.problems)
    except Exception as error:  # one spec must not stop the rest
        return internal_error(entry.path, error)
