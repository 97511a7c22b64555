"""Tables in numpy's .npy files."""

import io
import math

import numpy as np
from numpy.lib import format as npy

from boltcheck.problems import refusal
from boltcheck.readers.tables.body import Block, Body
from boltcheck.readers.tables.cells import Row, as_text
from boltcheck.readers.tables.layout import MAX_COLUMNS
from boltcheck.readers.tables.numbers import NumberReader
from boltcheck.readers.tables.plan import Plan
from boltcheck.readers.tables.table import Floats, Labels
from boltcheck.units.numbers import LARGEST

_HEAD = 20


def _columns(data: bytes, file: str) -> tuple[list[str], list[Floats]]:
    try:
        stream = io.BytesIO(data)
        read_header = npy.read_array_header_1_0 if npy.read_magic(stream) == (1, 0) else npy.read_array_header_2_0
        shape, is_fortran, dtype = read_header(stream)
        array = np.frombuffer(data, dtype, math.prod(shape), stream.tell())  # never unpickles
        array = array.reshape(shape, order="F" if is_fortran else "C")
    except Exception as error:  # the header is parsed as Python, with errors of many kinds
        raise refusal(file, None, "", f"not a readable array of numbers ({error}); save it again") from None
    names = list(dtype.names or ())
    if array.size == 0 or array.ndim not in (1, 2) or array.shape[1:] > (MAX_COLUMNS,):
        raise refusal(file, None, "", f"the array has the shape {shape}; save one row for each sample")
    columns = [array[name] for name in names] or list(array.reshape(len(array), -1).T)
    if any(column.dtype.kind not in "iuf" or column.ndim != 1 for column in columns):
        raise refusal(file, None, "", f"the array holds {dtype}; save real numbers")
    return names, columns


def array_rows(data: bytes, file: str) -> list[Row]:
    """The array's names, if it has any, on line 0, and its first rows from line 1."""
    names, columns = _columns(data, file)
    head = np.nan_to_num(np.stack([column[:_HEAD] for column in columns], axis=1).astype(float))
    rows = [Row(line, cells) for line, cells in enumerate(head.tolist(), start=1)]
    return [Row(0, names), *rows] if names else rows


def read_array(data: bytes, plan: Plan, reader: NumberReader, file: str) -> Body:
    """An array's rows count as its lines."""
    rows = slice(plan.start - 1, plan.source.last_row)
    columns = [column[rows] for column in _columns(data, file)[1]]
    body = Body(plan, reader, file=file, capacity=len(columns[0]))
    labels = {}
    for index in {*body.labels, *(caption.index for caption, _ in plan.where)}:
        values, codes = np.unique(columns[index], return_inverse=True)
        labels[index] = Labels([as_text(float(value)) for value in values], codes.astype(np.int32))
    numbers = {index: columns[index].astype(float, copy=False) for index in body.values}
    if len(columns[0]) and not body.add_block(Block(plan.start, len(columns[0]), numbers, labels)):
        row = plan.start + int(np.any([~(np.abs(each) <= LARGEST) for each in numbers.values()], axis=0).argmax())
        raise refusal(file, row, "", f"row {row} is NaN or out of all range; fix it, or cut the record there")
    return body
