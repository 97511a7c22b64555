"""Where one run's outputs go. However the run ends, no input is lost and no earlier verdict is left standing."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from types import TracebackType
from typing import Self

from boltcheck.gate.collected import Collector, Submission, summary_csv, summary_html
from boltcheck.gate.discovery import Entry, find_files, identify
from boltcheck.gate.manifest import MANIFEST
from boltcheck.gate.out_folder import OutFolder
from boltcheck.gate.outcome import Job, Outcome, ended_by
from boltcheck.gate.own_files import SUMMARY_CSV, SUMMARY_HTML, VERDICT_KINDS, own_kind
from boltcheck.gate.targets import Clash, GateInputs, refuse_mentioned, refuse_overwriting
from boltcheck.outputs.files import OutputError, is_stream, make_folder, remove_old, write_output
from boltcheck.problems import InputError, printable

REPORTS = ("html", "pdf")
_SUMMARIES = (SUMMARY_HTML, SUMMARY_CSV)


class Destination:
    """The files named by format in `targets`, and the folder `out`, for a run on the specs in `paths`.

    Use it as a context manager around the whole run, and `claim` it before anything is written. If the run ends in
    an exception other than a Clash, the outputs record that. A named report may be the only copy, so it stays.
    """

    def __init__(
        self, paths: Sequence[Path], *, targets: Mapping[str, str], out: Path | None, gate_inputs: GateInputs
    ) -> None:
        self.paths = paths
        self.is_single = len(paths) == 1 and not paths[0].is_dir()
        self.targets = dict(targets)
        self.folder = OutFolder(out) if out else None
        self.warnings: list[str] = []
        self._gate_inputs = gate_inputs
        self._is_claimed = False
        self._written: set[str] = set()  # of the formats in `targets`

    @property
    def joined_formats(self) -> list[str]:
        """The formats asked for that gather every spec into one file."""
        return [name for name in self.targets if name not in REPORTS]

    def claim(self, *, specs: Sequence[Path], others: Sequence[Path] = (), results: Sequence[str] = ()) -> None:
        """Raise Clash unless every output has a safe place, and then remove the earlier outputs.

        `others` are the inputs found beside the specs, and `results` the names to be written in the folder.
        """
        named, folder = list(self.targets.values()), self.folder
        if not named and not folder:
            return
        inputs = [*specs, *others, *self._gate_inputs.files()]
        planned = [*results, *_SUMMARIES]
        outputs: list[Path | str] = list(named)
        if folder:
            outputs += [folder.path, *(folder.path / name for name in (*planned, MANIFEST))]
        refuse_overwriting(outputs, inputs)
        self._gate_inputs.refuse_joining(outputs)
        refuse_mentioned(named, specs)
        if folder:
            # A script may make an empty file first, to reserve the name.
            wanted = [path for path in named if not os.path.isfile(path) or os.path.getsize(path)]
            planned += filter(None, map(folder.name_of, wanted))
            folder.survey(planned)
            only_removed = sorted(folder.earlier.keys() - {*results, *_SUMMARIES})
            refuse_overwriting((folder.path / name for name in only_removed), inputs)
            folder.clear(keep=(folder.name_of(self.targets[name]) for name in REPORTS if name in self.targets))
        self._is_claimed = True
        remove_old(self.targets[name] for name in self.joined_formats)
        if folder:
            self.warnings = folder.left_standing(planned)
            for path in folder.folders_for(planned):
                make_folder(path)

    def claim_among(self, entries: Sequence[Entry], *, results: Sequence[str]) -> None:
        """The same for the files that were found in a submission."""
        self.claim(
            specs=[Path(entry.path) for entry in entries if not entry.skipped],
            others=[Path(entry.path) for entry in entries if entry.skipped and entry.is_input],
            results=results,
        )

    def prepared(self, make_job: Callable[[], Job]) -> Job:
        """The job. If a pack, the waivers or the like are bad input, the outputs are claimed so that they record it."""
        try:
            return make_job()
        except InputError as error:
            try:
                self.claim_among([identify(entry) for entry in find_files(self.paths)], results=[])
            except InputError as refused:
                raise type(refused)([*error.problems, *refused.problems]) from None
            raise

    def _write(self, name: str, content: bytes | Iterable[bytes]) -> None:
        if self.folder and (below := self.folder.name_of(self.targets[name])):
            self.folder.write(below, content)
        else:
            write_output(self.targets[name], content)
        self._written.add(name)

    def store(self, outcome: Outcome) -> None:
        """Write the files of one spec: its result and report in the folder, and the named reports."""
        for name in ("pdf", "json"):
            if self.folder and name in outcome.outputs:
                self.folder.write(f"{outcome.stem}.{name}", outcome.outputs[name], durable=False)
        reports = [name for name in REPORTS if name in self.targets and not outcome.problems]
        try:
            for name in reports:
                if name in outcome.outputs:
                    self._write(name, outcome.outputs[name])
        finally:  # there is a new verdict, which an earlier report must not contradict
            remove_old(self.targets[name] for name in reports if name not in self._written)

    def finish(self, submission: Submission, collector: Collector, *, has_pdfs: bool = False) -> None:
        """Write the files that cover the whole run."""
        for name in collector.spools:
            self._write(name, collector.joined(name, submission, single=self.is_single))
        self._write_summaries(submission, has_pdfs=has_pdfs)

    def _write_summaries(self, submission: Submission, *, has_pdfs: bool) -> None:
        if self.folder:
            self.folder.write(SUMMARY_HTML, summary_html(submission, has_pdfs=has_pdfs))
            self.folder.write(SUMMARY_CSV, summary_csv(submission))

    def earlier_reports(self) -> list[str]:
        """Return a sentence for each named report that this run did not replace."""
        left = [self.targets[name] for name in REPORTS if name in self.targets and name not in self._written]
        return [
            printable(f"{path} is from an earlier run, and was left as it is. It says nothing about this one.")
            for path in left
            if not is_stream(path) and os.path.isfile(path)
        ]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: TracebackType | None) -> None:
        try:
            if isinstance(error, Clash):
                error.add_note("Nothing was checked, and no file was touched: any result there is from an earlier run.")
            elif error:
                for note in self.record_ending(error):
                    error.add_note(note)
        finally:
            self.close()

    def record_ending(self, error: BaseException) -> list[str]:
        """Put the error in place of the verdicts, and return what the user must know of the files that are left."""
        notes = self.earlier_reports()
        try:
            if not self._is_claimed:
                self._claim_earlier_outputs()
        except InputError as refused:
            return [*notes, *([] if str(refused) == str(error) else [str(refused)])]
        outcome = ended_by(error, path=", ".join(map(str, self.paths)) or "check")
        submission = Submission([outcome])
        # The earlier files are gone by now, so one that cannot be written, as on a full disk, misleads nobody.
        for name in self.joined_formats:
            if name not in self._written and not is_stream(self.targets[name]):
                with suppress(OutputError), Collector([name]) as collector:
                    collector.add(outcome)
                    self._write(name, collector.joined(name, submission, single=self.is_single))
        with suppress(OutputError):
            self._write_summaries(submission, has_pdfs=False)
        return notes + self.warnings

    def _claim_earlier_outputs(self) -> None:
        """The run ended before its inputs were known, so only what is plainly an earlier output may be replaced."""
        self.targets = {
            name: path for name, path in self.targets.items() if name in REPORTS or own_kind(path) in VERDICT_KINDS
        }
        if self.folder and not any(own_kind(self.folder.path / name) for name in _SUMMARIES):
            self.folder = self.folder if os.path.isfile(self.folder.path / MANIFEST) else None
        named_specs = [path for path in self.paths if not path.is_dir()]
        try:
            self.claim(specs=[], others=named_specs)
        except OutputError:  # the folder cannot be written, but the named files may
            self.close()
            self.folder = None
            self.claim(specs=[], others=named_specs)

    def close(self) -> None:
        """Let the next run into the folder."""
        if self.folder:
            self.folder.close()
