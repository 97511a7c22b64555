"""The outputs that cover a whole submission. Their parts wait on disk, so that memory stays flat."""

import csv
import io
import json
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import asdict, field
from typing import IO, Any

from boltcheck.classes import mutable
from boltcheck.gate.outcome import EXIT_INTERRUPTED, Outcome
from boltcheck.outputs.files import OutputError
from boltcheck.patterns import lazy_pattern
from boltcheck.problems import Problem, printable
from boltcheck.result import Verdict
from boltcheck.result.model import FORMAT
from boltcheck.result.records import SkippedFile, SubmissionRecord
from boltcheck.result.status import VERDICTS, worst_exit
from boltcheck.result.wording import format_utilization

_IN_MEMORY = 4_000_000
# Where the list separator is a semicolon, as in much of Europe, a spreadsheet starts a new cell after one.
_BEFORE_FORMULA = lazy_pattern(r'(?:^|(?<=;))(?=[\s"]*[=+\-@＝＋－＠])')


@mutable
class Submission:
    """The outcomes of all the specs that were checked together."""

    outcomes: list[Outcome] = field(default_factory=list)
    skipped: list[tuple[str, str]] = field(default_factory=list)  # each file that is no spec, and what it is
    unused_waivers: list[str] = field(default_factory=list)  # for connections that were not checked
    warnings: list[str] = field(default_factory=list)  # of files in the output folder that were left alone

    @property
    def verdict(self) -> Verdict:
        """The worst verdict. With no spec at all it is incomplete."""
        return max((outcome.verdict for outcome in self.outcomes), key=VERDICTS.index, default="incomplete")

    @property
    def exit_code(self) -> int:
        """The worst exit code, or that of an interruption."""
        codes = [outcome.exit_code for outcome in self.outcomes]
        return EXIT_INTERRUPTED if EXIT_INTERRUPTED in codes else worst_exit(codes)

    @property
    def counts(self) -> dict[str, int]:
        """How many specs ended in each way."""
        return dict(Counter(outcome.label for outcome in self.worst_first()))

    def worst_first(self) -> list[Outcome]:
        """The outcomes, with bad input first and passes last."""
        return sorted(self.outcomes, key=lambda outcome: (not outcome.problems, -VERDICTS.index(outcome.verdict)))

    def __bool__(self) -> bool:
        return self.exit_code == 0


class Collector(ExitStack):
    """Gathers each spec's JSON, JUnit and SARIF parts, and joins them at the end."""

    def __init__(self, formats: Iterable[str]) -> None:
        super().__init__()
        self.spools: dict[str, IO[bytes]] = {name: self._spool() for name in formats}
        self.totals: Counter[str] = Counter()
        self.rules: dict[str, dict[str, Any]] = {}

    def _spool(self) -> IO[bytes]:
        return self.enter_context(tempfile.SpooledTemporaryFile(_IN_MEMORY))

    def add(self, outcome: Outcome) -> None:
        """Put one spec's outputs aside on disk, so that memory does not grow with the submission."""
        try:
            for name, spool in self.spools.items():
                spool.write(len(outcome.outputs[name]).to_bytes(8) + outcome.outputs[name])
                spool.flush()
        except OSError as error:
            raise OutputError(
                [Problem(tempfile.gettempdir(), None, "", f"cannot be written ({error.strerror}); free some space")]
            ) from None
        if "junit" in self.spools:
            from boltcheck.outputs import junit

            self.totals.update(junit.counts(outcome.outputs["junit"]))
        self.rules |= outcome.rules

    def _parts(self, name: str) -> Iterator[bytes]:
        spool = self.spools[name]
        spool.seek(0)
        while size := spool.read(8):
            yield spool.read(int.from_bytes(size))

    def joined(self, name: str, submission: Submission, *, single: bool) -> Iterator[bytes]:
        """One output for the whole submission, in pieces."""
        if name == "json":
            return self._parts(name) if single else _json_document(self._parts(name), submission)
        from boltcheck.outputs import junit, sarif

        if name == "junit":
            return junit.document(self._parts(name), self.totals)
        return sarif.document(self._parts(name), self.rules, submission.exit_code, submission.verdict)


def _json_document(results: Iterable[bytes], submission: Submission) -> Iterator[bytes]:
    head = SubmissionRecord(
        format=FORMAT, kind="results", verdict=submission.verdict, exit_code=submission.exit_code,
        files=[printable(outcome.path) for outcome in submission.outcomes],
        skipped=[SkippedFile(printable(path), reason) for path, reason in submission.skipped],
        unused_waivers=submission.unused_waivers, results=[],
    )  # fmt: skip
    yield json.dumps(asdict(head)).removesuffix("]}").encode() + b"\n"
    for at, result in enumerate(results):
        yield b"," + result if at else result
    yield b"]}\n"


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return _BEFORE_FORMULA.sub("'", printable(cell))


def summary_csv(submission: Submission) -> bytes:
    """The summary for a spreadsheet, with one row for each spec."""
    rows: list[Sequence[str]] = [
        (
            "file",
            "id",
            "revision",
            "verdict",
            "exit_code",
            "utilization",
            "governing",
            "blocking",
            "waivers",
            "remarks",
            "result",
        )
    ]
    rows += [
        (
            each.path,
            each.id,
            each.revision,
            each.label,
            str(each.exit_code),
            "" if each.utilization is None else format_utilization(each.utilization),
            each.governing,
            " ".join(each.blocking),
            "; ".join(f"{rule} {state}" for rule, state in each.waivers),
            " | ".join(map(str, each.problems)),
            each.stem and f"{each.stem}.json",
        )
        for each in submission.outcomes
    ]
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows([_as_text(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def summary_html(submission: Submission, *, has_pdfs: bool) -> bytes:
    """The summary as a web page that links to each report."""
    from boltcheck.outputs.report.environment import render

    return render("submission.html", submission=submission, has_pdfs=has_pdfs).encode()
