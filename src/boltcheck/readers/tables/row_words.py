"""The words that programs and people put at the start of a row that is not data."""

import re
from collections.abc import Callable

import numpy as np

from boltcheck.patterns import lazy_pattern
from boltcheck.problems import quoted
from boltcheck.readers.tables.cells import Row, as_text
from boltcheck.readers.tables.options import TableSource
from boltcheck.readers.tables.table import Floats

_STATISTICS = {
    "total": r"(grand |sub-?)?(totals?|totaal|totalt|totale|sum|summe|somme|suma|gesamt|σ|∑)",
    "extreme": r"(abs(olute)?\.? )?(max|min|m[aá]xim\w+|m[ií]nim\w+|maks\w*|highest|lowest)",
    "other": (
        r"mean|average|avg|median|rms|root mean square|st(an)?d(ard)?[ ._]*(dev(iation)?)?|sd|sigma|var(iance)?"
        r"|count|range|span|p-p|peak[- ]to[- ]peak|skew(ness)?|kurtosis|mittel(wert)?|standardabweichung|moyenne"
        r"|media|promedio|middel\w*|gjennomsnitt|gemiddelde|[ée]cart[- ]type|value|node|(time )?(at|of) .{1,20}"
    ),
}
_SUFFIX = r"( (of )?(all )?(cycles|counts?|values?))?\.?\s*[:=]?"
_PATTERNS = {kind: lazy_pattern(f"({words}){_SUFFIX}", re.IGNORECASE) for kind, words in _STATISTICS.items()}
_SETTING = lazy_pattern(
    r"[:=]$|(?<![a-z])(rate|frequency|gain|offset|zero|samples?|points|channels?|sensors?|serial|interval|delta|dt|x0"
    r"|scal(e|ing)|multiplier|factor|resolution|filter|calibration|sensitivity|units?|length|version)(?![a-z])",
    re.IGNORECASE,
)
SCALE_SETTING = lazy_pattern(r"(?<![a-z])(scal(e|ing)|multiplier|factor)(?![a-z])", re.IGNORECASE)
_SCALE_REMARK = lazy_pattern(
    r"\bin (thousands|millions)\b|\b(cycles|counts|values)\b\D{0,20}([x×*] ?1(000|0\^|e\d)|in 1000|in 10\^)\S*",
    re.IGNORECASE,
)
OTHER_RESULT = lazy_pattern(r"\W*(\w+ )?(strains|displacements|forces|temperatures)\b(?!.*stress)", re.IGNORECASE)
BANNER_WORD = lazy_pattern(r"(load ?)?(step|block|case|frame|increment|segment|subcase|run|set|page)", re.IGNORECASE)
END_WORD = lazy_pattern(r"\W*(end|eof|ende|fin|end\w+)\W*", re.IGNORECASE)
_MEASURES: tuple[Callable[[Floats], object], ...] = (
    np.max, np.min, np.mean, np.median, np.std, np.var, np.ptp, np.sum, len,
    lambda values: np.abs(values).max(),
    lambda values: np.sqrt(np.mean(values**2)),
    lambda values: np.std(values) * np.sqrt(len(values) / max(1, len(values) - 1)),
)  # fmt: skip
_ROUNDING = 0.006  # a statistic printed to three figures


def first_words(row: Row) -> str:
    """The first cell that is filled; where spaces part the cells, all the words before the first number."""
    if row.text and not re.search(r"[\t;|,]", row.text):
        return " ".join(re.split(r"\s[-+]?\.?\d", row.text.replace('"', ""), maxsplit=1)[0].split())
    return next((as_text(cell) for cell in row.cells if cell != ""), "")


def statistic_named(text: str) -> str:
    """`total`, `extreme` or `other` if the text names a statistic, and else nothing."""
    return next((kind for kind, pattern in _PATTERNS.items() if pattern.fullmatch(text)), "")


def is_setting(text: str) -> bool:
    """As in "Sample rate" or "Points:"."""
    return bool(_SETTING.search(text))


def scale_in_remark(row: Row, source: TableSource, names_line: int) -> str:
    """Why a title or a footnote such as "Cycles in thousands" cannot be passed over; nothing if it can."""
    found = _SCALE_REMARK.search(" ".join(map(as_text, row.filled))) if source.header_row is None else None
    if not found:
        return ""
    return (
        f"this remark says {quoted(found[0])}; write that into the header of its column, "
        f"or give {source.hint('header_row', names_line)} if it does not bear on the table"
    )


def is_a_statistic_of(value: float, values: Floats) -> bool:
    """Whether the value is, to three figures, one of the usual statistics of these values."""
    if not len(values):
        return False
    measures = np.array([measure(values) for measure in _MEASURES], dtype=float)
    return bool(np.isclose(value, measures, rtol=_ROUNDING, atol=0).any())
