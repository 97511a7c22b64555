"""Finding a table's header row, and which column holds which quantity in which unit."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from boltcheck.problems import nearest, quoted, refusal
from boltcheck.spec.fields import name_key
from boltcheck.spec.tables import cells
from boltcheck.spec.tables.cells import Cell, Row
from boltcheck.spec.tables.layout import Layout, TableSource, Wanted
from boltcheck.units import FORCE, MOMENT, STRESS, Unit, parse_unit

_NO_UNIT = {"", "-", "–", "1", "#", "n", "no", "nr", "cycle", "cycles", "count", "counts", "times", "number"}
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)|\{([^}]*)\}")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,_]\s*|\s+/\s+|/|\s+")


@dataclass
class Found:
    """One column that will be read."""

    wanted: Wanted
    index: int
    header: str = ""
    units: dict[str, str] = field(default_factory=dict)  # where it was said: what was said


@dataclass
class Heading:
    start: int  # the first row that may hold data
    width: int
    found: list[Found]
    unused: list[str]
    header: Row | None
    titles: int


def unit_or_none(text: str) -> Unit | None:
    try:
        return parse_unit(text)
    except ValueError:
        return None


def bare_unit(text: str, wanted: Wanted) -> str:
    """The unit without brackets; '' for the ways of saying that a count has none."""
    text = re.sub(r"^[\[({]\s*|\s*[\])}]$", "", text.strip())
    if wanted.kind != "quantity":
        text = re.sub(r"^(cycles?|counts?|n)\s*(?=/|per\b)", "", text, flags=re.IGNORECASE)
        return "" if text.lower().rstrip(".") in _NO_UNIT else text
    return "" if text in ("-", "–") else text


@lru_cache(maxsize=2048)
def _readings(text: str) -> tuple[tuple[str, str], ...]:
    """The ways to read a header as (name, unit), the likeliest first."""
    text = " ".join(text.lstrip("#/! ").split())[:200]
    if brackets := [next(filter(None, found), "") for found in _BRACKETS.findall(text)]:
        unit = next((inside for inside in reversed(brackets) if unit_or_none(inside)), brackets[-1])
        readings = [(_BRACKETS.sub(" ", text), unit)]
    else:
        splits = ((text[: gap.start()], gap[0], text[gap.end() :]) for gap in _BEFORE_UNIT.finditer(text))
        readings = [(text, "")] + [
            (name, "/" + unit if gap == "/" and not _is_load(unit) and unit != "s" else unit)
            for name, gap, unit in splits
            if name and unit and unit_or_none(unit)
        ]
    # "Cycles N" and "Range Δσ" carry a symbol.
    readings += [(re.sub(r"[\s,]+(Δ?[^\W\d]|[^\W\d]_?[a-z])\s*$", "", name), unit) for name, unit in readings]
    return tuple((name_key(name), unit) for name, unit in readings)


def _is_load(unit: str) -> bool:
    parsed = unit_or_none(unit)
    return parsed is not None and parsed.dimension in (STRESS, FORCE, MOMENT)


@lru_cache(maxsize=256)
def _keys(names: tuple[str, ...]) -> frozenset[str]:
    return frozenset(map(name_key, names)) - {""}


def _match(cell: Cell, names: Sequence[str]) -> str | None:
    """The unit in a header that goes by one of `names` ('' if it has none), or None."""
    if not isinstance(cell, str) or not cell:
        return None
    keys = _keys(tuple(names))
    if found := next((reading for reading in _readings(cell) if reading[0] in keys), None):
        return found[1]
    return _any_unit(cell) if name_key(cell) in keys else None


def _any_unit(cell: Cell) -> str:
    return next((unit for _, unit in _readings(str(cell)) if unit), "")


class Matcher:
    def __init__(self, layout: Layout, source: TableSource, file: str) -> None:
        self.layout = layout
        self.source = source
        self.file = file
        self.by_number = {name: int(text) - 1 for name, text in source.columns.items() if text.isdecimal()}

    def names(self, wanted: Wanted) -> tuple[str, ...]:
        given = self.source.columns.get(wanted.name)
        return (given,) if given else (wanted.name, *wanted.aliases)

    def score(self, row: Row) -> int:
        """How many cells of the row name a column; none, if the row holds numbers."""
        if any(map(cells.is_number, row.cells)):
            return 0
        names = [name for wanted in self.layout.columns for name in self.names(wanted)]
        return sum(_match(cell, [*names, *self.layout.ambiguous]) is not None for cell in row.cells)

    def header_index(self, rows: Sequence[Row]) -> int | None:
        scores = [self.score(row) for row in rows]
        if not any(scores):
            return None
        best = scores.index(max(scores))
        # Rows of samples above it would be lost as a title: then it is no header, or a repeated one.
        named = sum(cell != "" for cell in rows[best].cells)
        return None if any(sum(map(cells.is_number, row.cells)) >= named for row in rows[:best]) else best

    def heading(self, rows: Sequence[Row]) -> Heading:
        index = self.header_index(rows)
        if index is None:
            index, start = self._unnamed_header(rows)
        else:
            start = index + 1
        header = None if index is None else rows[index]
        content = [at for at in range(start, len(rows)) if not _is_filler(rows[at])]
        units_row = rows[content[0]] if header and content and _is_units_row(rows[content[0]]) else None
        if units_row:
            start = content.pop(0) + 1
        if not content:
            raise refusal(self.file, header.line if header else 1, "", "the table has no rows of data; fill it")
        first = rows[content[0]]
        width = _width(header or first)
        found = [
            column
            for column in self._columns(header, first, width)
            if not column.wanted.optional or not _is_clock(first, column.index)
        ]
        for column in found:
            if units_row and column.index < len(units_row.cells):
                column.units["the units row"] = str(units_row.cells[column.index])
        used = {column.index for column in found}
        unused = [
            (str(header.cells[at]) if header and at < len(header.cells) else "") or f"column {at + 1}"
            for at in range(width)
            if at not in used and any(at < len(row.cells) and row.cells[at] != "" for row in (header or first, first))
        ]
        if header and self.layout.strict and not self.source.columns:
            self._refuse_unknown_loads(header, units_row, used)
        titles = sum(not cells.is_blank(row.cells) for row in rows[: start if index is None else index])
        return Heading(start, width, found, unused, header, titles)

    def _unnamed_header(self, rows: Sequence[Row]) -> tuple[int | None, int]:
        """Where no name is known: the data starts at the first row that is not words alone."""
        content = [at for at, row in enumerate(rows) if not _is_filler(row)]
        start = next((at for at in content if not cells.is_remark(rows[at].cells)), len(rows))
        if start == len(rows):
            raise refusal(self.file, 1, "", "no row of numbers was found; check the file")
        above = [
            at for at in range(start) if _width(rows[at]) == _width(rows[start]) and not cells.is_ruler(rows[at].cells)
        ]
        above = [
            at for at in above if _width(rows[start]) > 1 or at in content or _is_load(_any_unit(rows[at].cells[0]))
        ]
        if len(above) > 1 and _is_units_row(rows[above[-1]]):
            above.pop()
        return (above[-1], above[-1] + 1) if above else (None, start)

    def _columns(self, header: Row | None, first: Row, width: int) -> list[Found]:
        line = (header or first).line
        texts = [str(cell) for cell in header.cells] if header else []
        texts += [""] * (width - len(texts))
        numbers = dict(self.by_number)
        if (
            width == 1
            and len(self.source.units) == 1
            and not self.source.columns
            and not (header and self.score(header))
        ):
            numbers = {next(iter(self.source.units)): 0}
        ignored = {at for at, text in enumerate(texts) if _match(text, self.source.ignore) is not None}
        taken = ignored | set(numbers.values())
        found = []
        # The columns that the spec names are placed first, so that no alias takes one of them.
        for wanted in sorted(self.layout.columns, key=lambda column: column.name not in self.source.columns):
            if wanted.name in numbers:
                at = numbers[wanted.name]
                if not 0 <= at < width:
                    raise refusal(self.file, line, wanted.name, f"there is no column {at + 1}; count from 1 to {width}")
                unit = _any_unit(texts[at])
                # Over a single column, the line may as well be a title with brackets in it.
                matches = {at: unit if unit_or_none(unit) or (wanted.kind == "quantity" and width > 1) else ""}
            else:
                matches = self._named(wanted, texts, taken, line)
            for at, unit in matches.items():
                taken.add(at)
                found.append(Found(wanted, at, texts[at], {"the header": unit}))
        if len({column.index for column in found}) < len(found):
            raise refusal(self.file, line, "", "two quantities are given the same column; mend `columns`")
        self._refuse_missing(found, texts, taken, line)
        return found

    def _named(self, wanted: Wanted, texts: list[str], taken: set[int], line: int) -> dict[int, str]:
        is_chosen = wanted.name in self.source.columns
        exact = [at for at, text in enumerate(texts) if is_chosen and text == self.source.columns[wanted.name]]
        for names in (self.names(wanted), () if is_chosen else wanted.fallbacks):
            units = {at: _match(texts[at], names) for at in exact or range(len(texts)) if at not in taken}
            matches = {at: unit for at, unit in units.items() if unit is not None}
            if len(matches) > 1:
                both = " and ".join(quoted(texts[at]) for at in matches)
                raise refusal(self.file, line, wanted.name, f"{both} both fit; choose one by its number in `columns`")
            if matches:
                return matches
        if is_chosen:
            message = f"there is no column {quoted(self.source.columns[wanted.name])}; {_listing(texts)}"
            raise refusal(self.file, line, wanted.name, message)
        return {}

    def _refuse_missing(self, found: list[Found], texts: list[str], taken: set[int], line: int) -> None:
        names = {column.wanted.name for column in found}
        for group in self.layout.required:
            if names.isdisjoint(group):
                for word, question in self.layout.ambiguous.items():
                    for at, text in enumerate(texts):
                        if at not in taken and _match(text, [word]) is not None:
                            raise refusal(self.file, line, text, question)
                example = f"`columns: {{{group[0]}: 1}}`"
                message = f"no column is named {' or '.join(group)}; {_listing(texts)}. Rename one, or give {example}"
                raise refusal(self.file, line, group[0], message)

    def _refuse_unknown_loads(self, header: Row, units_row: Row | None, used: set[int]) -> None:
        known = [wanted.name for wanted in self.layout.columns if wanted.kind == "quantity"]
        for at, cell in enumerate(header.cells):
            if at in used or cell == "" or _match(cell, self.source.ignore) is not None:
                continue
            below = str(units_row.cells[at]).strip("[]() ") if units_row and at < len(units_row.cells) else ""
            close = nearest(_readings(str(cell))[0][0], known)
            if _is_load(_any_unit(cell)) or _is_load(below) or (close and close in self.source.units):
                message = "this looks like a load but is not understood; name it in `columns`, or list it in `ignore`"
                raise refusal(self.file, header.line, str(cell), message)


def _is_clock(row: Row, index: int) -> bool:
    return index < len(row.cells) and bool(re.search(r"\d[-:/]\d|\d\.\d+\.\d", str(row.cells[index])))


def _listing(texts: Sequence[str]) -> str:
    named = [quoted(text, 30) for text in texts if text]
    return "the columns are " + ", ".join(named[:12]) if named else "the file has no header"


def _width(row: Row) -> int:
    return max((at + 1 for at, cell in enumerate(row.cells) if cell != ""), default=0)


def _is_filler(row: Row) -> bool:
    return cells.is_ruler(row.cells) or (cells.is_comment(row.cells) and not _is_units_row(row))


def _is_units_row(row: Row) -> bool:
    texts = [str(cell).strip("#[]() ") for cell in row.cells]
    if any((cells.is_number(text) and text != "1") or (cells.is_fault(text) and text != "-") for text in texts):
        return False
    if len(texts) > 1 and set(texts) == {"-"}:
        return True
    is_unit = [bool(text) and unit_or_none(text) is not None for text in texts]
    in_brackets = any(str(cell).startswith(("[", "(")) for cell in row.cells)
    words_only = not cells.is_comment(row.cells) or all(
        u or t.lower() in _NO_UNIT for u, t in zip(is_unit, texts, strict=True)
    )
    return words_only and (any(is_unit) or in_brackets)
