"""The plan for reading a table's body: where it starts, and what to do with each column."""

from collections.abc import Sequence
from dataclasses import field, replace

from boltcheck.classes import immutable
from boltcheck.problems import Problem, Problems, quoted, refusal
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.cells import Row, Sort, as_text, is_mistyped_number, is_ruler, sort_of, starts_like_number
from boltcheck.readers.tables.clocks import clock_parts
from boltcheck.readers.tables.header_words import unit_or_none
from boltcheck.readers.tables.layout import ExpectedColumn, Layout
from boltcheck.readers.tables.matching import Match, Matcher
from boltcheck.readers.tables.meaning import Conversion, refuse_words
from boltcheck.readers.tables.numbers import NumberReader
from boltcheck.readers.tables.options import NO_HEADER, TableSource
from boltcheck.readers.tables.other_columns import could_be_load, may_name_a_signal, rises_steadily
from boltcheck.readers.tables.row_words import scale_in_remark
from boltcheck.readers.tables.runs import Run
from boltcheck.units import TIME

_ANY_NUMBER = ExpectedColumn("", kind="survey", may_be_bin=True, may_be_run_out=True)


@immutable
class Plan:
    """It holds nothing of a file's own numbers, so files with the same header can share it."""

    layout: Layout
    source: TableSource
    separator: str | None
    captions: list[Caption]
    sorts: list[Sort]
    start: int  # the first line after the titles and the row of names
    names_line: int | None
    header_rows: dict[int, Row]  # as the separator cuts them, by line
    titles: int
    numbers: list[Match]  # read as numbers
    clocks: list[Match]  # a column of clock times, and perhaps one of dates
    labels: list[Match]
    watched: list[Caption]  # not used, but kept as text to see whether they tell signals apart, or hold numbers
    where: list[tuple[Caption, str]]
    unused: list[Caption]
    possible_loads: list[Caption]  # of the unused
    # Each column's conversion once it is worked out, by its place and the unit that its cells have.
    conversions: dict[tuple[int, str], Conversion] = field(default_factory=dict)

    @property
    def width(self) -> int:
        """The number of columns."""
        return len(self.captions)

    @property
    def starts_with_label(self) -> bool:
        """Whether a row of data starts with a word."""
        return self.sorts[0] == "text"


def first_values(run: Run, index: int, source: TableSource) -> list[float]:
    """The numbers at the top of a column, as far as they can be read."""
    reader = NumberReader(source, run.separator)
    reader.learn(cell for row in run.samples for cell in row.cells if sort_of(cell) == "number")
    values = []
    for row in run.samples:
        try:
            values.append(reader.read(row.cell(index), _ANY_NUMBER).value)
        except ValueError:
            continue
    return values


def make_plan(run: Run, matcher: Matcher) -> Plan:
    """Raises InputError if the header does not give what the reader needs, or contradicts the spec."""
    layout, source, names = matcher.layout, matcher.source, run.header.names
    captions, line = run.captions(), names.line if names else run.first_line
    sorts = [run.sort(index) for index in range(run.width)]
    sorts[0] = "text" if run.starts_with_label else "number" if sorts[0] == "text" else sorts[0]
    ignored = matcher.ignored(captions)
    matches = _with_time(matcher.match(captions, line), run, matcher, sorts, ignored)
    matcher.refuse_missing(matches, captions, line)
    start = source.first_row or (names.line + 1 if names else _headerless_start(run))
    titles = [row for row in run.rows if row.line < (names.line if names else start) and not is_ruler(row)]
    _refuse_doubtful_words(matches, run, titles, matcher)
    _refuse_mistyped_first_sample(run, matcher)
    where = [
        (matcher.column_called(name, captions, field="where", line=line), text) for name, text in source.where.items()
    ]
    used = {match.index for match in matches} | {caption.index for caption, _ in where}
    unused = [caption for caption in captions if caption.index not in used]
    open_ones = [caption for caption in unused if caption.index not in ignored and layout.lost_loads != "none"]
    header_lines = {row.line for row in (names, *run.header.lower) if row}
    return Plan(
        layout=layout,
        source=source,
        separator=run.separator,
        captions=captions,
        sorts=sorts,
        start=start,
        names_line=names.line if names else None,
        header_rows={row.line: row for row in run.rows if row.line in header_lines},
        titles=len(titles),
        numbers=[match for match in matches if match.wanted.kind != "label" and not _is_clock(match, sorts)],
        clocks=[match for match in matches if _is_clock(match, sorts)],
        labels=[match for match in matches if match.wanted.kind == "label"],
        watched=[each for each in open_ones if sorts[each.index] in ("text", "blank") or may_name_a_signal(each)],
        where=where,
        unused=unused,
        possible_loads=[
            caption
            for caption in open_ones
            if sorts[caption.index] != "clock"
            and could_be_load(caption, layout, first_values(run, caption.index, source))
        ],
    )


