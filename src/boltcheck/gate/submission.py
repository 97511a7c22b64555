"""Checking many specs as one submission."""

import os
from collections.abc import Iterable, Mapping, Sequence
from concurrent.futures import Executor
from functools import partial
from itertools import chain
from pathlib import Path

from boltcheck.api import PathLike, Policy
from boltcheck.facts.case import Progress, no_progress
from boltcheck.gate.collected import Collector, Submission, summary_csv, summary_html
from boltcheck.gate.discovery import Entry, find_files, identify, output_stems, refuse_twins
from boltcheck.gate.outcome import Job, Outcome, check_entry, internal_error
from boltcheck.gate.pool import run_in_order
from boltcheck.gate.targets import SUMMARY_CSV, SUMMARY_HTML, clear_earlier_run, refuse_overwriting
from boltcheck.outputs.files import make_folder, remove_old, write_output
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import refusal


def check_many(
    paths: PathLike | Iterable[PathLike],
    *,
    executor: Executor | None = None,
    rules: PathLike | Iterable[PathLike] | None = None,
    waivers: PathLike | None = None,
    out: PathLike | None = None,
    pdfs: bool = False,
) -> Submission:
    """Check files and folders, on any `concurrent.futures` executor whose workers see the same files.

    With `out`, results go to that folder instead of staying in memory. A bad spec becomes an outcome with
    problems; InputError is raised only for a broken pack or waiver file, no spec at all, or an unwritable folder.
    """
    listed = [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]
    if out:
        clear_earlier_run(Path(out), listed)
    job = Job(Policy.read(rules, waivers), frozenset({"json", "pdf"} if pdfs else {"json"}), ReportOptions())
    return run_submission(listed, job, executor, Path(out) if out else None, keep=out is None)


def run_submission(
    paths: Sequence[Path], job: Job, executor: Executor | None, out: Path | None,
    targets: Mapping[str, str] | None = None, progress: Progress = no_progress, *, keep: bool = False,
) -> Submission:  # fmt: skip
    """`targets` are the files, by format, that cover the whole submission. Call clear_earlier_run first."""
    targets = targets or {}
    entries = list(run_in_order(identify, find_files(paths, out), executor, lambda entry, _: identify(entry), 50))
    specs = [entry for entry in entries if not entry.skipped]
    submission = Submission(skipped=[(entry.path, entry.skipped) for entry in entries if entry.skipped])
    refuse_twins(specs)
    stems = output_stems(specs)
    inputs = [entry.path for entry in entries if entry.is_input]
    refuse_overwriting(chain(targets.values(), _result_files(out, stems)), inputs)
    remove_old(chain(targets.values(), _result_files(out, stems if out and out.is_dir() else [])))
    if not specs:
        raise refusal(
            ", ".join(map(str, paths)) or "check",
            None,
            "",
            "no spec was found; give spec files, or folders that hold them",
        )
    for folder in dict.fromkeys(file.parent for file in _result_files(out, stems)):
        make_folder(folder)

    outcomes = run_in_order(partial(check_entry, job=job), specs, executor, _lost, 1 if "pdf" in job.formats else 8)
    with Collector(targets.keys() - {"pdf", "html"}) as collector:
        for stem, outcome in zip(progress(stems, "Checking"), outcomes, strict=True):
            collector.add(outcome)
            _store(outcome, out, stem, targets)
            if not keep:
                outcome.outputs, outcome.rules = {}, {}
            submission.outcomes.append(outcome)
        submission.unused_waivers = job.policy.unused_waivers((each.id, each.revision) for each in submission.outcomes)
        single = len(paths) == 1 and not paths[0].is_dir()
        for name in collector.spools:
            write_output(targets[name], collector.joined(name, submission, single=single))
    if out:
        write_output(out / SUMMARY_HTML, summary_html(submission, has_pdfs="pdf" in job.formats))
        write_output(out / SUMMARY_CSV, summary_csv(submission))
    return submission


def _result_files(out: Path | None, stems: Sequence[str]) -> Iterable[Path]:
    return (out / f"{stem}.{ending}" for stem in stems for ending in ("json", "pdf")) if out else ()


def _lost(entry: Entry, error: BaseException) -> Outcome:
    return internal_error(entry.path, error)


def _store(outcome: Outcome, out: Path | None, stem: str, targets: Mapping[str, str]) -> None:
    outcome.stem = stem
    for name in ("pdf", "json"):
        if out and name in outcome.outputs:
            write_output(out / f"{stem}.{name}", outcome.outputs[name], durable=False)
    for name in targets.keys() & outcome.outputs.keys() & {"pdf", "html"}:  # only ever for a single spec
        write_output(targets[name], outcome.outputs[name])
