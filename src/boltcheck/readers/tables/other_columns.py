"""Telling whether a numeric column that is not used is plainly no load."""

import re
from collections.abc import Sequence

import numpy as np

from boltcheck.patterns import lazy_pattern
from boltcheck.readers.tables.captions import Caption
from boltcheck.readers.tables.header_words import is_load_unit, names_and_units, unit_or_none
from boltcheck.readers.tables.layout import Layout
from boltcheck.units import FREQUENCY, LENGTH, TIME

_NUMBERING = r"( ?(no|nr|number|num|id|index|label|count|#))?"
# A number that names a thing, of which one file may hold several.
_IDENTIFIER = lazy_pattern(
    r"((bolt|stud|node|element|elem|gauge|gage|sensor|channel|ch|specimen|location|position|joint|flange|run|seed"
    rf"|case|load ?case|lc|sea ?state|test|signal|series){_NUMBERING}|(.* )?(id|label))",
    re.IGNORECASE,
)
_COUNTER = lazy_pattern(
    r"((load |time |sub-?)?step|bin|class|row|line|record|sample|scan|frame|increment|block|segment|point|item|cycle"
    rf"|index|idx|no|nr|number|i|n|x value|unnamed:? 0|){_NUMBERING}",
    re.IGNORECASE,
)
_NO_LOAD = lazy_pattern(
    r"\b(time|timestamp|elapsed|date|duration|period|zeit|tiempo|temps|tid|frequency|freq|displacement|stroke|length"
    r"|depth|elevation|height|hs|tp|tz|probability|percent|percentage|share|direction|heading)\b|^t$",
    re.IGNORECASE,
)
_LOAD_WORD = lazy_pattern(r"load|force|stress|strain|tension|moment|pressure|torque|axial|bend", re.IGNORECASE)


def _bare_name(caption: Caption) -> str:
    return names_and_units(caption.name or caption.text)[0][0].rstrip(". ")


def is_identifier(caption: Caption) -> bool:
    """Whether a column of whole numbers names bolts, nodes or the like."""
    return not unit_or_none(caption.unit or "?") and bool(_IDENTIFIER.fullmatch(_bare_name(caption)))


def may_name_a_signal(caption: Caption) -> bool:
    """Whether the numbers of a column could tell one signal from another."""
    return is_identifier(caption) or _bare_name(caption).lower() in ("arc length", "arclength", "station", "section")


def could_be_load(caption: Caption, layout: Layout, first_values: Sequence[float]) -> bool:
    """`first_values` are the numbers at the top of the column."""
    if layout.lost_loads == "none" or (layout.harmless and re.search(layout.harmless, caption.text, re.IGNORECASE)):
        return False
    if is_load_unit(caption.unit):
        return True
    if layout.lost_loads == "by_unit":
        return False
    unit, name = unit_or_none(caption.unit), _bare_name(caption)
    is_whole = all(value == round(value) for value in first_values)
    is_counter = layout.is_signal and (
        caption.unit.lower() in ("cycle", "cycles", "segments")
        or name.lower() in ("cycles", "total cycles", "elapsed cycles")
    )
    # In a histogram, N or "count" could be more cycles.
    is_named_counter = _COUNTER.fullmatch(name) and (layout.is_signal or name.lower() not in ("n", "count", "cycle"))
    if is_counter or (name and is_whole and (is_named_counter or is_identifier(caption))):
        return False
    # A histogram may have a column of cycles for each sea state, under a name such as "Hs 3 m".
    if not layout.is_signal and is_whole and re.search(r"\d|cycles|counts", name, re.IGNORECASE):
        return True
    if unit and unit.dimension in (LENGTH, TIME, FREQUENCY):
        return False
    if _LOAD_WORD.search(name):
        return True
    if _NO_LOAD.search(name) or caption.unit == "%":
        return False
    return not rises_steadily(first_values, by_one=caption.index > 0 or not layout.is_signal) or bool(
        name and layout.has_steps
    )


def rises_steadily(values: Sequence[float], *, by_one: bool = False) -> bool:
    """As an index or a time does."""
    steps = np.diff(values)
    if by_one or len(steps) < 2:
        return bool(len(steps)) and bool((steps == 1).all()) and (len(steps) > 2 or values[0] in (0, 1))
    return bool((steps > 0).all())