def _is_clock(match: Match, sorts: Sequence[Sort]) -> bool:
    return match.wanted.kind == "time" and sorts[match.index] == "clock"


def _with_time(
    matches: list[Match], run: Run, matcher: Matcher, sorts: Sequence[Sort], ignored: set[int]
) -> list[Match]:
    """Whatever its name, a column of clock times is the time, and so is one in seconds that rises."""
    wanted = next((each for each in matcher.layout.columns if each.kind == "time"), None)
    if wanted is None:
        return matches
    others = [match for match in matches if match.wanted is not wanted]
    taken = ignored | {match.index for match in others}
    free = [caption for caption in run.captions() if caption.index not in taken]
    clocks = {
        clock_parts(as_text(run.samples[0].cell(caption.index))): Match(wanted, caption, "")
        for caption in reversed(free)
        if sorts[caption.index] == "clock"
    }
    date_alone = clocks.get((True, False))
    time = next((match for match in matches if match.wanted is wanted), None)
    is_chosen = wanted.name in matcher.source.columns
    if time and not is_chosen and sorts[time.index] in ("text", "blank"):
        time = None
    if time is None or (date_alone and time.index == date_alone.index and not is_chosen):
        in_seconds = (
            Match(wanted, caption, caption.unit)
            for caption in free
            if (unit := unit_or_none(caption.unit)) and unit.dimension == TIME and _climbs(run, caption, matcher)
        )
        time = clocks.get((True, True)) or clocks.get((False, True)) or next(in_seconds, date_alone)
    if time is None:
        return others
    is_time_of_day = clock_parts(as_text(run.samples[0].cell(time.index))) == (False, True)
    date = [replace(date_alone, wanted=replace(wanted, name="date"))] if date_alone and is_time_of_day else []
    return [*others, time, *date]


def _climbs(run: Run, caption: Caption, matcher: Matcher) -> bool:
    """Each time may stand on several rows, one for each signal."""
    return rises_steadily(list(dict.fromkeys(first_values(run, caption.index, matcher.source))))


def _headerless_start(run: Run) -> int:
    """Rows right above the first sample may be samples that are damaged, so they are read with it."""
    start = run.first_line
    for row in reversed([row for row in run.rows if row.line < start]):
        is_like_a_sample = row.filled and (starts_like_number(row.filled[0]) or row.line >= run.voters[0].line)
        if not is_like_a_sample or is_ruler(row) or row.width != run.body_width:
            break
        start = row.line
    return start


def _refuse_mistyped_first_sample(run: Run, matcher: Matcher) -> None:
    """In a single column, any word under the name looks like more of the name."""
    if run.width == 1 and not matcher.source.first_row:
        for row in run.header.lower[-1:]:
            if is_mistyped_number(as_text(row.cell(0))):
                below = matcher.source.hint("first_row", row.line + 1)
                message = f"{quoted(row.cell(0))} is not a number; fix it, or give {below} if it is part of the header"
                raise refusal(matcher.file, row.line, "", message)


def _refuse_doubtful_words(matches: Sequence[Match], run: Run, titles: Sequence[Row], matcher: Matcher) -> None:
    names, source = run.header.names, matcher.source
    names_line = names.line if names else NO_HEADER
    # Over a table that seems to have no header, the last title may be one that could not be cut into names.
    last_title = " ".join(map(as_text, titles[-1].filled)) if titles and not names else ""
    problems = Problems()
    for match in matches:
        nearby = match.caption.above if len(match.caption.above.split()) <= 2 else ""
        try:
            refuse_words(match.wanted, match.caption, source, nearby=nearby or last_title, names_line=names_line)
        except ValueError as error:
            problems.append(Problem(matcher.file, names_line or run.first_line, match.wanted.name, str(error)))
    problems.raise_any()
    is_scaled = any(words.scale_text for match in matches for words in match.caption.words)
    if not is_scaled:
        for row in titles:
            if message := scale_in_remark(row, source, names_line):
                raise refusal(matcher.file, row.line, "", message)
