"""An inspection for the terminal."""

import textwrap
from collections.abc import Iterator

from boltcheck.inspection.record import ColumnSurvey, Inspection, TableSurvey
from boltcheck.problems import printable

_WIDTH = 100
_PLOT_WIDTH = 72
_PLOT_HEIGHT = 5
_LONGEST_HEADER = 40


def inspection_text(inspection: Inspection) -> str:
    """Every control character of the user's file is spelt out."""
    return "\n".join(printable(line).rstrip() for line in _lines(inspection))


def _lines(inspection: Inspection) -> Iterator[str]:
    table, proposal = inspection.table, inspection.proposal
    if table is None or proposal is None:
        yield f"{inspection.file}: no table was read." + (" The file starts:" if inspection.first_lines else "")
        yield from (f"{number:4}  {line}" for number, line in enumerate(inspection.first_lines, start=1))
        return
    yield f"{inspection.file}: {table.format}" + (f", decimal {table.decimal}" if table.decimal else "")
    yield from _place(table)
    yield ""
    yield from _columns(table.columns)
    for column in table.columns:
        is_a_counter = column.rises_steadily and proposal.form != "histogram"
        if column.holds == "numbers" and column.lowest != column.highest and not is_a_counter:
            yield ""
            yield from _plot(column)
    if proposal.reading:
        yield ""
        yield from _wrapped(f"With the lines below, it is read as: {proposal.reading}")
    elif inspection.problems:
        yield from ("", "As they stand, the lines below are refused:")
        yield from (line for problem in inspection.problems for line in _wrapped(f"  {problem}"))
    yield ""
    is_command = proposal.form == "fatigue_tests"
    yield "These are test results. Run:" if is_command else "Paste into a load, with the file's path from the spec:"
    yield ""
    yield from proposal.lines


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(printable(text), _WIDTH, subsequent_indent="    ", break_on_hyphens=False)


def _span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first} to {last}"


def _place(table: TableSurvey) -> Iterator[str]:
    lines = table.header_lines
    yield f"Header:   line{'s' * (len(lines) > 1)} {', '.join(map(str, lines))}" if lines else "Header:   none"
    blocks = f" in {table.blocks} blocks" if table.blocks > 1 else ""
    cut = "" if table.is_whole else "; faults further down kept the rest from being read"
    yield f"Data:     {table.rows:,} rows{blocks}, lines {_span(table.first_line, table.last_line)}{cut}"
    yield "Left out: " + (", ".join(f"{count:,} {kind}" for kind, count in table.left_out.items()) or "nothing")
    if table.gaps:
        yield from _wrapped(
            "Not data: lines "
            + ", ".join(_span(*gap) for gap in table.gaps[:8])
            + (", ..." if len(table.gaps) > 8 else "")
        )


def _columns(columns: list[ColumnSurvey]) -> Iterator[str]:
    rows = [("Column", "Header", "Unit", "Holds")]
    rows += [(str(each.number), _short(each.header), _short(each.unit), _holds(each)) for each in columns]
    header_width, unit_width = (max(len(row[at]) for row in rows) for at in (1, 2))
    for number, header, unit, holds in rows:
        yield f"{number:>6}  {header:{header_width}}  {unit:{unit_width}}  {holds}"


def _short(text: str) -> str:
    text = printable(text)
    return text if len(text) <= _LONGEST_HEADER else text[: _LONGEST_HEADER - 3] + "..."


def _holds(column: ColumnSurvey) -> str:
    if column.holds == "text":
        more = column.label_count - 4
        return "text: " + ", ".join(map(_short, column.labels[:4])) + (f" and {more:,} more" if more > 0 else "")
    parts = {
        column.holds: column.holds != "numbers",
        f"{column.lowest or 0:.7g} to {column.highest or 0:.7g}": column.lowest is not None,
        "rising": column.rises_steadily,
        f"{column.unreadable:,} empty or unreadable": column.unreadable > 0,
    }
    return ", ".join(text for text, applies in parts.items() if applies)


def _plot(column: ColumnSurvey) -> Iterator[str]:
    """Each place shows the whole span of its rows. The signs are ASCII, which every console has."""
    assert column.lowest is not None and column.highest is not None
    lowest, span, count = column.lowest, column.highest - column.lowest, len(column.signal)
    heights: list[range] = []
    for place in range(_PLOT_WIDTH):
        start = place * count // _PLOT_WIDTH
        stretches = column.signal[start : max(start + 1, (place + 1) * count // _PLOT_WIDTH)]
        levels = [round((end - lowest) / span * (_PLOT_HEIGHT - 1)) for each in stretches for end in each or ()]
        heights.append(range(min(levels), max(levels) + 1) if levels else range(0))
    yield f"{column.number}  {_short(column.header)}"
    scale = {0: f"{lowest:.5g}", _PLOT_HEIGHT - 1: f"{column.highest:.5g}"}
    for level in reversed(range(_PLOT_HEIGHT)):
        yield f"{scale.get(level, ''):>12} |" + "".join("*" if level in filled else " " for filled in heights)
