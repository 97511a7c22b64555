"""Sorting the lines below a header into data and the rest. Each is used, refused, or counted as what it is."""

from collections.abc import Iterable
from typing import NamedTuple

from boltcheck.problems import quoted
from boltcheck.readers.tables.body import Body
from boltcheck.readers.tables.captions import is_units_row
from boltcheck.readers.tables.cells import (
    Row,
    as_text,
    is_comment,
    is_dates,
    is_mistyped_number,
    is_ruler,
    sort_of,
    starts_like_number,
)
from boltcheck.readers.tables.header_words import is_load_unit, unit_in
from boltcheck.readers.tables.row_words import (
    BANNER_WORD,
    END_WORD,
    OTHER_RESULT,
    SCALE_SETTING,
    first_words,
    is_a_statistic_of,
    is_setting,
    scale_in_remark,
    statistic_named,
)
from boltcheck.readers.tables.splitting import SPACES, WIDE_SPACES

_MOST_HELD = 10_000


class Held(NamedTuple):
    """A line that is not plainly data. What comes after it shows what it is."""

    row: Row
    is_apart: bool  # a blank line or a ruler stands between it and the data above
    follows_banner: bool


def _signature(row: Row) -> tuple[str, ...]:
    return tuple(map(as_text, row.filled))


