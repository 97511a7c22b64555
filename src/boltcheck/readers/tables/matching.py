"""Which column holds which quantity."""

import re
from collections.abc import Sequence
from functools import lru_cache

from boltcheck.classes import immutable
from boltcheck.problems import quoted, refusal
from boltcheck.readers.fields import name_key
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.header_words import names_and_units, read_words, unit_in
from boltcheck.readers.tables.layout import ExpectedColumn, Layout
from boltcheck.readers.tables.meaning import contradiction
from boltcheck.readers.tables.options import TableSource

# How a header fits a quantity; the best first.
_WHOLE_NAME, _FIRST_LINE, _QUALIFIED, _FALLBACK, _CONTRADICTED = range(5)
_MOST_LISTED = 40


@immutable
class Match:
    """A column that will be read, with the unit that its name carries."""

    wanted: ExpectedColumn
    caption: Caption
    header_unit: str

    @property
    def index(self) -> int:
        """The column's place, from 0."""
        return self.caption.index


@lru_cache(maxsize=512)
def _keys(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(name_key, names)) - {""}


def _unit_if_named(text: str, names: tuple[str, ...]) -> str | None:
    """The unit in a header that goes by one of `names` ('' if it has none), or None."""
    keys = _keys(names)
    unit = next((unit for name, unit in names_and_units(text) if name_key(name) in keys), None)
    return unit_in(text) if unit is None and name_key(text) in keys else unit


@lru_cache(maxsize=8192)
def _fit(whole: str, first_line: str, wanted: ExpectedColumn) -> tuple[int, str] | None:
    """How well a header names a quantity, and the unit that it then has."""
    names = (wanted.name, *wanted.aliases)
    for rank, text in ((_WHOLE_NAME, whole), (_FIRST_LINE, first_line)):
        if (unit := _unit_if_named(text, names)) is not None:
            return rank, unit or unit_in(whole) if text != whole else unit
    if wanted.qualifiers:
        measures = read_words(whole).marks & {"range", "amplitude"}
        is_told_by_sign = measures == {wanted.name}  # as in "Stress ±"
        for name, unit in names_and_units(whole):
            words = re.findall(r"[^\W_]+", name.casefold())
            own = "".join(word for word in words if word not in wanted.qualifiers)
            if own in _keys(names) or (words and not own and is_told_by_sign):
                return _QUALIFIED, unit
    unit = _unit_if_named(whole, wanted.fallbacks)
    return None if unit is None else (_FALLBACK, unit)


def listing(captions: Sequence[Caption]) -> str:
    """The columns, for a message."""
    if not any(caption.text for caption in captions):
        return f"the table has {len(captions)} column{'s' * (len(captions) > 1)} and no header"
    names = ", ".join(f"{caption.index + 1} {quoted(caption.shown, 40)}" for caption in captions[:_MOST_LISTED])
    more = len(captions) - _MOST_LISTED
    return f"the columns are {names}" + (f" and {more} more" if more > 0 else "")


