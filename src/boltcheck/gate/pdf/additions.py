"""What no version of boltcheck puts in a report. Finding it needs no fresh drawing, so old reports are searched too."""

import re
from collections.abc import Iterator
from typing import Any

from pypdf import PageObject, PdfReader

from boltcheck.outputs.overview import LABELS
from boltcheck.result import Result

# What a signing program adds to the document. Of these only the form can draw, and it is looked at below.
SIGNING_KEYS = {"/AcroForm", "/DSS", "/Extensions", "/Perms", "/Version"}
_DOCUMENT_KEYS = {"/Type", "/Pages", "/Outlines", "/Lang", "/Names", "/OutputIntents", "/AF", "/Metadata"}
_PAGE_KEYS = {"/Type", "/Parent", "/Contents", "/Resources", "/Annots", "/MediaBox", "/TrimBox", "/BleedBox"}
_LINK_KEYS = {"/Type", "/Subtype", "/Rect", "/BS", "/Dest", "/A", "/F", "/P"}
_SIGNATURE_KEYS = {"/Type", "/Subtype", "/Rect", "/F", "/P", "/FT", "/T", "/TU", "/V", "/AP", "/DA", "/MK", "/Lock"}
_FORM_KEYS = {"/Fields", "/SigFlags", "/DA", "/DR"}
# The shipped templates' pages start by turning the axes over, and end with the page number.
_START_OF_PAGE = re.compile(rb"1 0 0 -1 0 [\d.]+ cm\s")
_END_OF_PAGE = re.compile(rb"TJ\s+ET(\s+Q)+\s*\Z")


def annotations(page: PageObject) -> list[Any]:
    """The annotations of a page."""
    return [note.get_object() for note in page.annotations or ()]


def is_signature(note: Any) -> bool:
    """Whether an annotation is a signature field."""
    return bool(note.get("/FT") == "/Sig" and note.get("/Subtype") == "/Widget")


def signature_fields(reader: PdfReader) -> list[Any]:
    """The signature fields of every page."""
    return [note for page in reader.pages for note in annotations(page) if is_signature(note)]


def additions(reader: PdfReader) -> Iterator[str]:
    """Notes, stamps, forms, scripts, layers and crops."""
    root: Any = reader.root_object
    signatures = signature_fields(reader)
    for key in sorted(root.keys() - _DOCUMENT_KEYS - (SIGNING_KEYS if signatures else set())):
        yield f"a form, script, layer or setting was added to the document ({key})"
    if signatures and not _holds_only(root.get("/AcroForm", {}), signatures):
        yield "the document's form holds more or less than its signatures"
    for number, page in enumerate(reader.pages, start=1):
        if keys := sorted(page.keys() - _PAGE_KEYS):
            yield f"page {number} was cropped, turned or given other settings ({', '.join(keys)})"
        for note in annotations(page):
            if is_signature(note):
                yield from _signature_faults(note, number)
            elif not _is_plain_link(note):
                yield f"a note, stamp or form field was laid over page {number}"


def _holds_only(form: Any, signatures: list[Any]) -> bool:
    form = form.get_object() if form else {}
    fields = [field.get_object() for field in form["/Fields"]] if "/Fields" in form else []
    return form.keys() <= _FORM_KEYS and sorted(map(id, fields)) == sorted(map(id, signatures))


def _is_plain_link(note: Any) -> bool:
    return bool(note.get("/Subtype") == "/Link" and note.keys() <= _LINK_KEYS and note.get("/BS") == {"/W": 0})


def _signature_faults(field: Any, page: int) -> Iterator[str]:
    if "/V" not in field or not {"/ByteRange", "/Contents"} <= field["/V"].keys():
        yield f"page {page} has a signature field that holds no signature"
    left, bottom, right, top = field["/Rect"]
    looks = [look.get_object() for look in field["/AP"].values()] if "/AP" in field else []
    draws = any(re.sub(rb"%[^\r\n]*", b"", look.get_data()).strip() for look in looks)
    if draws or left != right or bottom != top or not field.keys() <= _SIGNATURE_KEYS:
        yield f"a signature field draws on page {page}, and could hide a finding; only invisible signatures are allowed"


def overprints(reader: PdfReader, result: Result, *, has_logo: bool) -> Iterator[str]:
    """Plain signs that pages from the shipped templates were edited. Their absence proves nothing."""
    details: Any = reader.metadata or {}
    if details.get("/Creator") != f"boltcheck {result.audit.version}":
        yield "the pages were not made by the version that the attached result names"
    if not str(details.get("/Title")).endswith(f": {LABELS[result.verdict]}"):
        yield "the document's title does not give the attached result's verdict"
    for number, page in enumerate(reader.pages, start=1):
        contents: Any = page["/Contents"]
        drawing = b"" if isinstance(contents, list) else contents.get_data()
        if not (_START_OF_PAGE.match(drawing) and _END_OF_PAGE.search(drawing[-500:])):
            yield f"something was drawn over page {number}"
        elif page["/MediaBox"] != page.get("/TrimBox"):
            yield f"page {number} was cropped"
        else:
            text = "".join(page.extract_text().split())
            if not text.endswith(f"page{number}of{len(reader.pages)}"):
                yield f"page {number} does not end with its number; pages or text were added, moved or removed"
            if not result.passed and "NOTAPASS" not in text:
                yield f"page {number} does not give the attached result's verdict"
    if not has_logo and any(_has_picture(page) for page in reader.pages):
        yield "a picture was added to the pages"


def _has_picture(page: Any) -> bool:
    resources = page["/Resources"]
    drawn = resources["/XObject"].values() if "/XObject" in resources else ()
    return any(each.get_object().get("/Subtype") == "/Image" for each in drawn)
