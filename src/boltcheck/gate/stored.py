"""Opening a stored report, PDF or JSON."""

import io
import json
import logging
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from boltcheck.problems import InputError, refusal
from boltcheck.result import Result
from boltcheck.result.serial import load_result
from boltcheck.spec.files import MEGABYTE, read_named

MAX_BYTES = 1000 * MEGABYTE


@dataclass
class Pages:
    texts: list[str]
    has_markup: bool  # notes or stamps that someone laid over the pages
    is_signed: bool


@dataclass
class Stored:
    name: str
    content: bytes
    results: list[dict[str, Any]]  # as the file has them
    verdict: Any = None  # of a whole submission
    attachments: dict[str, list[bytes]] = field(default_factory=dict)
    pages: Pages | None = None

    def result(self, at: int = 0) -> Result:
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


def read_pdf(content: bytes, name: str) -> tuple[dict[str, list[bytes]], Pages]:
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = PdfReader(io.BytesIO(content))
        notes = [note.get_object() for page in reader.pages for note in page.annotations or ()]
        signatures = [note for note in notes if note.get("/FT") == "/Sig"]
        markup = [
            note for note in notes if (note.get("/Subtype") != "/Link" or "/AP" in note) and note not in signatures
        ]
        pages = Pages(["".join(page.extract_text().split()) for page in reader.pages], bool(markup), bool(signatures))
        return {key: list(reader.attachments[key]) for key in reader.attachments}, pages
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
    from boltcheck.outputs.report.pdf import RESULT_NAME

    content, name = read_named(path, MAX_BYTES), str(path)
    if content.startswith(b"%PDF"):
        attachments, pages = read_pdf(content, name)
        if RESULT_NAME not in attachments:
            raise _not_ours(name)
        return Stored(name, content, [_parse(attachments[RESULT_NAME][0], name)], None, attachments, pages)
    data = _parse(content, name)
    if "results" not in data:
        return Stored(name, content, [data])
    if (
        not isinstance(data["results"], list)
        or not data["results"]
        or not all(isinstance(each, dict) for each in data["results"])
    ):
        raise _not_ours(name)
    return Stored(name, content, data["results"], str(data.get("verdict")))
