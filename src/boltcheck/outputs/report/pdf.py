"""The report as PDF/A-3b, with its inputs and its result attached."""

import contextlib
import datetime
import hashlib
import io
import json
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from types import ModuleType

from boltcheck.outputs.files import OutputError
from boltcheck.outputs.report.html import render_html
from boltcheck.outputs.report.options import ReportOptions, logo_type
from boltcheck.problems import Problem, printable
from boltcheck.result import Result
from boltcheck.result.serial import dump_result

RESULT_NAME = "result.json"
PRESENTATION_NAME = "presentation.json"
LOGO_STEM = "report-logo"
_INSTALL = (
    "a PDF needs the Pango library, which is not installed. On Debian or Ubuntu: apt-get install libpango-1.0-0 "
    "libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core. On macOS: brew install pango. --html needs none of these"
)


@dataclass(frozen=True)
class Pdf:
    content: bytes
    warnings: list[str]


def renderer() -> ModuleType:
    """WeasyPrint. Raises OutputError, saying what to install, if its libraries are missing."""
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints advice of its own
            import weasyprint
    except (OSError, ImportError):
        raise OutputError([Problem("--pdf", None, "", _INSTALL)]) from None
    module: ModuleType = weasyprint
    return module


@contextlib.contextmanager
def _warnings() -> Iterator[list[str]]:
    found: list[str] = []

    class Listener(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            text = record.getMessage()
            if glyph := re.search(r"notdef.*(U\+\w+)", text, re.DOTALL):
                found.append(
                    f"no installed font has the character {glyph[1]}; it prints as a box. Install a font that has it"
                )
            elif record.levelno >= logging.ERROR:
                found.append(printable(text)[:300])

    logger, listener = logging.getLogger("weasyprint"), Listener(logging.WARNING)
    logger.addHandler(listener)
    try:
        yield found
    finally:
        logger.removeHandler(listener)


def _attachments(result: Result, options: ReportOptions, version: str) -> dict[str, tuple[bytes, str, str]]:
    """By name: content, description and relationship."""
    presentation = {
        "format": 1, "kind": "presentation", "units": options.units or result.spec.units, "paper": options.paper,
        "own_templates": options.templates is not None, "renderer": version,
    }  # fmt: skip
    files = {
        RESULT_NAME: (dump_result(result), "The result, with every check of every load", "Data"),
        PRESENTATION_NAME: (json.dumps(presentation).encode(), "How these pages were laid out", "Supplement"),
    }
    if options.logo:
        ending = logo_type(options.logo).removeprefix("image/").removesuffix("+xml")
        files[f"{LOGO_STEM}.{ending}"] = (options.logo, "The logo", "Supplement")
    for copy in result.audit.files:
        name = re.sub(r"[^\w.()+ -]+", "_", copy.name, flags=re.ASCII).lstrip("._")
        while name in files or name.startswith(LOGO_STEM):
            name = "input-" + name
        if (data := copy.data()) is not None:
            files[name] = (data, f"Input ({copy.role}): {printable(copy.name)}", "Source")
    return files


def render_pdf(result: Result, options: ReportOptions | None = None) -> Pdf:
    """The same result and options give the same bytes."""
    options, weasyprint = options or ReportOptions(), renderer()
    html = render_html(result, options, for_pdf=True)
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    day = datetime.datetime.fromisoformat(result.audit.date)
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(data), name=name, description=about, created=day, modified=day, relationship=relation
        )
        for name, (data, about, relation) in _attachments(result, options, weasyprint.__version__).items()
    ]
    with _warnings() as warnings:
        content = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
            pdf_variant="pdf/a-3b",
            attachments=attachments,
            pdf_identifier=hashlib.sha256(html.encode()).hexdigest()[:32].encode(),
        )
    return Pdf(content, list(dict.fromkeys(warnings)))
