"""Finding the table in the head of a file: first its body, which tells the separator, and then its header."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from boltcheck.classes import mutable
from boltcheck.problems import InputError, quoted, refusal
from boltcheck.readers.tables.captions import Caption, is_units_row
from boltcheck.readers.tables.cells import Row, as_text, is_comment, is_ruler, sort_of, starts_like_number
from boltcheck.readers.tables.header_words import is_load_unit, names_and_units
from boltcheck.readers.tables.layout import MAX_COLUMNS
from boltcheck.readers.tables.matching import Matcher
from boltcheck.readers.tables.options import NO_HEADER, SEPARATORS
from boltcheck.readers.tables.row_words import is_setting
from boltcheck.readers.tables.runs import HeaderFinder, Run, find_runs, holds_data
from boltcheck.readers.tables.splitting import ONE_COLUMN, SPACES, WIDE_SPACES, split_lines

_UNMISTAKABLE = "\t;|"  # no number holds one of these, as it may a comma or a space
_PREFERENCE = ("\t", ";", "|", ",", WIDE_SPACES, ONE_COLUMN, SPACES, None)
_MOST_RUNS = 12  # of one separator; a later one can only be another block


@mutable
class Candidate:
    """A run with its header, and how well it suits the reader."""

    run: Run
    named: int  # columns that the header names
    names_a_load: bool  # and not only the time, a word that settings have too
    is_complete: bool
    doubt: InputError | None = None  # raised only if this run turns out to be the table

    @cached_property
    def header_fit(self) -> int:
        """2 for a header with a name over each column, 1 for a wider one, and 0 for none."""
        names = self.run.header.names
        if names is None:
            return 0
        if self.run.separator == ONE_COLUMN:  # any line fits one column, so it must say something
            parts = [part.strip() for part in as_text(names.cell(0)).split(",")]
            is_alone = not is_units_row(Row(0, parts)) and not self.run.header.lower
            ends_in_unit = len(parts) == 2 and is_load_unit(parts[1].strip("[]()")) and is_alone
            is_telling = self.named > 0 or is_load_unit(self.run.captions()[0].unit)
            return 3 if ends_in_unit else 2 if is_telling and len(parts) == 1 else 0
        return 2 if names.width <= self.run.body_width else 1

    @cached_property
    def is_clean(self) -> bool:
        """False if a cell looks like several numbers that another separator would part."""
        for cell in (cell for row in self.run.samples[:5] for cell in row.cells if isinstance(cell, str)):
            if sort_of(cell) == "text" or (self.run.separator == "," and " " in cell and sort_of(cell) == "number"):
                is_comma = "," in cell and self.run.separator not in (",", ";")
                parts = re.split(r"[\t;|, ]+" if is_comma else r"[\t;| ]+", cell)
                numbers = [sort_of(part) in ("number", "blank") for part in parts]
                if len(parts) > 1 and (all(numbers) or (any(numbers) and " " not in cell)):
                    return False
        return True

    @cached_property
    def height(self) -> int:
        """The rows that have the run's width."""
        return sum(row.width == self.run.body_width for row in self.run.samples)

    @cached_property
    def numeric_columns(self) -> int:
        """The columns that hold numbers."""
        return sum(self.run.sort(index) == "number" for index in range(self.run.body_width))

    @property
    def is_preamble(self) -> bool:
        """Lines such as "Hs, 3" make a run too."""
        if not self.run.starts_with_label or self.names_a_load:
            return False
        return self.numeric_columns == 1 or all(is_setting(as_text(row.cell(0))) for row in self.run.samples)

    def overlaps(self, other: "Candidate") -> bool:
        """Whether the two are readings of the same lines."""
        return self.run.first_line <= other.run.last_line and other.run.first_line <= self.run.last_line


