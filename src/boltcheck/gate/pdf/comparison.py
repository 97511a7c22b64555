"""Comparing a PDF with a fresh one, object by object. Whatever is not named here as harmless must be equal."""

import math
from collections.abc import Iterator, Mapping
from typing import Any
from xml.etree import ElementTree

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject

from boltcheck.gate.pdf.additions import SIGNING_KEYS, annotations, is_signature
from boltcheck.gate.pdf.drawing import same_drawing, same_font

_REWRITTEN_DETAILS = {"/Producer", "/ModDate"}  # by every program that signs or saves
_ENCODING_KEYS = {"/Length", "/Length1", "/Filter", "/Params"}
_PLAIN_FILTERS = (None, "/FlateDecode", ["/FlateDecode"])
_MEASURE_TOLERANCE = {"/Rect": 0.1, "/BBox": 0.1, "/Dest": 0.1, "/Dests": 0.1, "/W": 1, "/Ascent": 2, "/Descent": 2}
_PARTS = {"/Names": "attachments or link targets", "/AF": "attachments", "/Outlines": "bookmarks", "/Pages": "pages"}
_DUBLIN_CORE = "{http://purl.org/dc/elements/1.1/}"


def pdf_differences(reader: PdfReader, fresh: PdfReader, substitutes: Mapping[bytes, bytes]) -> Iterator[str]:
    """Where `reader` shows something else. `substitutes` gives, for an attachment of `fresh`, what stands for it."""
    if len(reader.pages) != len(fresh.pages):
        yield f"there are {len(reader.pages)} pages, but the attached result gives {len(fresh.pages)}"
        return
    comparison = _Comparison(reader, fresh, substitutes)
    for number, (page, expected) in enumerate(zip(reader.pages, fresh.pages, strict=True), start=1):
        if not comparison.same(_without(page, {"/Annots"}), _without(expected, {"/Annots"})):
            yield f"page {number} does not draw what the attached result gives"
        links = [_without(note, {"/P"}) for note in annotations(page) if not is_signature(note)]
        if not comparison.same(links, [_without(note, {"/P"}) for note in annotations(expected)]):
            yield f"the links on page {number} are not those that the attached result gives"
    root, expected_root = (_without(each.root_object, {*SIGNING_KEYS, "/Metadata"}) for each in (reader, fresh))
    for key in sorted(root.keys() | expected_root.keys()):
        if not comparison.same(root.get(key), expected_root.get(key)):
            yield f"the document's {_PARTS.get(key, f'settings ({key})')} are not those that the attached result gives"
    if not comparison.same(_details(reader), _details(fresh)):
        yield "the document's title, author or date is not what the attached result gives"


def _without(entry: Any, keys: set[str]) -> dict[str, Any]:
    return {key: value for key, value in dict.items(entry) if key not in keys}


def _details(reader: PdfReader) -> list[Any]:
    """What a viewer shows in its title bar and under Properties. A PDF holds it twice."""
    root: Any = reader.root_object
    described = ElementTree.fromstring(root["/Metadata"].get_data()).iter() if "/Metadata" in root else ()
    texts = []
    for element in described:
        if element.tag.startswith(_DUBLIN_CORE) and not element.tag.endswith("}format"):
            texts.append([element.tag, " ".join("".join(element.itertext()).split())])
        texts += [[key, value] for key, value in element.items() if key.startswith(_DUBLIN_CORE)]
    return [_without(reader.metadata or {}, _REWRITTEN_DETAILS), sorted(texts)]


def _glyphs_of(widths: list[Any]) -> Iterator[int]:
    """The glyphs that a font's table of widths names: each first glyph is followed by the widths of a run."""
    for first, run in zip(widths[::2], widths[1::2], strict=True):
        yield from range(first, first + len(run))


class _Comparison:
    def __init__(self, reader: PdfReader, fresh: PdfReader, substitutes: Mapping[bytes, bytes]) -> None:
        self.substitutes = substitutes
        self.page_numbers, self.expected_page_numbers = (
            {page.indirect_reference.idnum: at for at, page in enumerate(each.pages) if page.indirect_reference}
            for each in (reader, fresh)
        )
        self.compared: set[tuple[int, int]] = set()
        self.glyphs: dict[int, set[int]] = {}  # by the number of the fresh font file

    def same(self, given: Any, expected: Any) -> bool:
        """What several pages share, such as a font, is compared only the first time."""
        waiting, is_same = [(given, expected, "", 1e-4)], True
        while waiting:
            given, expected, key, tolerance = waiting.pop()
            if isinstance(expected, IndirectObject) and expected.idnum in self.expected_page_numbers:
                number = self.page_numbers.get(given.idnum) if isinstance(given, IndirectObject) else None
                is_same &= number == self.expected_page_numbers[expected.idnum]
                continue
            if isinstance(given, IndirectObject) and isinstance(expected, IndirectObject):
                if (given.idnum, expected.idnum) in self.compared:
                    continue
                self.compared.add((given.idnum, expected.idnum))
            given, expected = (x.get_object() if isinstance(x, IndirectObject) else x for x in (given, expected))
            if isinstance(expected, StreamObject) or isinstance(given, StreamObject):
                if not self.same_stream(given, expected, key):
                    is_same = False
                    continue
                given, expected = _without(given, _ENCODING_KEYS), _without(expected, _ENCODING_KEYS)
            if isinstance(expected, dict) and isinstance(given, dict) and given.keys() == expected.keys():
                self.note_glyphs(expected)
                waiting += [
                    (dict.get(given, name), value, name, _MEASURE_TOLERANCE.get(name, tolerance))
                    for name, value in dict.items(expected)
                ]
            elif isinstance(expected, list) and isinstance(given, list) and len(given) == len(expected):
                waiting += [(*pair, key, tolerance) for pair in zip(given, expected, strict=True)]
            elif isinstance(expected, int | float) and isinstance(given, int | float):
                # In a link's border, /W is a width that must stay zero.
                is_same &= math.isclose(given, expected, abs_tol=tolerance if expected else 1e-4)
            else:
                is_same &= not isinstance(expected, dict | list) and _same_word(given, expected)
        return is_same

    def note_glyphs(self, entry: Any) -> None:
        if entry.get("/Subtype") == "/CIDFontType2":
            file = entry["/FontDescriptor"].raw_get("/FontFile2")
            self.glyphs.setdefault(file.idnum, {0}).update(_glyphs_of(entry["/W"]))

    def same_stream(self, given: Any, expected: Any, key: str) -> bool:
        if not (isinstance(given, StreamObject) and isinstance(expected, StreamObject)):
            return False
        if given.get("/Filter") == expected.get("/Filter"):
            if given._data == expected._data and expected.get("/Type") != "/EmbeddedFile":  # spares unpacking a logo
                return True
        elif given.get("/Filter") not in _PLAIN_FILTERS:
            return False
        data, expected_data = given.get_data(), expected.get_data()
        if expected.get("/Type") == "/EmbeddedFile":
            return data == self.substitutes.get(expected_data, expected_data)
        if data == expected_data:
            return True
        if key == "/FontFile2" and expected.indirect_reference:
            return same_font(data, expected_data, self.glyphs[expected.indirect_reference.idnum])
        return (key == "/Contents" or expected.get("/Subtype") == "/Form") and same_drawing(data, expected_data)


def _same_word(given: Any, expected: Any) -> bool:
    """The name /Form and the string (/Form) are equal in Python, but not to a viewer."""
    return type(given) is type(expected) and bool(given == expected or repr(given) == repr(expected) == "NullObject")
