"""JSON with lines and repeated keys, which the standard reader loses. Comments and trailing commas pass."""

import json
import re
from typing import Any

from boltcheck.patterns import lazy_pattern
from boltcheck.problems import InputError, quoted
from boltcheck.readers.documents.tree import Document, Location

_GAP = lazy_pattern(r"(?:\s+|//[^\n]*|/\*.*?\*/)*+", re.DOTALL)
_STRING = lazy_pattern(r'"(?:[^"\\\n]|\\.)*+"')
_WORD = lazy_pattern(r"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null")


def read_json(text: str, document: Document) -> None:
    """Fill the document from JSON, with the line of each value."""
    reader = _Reader(text, document)
    if reader.peek():
        document.data = reader.value(())
    if reader.peek():
        raise reader.expected("the end of the file")


class _Reader:
    def __init__(self, text: str, document: Document) -> None:
        self.text = text
        self.document = document
        self.position = 0
        self.line = 1

    def peek(self) -> str:
        if gap := _GAP.match(self.text, self.position):
            self.line += gap[0].count("\n")
            self.position = gap.end()
        return self.text[self.position : self.position + 1]

    def take(self, sign: str) -> bool:
        found = self.peek() == sign
        self.position += found
        return found

    def expected(self, what: str) -> InputError:
        found = self.text[self.position : self.position + 20].split("\n")[0]
        seen = quoted(found) if found else "the end of the file"
        return self.document.stop(
            self.line, f"not valid JSON: expected {what} but found {seen}; check the quotes and commas"
        )

    def value(self, location: Location) -> Any:
        if self.take("{"):
            return dict(self.entries(location, "}"))
        if self.take("["):
            return [item for _, item in self.entries(location, "]")]
        if word := _WORD.match(self.text, self.position):
            self.position = word.end()
            return None if word[0] == "null" else word[0]
        return self.string("a value")

    def entries(self, location: Location, closing: str) -> list[tuple[str | int, Any]]:
        entries: list[tuple[str | int, Any]] = []
        while not self.take(closing):
            key = self.string("a key in double quotes") if closing == "}" else len(entries)
            self.document.mark((*location, key), self.line)
            if closing == "}" and not self.take(":"):
                raise self.expected("a colon")
            entries.append((key, self.value((*location, key))))
            if not self.take(",") and self.peek() != closing:
                raise self.expected(f"a comma or {closing}")
        return entries

    def string(self, what: str) -> str:
        found = _STRING.match(self.text, self.position)
        if not found:
            raise self.expected(what)
        try:
            text: str = json.loads(found[0], strict=False)
            text.encode()  # half a surrogate pair could never be written out again
        except ValueError:
            raise self.expected("text with valid escapes (write \\\\ for a backslash)") from None
        self.position = found.end()
        return text
