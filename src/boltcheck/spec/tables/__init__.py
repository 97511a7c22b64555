"""The one table reader: text, workbooks, arrays and inline tables, as people save them."""

from boltcheck.problems import Problems, quoted, refusal, suggest
from boltcheck.spec.documents import Document, Location
from boltcheck.spec.files import FileError, Files
from boltcheck.spec.tables.arrays import read_array
from boltcheck.spec.tables.delimited import read_delimited
from boltcheck.spec.tables.headers import Matcher
from boltcheck.spec.tables.inline import read_inline
from boltcheck.spec.tables.layout import MAX_BYTES, Layout, Table, TableSource, Wanted

__all__ = ["MAX_BYTES", "Layout", "Table", "TableSource", "Wanted", "parse_table", "read_table"]


def read_table(
    source: TableSource, layout: Layout, files: Files, document: Document, at: Location, file: str | None = None
) -> Table:
    """The table that the spec describes at `at`; or `file`, read with the options given there."""
    known = [column.name for column in layout.columns]
    Problems(
        document.problem((*at, key, name), f"{quoted(name)} is not a column of this table; {suggest(name, known)}")
        for key, names in (("columns", source.columns), ("units", source.units))
        for name in names
        if name not in known
    ).raise_any()
    file = file or source.file
    if file is None:
        return read_inline(document, at, Matcher(layout, source, document.name))
    try:
        data = files.read(file, MAX_BYTES)
    except FileError as error:
        raise document.refusal((*at, "file"), str(error)) from None
    return parse_table(data, files.shown(file), source, layout)


def parse_table(data: bytes, name: str, source: TableSource, layout: Layout) -> Table:
    """The content tells the format, whatever the file is called."""
    matcher = Matcher(layout, source, name)
    if data.startswith(b"PK\x03\x04"):
        from boltcheck.spec.tables.workbook import read_workbook

        return read_workbook(data, matcher)
    if data.startswith(b"\x93NUMPY") and layout.allows_npy:
        return read_array(data, matcher)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(name, None, "", "this is an old or password-protected workbook; save it as plain xlsx or CSV")
    if not data or data.isspace():
        raise refusal(name, 1, "", "the file is empty; fill it")
    if source.sheet:
        raise refusal(name, None, "sheet", "this file is not a workbook; remove `sheet`")
    return read_delimited(data, matcher)
