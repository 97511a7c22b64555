"""The spec that is being checked, as methods may see it: its files, and the places of its fields."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import field
from typing import Any

from boltcheck.classes import immutable, mutable
from boltcheck.problems import InputError
from boltcheck.readers import tables
from boltcheck.readers.documents import Document, Location
from boltcheck.readers.files import Files

Progress = Callable[[Sequence[Any], str], Iterable[Any]]


def no_progress(items: Sequence[Any], _label: str) -> Iterable[Any]:
    """Show no progress."""
    return items


@immutable
class Place:
    """Where a field stands in the spec."""

    document: Document
    at: Location

    def below(self, *keys: str) -> "Place":
        """The place of a field inside this one."""
        return Place(self.document, (*self.at, *keys))

    def refusal(self, message: str) -> InputError:
        """The error for bad input here."""
        return self.document.refusal(self.at, message)


@immutable
class UnusualInput:
    """A number outside the range that its input declares as usual."""

    field: str
    typed: str
    usual: str


@mutable
class SpecAtHand:
    """What packs call `spec`. It reads the files that the spec names, and keeps the account of how they were read."""

    document: Document
    files: Files
    progress: Progress = no_progress
    unusual_inputs: list[UnusualInput] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)
    unused_columns: dict[str, str] = field(default_factory=dict)  # each header, and the first table that has it

    def read_table(self, source: tables.TableSource, layout: tables.Layout, place: Place) -> tables.InputTable:
        """The table that the spec describes at `place`. Raises InputError."""
        table = tables.read_table(source, layout, self.files, self.document, place.at)
        self.note(table, source.file, place)
        return table

    def parsed(self, key: str, parse: Callable[[], tables.InputTable]) -> tables.InputTable:
        """The table that `parse` gives. A search, which checks one spec many times, keeps it under its key."""
        return parse()

    def note(self, table: tables.InputTable, file: str | None, place: Place) -> None:
        """Keep the account of how a table was read. One with no `file` is written in the spec."""
        name = file or f"Line {self.document.line(place.at)}"
        self.readings.append(f"{name}: {table.description}.")
        for header in table.unused:
            self.unused_columns.setdefault(header, name)

    def states(self, field: str) -> bool:
        """Whether the spec has a value for this field, such as `nut.type`."""
        return self.document.typed(tuple(field.split("."))) is not None
