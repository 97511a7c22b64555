"""Telling a rainflow or Markov matrix from a table of columns."""

import re
from collections.abc import Sequence

import numpy as np

from boltcheck.problems import refusal
from boltcheck.readers.tables.cells import Cell, Row, as_text, sort_of
from boltcheck.readers.tables.layout import ExpectedColumn
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.numbers import NumberReader
from boltcheck.readers.tables.options import NO_HEADER
from boltcheck.readers.tables.plan import first_values
from boltcheck.readers.tables.row_words import statistic_named
from boltcheck.readers.tables.runs import Run
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES


def axis_row(run: Run) -> Row | None:
    """The row along the top: numbers from its second cell on."""
    width = run.body_width
    for row in (run.rows[at] for at in run.places):
        cells = axis_cells(row, width, run.separator)
        if len(cells) >= 2 and row.width >= width - 1 and all(sort_of(cell) == "number" for cell in cells):
            return row
    return None


def axis_cells(row: Row, width: int, separator: str | None) -> list[Cell]:
    """The values along the top, without the corner or a total."""
    cells = list(row.cells[: row.width])
    # The corner may be missing, or be several words.
    has_plain_corner = separator not in (SPACES, WIDE_SPACES) and len(cells) >= width
    cells = cells[1:] if has_plain_corner else cells[-(width - 1) :]
    return cells[:-1] if cells and statistic_named(as_text(cells[-1])) == "total" else cells


def looks_like_matrix(run: Run, matcher: Matcher) -> bool:
    """Values that rise or fall along the top and down the side, under no names that say otherwise."""
    top = axis_row(run)
    captions = run.captions()
    if top is None or sum(bool(caption.text) for caption in captions) >= run.body_width - 1 > 0:
        return False
    if len(matcher.by_number) >= run.body_width:
        return False
    reader = NumberReader(matcher.source, run.separator)
    along = []
    for cell in axis_cells(top, run.body_width, run.separator):
        try:
            along.append(reader.read(cell, ExpectedColumn("", may_be_bin=True)).value)
        except ValueError:
            return False
    has_corner = top.width == run.body_width and sort_of(top.cell(0)) == "number"
    down = first_values(run, 0, matcher.source)[1 if has_corner or top.width < run.body_width else 0 :]
    if has_corner and len(down) > 1 and down == first_values(run, 1, matcher.source)[:-1]:
        return False  # the edges of bins, each starting where the one above ends
    steps = np.diff(along)
    is_even = len(steps) > 1 and np.allclose(steps, steps[0], rtol=0.02)
    is_index = has_corner and down[:2] == [1, 2]
    has_empty_corner = not has_corner or (
        re.fullmatch(r"0[.,]?0*(e\+?0+)?", as_text(top.cell(0)).lower()) and not is_index
    )
    return bool(_is_ordered(along) and down and _is_ordered(down) and (is_even or has_empty_corner))


def _is_ordered(values: Sequence[float]) -> bool:
    steps = np.diff(values)
    return bool((steps > 0).all() or (steps < 0).all())


def refuse_matrix(run: Run, matcher: Matcher) -> None:
    """A matrix that is read as columns loses nearly all its cycles."""
    source = matcher.source
    if source.header_row is None and source.first_row is None and looks_like_matrix(run, matcher):
        option = source.hint("matrix", {"rows": "SIDE", "columns": "TOP"})
        message = (
            f"this looks like a rainflow or Markov matrix; give {option}, each being range, amplitude, mean, from or "
            f"to. If it is a plain table, give {source.hint('header_row', NO_HEADER)}"
        )
        raise refusal(matcher.file, run.rows[run.places[0]].line, "", message)
