"""The JSON files that stand in for a result: the record of an error, and the results of a whole submission."""

from typing import Any, Literal

from boltcheck.classes import mutable
from boltcheck.result.model import Result
from boltcheck.result.status import Verdict


@mutable
class ProblemRecord:
    """One thing that is wrong. `text` is the line that the command prints for it."""

    file: str
    line: int | None
    field: str
    message: str
    text: str


@mutable
class UncheckedSpec:
    """A spec of which only the file's name is known."""

    id: None
    revision: None
    file: str


@mutable
class ErrorRecord:
    """Why nothing was decided. It has no checks and no values, and is never a pass."""

    format: Literal[1]
    kind: Literal["error"]
    verdict: Literal["incomplete"]
    exit_code: int
    spec: UncheckedSpec
    problems: list[ProblemRecord]
    checks: list[Any]
    values: dict[str, Any]


@mutable
class SkippedFile:
    """A file of a submission that is not a spec."""

    file: str
    reason: str


@mutable
class SubmissionRecord:
    """The results of a submission, one for each of `files` and in the same order."""

    format: Literal[1]
    kind: Literal["results"]
    verdict: Verdict
    exit_code: int
    files: list[str]
    skipped: list[SkippedFile]
    unused_waivers: list[str]
    results: list[Result | ErrorRecord]
