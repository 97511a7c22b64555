"""Tables in numpy's .npy files."""

import io
import math

import numpy as np
from numpy.lib import format as npy

from boltcheck.problems import refusal
from boltcheck.spec.tables.body import Body
from boltcheck.spec.tables.cells import Row
from boltcheck.spec.tables.headers import Matcher
from boltcheck.spec.tables.layout import MAX_COLUMNS, Table
from boltcheck.units.numbers import LARGEST


def read_array(data: bytes, matcher: Matcher) -> Table:
    file = matcher.file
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
    head = [Row(1, names)] * bool(names) + [Row(1, [0.0] * len(columns))]
    body = Body(file, matcher.heading(head), matcher.source, None, len(array))
    block = np.stack([columns[column.index] for column in body.numeric], axis=1).astype(float, copy=False)
    if not body.add_block(block, 1):
        row = int((~(np.abs(block) <= LARGEST)).any(axis=1).argmax())
        raise refusal(file, row + 1, "", f"row {row + 1} is NaN or out of all range; mend it, or cut the record there")
    return body.table("numpy array")
