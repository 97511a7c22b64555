"""Units as people spell them, converted by pint."""

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from boltcheck.classes import immutable
from boltcheck.problems import quoted
from boltcheck.units.dimensions import ABSOLUTE_TEMPERATURE, NUMBER, PRESENTATIONS, TEMPERATURE, Dimension
from boltcheck.units.numbers import plain_signs, split_number

# Spelling ignores case, so mpa is MPa and nm is N·m: the other readings never occur in bolting.
_SPELLINGS = {
    "N": "n newton newtons",
    "daN": "dan",
    "kN": "kn kilonewton kilonewtons",
    "MN": "mn",
    "kgf": "kgf kilogramf",
    "tf": "tf tonnef te t tonne tonnes",
    "lbf": "lbf lb lbs pound pounds poundf",
    "kip": "kip kips klbf klb klbs",
    "um": "um µm μm",
    "mm": "mm millimetre millimetres millimeter millimeters",
    "cm": "cm",
    "m": "m metre metres meter meters",
    "inch": 'in inch inches "',
    "mil": "mil mils thou",
    "ft": "ft foot feet",
    "Pa": "pa",
    "kPa": "kpa",
    "MPa": "mpa",
    "GPa": "gpa",
    "bar": "bar barg",
    "psi": "psi psig",
    "ksi": "ksi kpsi",
    "Mpsi": "mpsi msi",
    "yr": "yr yrs y a year years annum",
    "month": "month months mo",
    "week": "week weeks wk",
    "day": "day days d",
    "h": "h hr hrs hour hours",
    "minute": "min minute minutes",
    "s": "s sec secs second seconds",
    "ms": "ms",
    "K": "k kelvin c °c ºc degc ℃",
    "degF": "f °f ºf degf ℉",
    "Hz": "hz",
    "percent": "% percent pct",
    "deg": "deg degree degrees ° º",
    "N m": "nm",
    "N mm": "nmm",
    "kN m": "knm",
    "kN mm": "knmm",
    "MN m": "mnm",
    "tf m": "tm tfm",
    "ft lbf": "ftlb ftlbs ftlbf lbft lbfft",
    "inch lbf": "inlb inlbs inlbf lbin lbfin",
    "kip ft": "kipft ftkip ftkips",
    "kip inch": "kipin inkip",
}
_NAMES = {word: names.split() for names, words in _SPELLINGS.items() for word in words.split()}
_ABSOLUTE_ZERO = -273.15
_US = {"lbf", "kip", "inch", "mil", "ft", "psi", "ksi", "Mpsi", "degF"}
_NEUTRAL = {"yr", "month", "week", "day", "h", "minute", "s", "ms", "Hz", "percent", "deg"}
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?:√|sqrt)\s*\(?\s*([a-z]+)\s*\)?", r" \1^0.5"),
        (r"%\s*(of\s+)?(smys|yield)$", "%"),
        (r"\*\*", "^"),
        (r"\^?\s*\(?\s*1/2\s*\)?", "^0.5"),
        (r"\^\s*\((.*?)\)", r"^\1"),
        (r"\^0,5", "^0.5"),
        (r"\bper\b", "/"),
        (r"^1\s*/", "/"),
        (r"(deg|°)(?:rees?)?\s+", r"\1"),
        (r"\b(tonne|kilogram|pound)s?[- ]force\b", r"\1f"),
    )
]
# A small m before a capital is milli. It may be meant, or be a slip for M, and the two are 10⁹ apart.
_MILLI = re.compile(r"(?<![A-Za-z])m(?=N|P[Aa])")
_RAISED = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4"})
_FACTOR = re.compile(r'[\s*·⋅×.-]*(/)?\s*([a-zµμ°º℃℉]+|[%"])(?:\^(-?\d+(?:\.\d+)?)|([234])(?!\d))?\.?')


@immutable
class Unit:
    """A unit, with its size in N, mm, MPa and yr."""

    factor: float  # the size of this unit in N, mm, yr, K and Hz
    dimension: Dimension
    system: str | None  # "si", "us", or None for units that both use


