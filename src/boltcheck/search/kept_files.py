"""The data files of a spec that is checked many times: read once, and scaled when a factor on the loads is tried."""

from collections.abc import Callable, Mapping
from dataclasses import field, replace
from functools import partial

from boltcheck.classes import mutable
from boltcheck.readers import tables
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.documents import Location
from boltcheck.readers.files import MEGABYTE, FetchedFile, Files, tidy_name
from boltcheck.readers.tables.table import NumberColumn

MOST_KEPT_BYTES = 1000 * MEGABYTE  # files past this are read again for each check


class KeptFiles(Files):
    """Other files, each fetched once. `asked_for` has every name and pattern that the spec has used."""

    def __init__(self, files: Files) -> None:
        super().__init__()
        self.records = files.records
        self.asked_for: set[str] = set()
        self.tables: dict[str, tables.InputTable] = {}
        self._files = files
        self._contents: dict[str, FetchedFile] = {}
        self._matches: dict[str, list[str]] = {}
        self._room = MOST_KEPT_BYTES

    @property
    def has_room(self) -> bool:
        """Whether the files so far leave memory for their tables too."""
        return self._room > MOST_KEPT_BYTES / 2

    def fetch(self, name: str, limit: int) -> FetchedFile:
        """The file, which is fetched only the first time."""
        self.asked_for.add(tidy_name(name))
        if name in self._contents:
            return self._contents[name]
        fetched = self._files.fetch(name, limit)
        if len(fetched.data) <= self._room:
            self._contents[name] = fetched
            self._room -= len(fetched.data)
        return fetched

    def record(self, fetched: FetchedFile) -> None:
        """The other files keep the record."""
        self._files.record(fetched)

    def _read(self, name: str, limit: int) -> bytes:
        return self.fetch(name, limit).data

    def _matching(self, pattern: str) -> list[str]:
        self.asked_for.add(pattern)
        if pattern not in self._matches:
            self._matches[pattern] = self._files.matching(pattern)
        return self._matches[pattern]

    def shown(self, name: str) -> str:
        """The file's name, as a message gives it."""
        return self._files.shown(name)

    def exists(self, name: str) -> bool:
        """Whether there is a file of this name."""
        return self._files.exists(name)


@mutable
class TrialSpec(SpecAtHand):
    """A spec whose tables are parsed once, and whose loads in tables are multiplied by the factor for their place."""

    files: KeptFiles
    table_factors: Mapping[Location, float] = field(default_factory=dict)

    def read_table(self, source: tables.TableSource, layout: tables.Layout, place: Place) -> tables.InputTable:
        """The table, parsed once, with its loads multiplied by this trial's factor."""
        read = partial(tables.read_table, source, layout, self.files, self.document, place.at)
        table = self.parsed(repr((source, layout, place.at)), read)
        self.note(table, source.file, place)
        return table

    def parsed(self, key: str, parse: Callable[[], tables.InputTable]) -> tables.InputTable:
        """The table that is kept under this key, or else the one that `parse` gives."""
        table = self.files.tables.get(key) or parse()
        if self.files.has_room:
            self.files.tables[key] = table
        return replace(table)

    def note(self, table: tables.InputTable, file: str | None, place: Place) -> None:
        """Every table comes through here before it is used, however it was read."""
        super().note(table, file, place)
        if (factor := self.table_factors.get(place.at, 1)) != 1:
            table.numbers = {name: _scaled(column, factor) for name, column in table.numbers.items()}


def _scaled(column: NumberColumn, factor: float) -> NumberColumn:
    """Counts, shares and times are no loads, and stay as they are."""
    if not (column.dimension.force or column.dimension.temperature):
        return column
    lower_edges = None if column.lower_edges is None else column.lower_edges * factor
    return replace(column, values=column.values * factor, lower_edges=lower_edges)
