"""Bolt grades: the catalogue's entries, hardness, and names as people write them."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Annotated

from boltcheck.classes import immutable
from boltcheck.inputs.alloys import Family
from boltcheck.patterns import lazy_pattern
from boltcheck.problems import quoted
from boltcheck.readers.fields import Length, Scalar, Stress, Text
from boltcheck.readers.model import Model
from boltcheck.readers.source import Provenance
from boltcheck.units import split_number

SCALES = ("HRC", "HBW", "HV")
_SPELLINGS = {"HRC": "HRC", "RC": "HRC", "HBW": "HBW", "HB": "HBW", "BHN": "HBW", "HV": "HV", "VHN": "HV"}
_SPANS = {"HRC": (10, 70), "HBW": (80, 750), "HV": (80, 1100)}  # what each scale can measure on steel
_FILLERS = lazy_pattern(r"astm|asme|sae|iso|grade|gr\b|gr(?=[bl\d])|property|class|/\s*s?a\d+m")
_ASTM_NUT = lazy_pattern(r"(?:a194)?(2h|2hm|4|4l|7|7l|7m|7ml|16|43|8[acmt]|8ma)|a194(\d{1,2}[a-z]{0,5})")
# A property class after an ISO standard, after the word "class", or after both. A thin nut's class starts with 0.
_ISO_NUT = lazy_pattern(
    r"(?:(?:(?:din|bs|en) )*iso ?(?:898[-/ ]2|403[23]|867[34]|(?:4035|8675)(?=.*\b0[45]$))(?::\d{4})?[ ,-]+"
    r"(?:grade )?|(?:iso )?(?=property|cl))"
    r"(?:(?:property )?cl(?:ass|\.)? ?)?(?P<property_class>0[45]|[5689]|1[02])"
)


@immutable
class Hardness:
    """A hardness on one scale. Scales are never converted."""

    value: float
    scale: str

    @property
    def text(self) -> str:
        """The number with its scale."""
        return f"{self.value:g} {self.scale}"

    def __str__(self) -> str:
        return self.text


def parse_hardness(text: str) -> Hardness:
    """Read a hardness such as 32 HRC or HB 235. Raises ValueError."""
    scale_first = re.fullmatch(r"([A-Za-z]+)\s*([\d.,]+)", text)
    value, rest = split_number(f"{scale_first[2]} {scale_first[1]}" if scale_first else text)
    scale = _SPELLINGS.get(re.sub(r"(?<=^HV)\d+$", "", re.sub(r"\s|MAX\.?$", "", rest.upper())))
    if scale is None:
        raise ValueError(f"{quoted(text)} has no known hardness unit; give it in {', '.join(SCALES)}")
    if not _SPANS[scale][0] <= value <= _SPANS[scale][1]:
        raise ValueError(f"{quoted(text)} is outside the {scale} scale; check the number and the scale")
    return Hardness(value, scale)


HardnessField = Annotated[Hardness, Scalar(parse_hardness, type="string", examples=["32 HRC", "235 HBW"])]


class GradeSize(Model):
    """What a grade guarantees up to one diameter."""

    up_to: Length
    yield_strength: Stress
    tensile_strength: Stress
    max_hardness: HardnessField


class Grade(Model):
    """A bolt grade of the catalogue."""

    sizes: list[GradeSize]
    family: Family | None = None
    max_yield: Stress | None = None
    source: Provenance
    hardness_source: Provenance | None = None
    max_yield_source: Provenance | None = None

    def for_size(self, diameter: float) -> GradeSize | None:
        """The figures for this diameter, or None if the grade is not made so large."""
        covering = (size for size in self.sizes if diameter <= size.up_to.value * (1 + 1e-9))
        return min(covering, key=lambda size: size.up_to.value, default=None)


class CoarsePitches(Model):
    """The coarse pitch of each metric size."""

    pitches: dict[Text, Length]
    source: Provenance


@lru_cache(maxsize=1024)
def grade_key(name: str) -> str:
    """'ASTM A320/A320M Gr. L7' and 'a320-l7' are both 'a320l7'."""
    text = re.sub(r"\bsa(?=[\s-]*\d)", "a", _FILLERS.sub(" ", name.lower()))
    return re.sub(r"[^\w.]|_|(?<!\d)\.|\.(?!\d)", "", re.sub(r"(?<=\d),(?=\d)", ".", text))


def find_grade(text: str, known: Mapping[str, object]) -> str | None:
    """The catalogue's name for `text`, which may leave out the standard if that leaves no doubt."""
    if text in known:
        return text
    key = grade_key(text)
    matches = [name for name in known if key in (grade_key(name), grade_key(name.split()[-1]))]
    return matches[0] if len(matches) == 1 else None


def standard_quality(text: str) -> str:
    """The full name of an API 20E level, however it was written. Other texts stay as they are."""
    found = re.fullmatch(r"(?:api)?(?:spec)?(?:20e)?bsl([123])", re.sub(r"[\W_]", "", text.lower()))
    return f"API 20E BSL-{found[1]}" if found else text


def standard_nut(text: str) -> str:
    """A bare 8 or 10 may be a class of another standard, so only grades that leave no doubt are completed."""
    if iso := _ISO_NUT.fullmatch(" ".join(text[:100].lower().split())):
        return f"ISO 898-2 {iso['property_class']}"
    found = _ASTM_NUT.fullmatch(grade_key(text))
    return f"ASTM A194 {(found[1] or found[2]).upper()}" if found else text