class Triage:
    """Feeds the rows of data to a body."""

    def __init__(self, body: Body) -> None:
        self.body = body
        self.plan = plan = body.plan
        self.source = plan.source
        self.needed = [match for match in plan.numbers if not match.wanted.may_be_blank] or plan.numbers
        self.needed = self.needed or [match for match in plan.labels if plan.sorts[match.index] == "number"]
        self.loads = [match for match in self.needed if match.wanted.kind not in ("time", "label")]
        self.is_spaced = plan.separator in (SPACES, WIDE_SPACES)
        self.header = {_signature(row): line for line, row in plan.header_rows.items()}
        self.held: list[Held] = []
        self.is_under_header = True  # no data since the header, or since it was last repeated
        self.has_data = False
        self.blank: Row | None = None
        self.has_banner = False

    @property
    def is_in_data(self) -> bool:
        """Whether the last line was data, so that plain rows can follow without a look."""
        return not (self.held or self.is_under_header or self.blank)

    def feed(self, rows: Iterable[Row]) -> None:
        """Take the next lines."""
        for row in rows:
            is_plain = len(row.cells) == self.plan.width and not self.plan.starts_with_label
            if is_plain and self.is_in_data and sort_of(row.cells[0]) == "number":
                self.body.add(row)
            else:
                self._sort(row)

    def finish(self) -> None:
        """The file has ended."""
        self._end_block(at_header=False)

    def _sort(self, row: Row) -> None:
        if row.line in self.plan.header_rows:
            return
        self._refuse_scale_in_remark(row)
        if _signature(row) in self.header and row.filled:
            if not self.is_under_header:
                self._end_block(at_header=True)
            self.body.left_out["repeated header"] += 1
        elif is_ruler(row):
            self.body.left_out["comment" if row.filled else "empty"] += 1
            self.blank = self.blank or row
        elif (is_comment(row, numbered_labels=self.plan.starts_with_label) and not self._is_other_header(row)) or (
            self.plan.width > 1 and len(row.cells) == 1 and not as_text(row.cells[0]).strip("#")
        ):
            self.body.left_out["comment"] += 1
        elif self._is_sample(row):
            self._resume()
            self.body.add(row)
        elif len(self.held) < _MOST_HELD:
            self.held.append(Held(row, self.blank is not None, self.has_banner))
            self.has_banner |= not self._numbers_in(row) or bool(statistic_named(self._first_words(row)))
        else:
            self._not_a_number(self.held[0].row)

    def _refuse_scale_in_remark(self, row: Row) -> None:
        is_scaled = any(words.scale_text for match in self.loads for words in match.caption.words)
        is_remark = self.loads and not is_scaled and not self._numbers_in(row)
        if is_remark and (message := scale_in_remark(row, self.source, self.plan.names_line or 0)):
            self.body.complain(row.line, "", message)

    def _is_sample(self, row: Row) -> bool:
        sorts = [sort_of(cell) for cell in row.cells]
        if self.is_spaced and len(sorts) != self.plan.width and sorts.count("text") > 1:
            return is_comment(Row(row.line, row.cells[self.plan.width :])) and sorts[0] != "text"
        if "text" in sorts and (
            statistic_named(self._first_words(row)) or (is_comment(row) and not self._numbers_in(row))
        ):
            return False
        if self.is_under_header and "number" not in sorts and is_units_row(row):
            return False
        has_samples = any(sort_of(row.cell(match.index)) in ("number", "fault") for match in self.needed)
        if sorts[0] == self.plan.sorts[0] == "clock" and row.width == self.plan.width and not is_dates(row):
            return True
        if not self.plan.starts_with_label:
            return sorts[0] in ("number", "fault") or (sorts[0] != "text" and has_samples)
        if self.blank or self.has_banner or self.is_under_header:
            return self._is_full(row) and not self._first_words(row).endswith((":", "="))
        return has_samples

    def _first_words(self, row: Row) -> str:
        """In a row of the table's width, the words after the first cell belong to other columns."""
        is_cut_like_data = self.is_spaced and len(row.cells) == self.plan.width and not self.plan.starts_with_label
        return (
            as_text(row.cells[0]) if is_cut_like_data and statistic_named(as_text(row.cells[0])) else first_words(row)
        )

    def _numbers_in(self, row: Row) -> int:
        return sum(sort_of(row.cell(match.index)) == "number" for match in self.needed)

    def _is_full(self, row: Row) -> bool:
        """Whether the row has all that a row of data needs."""
        has_width = len(row.cells) == self.plan.width if self.is_spaced else row.width <= self.plan.width
        has_clocks = all(sort_of(row.cell(match.index)) == "clock" for match in self.plan.clocks)
        return has_width and has_clocks and self._numbers_in(row) == len(self.needed)

    def _is_other_header(self, row: Row) -> bool:
        """Names or units that differ from the table's own."""
        if self._numbers_in(row) or not self.has_data or (self.plan.names_line is None and is_comment(row)):
            return False
        if is_comment(row) and not any(map(is_comment, self.plan.header_rows.values())):
            return False
        has_unit = any(is_load_unit(unit_in(as_text(cell))) for cell in row.cells)
        return has_unit or (len(row.cells) >= self.plan.width and is_units_row(row))

    def _resume(self) -> None:
        """Data follows the lines that were held."""
        held, self.held = self.held, []
        if self.is_under_header:
            for each in held:
                self._above_data(each.row)
        elif held:
            self._between_data(held)
        elif self.blank and self.plan.width == 1:
            line = "a line of dashes" if self.blank.filled else "an empty line"
            message = f"{line} in a single column may be a lost sample; fill the gap or remove the line"
            self.body.complain(self.blank.line, "", message)
        self.is_under_header, self.has_data, self.blank, self.has_banner = False, True, None, False

    def _above_data(self, row: Row) -> None:
        words = self._first_words(row)
        is_given = self.source.first_row is not None and not self.has_data
        if self._is_other_header(row):
            self._second_table(row)
        elif is_dates(row) and self.plan.sorts[0] != "clock" and not is_given:
            self.body.left_out["setting"] += 1
        elif is_given or starts_like_number(row.filled[0]) or (self.plan.starts_with_label and self._is_data(row)):
            self.body.add(row)
        elif SCALE_SETTING.search(words) and any(as_text(row.cell(m.index)) not in ("", "1") for m in self.loads):
            below = self.source.hint("first_row", row.line + 1)
            message = f"{quoted(words)} may still have to be applied; give {below} if the values include it"
            self.body.complain(row.line, "", message)
        elif is_mistyped_number(words) and not self.plan.starts_with_label:
            self._not_a_number(row)
        elif is_setting(words) or statistic_named(words) or not self._numbers_in(row):
            self.body.left_out["setting"] += 1
        elif self._is_full(row) and not self.plan.layout.is_signal:
            self.body.add(row)
        elif self._is_full(row) or not self.plan.layout.is_signal:
            options = " or ".join(self.source.hint("first_row", line) for line in (row.line, row.line + 1))
            self.body.complain(row.line, "", f"{quoted(words)} may be data or a setting; give {options} to say")
        else:
            self.body.left_out["setting"] += 1

    def _is_data(self, row: Row) -> bool:
        return self._numbers_in(row) > 0 and not self._first_words(row).endswith((":", "="))

    def _between_data(self, held: list[Held]) -> None:
        may_have_banners = self.plan.names_line is None or self.plan.layout.has_steps
        if other := next((each.row for each in held if may_have_banners and self._heads_other_results(each.row)), None):
            self._second_table(other)
            return
        if may_have_banners and any(self._is_banner(each.row) for each in held):
            self._leave_out(held, at_header=True)
            self.body.start_block()
            return
        for row, _, follows_banner in held:
            statistic = statistic_named(self._first_words(row))
            if statistic == "total":
                self.body.left_out["total"] += 1
            elif self._is_full(row) and (self.plan.starts_with_label or not (statistic or follows_banner)):
                self.body.add(row)
            elif self._is_other_header(row):
                self._second_table(row)
                return
            else:
                self._not_a_number(row)
                return

    def _heads_other_results(self, row: Row) -> bool:
        """Among the banners of a listing: the names in another order or unit, or a listing of something else."""
        if self.plan.layout.has_steps and OTHER_RESULT.match(" ".join(_signature(row))):
            return True
        if self.plan.names_line is None or any(sort_of(cell) == "number" for cell in row.cells):
            return False
        is_as_wide = any(len(row.filled) == len(line) for line in self.header)
        names = {word for line in self.header for word in line}
        return is_as_wide and (_signature(row)[0] in names or self._is_other_header(row))

    def _is_banner(self, row: Row) -> bool:
        """A single word may be a lost sample, so a banner has more to it."""
        return not self._is_full(row) and len(" ".join(map(as_text, row.filled)).split()) > 1

    def _end_block(self, *, at_header: bool) -> None:
        held, self.held = self.held, []
        if self.is_under_header and not self.has_data:
            for each in held:
                self._above_data(each.row)
        else:
            self._leave_out(held, at_header=at_header)
        if at_header:
            self.body.start_block()
        self.is_under_header, self.blank, self.has_banner = True, None, False

    def _leave_out(self, held: list[Held], *, at_header: bool) -> None:
        """The lines under a block are statistics or banners, unless one could be data."""
        for row, is_apart, follows_banner in held:
            words = self._first_words(row)
            is_free = follows_banner or (is_apart and at_header) or words.endswith((":", "="))
            if statistic := statistic_named(words):
                self._statistic(row, statistic)
            elif starts_like_number(row.filled[0]) and not self._is_banner_with_number(row, is_apart=is_apart):
                self.body.add(row)
            elif at_header and BANNER_WORD.fullmatch(words) and not self.plan.starts_with_label and self._is_short(row):
                self.body.left_out["banner"] += 1
            elif self._is_other_header(row) and at_header and self.plan.names_line is None:
                self._second_table(row)
            elif self._numbers_in(row) and not (is_free and (self.plan.layout.is_signal or is_setting(words))):
                self._doubtful_end(row, is_banner=is_free and at_header)
            elif not is_apart and not is_free and self._fills_the_row(row) and not END_WORD.fullmatch(words):
                self._not_a_number(row)
            else:
                self.body.left_out["banner" if at_header else "footnote"] += 1

    def _is_banner_with_number(self, row: Row, *, is_apart: bool) -> bool:
        """A date, or a sentence such as "7 rows written"."""
        is_date = sort_of(row.filled[0]) == "clock" and (is_apart or self.plan.sorts[0] != "clock")
        return is_date or (self.is_spaced and sum(sort_of(cell) == "text" for cell in row.cells) > 1)

    def _is_short(self, row: Row) -> bool:
        """Whether the row lacks a number that data has, or has a word where data has its time."""
        return not self._is_full(row) and (self.plan.layout.is_signal or row.width < self.plan.width)

    def _fills_the_row(self, row: Row) -> bool:
        if self.plan.width == 1:
            return " " not in as_text(row.filled[0])
        return not self.is_spaced and len(row.filled) >= self.plan.width

    def _doubtful_end(self, row: Row, *, is_banner: bool) -> None:
        counts = [row.cell(match.index) for match in self.needed if match.wanted.kind == "count"]
        is_given = self.source.last_row is not None
        if counts and all(as_text(count) == "0" for count in counts):
            self.body.left_out["empty bin"] += 1
        elif self._is_full(row) and (is_given or not self.plan.layout.is_signal):
            self.body.add(row)
        elif is_banner and not self._is_full(row):
            self.body.left_out["banner"] += 1
        else:
            self._not_a_number(row)

    def _statistic(self, row: Row, statistic: str) -> None:
        """A row called Max may also be the largest load, so it is held against the rows above."""
        if statistic == "total":
            self.body.left_out["total"] += 1
        elif not self._is_full(row) or self._agrees(row):
            self.body.left_out["statistic"] += 1
        elif self.plan.starts_with_label and not self.plan.layout.is_signal:
            self.body.add(row)
        elif not self.plan.starts_with_label and (statistic == "other" or self.plan.where):
            self.body.left_out["statistic"] += 1
        else:
            above = self.source.hint("last_row", row.line - 1)
            name = quoted(self._first_words(row))
            message = f"{name} is not that of the rows above; rename it if it is data, or give {above}"
            self.body.complain(row.line, "", message)

    def _agrees(self, row: Row) -> bool:
        body = self.body
        for match in self.loads:
            try:
                value = body.reader.read(row.cell(match.index), match.wanted).value
            except ValueError:
                return False
            values = body.values[match.index]
            spans = (values[start : body.length] for start in {0, body.blocks[-1]})
            if not any(is_a_statistic_of(value, span) for span in spans):
                return False
        return True

    def _not_a_number(self, row: Row) -> None:
        end = self.source.hint("last_row", row.line - 1)
        message = (
            f"{quoted(self._first_words(row))} is not a number; fix the row, or start it with # if it is a remark. "
            f"If the table ends above it, give {end}"
        )
        self.body.complain(row.line, "", message)

    def _second_table(self, row: Row) -> None:
        first, second = self.source.hint("last_row", row.line - 1), self.source.hint("header_row")
        message = f"a second table starts here, with other names or units; give {first} or {second} to read one"
        self.body.complain(row.line, "", message)
