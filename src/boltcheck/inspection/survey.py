"""Reading every column of a table, whatever it holds."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace

import numpy as np

from boltcheck.inspection.record import ColumnSurvey, TableSurvey
from boltcheck.problems import InputError
from boltcheck.readers.tables import ExpectedColumn, Layout, TableSource
from boltcheck.readers.tables.body import Body
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.numbers import NumberReader
from boltcheck.readers.tables.options import DECIMAL_MARKS, SEPARATORS
from boltcheck.readers.tables.plan import Plan, make_plan
from boltcheck.readers.tables.reader import Located, gather_body
from boltcheck.readers.tables.runs import Run
from boltcheck.readers.tables.table import Floats

SIGNAL_POINTS = 240
_MOST_LABELS = 12
_MOST_GAPS = 20


def survey(located: Located, source: TableSource, file: str) -> TableSurvey:
    """Raises InputError only for options that do not fit the table."""
    run = located.run
    plan = _plan(run, source, file)
    try:
        body, is_whole = gather_body(plan, located.gather), True
    except InputError:
        body, is_whole = _first_rows(run, plan, file), False
    lines = body.lines.of_all(body.length)
    gaps = np.flatnonzero(np.diff(lines) > 1)[:_MOST_GAPS]
    left_out = Counter({"title": plan.titles}) + body.left_out + Counter({"faulty": len(body.problems)})
    separators = {sign: name for name, sign in SEPARATORS.items()}
    marks = {sign: name for name, sign in DECIMAL_MARKS.items()}
    return TableSurvey(
        format=located.how,
        separator=separators.get((run.separator or "")[:1]),
        decimal=marks[body.reader.mark or ("," if "," in body.reader.guessed else ".")] if run.separator else None,
        header_lines=sorted(plan.header_rows),
        first_line=int(lines[0]) if body.length else run.first_line,
        last_line=int(lines[-1]) if body.length else run.first_line,
        rows=body.length,
        blocks=sum(start < body.length for start in body.blocks),
        is_whole=is_whole,
        left_out=dict(left_out),
        gaps=[(int(lines[at]) + 1, int(lines[at + 1]) - 1) for at in gaps],
        columns=[_column(caption, body) for caption in plan.captions],
    )


def _plan(run: Run, source: TableSource, file: str) -> Plan:
    """Each column is wanted under its own number."""
    wanted = []
    for index in range(run.width):
        if run.sort(index) == "number":
            has_gaps = any(row.cell(index) == "" for row in run.samples)
            wanted.append(
                ExpectedColumn(
                    str(index + 1), kind="survey", may_be_blank=has_gaps, may_be_bin=True, may_be_run_out=True
                )
            )
        elif run.sort(index) != "clock":
            wanted.append(ExpectedColumn(str(index + 1), kind="label"))
    numbered = source.model_copy(
        update={
            "columns": {each.name: each.name for each in wanted},
            "units": {},
            "ignore": [],
            "header_row": run.header.names.line if run.header.names else 0,  # so that no title is held against it
        }
    )
    layout = Layout((*wanted, ExpectedColumn("time", kind="time")), (), is_signal=True, has_steps=True)
    return make_plan(run, Matcher(layout, numbered, file))


def _first_rows(run: Run, plan: Plan, file: str) -> Body:
    reader = NumberReader(plan.source, plan.separator)
    reader.learn(cell for row in run.samples for cell in row.cells)
    body = Body(plan, reader, file=file, capacity=len(run.samples))
    with suppress(InputError):
        for row in run.samples:
            body.add(row)
    return body


def _column(caption: Caption, body: Body) -> ColumnSurvey:
    index, number = caption.index, caption.index + 1
    header = caption.text.lstrip("#% ")
    if index in body.values:
        values = body.values[index][: body.length]
        return _numbers(ColumnSurvey(number, header, caption.unit or body.cell_units.get(index, ""), "numbers"), values)
    if index in body.labels:
        texts = [text for text in body.labels[index].places if text]
        return ColumnSurvey(
            number, header, "", "text" if texts else "nothing", labels=texts[:_MOST_LABELS], label_count=len(texts)
        )
    if body.length and [match.index for match in body.plan.clocks[:1]] == [index]:
        with suppress(ValueError):
            seconds, _ = body.clock.elapsed(body.seconds[: body.length], body.dates[: body.length])
            return _numbers(ColumnSurvey(number, header, "s", "clock times"), seconds)
    return ColumnSurvey(number, header, "", "clock times")


def _numbers(column: ColumnSurvey, values: Floats) -> ColumnSurvey:
    readable = values[~np.isnan(values)]
    if not len(readable):
        return replace(column, unreadable=len(values))
    # Both ends of each stretch are kept, so that thinning never hides a spike.
    starts = np.unique(np.arange(SIGNAL_POINTS) * len(values) // SIGNAL_POINTS)
    stretches = zip(np.fmin.reduceat(values, starts).tolist(), np.fmax.reduceat(values, starts).tolist(), strict=True)
    return replace(
        column,
        lowest=float(readable.min()),
        highest=float(readable.max()),
        rises_steadily=bool(len(readable) > 2 and readable[-1] > readable[0] and (np.diff(readable) >= 0).all()),
        unreadable=len(values) - len(readable),
        signal=[None if np.isnan(low) else (low, high) for low, high in stretches],
    )
