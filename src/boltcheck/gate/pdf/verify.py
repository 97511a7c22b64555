"""Verifying that a PDF shows its attached result, and nothing else."""

import hashlib
import io
import json
import re
from pathlib import Path
from typing import Any

from pypdf import PdfReader

from boltcheck.gate.pdf.additions import additions, overprints
from boltcheck.gate.pdf.comparison import pdf_differences
from boltcheck.gate.pdf.revisions import IrregularPdf, revisions
from boltcheck.gate.stored import Stored
from boltcheck.gate.verification import Verification
from boltcheck.outputs.report.options import ReportOptions, logo_type
from boltcheck.outputs.report.pdf import LOGO_STEM, PRESENTATION_NAME, RESULT_NAME, layout_versions, render_pdf
from boltcheck.problems import InputError
from boltcheck.result import Result
from boltcheck.version import VERSION

_LOGO_NAMES = tuple(f"{LOGO_STEM}.{ending}" for ending in ("png", "jpeg", "svg"))
_VERSIONS_WITH_KNOWN_PAGES = ("1.0.0", VERSION)
_PRESENTATION_KEYS = {"format", "kind", "units", "paper", "own_templates", "renderer", "pango"}


def verify_pdf(
    stored: Stored, result: Result, fresh: Result | None, templates: Path | None, found: Verification
) -> None:
    """Add what is wrong with the file to `found`.

    `fresh` is the result as this version gives it again, if it can. The pages are drawn from that, because the stored
    `result` does not tell an unbounded number from an unknown one.
    """
    _compare_attachments(stored, result, found)
    presentation = _presentation(stored)
    if presentation is None:
        found.add("altered", f"the attachment {PRESENTATION_NAME} is not as boltcheck writes it")
        return
    logo = next((stored.attachments[name][0] for name in _LOGO_NAMES if name in stored.attachments), None)
    has_known_pages = not presentation["own_templates"] and result.audit.version in _VERSIONS_WITH_KNOWN_PAGES
    options = ReportOptions(
        presentation["units"], presentation["paper"], logo, templates if presentation["own_templates"] else None
    )
    if found.has("altered"):
        fresh = None
    try:
        readers = _readers(stored.content, found)
        added = [text for reader in readers for text in additions(reader)]
        for text in added:
            found.add("altered", text)
        if added or (fresh is not None and _compare_pages(stored, fresh, options, presentation, readers, found)):
            return
        if has_known_pages and not found.has("altered"):
            for text in overprints(readers[-1], result, has_logo=logo is not None):
                found.add("altered", text)
    except Exception as error:  # a damaged PDF fails in many ways, and none of them may pass
        found.add("altered", f"the file is not built as boltcheck builds it ({type(error).__name__}: {error})")


def _readers(content: bytes, found: Verification) -> list[PdfReader]:
    """Each revision of the file. An irregular file is still looked through, to say which pages were changed."""
    try:
        return list(revisions(content))
    except IrregularPdf as error:
        found.add("altered", str(error))
        return [PdfReader(io.BytesIO(content))]


def _compare_attachments(stored: Stored, result: Result, found: Verification) -> None:
    """The files that a reader opens from the PDF must be the ones that were checked."""
    expected = {}
    for copy in result.audit.files:
        try:
            if (data := copy.data()) is not None:
                expected[hashlib.sha256(data).digest()] = copy.name
        except ValueError:  # reported with the hashes
            continue
    attached = set()
    for name, versions in stored.attachments.items():
        digests = {hashlib.sha256(version).digest() for version in versions}
        attached |= digests
        is_known = name in (RESULT_NAME, PRESENTATION_NAME, *_LOGO_NAMES) or digests <= expected.keys()
        if len(versions) > 1 or not is_known:
            found.add("altered", f"the attachment {name} is not one of the recorded inputs")
    for digest, name in expected.items():
        if digest not in attached:
            found.add("altered", f"the input {name} is no longer attached as it was")


def _presentation(stored: Stored) -> dict[str, Any] | None:
    try:
        shown: dict[str, Any] = json.loads(stored.attachments[PRESENTATION_NAME][0])
        is_sound = (
            shown.keys() <= _PRESENTATION_KEYS
            and (shown["format"], shown["kind"]) == (1, "presentation")
            and shown["units"] in ("si", "us")
            and shown["paper"] in ("a4", "letter")
            and isinstance(shown["own_templates"], bool)
            and all(re.fullmatch(r"\d[\w.]{0,15}", each) for each in (shown["renderer"], shown.get("pango", "0")))
        )
        for name in stored.attachments.keys() & _LOGO_NAMES:
            logo_type(stored.attachments[name][0])
    except (AttributeError, LookupError, TypeError, ValueError, RecursionError, InputError):
        return None
    return shown if is_sound else None


def _compare_pages(
    stored: Stored,
    result: Result,
    options: ReportOptions,
    presentation: dict[str, Any],
    readers: list[PdfReader],
    found: Verification,
) -> bool:
    """Draw the report again and compare. Gives whether the pages are confirmed."""
    if presentation["own_templates"] and options.templates is None:
        found.add("unchecked", "the pages were made with a company's templates; give them with --templates")
        return False
    try:
        content, here = render_pdf(result, options).content, layout_versions()
    except (InputError, OSError) as error:
        cause = error.problems[0].message if isinstance(error, InputError) else error
        found.add("unchecked", f"the pages could not be compared: {cause}")
        return False
    lines = []
    if content != stored.content:
        fresh = PdfReader(io.BytesIO(content))
        # These two have been checked by what they say, and may be spelt otherwise.
        substitutes = {
            fresh.attachments[name][0]: stored.attachments[name][0] for name in (RESULT_NAME, PRESENTATION_NAME)
        }
        lines = [line for reader in readers for line in pdf_differences(reader, fresh, substitutes)]
    if not lines:
        if options.logo:
            found.notes.append("The logo at the top right of page one is the maker's own picture, and proves nothing.")
        return True
    if all(presentation.get(key) == version for key, version in here.items()):
        remark = ", or these are not the templates that it was made with" if options.templates else ""
        for line in lines:
            found.add("altered", line + remark)
    else:
        found.add(
            "changed",
            f"{lines[0]}. The report names WeasyPrint {presentation['renderer']} and Pango "
            f"{presentation.get('pango', 'of unknown version')}, and here they are {here['renderer']} and "
            f"{here['pango']}. That may be the cause, or the pages were edited; verify it with the versions it names",
        )
    return False
