"""TOML: tomllib gives the values, and a scan of the valid text gives their lines."""

import re
from typing import Any

from boltcheck.patterns import lazy_pattern
from boltcheck.readers.documents.tree import Document, Location

_TOKEN = lazy_pattern(
    r'''\#[^\n]*|"""(?:[^\\]|\\.)*?"{3,5}|\'\'\'.*?'{3,5}|"(?:[^"\\]|\\.)*+"|'[^']*'|[\[\]{}=,.\n]'''
    r"""|[^\s\[\]{}=,.\#"']+""",
    re.DOTALL,
)


def read_toml(text: str, document: Document) -> None:
    """Fill the document from TOML, with the line of each value."""
    import tomllib

    try:
        data = tomllib.loads(text, parse_float=str)
    except RecursionError:
        raise document.stop(1, "nested too many levels deep; check the brackets") from None
    except ValueError as error:
        place = re.search(r" \(at line (\d+), column \d+\)", str(error))
        cause = str(error).replace(place[0], "") if place else str(error)[:80]
        line = int(place[1]) if place else text.count("\n") + 1
        remedy = "a key is repeated; keep one" if re.search("overwrite|twice|Duplicate", cause) else (
            'put text and values with units in quotes, like "84 ksi"'
        )  # fmt: skip
        raise document.stop(line, f"not valid TOML: {cause}; {remedy}") from None
    _Scanner(text, document).scan()
    document.data = _as_text(data) or None


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    return str(value).lower() if isinstance(value, bool) else str(value)


class _Scanner:
    def __init__(self, text: str, document: Document) -> None:
        self.document = document
        self.tokens: list[tuple[str, int]] = []
        line = 1
        for found in _TOKEN.finditer(text + "\n"):
            if not found[0].startswith("#"):
                self.tokens.append((found[0], line))
            line += found[0].count("\n")
        self.tokens.reverse()
        self.array_lengths: dict[Location, int] = {}
        self.opened: set[Location] = set()

    def take(self, *signs: str) -> bool:
        found = bool(self.tokens) and self.tokens[-1][0] in signs
        if found:
            self.tokens.pop()
        return found

    def scan(self) -> None:
        table: Location = ()
        while self.tokens:
            if self.take("["):
                table = self.header()
            elif not self.take("\n", "]"):
                self.pair(table)

    def header(self) -> Location:
        is_array, line = self.take("["), self.tokens[-1][1]
        location = self.key(())
        if is_array:
            self.array_lengths[location] = self.array_lengths.get(location, 0) + 1
            location = (*location, self.array_lengths[location] - 1)
            self.document.mark(location, line)
        return location

    def key(self, location: Location) -> Location:
        while True:
            word, line = self.tokens.pop()
            location = (*location, word.strip("\"'"))
            if location not in self.opened:
                self.opened.add(location)
                self.document.mark(location, line)
            if not self.take("."):
                return location
            if location in self.array_lengths:
                location = (*location, self.array_lengths[location] - 1)

    def pair(self, table: Location) -> None:
        location = self.key(table)
        self.take("=")
        self.value(location)

    def value(self, location: Location) -> None:
        if self.take("{"):
            while not self.take("}"):
                if not self.take(",", "\n"):
                    self.pair(location)
        elif self.take("["):
            index = 0
            while not self.take("]"):
                if not self.take(",", "\n"):
                    self.document.mark((*location, index), self.tokens[-1][1])
                    self.value((*location, index))
                    index += 1
        else:
            while self.tokens[-1][0] not in ("\n", ",", "]", "}"):
                self.tokens.pop()