@immutable
class Quantity:
    """A value in N, mm, MPa and yr, and the system of units that it was written in."""

    value: float  # in N, mm, yr, K and Hz
    dimension: Dimension
    system: str | None = None


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(Path(__file__).with_name("definitions.txt"))


@lru_cache(maxsize=512)
def parse_unit(text: str) -> Unit:
    """The unit that `text` names; an empty text is a plain number."""
    powers = _powers(text)
    if not powers:
        return Unit(1.0, NUMBER, None)
    registry = _registry()
    factor, base = registry.get_root_units(registry.UnitsContainer(powers))
    dimension = Dimension(*(float(base.dimensionality.get(f"[{name}]", 0)) for name in Dimension._fields))
    system = "us" if _US & powers.keys() else "si" if powers.keys() - _NEUTRAL else None
    return Unit(float(factor), dimension, system)


def _powers(text: str) -> dict[str, float]:
    if _MILLI.search(text):
        mega, plain = _MILLI.sub("M", text), _MILLI.sub("", text)
        raise ValueError(f"the m of {quoted(text)} is milli, not mega; write {mega} for mega, or convert to {plain}")
    if re.search(r"\btons?f?\b", text, re.IGNORECASE):
        raise ValueError(f"{quoted(text)} may be short, long or metric tons; write tonnes, or convert to kN or kip")
    rest = plain_signs(text).lower().translate(_RAISED)
    for pattern, replacement in _REWRITES:
        rest = pattern.sub(replacement, rest)
    rest = rest.strip()
    powers: dict[str, float] = {}
    while rest:
        found = _FACTOR.match(rest)
        power = float(found[3] or found[4] or 1) if found else 0
        if not found or found[2] not in _NAMES or abs(power) > 4 or len(text) > 40:
            raise ValueError(f"{quoted(text)} is not a known unit")
        for name in _NAMES[found[2]]:
            powers[name] = powers.get(name, 0) + (-power if found[1] else power)
        rest = rest[found.end() :].strip()
    return {name: power for name, power in powers.items() if power}


@cache
def expected(dimensions: tuple[Dimension, ...]) -> str:
    """What to write instead, such as 'a stress (MPa, ksi) or a force (kN, kip)'."""

    def one(dimension: Dimension) -> str:
        if dimension == NUMBER:
            return "a percentage (%)"
        kind = PRESENTATIONS.get(dimension)
        units = f" ({', '.join(dict.fromkeys((kind.si, kind.us)))})" if kind else ""
        return dimension.describe() + units

    return " or ".join(map(one, dimensions))


@lru_cache(maxsize=4096)
def parse_quantity(text: str, *dimensions: Dimension) -> Quantity:
    """A number with its unit. If `dimensions` are given, it must carry a unit of one of them."""
    number, unit_text = split_number(text)
    remedy = f"; give {expected(dimensions)}" if dimensions else ""
    if dimensions and not unit_text:
        raise ValueError(f"{quoted(text)} has no unit{remedy}")
    try:
        unit = parse_unit(unit_text)
    except ValueError as error:
        raise ValueError(f"in {quoted(text)}, {error}{remedy}") from None
    if ABSOLUTE_TEMPERATURE in dimensions and unit.dimension == TEMPERATURE:
        return _temperature(number, unit_text, text)
    if dimensions and unit.dimension not in dimensions:
        raise ValueError(f"{quoted(text)} is {unit.dimension.describe()}{remedy}")
    return Quantity(number * unit.factor, unit.dimension, unit.system)


def _temperature(number: float, unit_text: str, text: str) -> Quantity:
    """In °C, rounded so that 302 °F is exactly 150 °C."""
    unit = parse_unit(unit_text)
    is_kelvin = unit_text.lower().lstrip("°º deg") in ("k", "kelvin")
    celsius = (number - 32) * unit.factor if unit.system == "us" else number + _ABSOLUTE_ZERO * is_kelvin
    if celsius < _ABSOLUTE_ZERO:
        raise ValueError(f"{quoted(text)} is below absolute zero; check it")
    return Quantity(round(celsius, 9), ABSOLUTE_TEMPERATURE, unit.system)
