"""From a file's bytes to a table. The content tells the format, whatever the file is called.

What a small text file does not need is imported where it is used, which keeps a cold check short.
"""

from collections.abc import Callable, Sequence

from boltcheck.classes import immutable
from boltcheck.problems import InputError, refusal
from boltcheck.readers.tables.body import Body
from boltcheck.readers.tables.cells import Row
from boltcheck.readers.tables.delimited import SEPARATOR_NAMES, BodyReader, KnownLayout, TextFile, find_run
from boltcheck.readers.tables.finishing import finish
from boltcheck.readers.tables.layout import HEAD_ROWS, MAX_MATRIX_BYTES, Layout
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.matrix_shape import refuse_matrix
from boltcheck.readers.tables.numbers import MarkFoundLate, NumberReader
from boltcheck.readers.tables.options import TableSource
from boltcheck.readers.tables.plan import Plan, make_plan
from boltcheck.readers.tables.runs import Run
from boltcheck.readers.tables.search import candidates_in, choose_run
from boltcheck.readers.tables.splitting import split_lines
from boltcheck.readers.tables.table import InputTable, pointing_to_inspect
from boltcheck.readers.tables.triage import Triage

LIBRARY_BYTES = 60_000  # of text in all; less is read row by row sooner than the library is loaded
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NPY_MARK = b"\x93NUMPY"


@immutable
class Located:
    """Where the table is in a file, and how to get at its rows."""

    run: Run
    how: str  # the kind of file
    gather: Callable[[Plan, NumberReader], Body]
    all_rows: Callable[[], Sequence[Row]]
    is_workbook: bool = False


class TableReader:
    """Reads files with one set of options, and works the layout out only once for those that share it.

    Several threads may use it at once.
    """

    def __init__(self, source: TableSource, layout: Layout) -> None:
        self.source = source
        self.layout = layout
        self._known: KnownLayout | None = None
        self._text_bytes = 0

    def read(self, data: bytes, name: str) -> InputTable:
        """Raises InputError."""
        try:
            return self._read(data, Matcher(self.layout, self.source, name))
        except InputError as error:
            raise pointing_to_inspect(error, self.source) from None

    def read_rows(self, rows: list[Row], name: str, how: str) -> InputTable:
        """The same for cells that need no file's format."""
        matcher = Matcher(self.layout, self.source, name)
        return self._table(locate_rows(rows, matcher, how), matcher)

    def locate(self, data: bytes, matcher: Matcher) -> Located:
        """Find the table without reading its body."""
        if data.startswith(_WORKBOOK_MARKS):
            from boltcheck.readers.tables.workbook import choose_sheet

            name, rows = choose_sheet(data, matcher)
            return locate_rows(rows, matcher, f"workbook, sheet {name}", is_workbook=True)
        if data.startswith(_NPY_MARK) and self.layout.allows_npy:
            from boltcheck.readers.tables.arrays import array_rows, read_array

            run = locate_rows(array_rows(data, matcher.file), matcher, "").run
            return Located(run, "numpy array", lambda plan, reader: read_array(data, plan, reader, matcher.file), list)
        return self._locate_text(self._text_of(data, matcher.file), matcher)

    def _text_of(self, data: bytes, name: str) -> TextFile:
        if not data or data.isspace():
            raise refusal(name, 1, "", "the file is empty; fill it")
        if self.source.sheet:
            raise refusal(name, None, "sheet", f"this file is not a workbook; remove {self.source.hint('sheet')}")
        self._text_bytes += len(data)
        return TextFile(data, name, self.source.last_row)

    def _locate_text(self, text: TextFile, matcher: Matcher) -> Located:
        run = find_run(text, matcher)
        separator = run.separator
        assert separator is not None

        def all_rows() -> list[Row]:
            if len(text.data) > MAX_MATRIX_BYTES:
                raise refusal(
                    text.name, None, "matrix", f"a matrix may have {MAX_MATRIX_BYTES:,} bytes; use fewer bins"
                )
            return split_lines(text.lines(0, len(text.data)), first_line=1, separator=separator, file=text.name)

        return Located(run, _kind_of_text(text, separator), self._gatherer(text, run.first_line), all_rows)

    def _gatherer(self, text: TextFile, first_line: int) -> Callable[[Plan, NumberReader], Body]:
        is_large = self._text_bytes > LIBRARY_BYTES
        return lambda plan, reader: BodyReader(text, plan, reader, is_worth_library=is_large).read(first_line)

    def _read(self, data: bytes, matcher: Matcher) -> InputTable:
        if data.startswith((*_WORKBOOK_MARKS, _NPY_MARK)) or self.source.matrix:
            return self._table(self.locate(data, matcher), matcher)
        text, known = self._text_of(data, matcher.file), self._known
        if known and known.fits(text):
            body = gather_body(known.plan, self._gatherer(text, len(known.top) + 1))
            return finish(body, _kind_of_text(text, known.plan.separator))
        located = self._locate_text(text, matcher)
        plan = self._plan(located, matcher)
        table = finish(gather_body(plan, located.gather), located.how)
        self._known = KnownLayout.of(text, plan, located.run.first_line)
        return table

    def _plan(self, located: Located, matcher: Matcher) -> Plan:
        if self.layout.allows_matrix:
            refuse_matrix(located.run, matcher)
        return make_plan(located.run, matcher)

    def _table(self, located: Located, matcher: Matcher) -> InputTable:
        if self.source.matrix:
            if not self.layout.allows_matrix:
                message = f"only a histogram can be a matrix; remove {self.source.hint('matrix')}"
                raise refusal(matcher.file, None, "matrix", message)
            from boltcheck.readers.tables.matrix import MatrixReader

            return MatrixReader(located.run, located.all_rows(), matcher).table(located.how)
        body = gather_body(self._plan(located, matcher), located.gather)
        return finish(body, located.how, is_workbook=located.is_workbook)


def _kind_of_text(text: TextFile, separator: str | None) -> str:
    return f"{text.encoding} text, {SEPARATOR_NAMES[separator or '']}"


def gather_body(plan: Plan, gather: Callable[[Plan, NumberReader], Body]) -> Body:
    """Read the rows; and again, if the decimal mark shows only after some were read without it."""
    reader = NumberReader(plan.source, plan.separator)
    try:
        return gather(plan, reader)
    except MarkFoundLate:
        return gather(plan, NumberReader(plan.source, plan.separator, reader.mark))


def locate_rows(rows: list[Row], matcher: Matcher, how: str, *, is_workbook: bool = False) -> Located:
    """Find the table among cells that are already cut, as a workbook's are."""
    source = matcher.source
    rows = [row for row in rows if not source.last_row or row.line <= source.last_row]
    reach = (source.first_row or source.header_row or 0) + HEAD_ROWS
    head = [row for at, row in enumerate(rows) if row.line <= reach or at < HEAD_ROWS]

    def gather(plan: Plan, reader: NumberReader) -> Body:
        triage = Triage(Body(plan, reader, file=matcher.file, capacity=len(rows)))
        triage.feed(row for row in rows if row.line >= plan.start)
        triage.finish()
        return triage.body

    run = choose_run(candidates_in(head, None, matcher), head, matcher)
    return Located(run, how, gather, lambda: rows, is_workbook)
