"""Everything that a header says about one column."""

import re
from collections.abc import Sequence
from functools import cached_property

from boltcheck.classes import immutable
from boltcheck.readers.fields import name_key
from boltcheck.readers.tables.cells import Row, as_text, is_comment, sort_of
from boltcheck.readers.tables.header_words import (
    NO_UNIT,
    Words,
    is_load_unit,
    names_and_units,
    read_words,
    unit_in,
    unit_or_none,
    without_brackets,
)

_UNITS_LABEL = re.compile(r"(?<![a-z])(units?|einheit(en)?|unités?|unidad(es)?)(?![a-z])", re.IGNORECASE)


@immutable
class Caption:
    """A column's header: its cell in the row of names, the cells below that, and the one above."""

    index: int
    name: str = ""
    more: tuple[str, ...] = ()  # the rest of the name, or settings
    unit_cells: tuple[str, ...] = ()
    above: str = ""  # may be the start of the name, or only a title

    @cached_property
    def text(self) -> str:
        """The name, with the lines that continue it."""
        return " ".join(filter(None, (self.name, *self.more)))

    @property
    def shown(self) -> str:
        """The name for a message, which the spec can use as it stands."""
        return self.name.lstrip("# ") or self.text or f"column {self.index + 1}"

    @cached_property
    def words(self) -> list[Words]:
        """The name and each unit cell, taken apart."""
        return [read_words(text) for text in (self.text, *self.unit_cells)]

    @cached_property
    def marks(self) -> frozenset[str]:
        """The words that change what the numbers mean."""
        return frozenset().union(*(words.marks for words in self.words))

    @property
    def row_unit(self) -> str:
        """The unit in a row of units."""
        return next(filter(None, (without_brackets(words.rest) for words in self.words[1:])), "")

    @cached_property
    def unit(self) -> str:
        """The unit as far as it can be told without knowing what the column holds."""
        return unit_in(self.text) or self.row_unit

    def is_called(self, given: str) -> bool:
        """Whether a name or a number from the spec means this column."""
        if given in (str(self.index + 1), f"column {self.index + 1}"):
            return True
        texts = (self.text, self.name, *self.more)
        names = [*texts, *(name for text in texts for name, _ in names_and_units(text))]
        return not given.isdecimal() and (given in texts or name_key(given) in set(map(name_key, names)) - {""})


def has_units_label(row: Row) -> bool:
    """As in "Unit, kN, MPa", where the first cell says what the row is."""
    first = as_text(row.cell(0))
    return len(first) < 25 and bool(_UNITS_LABEL.search(first))


def is_units_row(row: Row) -> bool:
    """A row of units, perhaps with dashes and units that we do not know."""
    texts = [as_text(cell).lstrip("#! ") for cell in row.cells]
    units = [without_brackets(read_words(text).rest) for text in texts]
    if any(sort_of(unit) in ("number", "clock", "fault") and unit not in ("1", "-", "--") for unit in units):
        return False
    is_unit = [bool(unit) and unit_or_none(unit) is not None for unit in units]
    is_none = [unit.lower().rstrip(".") in NO_UNIT or unit == "--" for unit in units]
    if all(unit or none for unit, none in zip(is_unit, is_none, strict=True)):
        is_scaled = any(read_words(text).scale_text for text in texts)
        has_dashes = len(units) > 1 and "-" in units and "1" not in units
        return any(is_unit) or is_scaled or has_dashes
    if is_comment(row) and not has_units_label(row):
        return False
    in_brackets = any(text.startswith(("[", "(")) and text.endswith(("]", ")")) for text in texts)
    # One letter is as likely a symbol, such as the t of time or the N of cycles.
    has_newtons = "N" in units and sum(is_unit) > max(1, len(units) / 2)
    has_unit = has_newtons or any(is_load_unit(unit) and len(unit) > 1 and unit != "Te" for unit in units)
    return (in_brackets and len(texts) > 1) or has_unit or (has_units_label(row) and any(is_unit))


def captions_of(names: Row | None, lower: Sequence[Row], above: Row | None, width: int) -> list[Caption]:
    """One caption for each column, from the rows of a header."""
    units_rows = [row for row in lower if is_units_row(row) or has_units_label(row)]
    word_rows = [row for row in lower if row not in units_rows]

    def cells(rows: Sequence[Row], index: int) -> tuple[str, ...]:
        texts = (as_text(row.cell(index)).lstrip("# ") for row in rows if index or not has_units_label(row))
        return tuple(filter(None, texts))

    return [
        Caption(
            index,
            name=as_text(names.cell(index)) if names else "",
            more=cells(word_rows, index),
            unit_cells=cells(units_rows, index),
            above=as_text(above.cell(index)) if above else "",
        )
        for index in range(width)
    ]