def candidates_in(rows: list[Row], separator: str | None, matcher: Matcher) -> list[Candidate]:
    """Each run of rows that could be the table."""
    source = matcher.source
    runs = list(find_runs(rows, separator, from_line=source.first_row or (source.header_row or 0) + 1))
    if source.first_row:
        runs = runs[:1]
    elif len(runs) > _MOST_RUNS:
        longest = sorted(runs, key=lambda run: len(run.places), reverse=True)[: _MOST_RUNS // 2]
        runs = [run for at, run in enumerate(runs) if at < _MOST_RUNS or any(run is each for each in longest)]
    candidates = []
    for run in runs:
        if run.body_width > MAX_COLUMNS:
            message = f"more than {MAX_COLUMNS} columns; put one sample on each row"
            raise refusal(matcher.file, run.first_line, "", message)
        if source.header_row != NO_HEADER:
            finder = HeaderFinder(run, matcher.count_named)
            run.header = finder.at_line(source.header_row) if source.header_row else finder.search()
        captions = run.captions()
        named = matcher.named(captions)
        candidates.append(Candidate(run, len(named), bool(named - {"time"}), matcher.is_complete(captions)))
    return candidates


def text_candidates(lines: Sequence[str], first_line: int, matcher: Matcher) -> list[Candidate]:
    """The runs that each separator gives; of those that share lines, only the best."""
    candidates = []
    separators = _separators(lines, matcher)
    for separator in separators:
        try:
            rows = split_lines(lines, first_line=first_line, separator=separator, file=matcher.file)
        except InputError:  # told when the body is read, if this is its separator
            unquoted = [text.replace('"', "") for text in lines]
            rows = split_lines(unquoted, first_line=first_line, separator=separator, file=matcher.file)
        found = candidates_in(rows, separator, matcher)
        candidates += [each for each in found if len(separators) == 1 or _is_split(each)]
    kept: list[Candidate] = []
    for candidate in sorted(candidates, key=lambda each: _merit(each, candidates), reverse=True):
        if not any(map(candidate.overlaps, kept)):
            kept.append(_without_doubt(candidate, candidates, matcher))
    return kept


def _separators(lines: Sequence[str], matcher: Matcher) -> list[str]:
    if matcher.source.separator:
        return [SEPARATORS[matcher.source.separator]]
    if lines and (declared := re.fullmatch(r'"?sep=([;,|\t])"?\s*', lines[0], re.IGNORECASE)):
        return [declared[1]]
    text = "\n".join(lines)
    return [sign for sign in (*SEPARATORS.values(), WIDE_SPACES) if sign in text] + [ONE_COLUMN]


def _is_split(candidate: Candidate) -> bool:
    run = candidate.run
    if run.separator == WIDE_SPACES:  # only where it keeps a label whole that single spaces would cut
        cells = (cell for row in run.samples for cell in row.cells)
        has_label = any(" " in as_text(cell) and sort_of(cell) != "clock" for cell in cells)
        return run.body_width > 1 and has_label and candidate.is_clean and candidate.height == len(run.samples)
    has_empty_end = all(len(row.cells) > 1 for row in run.samples[:-1] or run.samples)
    return run.separator == ONE_COLUMN or run.body_width > 1 or has_empty_end


def _merit(candidate: Candidate, rivals: Sequence[Candidate]) -> tuple[object, ...]:
    """The order among readings of the same lines."""
    run = candidate.run
    is_outdone = any(_outdoes(rival, candidate) for rival in rivals)
    is_sound = candidate.is_clean or (run.separator == "," and candidate.header_fit == 2)
    has_units_in_cells = run.separator == ONE_COLUMN and is_load_unit(as_text(run.samples[0].cells[0]).split()[-1])
    fit = max(candidate.header_fit, 2 if has_units_in_cells else 0)
    preference = -_PREFERENCE.index(run.separator)
    return (not is_outdone, is_sound, fit, not candidate.is_preamble, candidate.height, candidate.named, preference)


def _outdoes(rival: Candidate, candidate: Candidate) -> bool:
    """Whether the rival is the better reading of the same lines, whatever their headers say."""
    run, other = candidate.run, rival.run
    if not rival.overlaps(candidate) or other.body_width == 1 or not rival.is_clean:
        return False
    if run.separator == ONE_COLUMN and rival.header_fit == 2 and other.separator in (",", SPACES):
        # Of the rows "0,479.6" and "1,468.7", the second is also one number, but only by chance.
        return rival.height > candidate.height and other.first_line <= run.first_line and rival.named > candidate.named
    is_preferred = _PREFERENCE.index(other.separator) < _PREFERENCE.index(run.separator)
    return (other.separator or " ") in _UNMISTAKABLE and is_preferred and len(other.samples) >= len(run.samples)


def _without_doubt(candidate: Candidate, rivals: Sequence[Candidate], matcher: Matcher) -> Candidate:
    """With no header, 520,5 and 1 500 may each be one number or two."""
    alike = {
        rival.run.separator: rival
        for rival in rivals
        if rival.overlaps(candidate) and rival.height == candidate.height and rival.is_clean and not rival.header_fit
    }
    split = alike.get(",") or alike.get(SPACES)
    if candidate.header_fit or ONE_COLUMN not in alike or not split or split.numeric_columns < 2:
        return candidate
    source = matcher.source
    if source.matrix or max(matcher.by_number.values(), default=0) > 0 or (source.decimal == "point" and "," in alike):
        return split
    if source.decimal == "comma":
        return alike[ONE_COLUMN]
    separator = source.hint("separator", "comma" if "," in alike else "space")
    message = (
        "with no header, this could be one column or several; "
        f"give {source.hint('decimal', 'comma')} for one, or {separator} for several"
    )
    return replace(candidate, doubt=refusal(matcher.file, split.run.first_line, "", message))


def best_of(candidates: Sequence[Candidate]) -> Candidate | None:
    """The order among runs on different lines: named columns first, and then size."""

    def merit(each: Candidate) -> tuple[object, ...]:
        size = len(each.run.places) * each.numeric_columns
        is_named_table = each.names_a_load and len(each.run.places) > 1
        return (each.is_complete and each.names_a_load, not each.is_preamble, is_named_table, size)

    return max(sorted(candidates, key=lambda each: each.run.first_line), key=merit, default=None)


def choose_run(candidates: Sequence[Candidate], rows: Sequence[Row], matcher: Matcher) -> Run:
    """The table's first block. Raises InputError if there is none, or if data above it would be lost."""
    best = best_of(candidates)
    source = matcher.source
    if best is None:
        last = next((row.line for row in reversed(rows) if row.filled), 1)
        where = f"from line {source.first_row} on" if source.first_row else "in the first lines"
        message = f"no rows of numbers were found {where}; check the file, or give {source.hint('first_row')}"
        raise refusal(matcher.file, last, "", message)
    in_order = sorted(candidates, key=lambda each: each.run.first_line)
    first = next(each for each in in_order if each is best or _starts_the_table(each, best, matcher))
    if first.doubt:
        raise first.doubt
    run = first.run
    if source.header_row and run.header.names is None:
        message = (
            f"this line cannot be cut into {run.body_width} names; give {source.hint('separator')}, "
            f"or {source.hint('header_row', NO_HEADER)} and the columns by number"
        )
        raise refusal(matcher.file, source.header_row, "", message)
    if run.header.names is None and source.header_row is None:
        _refuse_narrow_header(run, matcher)
    if source.header_row is None and source.first_row is None:
        _refuse_earlier_block(run, matcher)
    return run


def _refuse_earlier_block(run: Run, matcher: Matcher) -> None:
    """Numbers under an earlier copy of the header would be lost as a title."""
    names = next((row for row in run.rows if run.header.names and row.line == run.header.names.line), None)
    above = [row for row in run.rows if names and row.line < names.line]
    copy = next((row for row in above if names and row.filled == names.filled), None)
    if copy and any(row.line > copy.line and starts_like_number(row.cell(0)) for row in above):
        header = matcher.source.hint("header_row", copy.line)
        message = f"the header stands here too, over rows that do not fit it; fix them, and give {header}"
        raise refusal(matcher.file, copy.line, "", message)


def _starts_the_table(earlier: Candidate, best: Candidate, matcher: Matcher) -> bool:
    """Whether a run above the best one is its first block. What is wrong between them is found with the body."""
    one, other = earlier.run, best.run
    if earlier.is_complete and earlier.names_a_load:
        return True
    is_alike = (one.separator, one.body_width, one.starts_with_label) == (
        other.separator,
        other.body_width,
        other.starts_with_label,
    )
    if not is_alike or (earlier.is_preamble and not best.is_preamble):
        return False
    is_under_names = best.named or any(caption.unit for caption in other.captions())
    if not is_under_names or matcher.source.header_row or (one.header.names and not best.names_a_load):
        return not (one.starts_with_label and other.header.names and not one.header.names)
    if not earlier.header_fit and not one.starts_with_label and other.header.names:
        header = matcher.source.hint("header_row", other.header.names.line)
        message = f"these numbers stand above the header; if they are not data, give {header}"
        raise refusal(matcher.file, one.first_line, "", message)
    return False


def _refuse_narrow_header(run: Run, matcher: Matcher) -> None:
    """A header with too few names means that a separator also stands inside the numbers."""
    above = [row for row in run.rows if row.line < run.first_line and not is_ruler(row) and not holds_data(row)]
    if not above or is_comment(above[-1]) or run.separator in (SPACES, WIDE_SPACES):
        return
    row = above[-1]
    captions = [Caption(at, as_text(cell)) for at, cell in enumerate(row.cells)]
    has_unit = any(is_load_unit(unit) for caption in captions for _, unit in names_and_units(caption.name))
    if matcher.count_named(captions) or (has_unit and row.width > 1):
        message = (
            f"this row has {run.body_width} cells and the header {quoted(row.cell(0), 30)} has {row.width}; "
            "check its separators and decimal marks"
        )
        raise refusal(matcher.file, run.first_line, "", message)