class Matcher:
    """Holds a table's captions against what the reader wants and what the spec says."""

    def __init__(self, layout: Layout, source: TableSource, file: str) -> None:
        self.layout = layout
        self.source = source
        self.file = file
        self.by_number = {
            name: int(text[:9]) - 1 for name, text in source.columns.items() if text.isascii() and text.isdecimal()
        }
        self._unnamed = ExpectedColumn("", aliases=tuple(layout.ambiguous))

    def count_named(self, captions: Sequence[Caption]) -> int:
        """How many of the reader's quantities the captions name, clearly or not."""
        return len(self.named(captions))

    def is_complete(self, captions: Sequence[Caption]) -> bool:
        """Whether every required quantity has a column."""
        numbered = {name for name, index in self.by_number.items() if index < len(captions)}
        present = self.named(captions) | numbered
        return all(present.intersection(group) for group in self.layout.required)

    def named(self, captions: Sequence[Caption]) -> set[str]:
        """The quantities that the captions name, with '' for one whose name leaves a question."""
        captions = [caption for caption in captions if caption.text]
        named = {
            name
            for name, given in self.source.columns.items()
            if name not in self.by_number and any(caption.is_called(given) for caption in captions)
        }
        for wanted in (*self.layout.columns, self._unnamed):
            is_chosen = wanted.name in self.source.columns and wanted.name not in self.by_number
            if not is_chosen and any(_fit(caption.text, caption.name, wanted) for caption in captions):
                named.add(wanted.name)
        return named

    def ignored(self, captions: Sequence[Caption]) -> set[int]:
        """The columns that the spec leaves out by name or number."""
        return {caption.index for caption in captions if any(map(caption.is_called, self.source.ignore))}

    def column_called(self, given: str, captions: Sequence[Caption], *, field: str, line: int) -> Caption:
        """The one column that a name or a number in the spec means."""
        called = [caption for caption in captions if caption.is_called(given)]
        called = [caption for caption in called if given in (caption.text, caption.name)] or called
        if not called:
            raise refusal(self.file, line, field, f"there is no column {quoted(given)}; {listing(captions)}")
        if len(called) > 1:
            raise refusal(self.file, line, field, self._both_fit(called))
        return called[0]

    def match(self, captions: Sequence[Caption], line: int) -> list[Match]:
        """Raises InputError if a name fits twice. The columns that the spec names are placed first."""
        chosen = dict(self.source.columns)
        if len(captions) == 1 and len(self.source.units) == 1 and not chosen and not self.count_named(captions):
            chosen = {next(iter(self.source.units)): "1"}
        matches = []
        for wanted in self.layout.columns:
            if wanted.name in chosen:
                caption = self.column_called(chosen[wanted.name], captions, field=wanted.name, line=line)
                fit = _fit(caption.text, caption.name, wanted)
                matches.append(Match(wanted, caption, fit[1] if fit and fit[1] else unit_in(caption.text)))
        if len({match.index for match in matches}) < len(matches):
            message = f"two quantities are given the same column; fix {self.source.hint('columns')}"
            raise refusal(self.file, line, "", message)
        taken = self.ignored(captions) | {match.index for match in matches}
        free = [wanted for wanted in self.layout.columns if wanted.name not in chosen]
        fits = {wanted.name: self._fits(wanted, captions) for wanted in free}
        # The better fits are placed first, so that a vague one never takes another quantity's column.
        for rank in range(_CONTRADICTED + 1):
            for wanted in free:
                fitting = [match for at, match in fits[wanted.name] if at == rank and match.index not in taken]
                if len(fitting) > 1 and wanted.kind not in ("time", "label"):
                    raise refusal(self.file, line, wanted.name, self._both_fit([each.caption for each in fitting]))
                if fitting:
                    matches.append(fitting[0])
                    taken.add(fitting[0].index)
                    fits[wanted.name] = []
        return matches

    def _fits(self, wanted: ExpectedColumn, captions: Sequence[Caption]) -> list[tuple[int, Match]]:
        fits = []
        for caption in captions:
            if caption.text and (fit := _fit(caption.text, caption.name, wanted)):
                is_contradicted = contradiction(wanted, caption.marks, self.source, caption.index, is_chosen=False)
                fits.append((_CONTRADICTED if is_contradicted else fit[0], Match(wanted, caption, fit[1])))
        return fits

    def _both_fit(self, captions: Sequence[Caption]) -> str:
        both = " and ".join(f"{caption.index + 1} {quoted(caption.text)}" for caption in captions[:_MOST_LISTED])
        return f"the columns {both} both fit; choose one by its number in {self.source.hint('columns')}"

    def refuse_missing(self, matches: Sequence[Match], captions: Sequence[Caption], line: int) -> None:
        """The hint names no column, since following a wrong guess could give a wrong pass."""
        names = {match.wanted.name for match in matches}
        taken = self.ignored(captions) | {match.index for match in matches}
        for group in self.layout.required:
            if not names.isdisjoint(group):
                continue
            if "range" in group or "amplitude" in group:
                for word, question in self.layout.ambiguous.items():
                    for caption in captions:
                        if caption.index not in taken and _unit_if_named(caption.text, (word,)) is not None:
                            raise refusal(self.file, line, caption.shown, question)
            options = " or ".join(self.source.hint("columns", {name: "HEADER"}) for name in group[:2])
            quantities = f"{', '.join(group[:-1])} or {group[-1]}" if len(group) > 1 else group[0]
            message = (
                f"no column is named {quantities}; {listing(captions)}. "
                f"Say which holds what, by header or number, as in {options}"
            )
            raise refusal(self.file, line, group[0], message)
