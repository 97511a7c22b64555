"""Numbers and units for results and for people."""

import math
from functools import cache, lru_cache
from typing import Literal

from boltcheck.units.dimensions import PRESENTATIONS, Dimension
from boltcheck.units.quantities import parse_unit

System = Literal["si", "us"]
DIGITS = 4
WORKING_DIGITS = 5  # one more than a result, so that a calculator arrives at the printed one


@cache
def result_unit(dimension: Dimension) -> tuple[float, str]:
    """The size and the name of the unit in which a result holds this dimension."""
    if dimension not in PRESENTATIONS:
        return 1.0, dimension.base_unit()
    unit = PRESENTATIONS[dimension].result
    return parse_unit(unit).factor, unit


def to_result(value: float, dimension: Dimension) -> tuple[float, str]:
    """An internal value as a result holds it: the number and its unit."""
    factor, unit = result_unit(dimension)
    return value / factor, unit


@cache
def _shown_unit(unit: str, system: System) -> tuple[float, str]:
    if unit == "%":
        return 1.0, unit
    for kind in PRESENTATIONS.values():
        if kind.result == unit:
            shown = kind.si if system == "si" else kind.us
            return parse_unit(unit).factor / parse_unit(shown).factor, shown
    return 1.0, unit


def convert(value: float, unit: str, system: System) -> tuple[float, str]:
    """A value of a result in the unit that `system` shows it in."""
    factor, shown = _shown_unit(unit, system)
    return value * factor + (32 if (unit, shown) == ("°C", "°F") else 0), shown


@lru_cache(maxsize=1024)
def format_number(value: float, digits: int = DIGITS) -> str:
    """`digits` significant figures, without trailing zeros; an exponent only for very large or small ones."""
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value == 0 or math.isnan(value):
        return "0" if value == 0 else "undefined"
    if not 1e-4 <= abs(value) < 1e7:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    return _trimmed(f"{value:.{decimals}f}")


def _trimmed(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number


@lru_cache(maxsize=1024)
def format_quantity(value: float, unit: str, system: System, digits: int = DIGITS) -> str:
    """A number with its unit, in SI or US units."""
    number, shown = convert(value, unit, system)
    return f"{format_number(number, digits)} {shown}".strip()
