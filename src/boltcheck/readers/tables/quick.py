"""Parsing long stretches of plain rows with pyarrow. Whatever it cannot take whole is read row by row instead."""

import re
from functools import cache
from typing import Any

import numpy as np

from boltcheck.readers.tables.body import Block, Body
from boltcheck.readers.tables.cells import Row, is_comment, sort_of
from boltcheck.readers.tables.clocks import ISO_WITHOUT_ZONE
from boltcheck.readers.tables.row_words import statistic_named
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES
from boltcheck.readers.tables.table import Labels

_SPACE, _TAB, _RETURN, _NEWLINE = b" \t\r\n"
_FORTRAN_EXPONENT = re.compile(r"\d[dD][-+]\d")
_LARGE_BLOCK = 24_000_000  # bytes; glibc learns nothing from one above 32 MB
_D_TO_E = bytes.maketrans(b"dD", b"eE")


@cache
def _keep_freed_memory() -> None:
    """Once it has seen a large block freed, the C library keeps smaller ones for reuse.

    Otherwise it returns the memory of each file to the system, and fetching it again takes a fifth of the time.
    """
    np.empty(_LARGE_BLOCK, np.uint8)


class QuickReader:
    """Adds stretches of a file to a body. `sample` is one of its rows of data."""

    def __init__(self, body: Body, codec: str, sample: Row) -> None:
        import pyarrow

        _keep_freed_memory()
        self.body, self.codec = body, codec
        plan = body.plan
        self.is_spaced = plan.separator in (SPACES, WIDE_SPACES)
        label, number = pyarrow.dictionary(pyarrow.int32(), pyarrow.binary()), pyarrow.float64()
        self.types: dict[int, Any] = dict.fromkeys([*body.labels, *(each.index for each, _ in plan.where)], label)
        self.types |= dict.fromkeys(body.values, number)
        clocks = [match.index for match in plan.clocks] + [0] * (plan.sorts[0] == "clock")
        for index in clocks:
            is_iso = ISO_WITHOUT_ZONE.fullmatch(str(sample.cell(index)))
            self.types.setdefault(index, pyarrow.timestamp("ns") if is_iso else label)
        # The first column is always parsed, since it tells a comment or a total from data.
        self.types.setdefault(0, number if plan.sorts[0] == "number" else label)
        self.width = len(sample.cells)  # with any empty cells at the end
        has_labels = any(kind == label for kind in self.types.values())
        self.has_fortran_exponents = not has_labels and bool(_FORTRAN_EXPONENT.search(sample.text))

    def add(self, text: memoryview, line: int, *, has_quotes: bool) -> int:
        """Returns the number of lines taken: all of them, or none."""
        if self.has_fortran_exponents:
            text = memoryview(bytes(text).translate(_D_TO_E))
        mark = self._decimal_mark(text)
        table = self._parse(text, mark) if mark else None
        if table is None or (has_quotes and table.num_rows != _count_lines(text)):  # a quoted cell may span lines
            return 0
        block = self._block(table, line)
        return block.length if self._holds_only_data(block) and self.body.add_block(block) else 0

    def _decimal_mark(self, text: memoryview) -> str | None:
        reader = self.body.reader
        if reader.mark:
            return reader.mark if reader.mark != reader.separator else None
        signs = [sign for sign in ".," if sign != reader.separator and sign.encode() in bytes(text)]
        if not signs:
            return "."
        is_count = any(match.wanted.kind == "count" for match in self.body.plan.numbers)
        mark = reader.usual_mark(signs[0], is_count=is_count)
        if mark:
            reader.guessed.add(mark)
        return mark

    def _parse(self, text: memoryview, mark: str) -> Any:
        import pyarrow
        from pyarrow import csv

        plan = self.body.plan
        beyond = range(plan.width, self.width)
        if max(self.types) >= self.width:
            self.types = {index: kind for index, kind in self.types.items() if index < self.width}
        types = {str(index): kind for index, kind in self.types.items()} | dict.fromkeys(
            map(str, beyond), pyarrow.null()
        )
        try:
            table = csv.read_csv(
                pyarrow.BufferReader(pyarrow.py_buffer(_single_spaced(text) if self.is_spaced else text)),
                csv.ReadOptions(
                    column_names=[str(index) for index in range(self.width)],
                    use_threads=False,
                    block_size=len(text) + 1,
                ),
                csv.ParseOptions(delimiter=SPACES if self.is_spaced else plan.separator, ignore_empty_lines=False),
                csv.ConvertOptions(
                    column_types=types, include_columns=list(types), null_values=[""], decimal_point=mark
                ),
                memory_pool=pyarrow.system_memory_pool(),  # its own pool is slow when several threads use it
            )
        except pyarrow.ArrowException:
            return None
        is_whole = all(table[str(index)].null_count == 0 for index in self.types)
        return table if is_whole and table[0].num_chunks == 1 else None

    def _block(self, table: Any, line: int) -> Block:
        import pyarrow

        numbers, labels, seconds = {}, {}, {}
        for index, kind in self.types.items():
            array = table[str(index)].chunk(0)
            # The buffers are read directly, because pyarrow's own conversion imports pandas if it is installed.
            if pyarrow.types.is_dictionary(kind):
                texts = [text.decode(self.codec, "replace").strip() for text in array.dictionary.to_pylist()]
                labels[index] = Labels(texts, np.frombuffer(array.indices.buffers()[1], np.int32, len(array)))
            elif pyarrow.types.is_timestamp(kind):
                seconds[index] = np.frombuffer(array.buffers()[1], np.int64, len(array)) // 1000 / 1e6
            else:
                numbers[index] = np.frombuffer(array.buffers()[1], np.float64, len(array))
        for index in self.body.labels.keys() - labels.keys():  # last names with no data under them
            labels[index] = Labels([""], np.zeros(table.num_rows, np.int32))
        return Block(line, table.num_rows, numbers, labels, seconds)

    def _holds_only_data(self, block: Block) -> bool:
        plan = self.body.plan
        if not all(index in block.numbers for index in self.body.values):
            return False
        if 0 not in block.labels:
            return True
        for text in block.labels[0].texts:
            if text[:1].isdigit() or not text:
                continue
            is_misplaced = not plan.starts_with_label and sort_of(text) == "text"
            if is_misplaced or statistic_named(text) or text.endswith((":", "=")) or is_comment(Row(0, [text])):
                return False
        return True


def _count_lines(text: memoryview) -> int:
    return int(np.count_nonzero(np.frombuffer(text, np.uint8)[:-1] == _NEWLINE)) + 1


def _single_spaced(text: memoryview) -> Any:
    """The lines with one space between cells, and none at their ends."""
    signs = np.frombuffer(text, np.uint8)
    is_gap = (signs == _SPACE) | (signs == _TAB) | (signs == _RETURN)
    # Of each gap only the last sign stays, and only if a cell follows it.
    signs = np.where(is_gap, _SPACE, signs)[~(is_gap & np.append(is_gap[1:] | (signs[1:] == _NEWLINE), True))]
    is_indent = (signs == _SPACE) & np.append(True, signs[:-1] == _NEWLINE)
    return signs[~is_indent]
