"""Numbers as people type them. One with two readings is refused, and both are shown."""

import math
import re
from functools import lru_cache

from boltcheck.patterns import lazy_pattern
from boltcheck.problems import quoted

LARGEST = 1e30  # far past any physical input, and safe to raise to the powers that the methods use

_FRACTION_SIGNS = {
    "½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8",
    "⅓": "1/3", "⅔": "2/3",
}  # fmt: skip
_PLAIN_SIGNS = str.maketrans(
    {sign: " " + fraction for sign, fraction in _FRACTION_SIGNS.items()}
    | dict.fromkeys("\u2212\u2010\u2011\u2012\u2013", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ")
    | dict.fromkeys("\u200b\ufeff", "")
    | dict.fromkeys("″”“", '"')
    | {"⁄": "/", "’": "'", "％": "%"}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")

_FRACTION = lazy_pattern(r"(?:(\d+)(?: +| *- *))?(\d+) */ *(\d+)(?![\d.,])", re.ASCII)
_DECIMAL = lazy_pattern(
    r"""(?P<digits>[.,]?\d(?:[\d.,]|[ '_](?=\d{3}))*)
        (?:[eEdD](?P<exponent>[-+]?\d+)
          |\ *[x×*·]\ *10(?:(?:\^|\*\*)(?P<power>[-+]?\d+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?""",
    re.ASCII | re.VERBOSE,
)
_POWER_OF_TEN = lazy_pattern(r"10(?:(?:\^|\*\*)([-+]?\d+)|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))", re.ASCII)
_TWO_READINGS = lazy_pattern(r"[1-9]\d{0,2}([.,])\d{3}")
_UNGROUPED = lazy_pattern(r"(\d*)(?:[.,](\d*))?")
_GROUPED = lazy_pattern(r"([1-9]\d{0,2}(?P<mark>[ '_.,])\d{3}(?:(?P=mark)\d{3})*)(?:(?!(?P=mark))[.,](\d*))?")


def plain_signs(text: str) -> str:
    """The text with typographic minus signs, spaces, quotes and fractions made plain."""
    return text.translate(_PLAIN_SIGNS).strip()


@lru_cache(maxsize=4096)
def split_number(text: str, *, is_count: bool = False) -> tuple[float, str]:
    """The number that `text` starts with, and the rest.

    A point is a decimal mark. In a count, 100.000 is refused too: nobody counts thousandths of a cycle.
    """
    rest = plain_signs(text)
    if len(rest) > 100:
        raise ValueError(f"{quoted(text)} is too long for a number")
    sign = -1.0 if rest.startswith("-") else 1.0
    rest = rest[1:].lstrip() if rest[:1] in ("+", "-") else rest
    if found := _FRACTION.match(rest):
        whole, above, below = (int(part or 0) for part in found.groups())
        if below == 0 or (whole and above >= below):
            raise ValueError(f"{quoted(text)} is not a proper fraction; write it like 1 1/2 or 1.5")
        value = whole + above / below
    elif found := _POWER_OF_TEN.match(rest):
        value = float("1e" + (found[1] or found[2]).translate(_SUPERSCRIPTS))
    elif found := _DECIMAL.match(rest):
        exponent = (found["exponent"] or found["power"] or found["raised"] or "").translate(_SUPERSCRIPTS)
        if not exponent:
            _refuse_two_readings(found["digits"], text, is_count)
        value = float(f"{_plain_decimal(found['digits'], text)}e{exponent or 0}")
    else:
        raise ValueError(f"{quoted(text)} is not a number; write digits, such as 12.5")
    if not math.isfinite(value) or value > LARGEST or 0 < value < 1 / LARGEST:
        raise ValueError(f"{quoted(text)} is out of all range; check the exponent")
    return sign * value, rest[found.end() :].strip()


def parse_number(text: str, *, is_count: bool = False) -> float:
    """Read a number that has no unit. Raises ValueError."""
    value, rest = split_number(text, is_count=is_count)
    if rest:
        raise ValueError(f"{quoted(text)} is not a plain number; write it without {quoted(rest)}")
    return value


def _refuse_two_readings(digits: str, text: str, is_count: bool) -> None:
    found = _TWO_READINGS.fullmatch(digits)
    if found and (found[1] == "," or is_count):
        small = f"{float(digits.replace(',', '.')):g}"
        large = digits.replace(found[1], "")
        raise ValueError(f"{quoted(text)} has two readings, {large} and {small}; write the one you mean")


def _plain_decimal(digits: str, text: str) -> str:
    if found := _UNGROUPED.fullmatch(digits):
        return f"{found[1] or 0}.{found[2] or 0}"
    if found := _GROUPED.fullmatch(digits):
        return f"{found[1].replace(found['mark'], '')}.{found[3] or 0}"
    raise ValueError(f"the digits of {quoted(text)} are not grouped in threes; write them without separators")
