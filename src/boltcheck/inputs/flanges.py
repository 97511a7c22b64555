"""A flange in a spec: its name as people write it, and the dimensions from its drawing."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from boltcheck.classes import immutable
from boltcheck.patterns import lazy_pattern
from boltcheck.problems import nearest, quoted
from boltcheck.readers.fields import Text, Whole, quantity
from boltcheck.readers.model import SHORT_FORM, Model, conflict
from boltcheck.units import LENGTH, Quantity, parse_number, parse_unit
from boltcheck.units.numbers import plain_signs

EXAMPLE = "API 6BX 13-5/8 10K"

_TYPE = lazy_pattern(r"(?:\bTYPE ?)?(?<![\d/.,])6 ?(BX|B)(?![A-Z])")
_RATING = lazy_pattern(
    r"(?<![\d/.,])(?P<number>\d\d?[ ,.']000|\d+(?:[.,]\d)?) ?(?P<unit>K ?PSI|KSI|PSIG?|LBS?|\#|MPA|BARG?|K|M)(?![A-Z])"
    r"|(?<![\d/.,])(?P<bare>\d\d?[,.']?000)(?![\d/])"
)
_SIZE = lazy_pattern(r"(?P<number>\d+(?:[ .-]+\d+/\d+|[.,]\d+)?) ?(?P<unit>\"|''|INCH(?:ES)?|IN\.?|MM)?")
# Words that say nothing about which flange it is.
_FILLER = lazy_pattern(
    r"\bAPI(?![A-Z])|\b(?:SPEC|6A|17D|ISO ?10423|FLANGES?|WELD(?:ING)?[ -]?NECK|WN|RTJ|[RM]?WP|X)\b|[×()]"
)
_OTHER_KINDS = lazy_pattern(r"BLIND|STUDDED|SWIVEL|THREADED|17 ?S[SV]|ANSI|ASME|B16|CLASS|NORSOK|SPO\b")
_UNITS_OF_RATING = {"MPA": "MPa", "BAR": "bar", "BARG": "bar", "K": "ksi", "M": "ksi", "KSI": "ksi", "KPSI": "ksi"}
# Metric names are rounded: 69 MPa, 690 bar or 70 MPa for 10,000 psi, and 346 mm for 13-5/8 in.
_RATING_ROUNDING, _METRIC_SIZE_ROUNDING, _INCH_SIZE_ROUNDING = 0.02, 1.0, 0.2
_MOST_SUGGESTED = 4


@immutable
class _Designation:
    """What a name says. A part that it leaves out, or that cannot be read, is None."""

    type: str | None
    size: float | None
    size_rounding: float
    rating: float | None

    def distance(self, listed: "_Designation") -> float:
        """Zero if this means the listed flange. A slip in the size is likelier than one in the rating."""
        assert listed.size and listed.rating
        apart = 0.05 if self.type not in (None, listed.type) else 0.0
        if self.size and abs(self.size - listed.size) > self.size_rounding:
            apart += abs(math.log(self.size / listed.size))
        if self.rating and abs(self.rating / listed.rating - 1) > _RATING_ROUNDING:
            apart += abs(math.log(self.rating / listed.rating)) / 2
        return apart


@lru_cache(maxsize=512)
def _designation(text: str) -> _Designation:
    rest = " ".join(plain_signs(text).upper().replace("_", " ").split())
    rest = re.sub(r"(?<=[\d\"])X(?=\d)", " ", _FILLER.sub(" ", rest))
    type = _TYPE.search(rest)
    rest = _TYPE.sub(" ", rest, count=1)
    rating = _RATING.search(rest)
    rest = _RATING.sub(" ", rest, count=1)
    size = _SIZE.fullmatch(rest.strip(" ,;:-/"))
    is_metric = bool(size and size["unit"] == "MM")
    return _Designation(
        type=f"6{type[1]}" if type else None,
        size=_size(size["number"], "mm" if is_metric else "in") if size else None,
        size_rounding=_METRIC_SIZE_ROUNDING if is_metric else _INCH_SIZE_ROUNDING,
        rating=_rating(rating) if rating else None,
    )


def _size(number: str, unit: str) -> float | None:
    try:
        return parse_number(re.sub(r"[ .-]+(?=\d+/)", " ", number).replace(",", ".")) * parse_unit(unit).factor or None
    except ValueError:
        return None


def _rating(found: re.Match[str]) -> float | None:
    digits = re.sub(r"[ ,.'](?=000$)", "", found["number"] or found["bare"]).replace(",", ".")
    unit = _UNITS_OF_RATING.get((found["unit"] or "").replace(" ", ""), "psi")
    rating = float(digits) * parse_unit(unit).factor
    return rating if 0 < rating < math.inf else None


def listed_flange(text: str, names: Sequence[str]) -> str:
    """The one of `names` that the text means. Raises ValueError, with the nearest, if it means none."""
    if text in names:
        return text
    if _OTHER_KINDS.search(text.upper()):
        raise ValueError(
            f"{quoted(text)} is not in the catalogue, which has API 6B and 6BX flanges with through studs; "
            "give the dimensions of a weld-neck flange, or describe the joint by a load factor or a transfer table"
        )
    written = _designation(text)
    if not written.size and not written.rating:
        raise ValueError(f"{quoted(text)} names no flange; write its size and rating, like {_example(text, names)}")
    ranked = sorted(names, key=lambda name: written.distance(_designation(name)))
    if written.size and written.rating and written.distance(_designation(ranked[0])) == 0:
        return ranked[0]
    if not written.size:
        example = _example(text, ranked[:1])
        raise ValueError(f"the size in {quoted(text)} cannot be read; write the name alone, like {example}")
    fault = "is not in the catalogue" if written.rating else "has no pressure rating"
    raise ValueError(f"{quoted(text)} {fault}; the nearest are {', '.join(ranked[:_MOST_SUGGESTED])}")


def _example(text: str, names: Sequence[str]) -> str:
    return (len(names) > 1 and nearest(text, names)) or EXAMPLE


_Length = Annotated[Quantity, quantity(LENGTH)]


class Flange(Model):
    """One of two like weld-neck flanges: a name, a name with some dimensions from the drawing, or every dimension."""

    model_config = SHORT_FORM

    name: Text | None = Field(None, description="The flange's name in the catalogue; `flange: NAME` says the same.")
    bore: _Length | None = Field(None, description="The diameter of the bore.")
    outer_diameter: _Length | None = Field(None, description="The outside diameter of the flange.")
    total_thickness: _Length | None = Field(None, description="The thickness of one flange, with its raised face.")
    raised_face_diameter: _Length | None = Field(None, description="The outside diameter of the raised face.")
    raised_face_height: _Length | None = Field(None, description="How far the raised face stands proud.")
    bolt_circle: _Length | None = Field(None, description="The diameter of the bolt circle.")
    stud_count: Whole | None = Field(None, description="The number of studs.")
    hole_diameter: _Length | None = Field(None, description="The diameter of the bolt holes.")
    groove_outer_diameter: _Length | None = Field(None, description="The ring groove's outside diameter, at the face.")
    groove_width: _Length | None = Field(None, description="The ring groove's width, at the face.")
    groove_depth: _Length | None = Field(None, description="The ring groove's depth below the raised face.")
    hub_large_diameter: _Length | None = Field(None, description="The hub's diameter at the back of the flange.")
    hub_small_diameter: _Length | None = Field(None, description="The hub's diameter where it meets the pipe.")
    hub_length: _Length | None = Field(None, description="The length of the hub's cone.")
    nut_width: _Length | None = Field(None, description="The nuts' width across flats, if they are not heavy hex.")

    def dimensions(self) -> dict[str, float]:
        """The dimensions that the spec states, in mm, and the number of studs."""
        stated = {name: getattr(self, name) for name in DIMENSIONS}
        return {name: getattr(value, "value", value) for name, value in stated.items() if value is not None}

    @model_validator(mode="before")
    @classmethod
    def _bare_name(cls, data: Any) -> Any:
        return {"name": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.name is None and (lacking := [name for name in NEEDED_DIMENSIONS if getattr(self, name) is None]):
            raise conflict("", f"give the flange's `name`, such as {EXAMPLE}, or also its {', '.join(lacking)}")
        return self


DIMENSIONS = tuple(name for name in Flange.model_fields if name != "name")
NEEDED_DIMENSIONS = tuple(name for name in DIMENSIONS if name != "nut_width")
