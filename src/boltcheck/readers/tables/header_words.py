"""What the words of a header say: a name, a unit, a scale, and whatever else changes the meaning of its numbers."""

import math
import re
from functools import lru_cache

from boltcheck.classes import immutable
from boltcheck.readers.fields import name_key
from boltcheck.units import FORCE, MOMENT, STRESS, TIME, Unit, parse_unit

NO_UNIT = {"", "-", "–", "1", "#", "n", "no", "nr", "cycle", "cycles", "count", "counts", "times", "number"}
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(([^)]*)\)|\{([^}]*)\}")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,_]\s*|\s+/\s+|/|\s+")
# What may be a unit that we do not know, and so must not be passed over as a remark.
_UNIT_LIKE = re.compile(
    r"[mµμkMGhcd]?(V|volts?|A|N|N.?m|Pa|W|J|g|ε|e|strain|bar[ag]?|tons?f?|lbm|rpm|rad)|micro-?strain|psia|atm|ksf|psf"
    r"|.*[/^].*|[\d.,]+( (\S{1,4}|[cC]yc\w+))?"
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")

_POWER = r"10 ?(?:\^|\*\*) ?[({]?[-+−]?\d+[)}]?|10[⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|1(?:\.0*)?e[-+]?\d+"
_ROUND = r"1(?:[,.' ]?000)+|100|10|0\.0*1"
_MAGNITUDES = {
    "hundred": 1e2, "thousand": 1e3, "tausend": 1e3, "tsd": 1e3, "millier": 1e3, "kilo": 1e3,
    "million": 1e6, "millionen": 1e6, "mio": 1e6, "mln": 1e6, "mega": 1e6, "billion": 1e9,
}  # fmt: skip
_NOT_A_PERIOD = r"(?! ?(?:s|sec|seconds?|min|minutes?|h|hrs?|hours?|d|days?|y|yrs?|years?|hz|%|mm|m)\b)"
# What a bare number in brackets can be the scale of: (1000 lbf) is one, and (10 kHz) is a remark.
_SCALED = r"cyc|count|[kmg]?(?:n|n.?m|pa)\b|lb|kip|[pk]si|bar|ton|te?f?\b|kgf|(?:ft|in)[-.· ]?(?:lb|kip)|newton"
_SCALES = (
    rf"(?<![^\W_])(?<!\d )x ?(?P<number>{_POWER}|{_ROUND}|e\+?\d+)(?![\w.,]\d|\d){_NOT_A_PERIOD}",
    rf"(?<!\d)(?<!\d )[×*·] ?(?P<number>{_POWER}|{_ROUND})(?![.,]?\d){_NOT_A_PERIOD}",
    rf"(?:/|÷|\bin ) ?(?P<number>{_POWER}|1(?:[,.' ]?000)+)'?s?(?![.,]?\d){_NOT_A_PERIOD}",
    rf"(?<![\w.])(?P<number>{_POWER})(?![.,]?\d){_NOT_A_PERIOD}",
    rf"(?<=[\[(]) ?(?P<number>{_ROUND})(?: ?[x×*·])?(?= ?(?:{_SCALED}))",
    r"(?<![\w.,])(?:1?['’,]?)(?P<thousands>000)'?s\b|['’](?P<quote>000)\b",
    rf"(?:\bin )?\b(?P<word>{'|'.join(_MAGNITUDES)})(?:s?\b\.?(?: of\b)?|(?=-?cycles))",
    r"(?:\bin )?\b(?P<short>mill?)(?:\.|(?= ?(?:cyc|[\])]|$)))",
    r"\b(?P<prefix>(?-i:[kKM]))[- ]?(?=cyc)",
)
# Few headers have a scale, so those patterns are compiled only for one that has any of these.
_SIGN_OF_SCALE = "|".join(("[01⁰¹]", r"e\+?\d", "mil", "[km][- ]?cyc", *_MAGNITUDES))
# Each mark, the words that give it, and what stands in their place when the name is looked up.
_MARKS = tuple(
    (mark, re.compile(pattern, re.IGNORECASE), replacement)
    for mark, pattern, replacement in (
        (
            "amplitude",
            r"\brange ?/ ?2\b|(\bhalf|\bsemi|\b1/2|½)[- ]?(range|peak[- ]to[- ]peak)"
            r"|\b(zero|0)[- ](to[- ])?(peak|pk)\b",
            "amplitude",
        ),
        ("range", r"(double|(peak[- ](to[- ])?(peak|trough|valley))) amplitude", "range"),
        ("range", r"\b(peak[- ](to[- ])?(peak|trough|valley)|pk-?pk|p-p)\b", ""),
        ("amplitude", r"(±|\+ ?/? ?[-−])(?! ?\d)|\balternating\b", ""),
        ("halves", r"(\bhalf|\bhalb|\b1/2|½)[- ]?(cycles?|counts?|zyklen)\b|\breversals?\b|\b2 ?nf?\b", "cycles"),
        ("halves", r"(?<=[\[(])half(?=[\])])", ""),
        ("cumulative", r"\b(a?c?cumul\w*|kumul\w*|cum\b\.?|exceed\w*|summenh\w+|running (total|sum))", ""),
        ("logarithm", r"\b(log|lg|ln)(10)?\b|\blog(?=n\b)", ""),
        ("yearly", r"\b(annual(ly)?|yearly)\b", ""),
        ("monthly", r"\bmonthly\b", ""),
        ("weekly", r"\bweekly\b", ""),
        ("daily", r"\bdaily\b", ""),
        ("hourly", r"\bhourly\b", ""),
    )
)
_KEPT_MARKS = tuple(
    (mark, re.compile(pattern, re.IGNORECASE))
    for mark, pattern in (
        ("amplitude", r"amplitud|\bampl?\b|ausschlag|\b[sσf] ?a\b|\b[sσ] ?alt\b"),
        ("range", r"range|schwingbreite|étendue|Δ"),
        ("mean", r"\b(mean|average|avg|mittel\w*)\b"),
        ("half", r"\b(half|semi)\b"),
        ("allowable", r"\b(allow\w*|permi\w+|admissible|zul\w*|to failure)"),
        ("cumulative", r"(cycles|counts?|\bn) ?\(?(>|≥|(above|greater than|at least)\b)"),
        ("odd scale", r"(?<![^\W_])[x×*] ?\d|\b\d*e\+?\d\b|\bbn\b"),
        ("signal's range", r"\b(stress|force|load|tension|moment) range"),
        ("statistic", r"\b(rms|std|stdev|standard deviation|significant)\b"),
        ("lower edge", r"\b(lower|low|lo|from)\b(?= ?($|[\[(\])]|edge|bound|limit|bin|class|range|stress|val|amp))"),
        ("lower edge", r"(?<!\d )(?<!\d-)\bmin(imum)?\b"),
        ("pressure", r"\bpressure\b"),
    )
)
RATES = {"yearly": "/yr", "monthly": "/month", "weekly": "/week", "daily": "/day", "hourly": "/h"}


@immutable
class Words:
    """A header with the words taken out that are not part of its name or unit."""

    rest: str
    marks: frozenset[str]
    scale: float = 1.0
    scale_text: str = ""
    is_scale_doubtful: bool = False  # "× 10⁻³" is written both for thousands and for thousandths


@lru_cache(maxsize=16384)
def unit_or_none(text: str) -> Unit | None:
    """The unit that the text names, if it names one."""
    try:
        return parse_unit(text)
    except ValueError:
        return None


def is_load_unit(text: str) -> bool:
    """A unit of stress, force or moment."""
    unit = unit_or_none(text)
    return unit is not None and unit.dimension in (STRESS, FORCE, MOMENT)


def without_brackets(text: str) -> str:
    """A unit as it stands inside its brackets."""
    return re.sub(r"^[\[({]\s*|\s*[\])}]$", "", text.strip())


def _scale_of(found: re.Match[str]) -> float:
    groups = found.groupdict()
    if groups.get("word"):
        return _MAGNITUDES[groups["word"].lower()]
    if groups.get("short"):
        return 1e6
    if groups.get("prefix"):
        return 1e6 if groups["prefix"] == "M" else 1e3
    if not groups.get("number"):
        return 1e3
    text = groups["number"].lower().replace("−", "-")
    if power := re.fullmatch(r"(?:10 ?(?:\^|\*\*) ?[({]?|(?:1(?:\.0*)?)?e|10(?=[^\d.,' ]))(.+?)[)}]?", text):
        return math.pow(10, max(-99, min(99, int(power[1].translate(_SUPERSCRIPTS)))))
    return float(text if text.startswith("0.") else re.sub(r"\D", "", text))


@lru_cache(maxsize=16384)
def read_words(text: str) -> Words:
    """Take a header apart. Underscores and capitals, as in CumCycles, part words as spaces do."""
    rest = " ".join(text[:200].lstrip("#! ").removeprefix("//").replace("_", " ").split())
    rest = re.sub(r"(?<=[A-Za-z][a-z]{2})(?=[A-Z][a-z]{2}|X1)", " ", rest)
    scales: list[re.Match[str]] = []
    if rest.strip("0123456789.") and re.search(_SIGN_OF_SCALE, rest.lower()):
        for scale_pattern in _SCALES:
            scales += re.finditer(scale_pattern, rest, re.IGNORECASE)
            rest = re.sub(scale_pattern, " ", rest, flags=re.IGNORECASE)
    marks: set[str] = set()
    for mark, pattern, replacement in _MARKS:
        rest, count = pattern.subn(f" {replacement} ", rest)
        if count:
            marks.add(mark)
    marks.update(mark for mark, pattern in _KEPT_MARKS if pattern.search(rest))
    rest = " ".join(re.sub(r"[\[({][\s,]*[\])}]", " ", rest).split())
    rest = re.sub(r"(?<=[\[({])[\s,]+|[\s,]+(?=[\])}])", "", rest)
    scale = math.prod(map(_scale_of, scales))
    is_doubtful = len(scales) > 1 or (scale < 1 and not re.match(r"[\d ]", scales[0][0]))
    return Words(rest, frozenset(marks), scale, " ".join(found[0].strip() for found in scales), is_doubtful)


@lru_cache(maxsize=16384)
def names_and_units(text: str) -> tuple[tuple[str, str], ...]:
    """The ways to read a header as (name, unit), the likeliest first."""
    rest = read_words(text).rest
    if _BRACKETS.search(rest):
        outside = _BRACKETS.sub(" ", rest)
        unit = _bracketed_unit(rest)
        readings = [(outside, unit)] + [(name, found) for name, found in _unit_at_end(outside.strip()) if not unit]
    else:
        readings = [(rest, ""), *_unit_at_end(rest)]
    # "Cycles N" and "Range Δσ" carry a symbol.
    readings += [(re.sub(r"[\s,]+(?!to\b)(Δ?[^\W\d]|[^\W\d] ?[a-z])\s*$", "", name), unit) for name, unit in readings]
    return tuple(dict.fromkeys((name.strip(), unit) for name, unit in readings))


def _unit_at_end(text: str) -> list[tuple[str, str]]:
    splits = ((text[: gap.start()], gap[0], text[gap.end() :]) for gap in _BEFORE_UNIT.finditer(text))
    return [
        (name, "/" + unit if gap == "/" and not is_load_unit(unit) and unit != "s" else unit)
        for name, gap, unit in splits
        if name and unit and unit != "t" and unit_or_none(unit)
    ]


def _bracketed_unit(text: str) -> str:
    """A known unit in brackets; else whatever claims to be one; else nothing, since brackets hold remarks too."""
    contents = [(found[0][0], next(filter(None, found.groups()), "")) for found in _BRACKETS.finditer(text)]
    parts = [part for _, inside in contents for part in (inside, *re.split(r"\s*[,;]\s*", inside)) if part]
    known = [part for part in parts if unit_or_none(part)]
    if known:
        return next((part for part in known if is_load_unit(part)), known[-1])
    claims = [inside for bracket, inside in contents if bracket == "[" or _UNIT_LIKE.fullmatch(inside)]
    return next((claim for claim in reversed(claims) if not _is_period(claim)), "")


def _is_period(text: str) -> bool:
    """As in "Cycles (20 years)": the load's count says how often that occurs."""
    found = re.fullmatch(r"(?:in |over )?[\d.,]+[ -]?(\w+)", text)
    unit = unit_or_none(found[1]) if found else None
    return unit is not None and unit.dimension == TIME


@lru_cache(maxsize=16384)
def unit_in(text: str) -> str:
    """The unit of a header whose name is not known, where a last letter such as the A of "Stud A" is no unit."""
    rest = read_words(text).rest
    if bracketed := _bracketed_unit(rest):
        return bracketed
    outside = _BRACKETS.sub(" ", rest).strip()
    for _, unit in _unit_at_end(outside):
        if is_load_unit(unit) or len(unit) > 3 or unit in ("s", "ms", "sec", "mm", "Hz", "%", "/yr", "/h"):
            return unit
    words = re.split(r"[\s,]+", outside)
    return next((word for word in words if len(word) > 1 and name_key(word) != "te" and is_load_unit(word)), "")
