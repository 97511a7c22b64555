"""Opening a stored report, PDF or JSON."""

import io
import json
import logging
import re
from dataclasses import field
from pathlib import Path
from typing import Any

from boltcheck.classes import mutable
from boltcheck.problems import InputError, refusal
from boltcheck.readers.files import MEGABYTE, read_named
from boltcheck.result import Result
from boltcheck.result.serial import load_result

MAX_BYTES = 1000 * MEGABYTE
_WEB_SUFFIXES = (".html", ".htm", ".xhtml", ".mht", ".svg")


@mutable
class Stored:
    """A JSON result or a PDF report as it was found on disk."""

    name: str
    content: bytes
    results: list[dict[str, Any]]  # as the file has them
    submission: dict[str, Any] | None = None  # the whole file, if it holds a submission's results
    attachments: dict[str, list[bytes]] = field(default_factory=dict)
    signatures: int = 0  # fields that claim to hold one

    @property
    def is_pdf(self) -> bool:
        """Whether the file is a PDF."""
        return self.content.startswith(b"%PDF")

    def result(self, at: int = 0) -> Result:
        """One of the results that the file holds. Raises InputError."""
        return load_result(json.dumps(self.results[at]).encode(), self.name)


def is_stored(path: Path) -> bool:
    """Whether this is a report or a result, rather than a spec."""
    try:
        with path.open("rb") as stream:
            head = stream.read(2000) if path.is_file() else b""
    except OSError:
        return False
    return head.startswith(b"%PDF") or (
        path.suffix.lower() == ".json" and bool(re.search(rb'"(verdict|audit)"\s*:', head))
    )


def _read_pdf(content: bytes, name: str) -> tuple[dict[str, list[bytes]], int]:
    """The attachments, and the number of signature fields."""
    from pypdf import PdfReader

    from boltcheck.gate.pdf.additions import signature_fields

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(content))
        return {key: list(reader.attachments[key]) for key in reader.attachments}, len(signature_fields(reader))
    except Exception as error:  # a damaged PDF fails in many ways
        raise refusal(name, None, "", f"this PDF cannot be read ({error}); get an undamaged copy") from None


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key is repeated")
    return found


def _parse(content: bytes, name: str) -> dict[str, Any]:
    try:
        data = json.loads(content, object_pairs_hook=_unique)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise refusal(name, line, "", f"not a boltcheck report or result ({error}); give its PDF or JSON") from None
    if not isinstance(data, dict):
        raise _not_ours(name)
    return data


def _not_ours(name: str) -> InputError:
    return refusal(name, None, "", "this holds no boltcheck result; give a report's PDF or JSON as boltcheck wrote it")


def open_stored(path: Path) -> Stored:
    """Read a result or a report. Raises InputError."""
    from boltcheck.outputs.report.pdf import RESULT_NAME

    content, name = read_named(path, MAX_BYTES), str(path)
    # One file can be two things at once, and its name decides which of them a reader is shown.
    if path.suffix.lower() in _WEB_SUFFIXES or content.lstrip()[:1] == b"<":
        raise refusal(name, None, "", "an HTML report does not hold its inputs; give the report's PDF or JSON")
    if path.suffix.lower() == ".pdf" and not content.startswith(b"%PDF"):
        raise refusal(name, None, "", "this does not start as a PDF does; give the report as boltcheck wrote it")
    if content.startswith(b"%PDF"):
        attachments, signatures = _read_pdf(content, name)
        if RESULT_NAME not in attachments:
            raise _not_ours(name)
        return Stored(name, content, [_parse(attachments[RESULT_NAME][0], name)], None, attachments, signatures)
    data = _parse(content, name)
    if "results" not in data:
        return Stored(name, content, [data])
    if (
        not isinstance(data["results"], list)
        or not data["results"]
        or not all(isinstance(each, dict) for each in data["results"])
    ):
        raise _not_ours(name)
    return Stored(name, content, data["results"], data)
