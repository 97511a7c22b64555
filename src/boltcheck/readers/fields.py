"""Field types: each turns a scalar as typed into a value, or says what is wrong with it."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import core_schema

from boltcheck import units
from boltcheck.classes import immutable
from boltcheck.problems import quoted, suggest
from boltcheck.units import Dimension, Quantity
from boltcheck.units.quantities import expected

FORMAT = 1
MAX_TEXT = 200
MAX_PROSE = 5000

_PLACEHOLDERS = frozenset(
    ("", "tbc", "tbd", "tba", "todo", "na", "none", "null", "nil", "x", "xx", "xxx", "unknown", "pending", "later",
     "assumed", "tobeconfirmed", "tobedetermined", "tobeadvised")
)  # fmt: skip

Sign = Literal["any", "positive", "not_negative"]


def shape_of(given: Any) -> str:
    """What was given, in words for a message."""
    if isinstance(given, dict | list):
        return "a mapping" if isinstance(given, dict) else "a list"
    return "nothing" if given is None else quoted(given)


class Scalar:
    """Annotation for a field that `parse` reads from one scalar. `schema` describes it to editors."""

    def __init__(self, parse: Callable[[str], Any], dimensions: tuple[Dimension, ...] = (), **schema: Any) -> None:
        self.parse = parse
        self.dimensions = dimensions  # of a quantity
        self.schema = schema or {"type": "string"}

    def __call__(self, given: Any) -> Any:
        if not isinstance(given, str):
            raise ValueError(f"expected one value, not {shape_of(given)}; put text with a colon or brackets in quotes")
        text = given.strip()
        if not text:
            raise ValueError("has no value; give one or remove the key")
        return self.parse(text)

    def __get_pydantic_core_schema__(self, _source: Any, _handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_plain_validator_function(self)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return dict(self.schema)


@lru_cache(maxsize=4096)
def name_key(text: str) -> str:
    """What is left of a name when case, spacing and punctuation are ignored."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", text).casefold())


def parse_choice(text: str, options: Mapping[str, str]) -> str:
    """`options` maps each accepted spelling to its meaning."""
    key = name_key(text)
    for spelling, meaning in options.items():
        if name_key(spelling) == key:
            return meaning
    known = list(dict.fromkeys(options.values()))
    raise ValueError(f"{quoted(text)} is not known; use one of {', '.join(known)}")


def choice(*names: str, also: Mapping[str, str] | None = None) -> Scalar:
    """A field that takes one of these names, or one of the other spellings in `also`."""
    options = {name: name for name in names} | dict(also or {})
    exact = set(names)
    return Scalar(lambda text: text if text in exact else parse_choice(text, options), enum=list(names))


def look_up(text: str, known: Mapping[str, Any], what: str) -> str:
    """The name in a catalogue that `text` means."""
    for name in known:
        if name_key(name) == name_key(text):
            return name
    raise ValueError(f"{quoted(text)} is not a known {what}; {suggest(text, known)}")


def citation_in(text: str | None) -> str | None:
    """The text, unless it only holds the place of a source that is still to come, such as "TBC" or "n/a"."""
    return None if text is None or name_key(text) in _PLACEHOLDERS else text


def check_sign(value: float, sign: Sign, text: str) -> None:
    """Raises ValueError if the value has the wrong sign."""
    if sign == "positive" and value <= 0:
        raise ValueError(f"{quoted(text)} is not above zero; give a positive value")
    if sign == "not_negative" and value < 0:
        raise ValueError(f"{quoted(text)} is negative; give zero or more")


def quantity(*dimensions: Dimension, sign: Sign = "positive") -> Scalar:
    """A field that takes a number with a unit of one of these dimensions."""

    def parse(text: str) -> Quantity:
        parsed = units.parse_quantity(text, *dimensions)
        check_sign(parsed.value, sign, text)
        return parsed

    return Scalar(parse, dimensions, type="string", title=f"A number with its unit: {expected(dimensions)}")


