"""All that the page shows of a check, from one evaluation: the verdict, what blocks it and where, and the report."""

from typing import Any

from boltcheck.api import Policy, check_document
from boltcheck.outputs.overview import has_margin
from boltcheck.outputs.report.options import ReportOptions
from boltcheck.readers.documents import Document, dotted, parse_document
from boltcheck.readers.files import GivenFiles
from boltcheck.result import Check, Result
from boltcheck.result.status import MEANINGS
from boltcheck.result.wording import format_utilization

_MOST_FINDINGS = 100


def review(spec: bytes, name: str, files: dict[str, bytes], policy: Policy, options: ReportOptions) -> dict[str, Any]:
    """Raises InputError for bad input."""
    from boltcheck.outputs.report.html import render_html

    given = GivenFiles(files)
    result = check_document(spec, name, given, policy)
    document = parse_document(spec, name)
    read = {each for path in given.records for each in (path, path.rpartition("/")[2])}
    return {
        "verdict": result.verdict,
        "meaning": MEANINGS[result.verdict],
        "findings": [_finding(check, result, document) for check in result.blocking[:_MOST_FINDINGS]],
        "missing": _missing(result.blocking),
        "unused_files": [file for file in files if file not in read],
        "html": render_html(result, options),
    }


def _missing(checks: list[Check]) -> dict[str, list[str]]:
    """The titles of the checks that wait for each input."""
    titles: dict[str, dict[str, None]] = {}
    for check in checks:
        for name in check.missing:
            titles.setdefault(name, {})[check.title] = None
    return {name: list(waiting) for name, waiting in titles.items()}


def _finding(check: Check, result: Result, document: Document) -> dict[str, Any]:
    on_line = [at for at, line in document.lines.items() if line == check.line]
    # A check that points nowhere has line 1.
    field = dotted(min(on_line, key=len)) if on_line and check.line > 1 else ""
    is_measured = check.utilization is not None and has_margin(result, check)
    return {
        "id": check.id,
        "load": check.load,
        "status": check.status,
        "title": check.title,
        "utilization": format_utilization(check.utilization) if is_measured else "",
        "remark": check.remark,
        "remedy": check.remedy,
        "line": check.line,
        "field": field,
        "missing": list(check.missing),
    }
