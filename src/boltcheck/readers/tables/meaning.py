"""Applying or refusing each word of a used column's header: its scale, its unit, and what it says the numbers are."""

import math
import re
from collections.abc import Set

from boltcheck.classes import immutable
from boltcheck.problems import quoted
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.header_words import NO_UNIT, RATES, Words, read_words, unit_or_none, without_brackets
from boltcheck.readers.tables.layout import ExpectedColumn
from boltcheck.readers.tables.options import NO_HEADER, TableSource
from boltcheck.units import NUMBER, TIME, Dimension, format_number, parse_unit
from boltcheck.units.quantities import expected

_LEVELS = ("range", "amplitude", "mean", "from", "to")
_COUNT_PREFIXES = dict.fromkeys(("k", "K", "1000", "1,000", "000", "E3"), 1e3) | dict.fromkeys(
    ("M", "1000000", "E6"), 1e6
)
_CHANGING_MARKS = {"amplitude", "halves", "half", "cumulative", "logarithm", "allowable"}


@immutable
class Conversion:
    """From a column's numbers to N, mm, MPa and yr."""

    factor: float = 1.0
    dimension: Dimension = NUMBER
    unit: str = ""  # as typed
    scale: float = 1.0  # the part of the factor that came from words such as "millions" or "half cycles"

    def __str__(self) -> str:
        scale = f" × {format_number(self.scale)}" if self.scale != 1 else ""
        return scale + (f" in {self.unit}" if self.unit else "")


def contradiction(wanted: ExpectedColumn, marks: Set[str], source: TableSource, index: int, *, is_chosen: bool) -> str:
    """Why a header with these marks cannot hold the wanted quantity; nothing if it can."""
    if wanted.kind in ("label", "time", "survey"):
        return ""
    if "logarithm" in marks:
        return "says that these are logarithms; export the values themselves"
    if wanted.kind == "count":
        if "cumulative" in marks:
            return "says that the counts are cumulative; export the cycles of each bin alone"
        if "odd scale" in marks:
            return "has a scale that is not understood; write it like x1000 or 10^6, or export the cycles themselves"
        if "allowable" in marks and not wanted.may_be_run_out:
            return "says that these cycles are allowed, not applied; choose the column of applied cycles"
        return "has the word half; write 'half cycles' if that is meant, or take it out" if "half" in marks else ""
    if wanted.name in _LEVELS:
        return _level_contradiction(wanted.name, marks, source, index, is_chosen)
    if wanted.kind == "quantity" and marks & {"amplitude", "signal's range", "statistic", "cumulative"}:
        return (
            "says that these are amplitudes, ranges or statistics, not the load itself; export the load. If the header "
            f"is wrong, give {source.hint('header_row', NO_HEADER)}, {source.hint('first_row')} and the column's number"
        )
    return ""


def _level_contradiction(name: str, marks: Set[str], source: TableSource, index: int, is_chosen: bool) -> str:
    as_amplitude = source.hint("columns", {"amplitude": index + 1})
    if name in ("range", "from", "to") and marks & {"amplitude", "half"}:
        return f"says amplitude, which is half a range; give {as_amplitude}, or fix the header"
    if name == "amplitude" and "range" in marks and not (is_chosen and marks & {"amplitude", "half"}):
        if "amplitude" in marks:
            return f"says both range and amplitude; give {as_amplitude} if it is half the range, or fix the header"
        return f"says range, which is twice an amplitude; give {source.hint('columns', {'range': index + 1})}"
    if name == "mean":
        return (
            "does not say mean; choose another column" if marks & {"range", "amplitude"} and "mean" not in marks else ""
        )
    if "mean" in marks and not marks & {"range", "amplitude"}:
        return f"says mean, not {name}; choose another column"
    if "statistic" in marks:
        return "says that this is a statistic of a signal, not the size of its cycles; export counted cycles"
    if "lower edge" in marks and name in ("range", "amplitude"):
        return "says that this is the lower edge of a bin, which understates it; choose the upper edge"
    return ""


