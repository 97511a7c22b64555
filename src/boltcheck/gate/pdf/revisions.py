"""Reading a PDF so strictly that every viewer must show the same pages as are compared here.

Viewers fix a faulty file each in their own way. A second, unlisted copy of a page could be what one of them shows.
"""

import io
import re
from collections.abc import Iterator
from typing import Any

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject, read_object

MAX_REVISIONS = 30
_HIDDEN = "the file holds hidden parts, which another viewer might show"
_END = re.compile(rb"startxref\s++(\d{1,12})\s++%%EOF")
_GAP = rb"(?:[\s\0]|%[^\r\n]{0,200}+){1,200}+"
_OBJECT = re.compile(rb"(?<!\d)(\d{1,10})" + _GAP + rb"(\d{1,10})" + _GAP + rb"obj")


class IrregularPdf(ValueError):
    """The file is not built as boltcheck and a signing program build one."""


def revisions(content: bytes) -> Iterator[PdfReader]:
    """The file as first written, and after each later addition such as a signature."""
    ends = list(_END.finditer(content))
    if not ends or content[ends[-1].end() :].strip():
        raise IrregularPdf("something was added after the end of the file")
    if len(ends) > MAX_REVISIONS:
        raise IrregularPdf(f"the file was added to more than {MAX_REVISIONS} times")
    start, earlier_index = 0, None
    for end in ends:
        reader, index = PdfReader(io.BytesIO(content[: end.end()]), strict=True), int(end[1])
        if reader.is_encrypted:
            raise IrregularPdf("the file was encrypted")
        written = _objects_written(reader, content, start, end.end())
        used = _numbers_in_use(reader)
        if any(number not in used and _can_show(entry) for number, entry in written.items()):
            raise IrregularPdf(_HIDDEN)
        trailer, entries = _index(reader, content[index : end.start()])
        listed = sorted(number for number, is_in_use in entries if is_in_use)
        if (
            not start <= index < end.start()
            or listed != sorted(written)
            or any(number in used for number, is_in_use in entries if not is_in_use)
            or trailer["/Size"] <= max(used)
            or trailer.get("/Prev") != earlier_index
            or "/XRefStm" in trailer
            or "/Root" not in trailer
        ):
            raise IrregularPdf("the file's index was edited, so that another viewer might show other pages")
        yield reader
        start, earlier_index = end.end(), index


def _objects_written(reader: PdfReader, content: bytes, start: int, end: int) -> dict[int, Any]:
    """The objects in this part of the file, by number. Each must be the one that the reader finds by that number."""
    headers = [(int(each[1]), int(each[2]), each.start()) for each in _OBJECT.finditer(content, start, end)]
    packed_in = {number: place[0] for number, place in reader.xref_objStm.items()}
    for number, generation, offset in headers:
        if generation or reader.xref.get(0, {}).get(number) != offset or number in packed_in:
            raise IrregularPdf(_HIDDEN)
    written: dict[int, Any] = {number: reader.get_object(number) for number, _, _ in headers}
    for number, entry in list(written.items()):
        if isinstance(entry, StreamObject) and entry.get("/Type") == "/ObjStm":
            packed = [int(word) for word in entry.get_data()[: entry.get("/First")].split()[::2]]
            if len(set(packed)) != len(packed) or any(packed_in.get(each) != number for each in packed):
                raise IrregularPdf(_HIDDEN)
            written |= {each: reader.get_object(each) for each in packed}
    # A linearized file names its first page a second time, and some viewers go by that.
    if any(isinstance(entry, dict) and "/Linearized" in entry for entry in written.values()):
        raise IrregularPdf(_HIDDEN)
    return written


def _can_show(entry: Any) -> bool:
    return isinstance(entry, list) or (isinstance(entry, dict) and entry.get("/Type") not in ("/XRef", "/ObjStm"))


def _index(reader: PdfReader, section: bytes) -> tuple[Any, list[tuple[int, bool]]]:
    """One revision's trailer, and each object that it lists with whether it is in use (ISO 32000-1, 7.5.4 and 7.5.8).

    pypdf passes over an entry that deletes an object, where a viewer would leave a part of the page out.
    """
    if header := _OBJECT.match(section):
        stream: Any = reader.get_object(int(header[1]))
        runs, (kind_size, *sizes) = stream.get("/Index", [0, stream["/Size"]]), stream["/W"]
        data, row = stream.get_data(), kind_size + sum(sizes)
        numbers = (n for first, count in zip(runs[::2], runs[1::2], strict=True) for n in range(first, first + count))
        kinds = [int.from_bytes(data[at : at + kind_size]) for at in range(0, len(data), row)]
        return stream, [(number, kind in (1, 2)) for number, kind in zip(numbers, kinds, strict=True)]
    table, _, trailer = section.removeprefix(b"xref").partition(b"trailer")
    entries, number = [], 0
    for words in filter(None, map(bytes.split, table.splitlines())):
        if len(words) == 2:
            number = int(words[0])
        else:
            entries.append((number, words[2] == b"n"))
            number += 1
    return read_object(io.BytesIO(trailer.lstrip()), reader), entries


def _numbers_in_use(reader: PdfReader) -> set[int]:
    used: set[int] = set()
    waiting: list[Any] = [dict.get(reader.trailer, key) for key in ("/Root", "/Info")]
    while waiting:
        entry = waiting.pop()
        if isinstance(entry, IndirectObject):
            if entry.idnum not in used:
                used.add(entry.idnum)
                waiting.append(entry.get_object())
        elif isinstance(entry, dict):
            waiting += dict.values(entry)
        elif isinstance(entry, list):
            waiting += entry
    return used
