"""From the rows that were gathered to a table in our units, with the account of how it was read."""

from collections import Counter

import numpy as np

from boltcheck.problems import InputError, Problem, quoted, refusal
from boltcheck.readers.tables.body import Body
from boltcheck.readers.tables.cells import sort_of
from boltcheck.readers.tables.matching import Match
from boltcheck.readers.tables.meaning import Conversion, conversion, stated_units
from boltcheck.readers.tables.table import InputTable, Labels, NumberColumn
from boltcheck.units import TIME, parse_unit

_MOST_LISTED = 40


def finish(body: Body, how: str, *, is_workbook: bool = False) -> InputTable:
    """`how` names the kind of file. Raises InputError with every problem that was met."""
    plan, problems = body.plan, list(body.problems)
    conversions = {}
    for match in plan.numbers:
        try:
            conversions[match.index] = _conversion(body, match)
        except ValueError as error:
            problems.append(Problem(body.file, plan.names_line or body.lines.of(0), match.wanted.name, str(error)))
    if problems:
        raise InputError(sorted(problems, key=lambda problem: problem.line or 0))
    _refuse_no_rows(body)
    numbers = {match.wanted.name: _column(body, match, conversions[match.index]) for match in plan.numbers}
    if plan.clocks:
        numbers[plan.clocks[0].wanted.name] = _clock_column(body)
    labels = {index: Labels(list(store.places), store.codes[: body.length]) for index, store in body.labels.items()}
    lost = [
        caption.shown
        for caption in plan.possible_loads
        if plan.sorts[caption.index] == "number" or _is_numeric(labels[caption.index])
    ]
    return InputTable(
        name=body.file,
        source=plan.source,
        length=body.length,
        lines=body.lines,
        numbers=numbers,
        labels={match.wanted.name: labels[match.index].per_row() for match in plan.labels},
        label_units={match.wanted.name: _label_unit(body, match) for match in plan.labels},
        description=f"{how}; {_description(body, conversions, lost)}",
        is_workbook=is_workbook,
        has_header=plan.names_line is not None,
        blocks=[start for start in body.blocks if start < body.length],
        other_labels={caption.shown: labels[caption.index] for caption in plan.watched},
        unused=[] if plan.source.ignore_others else lost,
    )


def _conversion(body: Body, match: Match) -> Conversion:
    if match.wanted.kind == "survey":
        return Conversion(unit=match.caption.unit or body.cell_units.get(match.index, ""))
    plan, cells = body.plan, body.cell_units.get(match.index, "")
    if (match.index, cells) not in plan.conversions:
        worked_out = conversion(match.wanted, match.caption, plan.source, header=match.header_unit, cells=cells)
        plan.conversions[match.index, cells] = worked_out
    return plan.conversions[match.index, cells]


def _label_unit(body: Body, match: Match) -> str:
    stated = stated_units(match.wanted, match.caption, body.plan.source, header=match.header_unit, cells="")
    return next(iter(stated.values()), "")


def _refuse_no_rows(body: Body) -> None:
    if body.length:
        return
    line = body.plan.names_line or 1
    if body.passed_over:
        present = ", ".join(map(quoted, body.passed_over))
        raise refusal(body.file, line, "where", f"no row fits; among the rows are {present}")
    raise refusal(body.file, line, "", "the table has no rows of data; fill it")


def _column(body: Body, match: Match, converted: Conversion) -> NumberColumn:
    values = body.values[match.index][: body.length]
    if converted.factor != 1:
        values *= converted.factor
    column = NumberColumn(values, converted.dimension, converted.unit, match.caption.text)
    if edges := body.lower_edges.get(match.index):
        column.lower_edges = values.copy()
        column.lower_edges[list(edges)] = np.array(list(edges.values())) * converted.factor
    if bounds := body.lower_bounds.get(match.index):
        column.is_run_out = np.isin(np.arange(body.length), bounds)
    return column


def _clock_column(body: Body) -> NumberColumn:
    try:
        seconds, doubt = body.clock.elapsed(body.seconds[: body.length], body.dates[: body.length])
    except ValueError as error:
        raise refusal(body.file, body.lines.of(0), "time", str(error)) from None
    return NumberColumn(seconds * parse_unit("s").factor, TIME, "s", body.plan.clocks[0].caption.text, doubt=doubt)


def _is_numeric(labels: Labels) -> bool:
    """For a column that is blank at the top."""
    sorts = Counter(map(sort_of, labels.texts[:1000]))
    return sorts["number"] > sorts["text"]


def listed(names: list[str]) -> str:
    """Every name, or the first ones and how many more there are."""
    more = len(names) - _MOST_LISTED
    return ", ".join(names[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")


def left_out(body: Body) -> str:
    """The rows that were not data, by kind."""
    kinds = {"title": body.plan.titles, **body.left_out}
    return ", ".join(f"{count} {kind}" for kind, count in kinds.items() if count)


def _description(body: Body, conversions: dict[int, Conversion], lost: list[str]) -> str:
    plan, source = body.plan, body.plan.source

    def use(match: Match) -> str:
        place = quoted(match.caption.shown) if match.caption.text else match.caption.shown
        return f"{match.wanted.name} from {place}{conversions.get(match.index, '')}"

    waved_through = lost if source.ignore_others else []
    unused = [
        caption.shown
        for caption in plan.unused
        if (caption.text or plan.sorts[caption.index] != "blank") and caption.shown not in waved_through
    ]
    blocks = sum(start < body.length for start in body.blocks)
    not_data = left_out(body)
    parts = {
        f"decimal {'comma' if body.reader.mark == ',' or ',' in body.reader.guessed else 'point'}": plan.separator,
        f"{body.length} rows" + (f" in {blocks} blocks" if blocks > 1 else ""): True,
        f"from line {source.first_row}": source.first_row,
        f"up to line {source.last_row}": source.last_row,
        "where " + " and ".join(f"{caption.shown} is {text}" for caption, text in plan.where): plan.where,
        ", ".join(map(use, (*plan.numbers, *plan.clocks, *plan.labels))): True,
        f"rows left out: {not_data}": not_data,
        f"columns not used: {listed(unused)}": unused,
        f"columns that the spec says hold no load: {listed(waved_through)}": waved_through,
    }
    return "; ".join(text for text, applies in parts.items() if applies)
