"""The one table reader: text, workbooks, arrays and inline tables, as programs export them and people save them.

`search` finds the table from its body, `plan` says what to do with each column, `triage` sorts the lines,
`body` gathers the data, and `finishing` converts it and gives the account.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from boltcheck.problems import Problems, quoted, suggest
from boltcheck.readers.documents import Document, Location
from boltcheck.readers.files import FileError, Files
from boltcheck.readers.tables.inline import read_inline
from boltcheck.readers.tables.layout import MAX_BYTES, ExpectedColumn, Layout
from boltcheck.readers.tables.options import FlagSource, TableSource
from boltcheck.readers.tables.reader import TableReader
from boltcheck.readers.tables.recent import read_or_recall
from boltcheck.readers.tables.table import InputTable

__all__ = [
    "MAX_BYTES",
    "ExpectedColumn",
    "FlagSource",
    "InputTable",
    "Layout",
    "TableReader",
    "TableSource",
    "locating_file_errors",
    "parse_table",
    "read_inline",
    "read_table",
    "reader_for",
]


def reader_for(source: TableSource, layout: Layout, document: Document, at: Location) -> TableReader:
    """The reader for the options that the spec gives at `at`. Raises InputError if they name an unknown quantity."""
    known = [column.name for column in layout.columns]
    Problems(
        document.problem((*at, key, name), f"{quoted(name)} is not a column of this table; {suggest(name, known)}")
        for key, names in (("columns", source.columns), ("units", source.units))
        for name in names
        if name not in known
    ).raise_any()
    return TableReader(source, layout)


@contextmanager
def locating_file_errors(document: Document, at: Location) -> Iterator[None]:
    """A file that cannot be had meanwhile is a problem of the table that the spec describes at `at`."""
    try:
        yield
    except FileError as error:
        raise document.refusal((*at, "file"), str(error)) from None


def read_table(
    source: TableSource, layout: Layout, files: Files, document: Document, at: Location, file: str | None = None
) -> InputTable:
    """The table that the spec describes at `at`; or `file`, read with the options given there."""
    reader = reader_for(source, layout, document, at)
    file = file or source.file
    if file is None:
        return read_inline(document, at, reader)
    with locating_file_errors(document, at):
        data = files.read(file, MAX_BYTES)
    return read_or_recall(reader, data, files.shown(file))


def parse_table(data: bytes, name: str, source: TableSource, layout: Layout) -> InputTable:
    """The table in a file's bytes."""
    return TableReader(source, layout).read(data, name)
