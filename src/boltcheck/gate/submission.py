"""Checking many specs as one submission."""

import os
from collections.abc import Iterable, Sequence
from concurrent.futures import Executor
from functools import partial
from pathlib import Path

from boltcheck.api import PathLike, Policy
from boltcheck.gate.collected import Collector, Submission
from boltcheck.gate.destination import Destination
from boltcheck.gate.discovery import Entry, find_files, identify, output_stems, refuse_twins
from boltcheck.gate.manifest import MANIFEST
from boltcheck.gate.outcome import Job, Outcome, check_entries, internal_error
from boltcheck.gate.pool import run_in_order
from boltcheck.gate.targets import GateInputs, file_identity
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.problems import refusal
from boltcheck.readers.at_hand import Progress, no_progress

_MOST_IN_TURNS = 32  # specs that one worker checks together; more gain little, and take memory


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
    problems; InputError is raised only for a broken pack or waiver file, no spec at all, or an output folder that
    cannot be written, is in use, or holds somebody else's file where a result must go.
    """
    listed, packs = _as_paths(paths), _as_paths(rules or ())
    gate_inputs = GateInputs(packs=packs, waivers=None if waivers is None else Path(waivers))
    formats = frozenset({"json", "pdf"} if pdfs else {"json"})
    with Destination(listed, targets={}, out=Path(out) if out else None, gate_inputs=gate_inputs) as destination:
        job = destination.prepared(lambda: Job(Policy.read(packs, waivers), formats, ReportOptions()))
        return run_submission(find_files(listed), job, destination, executor=executor, keep=out is None)


def _as_paths(given: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(given)] if isinstance(given, str | os.PathLike) else [Path(path) for path in given]


def run_submission(
    found: Sequence[Entry], job: Job, destination: Destination, *,
    executor: Executor | None, progress: Progress = no_progress, keep: bool = False,
) -> Submission:  # fmt: skip
    """Check the specs among the files `found`, and write the outputs. With `keep`, they also stay in memory."""
    entries = list(run_in_order(_identified, found, executor, lost=lambda entry, _: identify(entry), largest_batch=50))
    specs = [entry for entry in entries if not entry.skipped]
    refuse_twins(specs)
    stems, has_pdfs = output_stems(specs), "pdf" in job.formats
    endings = ("json", "pdf") if has_pdfs else ("json",)
    destination.claim_among(entries, results=[f"{stem}.{ending}" for stem in stems for ending in endings])
    if not specs:
        place = ", ".join(map(str, destination.paths)) or "check"
        raise refusal(place, None, "", "no spec was found; give spec files, or folders that hold them")

    submission = Submission(skipped=_skipped(entries, destination), warnings=destination.warnings)
    largest_batch = 1 if has_pdfs else _MOST_IN_TURNS
    outcomes = run_in_order(partial(check_entries, job=job), specs, executor, _lost, largest_batch)
    with Collector(destination.joined_formats) as collector:
        for stem, outcome in zip(progress(stems, "Checking"), outcomes, strict=True):
            outcome.stem = stem
            collector.add(outcome)
            destination.store(outcome)
            if not keep:
                outcome.outputs, outcome.rules = {}, {}
            submission.outcomes.append(outcome)
        submission.unused_waivers = job.policy.unused_waivers((each.id, each.revision) for each in submission.outcomes)
        destination.finish(submission, collector, has_pdfs=has_pdfs)
    return submission


def _identified(entries: Sequence[Entry]) -> list[Entry]:
    return [identify(entry) for entry in entries]


def _skipped(entries: Sequence[Entry], destination: Destination) -> list[tuple[str, str]]:
    """The files that are not specs, without the outputs of an earlier run that have just been removed."""
    manifest = destination.folder and file_identity(destination.folder.path / MANIFEST)
    return [
        (entry.path, entry.skipped)
        for entry in entries
        if entry.skipped and os.path.lexists(entry.path) and file_identity(entry.path) != manifest
    ]


def _lost(entry: Entry, error: BaseException) -> Outcome:
    return internal_error(entry.path, error)
