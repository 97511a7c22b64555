"""Checking one spec of a submission, in whatever process. It ends in an outcome, never in an exception."""

import json
import os
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote

from boltcheck.api import Policy, check_file
from boltcheck.gate.discovery import Entry
from boltcheck.outputs import junit, sarif
from boltcheck.outputs.overview import subject
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import InputError, Problem, printable
from boltcheck.result import Result, Verdict
from boltcheck.result.model import FORMAT
from boltcheck.result.serial import dump_result, load_result
from boltcheck.result.status import EXIT_BAD_INPUT, EXIT_INTERNAL


@dataclass(frozen=True)
class Job:
    policy: Policy
    formats: frozenset[str]  # of json, junit, sarif, pdf
    options: ReportOptions


@dataclass(slots=True)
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
        return {EXIT_BAD_INPUT: "bad input", EXIT_INTERNAL: "error"}.get(self.exit_code, self.verdict)

    @property
    def link(self) -> str:
        return quote(os.fsencode(self.stem))

    @property
    def result(self) -> Result | None:
        """The whole result, unless the spec was not checked or its result went to a folder."""
        return load_result(self.outputs["json"], self.path) if "json" in self.outputs and not self.problems else None


def outcome_of(result: Result, path: str, job: Job) -> Outcome:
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
        outcome.outputs["junit"] = junit.suite(result, path)
    if "sarif" in job.formats:
        outcome.outputs["sarif"], outcome.rules = sarif.findings(result, path), sarif.rules(result)
    if "html" in job.formats:
        from boltcheck.outputs.report.html import render_html

        outcome.outputs["html"] = render_html(result, job.options).encode()
    if "pdf" in job.formats:
        from boltcheck.outputs.report.pdf import render_pdf

        pdf = render_pdf(result, job.options)
        outcome.outputs["pdf"], outcome.warnings = pdf.content, pdf.warnings
    return outcome


def problems_as_data(problems: Sequence[Problem]) -> list[dict[str, Any]]:
    return [asdict(problem) | {"file": printable(problem.file), "text": str(problem)} for problem in problems]


def unchecked(path: str, problems: Sequence[Problem], exit_code: int = EXIT_BAD_INPUT) -> Outcome:
    record = {
        "format": FORMAT, "kind": "error", "verdict": "incomplete", "exit_code": exit_code,
        "spec": {"id": None, "revision": None, "file": printable(Path(path).name)},
        "problems": problems_as_data(problems), "checks": [], "values": {},
    }  # fmt: skip
    outputs = {
        "json": json.dumps(record, indent=1).encode() + b"\n",
        "junit": junit.error_suite(path, problems),
        "sarif": sarif.error_findings(problems),
    }
    return Outcome(path, "incomplete", exit_code, problems=problems, outputs=outputs)


def internal_error(path: str, error: BaseException) -> Outcome:
    message = (
        f"not checked, because of an internal error ({type(error).__name__}: {error}); run "
        "it again, and report it if it recurs"
    )
    return unchecked(path, [Problem(path, None, "", message)], EXIT_INTERNAL)


def check_entry(entry: Entry, job: Job) -> Outcome:
    if entry.problems:
        return unchecked(entry.path, entry.problems)
    try:
        return outcome_of(check_file(Path(entry.path), job.policy), entry.path, job)
    except InputError as error:
        return unchecked(entry.path, error.problems)
    except Exception as error:  # one spec must not stop the rest
        return internal_error(entry.path, error)
