"""Physical dimensions, and the unit that each is given in."""

from functools import lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    """The power of each base quantity."""

    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    frequency: float = 0
    celsius: float = 0  # a temperature on its scale, which unlike a difference cannot be multiplied

    def times(self, other: "Dimension") -> "Dimension":
        """The dimension of a product."""
        return _product(self, other)

    def power(self, exponent: float) -> "Dimension":
        """The dimension of a power."""
        return _power(self, exponent)

    def describe(self) -> str:
        """The dimension in words, for a message."""
        return PRESENTATIONS[self].name if self in PRESENTATIONS else f"a quantity in {self.base_unit()}"

    def base_unit(self) -> str:
        """The unit that values of this dimension are held in."""
        powers = zip(("N", "mm", "yr", "K", "Hz", "°C"), self, strict=True)
        return "·".join(unit if power == 1 else f"{unit}^{power:g}" for unit, power in powers if power)


@lru_cache(maxsize=1024)
def _product(one: Dimension, other: Dimension) -> Dimension:
    return Dimension(*(round(a + b, 9) for a, b in zip(one, other, strict=True)))


@lru_cache(maxsize=1024)
def _power(base: Dimension, exponent: float) -> Dimension:
    return Dimension(*(round(a * exponent, 9) for a in base))


class Presentation(NamedTuple):
    """What a dimension is called, and the units that it is shown in."""

    name: str
    result: str  # the unit in a JSON result
    si: str
    us: str


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
STRESS = Dimension(force=1, length=-2)
MOMENT = Dimension(force=1, length=1)
STIFFNESS = Dimension(force=1, length=-1)
INTENSITY = Dimension(force=1, length=-1.5)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
EXPANSION = Dimension(temperature=-1)
FREQUENCY = Dimension(frequency=1)
ABSOLUTE_TEMPERATURE = Dimension(celsius=1)
SECTION_MODULUS = Dimension(length=3)
SECOND_MOMENT = Dimension(length=4)
RESILIENCE = Dimension(force=-1, length=1)

# What a pack calls each dimension.
NAMED = {
    "number": NUMBER,
    "length": LENGTH,
    "area": AREA,
    "section_modulus": SECTION_MODULUS,
    "second_moment": SECOND_MOMENT,
    "force": FORCE,
    "moment": MOMENT,
    "stress": STRESS,
    "pressure": STRESS,
    "stress_intensity": INTENSITY,
    "stiffness": STIFFNESS,
    "resilience": RESILIENCE,
    "time": TIME,
    "frequency": FREQUENCY,
    "temperature": ABSOLUTE_TEMPERATURE,
    "temperature_difference": TEMPERATURE,
    "expansion": EXPANSION,
}

PRESENTATIONS = {
    NUMBER: Presentation("a plain number", "", "", ""),
    FORCE: Presentation("a force", "N", "kN", "kip"),
    LENGTH: Presentation("a length", "mm", "mm", "in"),
    AREA: Presentation("an area", "mm^2", "mm²", "in²"),
    SECTION_MODULUS: Presentation("a section modulus", "mm^3", "mm³", "in³"),
    SECOND_MOMENT: Presentation("a second moment of area", "mm^4", "mm⁴", "in⁴"),
    STRESS: Presentation("a stress", "MPa", "MPa", "ksi"),
    MOMENT: Presentation("a moment", "N·mm", "N·m", "ft·lbf"),
    STIFFNESS: Presentation("a stiffness", "N/mm", "kN/mm", "kip/in"),
    INTENSITY: Presentation("a stress intensity", "MPa·m^0.5", "MPa√m", "ksi√in"),
    TIME: Presentation("a time", "yr", "yr", "yr"),
    Dimension(time=-1): Presentation("a rate", "1/yr", "/yr", "/yr"),
    TEMPERATURE: Presentation("a temperature difference", "K", "K", "°F"),
    EXPANSION: Presentation("an expansion coefficient", "1/K", "/K", "/°F"),
    Dimension(force=1, temperature=-1): Presentation("a force per degree", "N/K", "kN/K", "kip/°F"),
    ABSOLUTE_TEMPERATURE: Presentation("a temperature", "°C", "°C", "°F"),
    RESILIENCE: Presentation("a resilience", "mm/N", "mm/N", "in/lbf"),
    FREQUENCY: Presentation("a frequency", "Hz", "Hz", "Hz"),
}
