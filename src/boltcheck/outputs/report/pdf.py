"""The report as PDF/A-3b, with its inputs and its result attached."""

import contextlib
import ctypes.util
import datetime
import hashlib
import io
import json
import logging
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from types import ModuleType
from typing import Any

from boltcheck.outputs.files import OutputError
from boltcheck.outputs.report.fonts import font_files, only_fonts, text_layout_version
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
    "libpangoft2-1.0-0 libharfbuzz-subset0. On macOS: brew install pango. For Windows see docs/install.md. "
    "--html needs none of these"
)
# By suffix. WeasyPrint would ask the machine, and machines answer differently.
_MEDIA_TYPES = {
    ".csv": "text/csv", ".json": "application/json", ".yaml": "application/yaml", ".yml": "application/yaml",
    ".toml": "application/toml", ".txt": "text/plain", ".png": "image/png", ".jpeg": "image/jpeg",
    ".svg": "image/svg+xml",
}  # fmt: skip
_Attachment = tuple[bytes, str, str]  # content, description and relationship


@dataclass(frozen=True)
class Pdf:
    """A finished PDF, and what the user should know about it."""

    content: bytes
    warnings: list[str]


@contextlib.contextmanager
def _without_library_search() -> Iterator[None]:
    """WeasyPrint tries its libraries' Windows names first, and on Linux each miss would start a compiler to search."""
    search = ctypes.util.find_library

    def search_for_others(name: str) -> str | None:
        return None if re.search("gobject|pango|harfbuzz|fontconfig", name) else search(name)

    if sys.platform == "linux" and "weasyprint" not in sys.modules:
        ctypes.util.find_library = search_for_others
    try:
        yield
    finally:
        if ctypes.util.find_library is search_for_others:
            ctypes.util.find_library = search


def renderer() -> ModuleType:
    """WeasyPrint. Raises OutputError, saying what to install, if its libraries are missing."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), _without_library_search():  # it prints advice of its own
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
                    f"the report's fonts lack the character {glyph[1]}; it prints as a box. The JSON result has it"
                )
            elif record.levelno >= logging.ERROR:
                found.append(printable(text)[:300])

    logger, listener = logging.getLogger("weasyprint"), Listener(logging.WARNING)
    logger.addHandler(listener)
    try:
        yield found
    finally:
        logger.removeHandler(listener)


def layout_versions() -> dict[str, str]:
    """The versions of WeasyPrint and Pango, under their keys in the attachment that describes the presentation."""
    return {"renderer": renderer().__version__, "pango": text_layout_version()}


def _attachments(result: Result, options: ReportOptions) -> dict[str, _Attachment]:
    """In the order of the names, as ISO 32000-1, 7.9.6 demands."""
    presentation = {
        "format": 1, "kind": "presentation", "units": options.units or result.spec.units, "paper": options.paper,
        "own_templates": options.templates is not None, **layout_versions(),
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
    return dict(sorted(files.items()))


def _finish_attachments(_document: Any, pdf: Any) -> None:
    """Give each attachment a media type that is the same on every machine, and list it once."""
    pdf.catalog["AF"][:] = dict.fromkeys(pdf.catalog["AF"])
    for entry in pdf.objects:
        if isinstance(entry, dict) and entry.get("Type") == "/Filespec":
            media_type = _MEDIA_TYPES.get(PurePosixPath(entry["UF"].string).suffix.lower(), "application/octet-stream")
            stream = pdf.objects[int(entry["EF"]["F"].split()[0])]
            stream.extra["Subtype"] = "/" + media_type.replace("/", "#2f")


def render_pdf(result: Result, options: ReportOptions | None = None) -> Pdf:
    """The same result and options give the same bytes."""
    options = options or ReportOptions()
    attached = tuple(_attachments(result, options).items())
    html = render_html(result, options, for_pdf=True)
    return draw_pdf(html, attached, date=result.audit.date, own_templates=options.templates is not None)


def draw_pdf(html: str, attached: tuple[tuple[str, _Attachment], ...], *, date: str, own_templates: bool) -> Pdf:
    """Lay out the pages, which is nearly all the time that a report takes. The arguments alone decide the bytes."""
    weasyprint = renderer()
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"})
    day = datetime.datetime.fromisoformat(date)
    attachments = [
        weasyprint.Attachment(
            file_obj=io.BytesIO(data), name=name, description=about, created=day, modified=day, relationship=relation
        )
        for name, (data, about, relation) in attached
    ]
    files = font_files(html, own_templates=own_templates)
    with only_fonts(files) as fonts, _warnings() as warnings:
        content = weasyprint.HTML(string=html, url_fetcher=fetcher).write_pdf(
            pdf_variant="pdf/a-3b",
            attachments=attachments,
            font_config=fonts,
            finisher=_finish_attachments,
            pdf_identifier=hashlib.sha256(html.encode()).hexdigest()[:32].encode(),
        )
    return Pdf(content, list(dict.fromkeys(warnings)))