def refuse_words(
    wanted: ExpectedColumn, caption: Caption, source: TableSource, *, nearby: str, names_line: int
) -> None:
    """Raises ValueError if the header contradicts the column's use, or if a line `nearby` may be part of it."""
    is_chosen = wanted.name in source.columns
    if reason := contradiction(wanted, caption.marks, source, caption.index, is_chosen=is_chosen):
        raise ValueError(f"the header {quoted(' '.join((caption.text, *caption.unit_cells)))} {reason}")
    if not nearby or source.header_row is not None or wanted.kind not in ("quantity", "count"):
        return
    words = read_words(nearby)
    marks = words.marks & _CHANGING_MARKS - caption.marks
    is_halved = wanted.kind == "count" and "halves" in marks
    if words.scale_text or is_halved or contradiction(wanted, marks, source, caption.index, is_chosen=is_chosen):
        title = source.hint("header_row", names_line)
        raise ValueError(
            f"{quoted(nearby)} stands above this column and would change its meaning; "
            f"write it into the column's own header, or give {title} if it is only a title"
        )


def bare_unit(text: str, wanted: ExpectedColumn) -> str:
    """The unit without brackets; '' for the ways of saying that a count has none."""
    text = without_brackets(text)
    if wanted.kind not in ("quantity", "time"):
        text = re.sub(r"^(cycles?|counts?|n)\s*(?=/|per\b)", "", text, flags=re.IGNORECASE)
        return "" if text.lower().rstrip(".") in NO_UNIT else text
    return "" if text in ("-", "–", "--") else text


def stated_units(
    wanted: ExpectedColumn, caption: Caption, source: TableSource, *, header: str, cells: str
) -> dict[str, str]:
    """Each place that gives the column a unit, with that unit."""
    rate = next((RATES[mark] for mark in caption.marks if mark in RATES), "") if wanted.kind == "count" else ""
    if caption.row_unit and header not in caption.name and unit_or_none(header) is None:
        header = ""  # a remark in brackets, in a line of settings
    stated = {
        "the header": header,
        "the header's wording": rate,
        "the units row": caption.row_unit,
        "its cells": cells,
        source.hint("units"): read_words(source.units.get(wanted.name, "")).rest,
    }
    return {place: unit for place, text in stated.items() if (unit := bare_unit(text, wanted))}


def conversion(wanted: ExpectedColumn, caption: Caption, source: TableSource, *, header: str, cells: str) -> Conversion:
    """Raises ValueError if the unit is missing, does not fit, or is stated in two ways that disagree."""
    stated = stated_units(wanted, caption, source, header=header, cells=cells)
    scales = [_scale(words, wanted) for words in (*caption.words, read_words(source.units.get(wanted.name, "")))]
    if wanted.kind == "count":
        scales += [_COUNT_PREFIXES[stated.pop(place)] for place in list(stated) if stated[place] in _COUNT_PREFIXES]
    if len(set(scales) - {1.0}) > 1:
        raise ValueError("this column has two scales that disagree; keep one")
    scale = next((each for each in scales if each != 1), 1.0)
    if wanted.kind == "count" and "halves" in caption.marks:
        scale /= 2
    if not stated:
        if wanted.dimensions and not wanted.optional_unit:
            option = source.hint("units", {wanted.name: "UNIT"})
            raise ValueError(f"this column has no unit; give {expected(wanted.dimensions)} as {option}")
        return Conversion(scale, scale=scale)
    text = _agreed_unit(stated, wanted)
    unit = parse_unit(text)
    return Conversion(scale * unit.factor, unit.dimension, text, scale)


def _scale(words: Words, wanted: ExpectedColumn) -> float:
    if words.is_scale_doubtful or (wanted.kind == "count" and words.scale < 1):
        raise ValueError(f"the scale {quoted(words.scale_text)} can be read in two ways; export the values themselves")
    return words.scale


def _agreed_unit(stated: dict[str, str], wanted: ExpectedColumn) -> str:
    allowed = wanted.dimensions or ((NUMBER, TIME.power(-1)) if wanted.kind == "count" else (NUMBER,))
    remedy = f"give {expected(allowed)}" if wanted.dimensions else "give plain numbers"
    first = next(iter(stated))
    for place, text in stated.items():
        try:
            unit = parse_unit(text)
        except ValueError as error:
            raise ValueError(f"in {place}, {error}; {remedy}") from None
        if unit.dimension not in allowed:
            raise ValueError(f"{quoted(text)} in {place} is not a unit that fits here; {remedy}")
        agreed = parse_unit(stated[first])
        if unit.dimension != agreed.dimension or not math.isclose(unit.factor, agreed.factor, rel_tol=1e-9):
            raise ValueError(f"{first} says {stated[first]} but {place} says {text}; make them agree")
    return stated[first]
