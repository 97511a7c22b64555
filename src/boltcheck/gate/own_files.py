"""Telling boltcheck's own outputs from other files by their content."""

import csv
import io
import json
import os
import re
from pathlib import Path
from urllib.parse import unquote_to_bytes

from boltcheck.result.serial import dump_result, load_result

SUMMARY_HTML, SUMMARY_CSV = "summary.html", "summary.csv"

_HEAD_BYTES = 2000
_OWN_JSON = re.compile(rb'\{\s*"format":\s*1,\s*"kind":\s*"(result|results|error|fit)"')
_BEGINNINGS = {
    "sarif": re.compile(rb'\{"\$schema": "[^"]*sarif[^\n]*\n\{"tool": \{"driver": \{"name": "boltcheck"'),
    "junit": re.compile(rb'<\?xml [^>]*>\n<testsuites name="boltcheck"'),
    "report": re.compile(rb'<!DOCTYPE html>.*<meta name="generator" content="boltcheck ', re.DOTALL),
    "summary page": re.compile(rb"\s*<!DOCTYPE html>.*default-src 'none'.*<title>Submission: ", re.DOTALL),
    "summary table": re.compile(rb'\xef\xbb\xbf"file","id","revision","verdict","exit_code",'),
    "pdf": re.compile(rb"%PDF-"),
}
VERDICT_KINDS = ("result", "results", "error", "sarif", "junit")


def own_kind(path: Path | str) -> str:
    """Return which kind of output a file begins like, or "". Any PDF counts as the kind "pdf"."""
    if not os.path.isfile(path):
        return ""
    try:
        with open(path, "rb") as stream:
            head = stream.read(_HEAD_BYTES)
    except OSError:
        return ""
    if found := _OWN_JSON.match(head):
        return found[1].decode()
    return next((kind for kind, beginning in _BEGINNINGS.items() if beginning.match(head)), "")


def looks_untouched(path: Path) -> bool:
    """Say whether a file with no recorded hash is an output that no other program has saved or signed since."""
    kind = own_kind(path)
    if not kind or path.is_symlink():
        return False
    try:
        return _has_own_layout(kind, path.read_bytes())
    except Exception:  # each parser has errors of many kinds, and a file in doubt is the user's
        return False


def _has_own_layout(kind: str, data: bytes) -> bool:
    if kind == "result":
        # Some releases wrote 1e16 as 1e+16.
        return dump_result(load_result(data, "")).replace(b"e+", b"e") == data.replace(b"e+", b"e")
    if kind == "error":
        return json.dumps(json.loads(data), indent=1).encode() + b"\n" == data
    if kind == "summary table":
        rows, text = _rows(data), io.StringIO()
        csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
        return text.getvalue().encode("utf-8-sig") == data and len(set(map(len, rows))) == 1
    if kind == "pdf":
        return _is_untouched_report(data)
    return data.rstrip().endswith((b"</html>", b"</testsuites>", b"\n]}]}", b"\n]}"))


def _is_untouched_report(data: bytes) -> bool:
    from pypdf import PdfReader

    # A signature or a comment is appended as a second revision; a program that saves anew writes its own header.
    is_one_revision = data.count(b"%%EOF") == 1 and data.rstrip().endswith(b"%%EOF")
    if not is_one_revision or b"\n%\xf0\x9f\x96\xa4\n" not in data[:20]:
        return False
    about = PdfReader(io.BytesIO(data)).metadata
    return about is not None and (about.creator or "").startswith("boltcheck ")


def _rows(data: bytes) -> list[list[str]]:
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig", "replace"), newline="")))


def listed_in_summary(path: Path) -> list[str]:
    """Return the names of the results and reports that a summary leads to."""
    kind = own_kind(path)
    if kind == "summary page":
        return [os.fsdecode(unquote_to_bytes(link)) for link in re.findall(rb'href="\./([^"]+)"', path.read_bytes())]
    try:
        return [row[-1] for row in _rows(path.read_bytes())[1:] if row] if kind == "summary table" else []
    except csv.Error:
        return []