def number(sign: Sign = "positive", *, below: float | None = None) -> Scalar:
    """A plain number, or a percentage."""

    def parse(text: str) -> float:
        value, rest = units.split_number(text)
        if rest not in ("", "%"):
            raise ValueError(f"{quoted(text)} must be a plain number; write it without {quoted(rest)}")
        value = value / 100 if rest else value
        check_sign(value, sign, text)
        if below is not None and value >= below:
            raise ValueError(f"{quoted(text)} is not below {below:g}; check it, and write % after a percentage")
        return value

    return Scalar(parse, type=["number", "string"])


def _whole(text: str) -> int:
    value = units.parse_number(text, is_count=True)
    if value < 1 or value != int(value):
        raise ValueError(f"{quoted(text)} is not a whole number of 1 or more; give one")
    return int(value)


_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(("false", "no", "n", "off", "0"), False)


def parse_flag(text: str) -> bool:
    """Read true or false, in the ways that people write them. Raises ValueError."""
    if text.lower() not in _FLAGS:
        raise ValueError(f"{quoted(text)} is neither true nor false; write one of those")
    return _FLAGS[text.lower()]


def _text(limit: int) -> Scalar:
    def parse(text: str) -> str:
        if len(text) > limit:
            raise ValueError(f"has {len(text):,} characters; shorten it to {limit:,}")
        return unicodedata.normalize("NFC", text if limit > MAX_TEXT else " ".join(text.split()))

    return Scalar(parse, type=["string", "number"], maxLength=limit)


def _format(text: str) -> int:
    if text not in (str(FORMAT), f"{FORMAT}.0"):
        raise ValueError(f"this boltcheck reads format {FORMAT}, not {quoted(text)}; fix it or upgrade boltcheck")
    return FORMAT


def _date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date as year-month-day; write it like 2031-06-30") from None


@immutable
class Count:
    """How often a load occurs: so many times a year, or in all."""

    number: float
    per_year: bool


def parse_count(text: str) -> Count:
    """Read a count such as '12 / yr' or '240 total'. Raises ValueError."""
    value, rest = units.split_number(text, is_count=True)
    check_sign(value, "positive", text)
    rest = re.sub(r"^(cycles?|times?|x|×)(?![a-z])\s*", "", rest.lower())
    if name_key(rest) in ("total", "intotal", "inall"):
        return Count(value, per_year=False)
    try:
        unit = units.parse_unit(rest)
    except ValueError:
        unit = None
    if unit is None or unit.dimension != units.TIME.power(-1):
        shown = units.format_number(value, 12)
        raise ValueError(f"{quoted(text)} does not say over what time; write '{shown} / yr' or '{shown} total'")
    return Count(value * unit.factor, per_year=True)


def _listed(given: Any) -> Any:
    return [given] if isinstance(given, str) else given


OneOrMore = BeforeValidator(_listed)

Text = Annotated[str, _text(MAX_TEXT)]
Prose = Annotated[str, _text(MAX_PROSE)]
Flag = Annotated[bool, Scalar(parse_flag, type="boolean")]
WHOLE = Scalar(_whole, type="integer", minimum=1)
Whole = Annotated[int, WHOLE]
Number = Annotated[float, number("any")]
Positive = Annotated[float, number()]
Format = Annotated[int, Scalar(_format, const=FORMAT)]
Date = Annotated[datetime.date, Scalar(_date, type="string", format="date")]
Occurrences = Annotated[Count, Scalar(parse_count, type="string", examples=["12 / yr", "240 total"])]

Length = Annotated[Quantity, quantity(units.LENGTH)]
Stress = Annotated[Quantity, quantity(units.STRESS)]
Force = Annotated[Quantity, quantity(units.FORCE)]
Moment = Annotated[Quantity, quantity(units.MOMENT)]
Time = Annotated[Quantity, quantity(units.TIME)]
