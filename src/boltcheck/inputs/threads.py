"""Thread designations, unified and metric, as people write them."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Literal, cast, get_args

from boltcheck.classes import immutable
from boltcheck.inputs.grades import CoarsePitches
from boltcheck.problems import quoted
from boltcheck.signatures import Length, Name
from boltcheck.units import parse_number, parse_unit
from boltcheck.units.numbers import plain_signs

Form = Literal["UNR", "UN", "UNJ", "M"]
Series = Literal["UNC", "UNF", "UNEF"]  # each has one pitch for each size
_DECIMAL = r"\d*[.,]?\d+"
_METRIC = re.compile(
    rf"M ?(?P<size>{_DECIMAL})(?: ?[X×*] ?(?P<pitch>{_DECIMAL}))?(?:[ -]*(?P<fit>(?:\d[EFGH]){{1,2}}))?(?:[ -]*[LR]H)?"
)
_UNIFIED = re.compile(
    rf"""(?:(?:\#|NO\.?)\ ?(?P<number>\d\d?)|(?P<size>(?:\d+(?:\ |\ ?-\ ?))?\d+/\d+|{_DECIMAL}))
        \ ?(?:"|''|INCH|IN\.?)?\ ?[-X×\ ]\ ?
        (?P<tpi>\d+(?:[.,]5|[ -]1/2)?)(?:\ ?TPI)?
        (?:[ -]*(?P<form>UN(?:R|J)?(?:C|F|EF|S)?R?))?
        (?:[ ,-]*(?:CLASS\ ?)?(?<!\d)(?P<fit>[123][AB]))?(?:[ -]*[LR]H)?""",
    re.VERBOSE,
)
_EXAMPLES = "write it like 1 1/2-8 UNR-2A, 1/2-13 UNC-2A or M52x4"


@immutable
class Thread:
    """What a designation says."""

    diameter: Length
    pitch: Length | None  # None for a metric size alone, which means the coarse pitch
    form: Form | None
    fit: Name | None
    series: Series | None = None

    @property
    def is_metric(self) -> bool:
        """Whether this is an ISO metric thread."""
        return self.form == "M"

    @property
    def system(self) -> str:
        """The system of units that the designation is in."""
        return "si" if self.is_metric else "us"

    def __str__(self) -> str:
        inch, pitch = parse_unit("in").factor, self.pitch or 0.0
        if self.is_metric:
            size = f"metric, {self.diameter:g} mm, pitch {pitch:g} mm"
        else:
            size = f"{self.diameter / inch:g} in, {inch / pitch:g} threads per inch, form {self.form or 'not given'}"
        return f"{size}, class {self.fit or 'not given'}"


def parse_thread(text: str) -> Thread:
    """Read a designation. Raises ValueError, and does not guess where it could mean two threads."""
    tidy = " ".join(plain_signs(text[:100]).upper().split())
    if found := _METRIC.fullmatch(tidy):
        pitch = parse_number(found["pitch"]) if found["pitch"] else None
        thread = Thread(parse_number(found["size"]), pitch, "M", found["fit"].lower() if found["fit"] else None)
    elif found := _UNIFIED.fullmatch(tidy):
        thread = _unified(found, text)
    else:
        raise ValueError(f"{quoted(text)} is not a thread designation; {_EXAMPLES}")
    if not 0 < (thread.diameter / 10 if thread.pitch is None else thread.pitch) <= thread.diameter / 3.9:
        raise ValueError(f"{quoted(text)} has a pitch that its diameter cannot carry; {_EXAMPLES}")
    return thread


def _unified(found: re.Match[str], text: str) -> Thread:
    inch = parse_unit("in").factor
    per_inch = parse_number(found["tpi"])
    if found["number"]:
        size = 0.060 + 0.013 * int(found["number"])  # how the numbered sizes are defined
    else:
        size = parse_number(found["size"])
        if re.fullmatch(r"1[13579]/\d", found["size"]):
            raise ValueError(f"{quoted(text)} may have lost a space; write 1 {found['size'][1:]} or a decimal size")
        if found["size"].isdigit() and size * per_inch >= 60 and per_inch >= 24:
            raise ValueError(f"{quoted(text)} could be a numbered size or inches; write #{size:g} or {size:g}.0")
    if (found["fit"] or "").endswith("B"):
        raise ValueError(f"{quoted(text)} is an internal thread; give the bolt's, such as class 2A")
    written = found["form"] or ""
    form: Form | None = None if not written else "UNR" if "R" in written else "UNJ" if "J" in written else "UN"
    series = re.sub("[RJ]", "", written)
    pitch = inch / per_inch if per_inch else 0.0
    return Thread(size * inch, pitch, form, found["fit"], cast(Series, series) if series in get_args(Series) else None)


def with_pitch(thread: Thread, coarse_pitches: Mapping[str, CoarsePitches]) -> Thread:
    """A metric size alone has the coarse pitch. Raises ValueError if none is listed."""
    if thread.pitch is not None:
        return thread
    size = f"M{thread.diameter:g}"
    for series in coarse_pitches.values():
        if size in series.pitches:
            return replace(thread, pitch=series.pitches[size].value)
    raise ValueError(f"no coarse pitch is known for {size}; add its pitch after an x, as in M52x4")
