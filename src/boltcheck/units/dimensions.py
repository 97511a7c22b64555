"""Physical dimensions, and the unit that each is given in."""

from typing import NamedTuple


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    temperature: float = 0
    frequency: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(round(a + b, 9) for a, b in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(round(a * exponent, 9) for a in self))

    def describe(self) -> str:
        return KINDS[self].name if self in KINDS else f"a quantity in {self.base_unit()}"

    def base_unit(self) -> str:
        powers = zip(("N", "mm", "yr", "K", "Hz"), self, strict=True)
        return "·".join(unit if power == 1 else f"{unit}^{power:g}" for unit, power in powers if power)


class Kind(NamedTuple):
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

KINDS = {
    NUMBER: Kind("a plain number", "", "", ""),
    FORCE: Kind("a force", "N", "kN", "kip"),
    LENGTH: Kind("a length", "mm", "mm", "in"),
    AREA: Kind("an area", "mm^2", "mm²", "in²"),
    Dimension(length=3): Kind("a section modulus", "mm^3", "mm³", "in³"),
    Dimension(length=4): Kind("a second moment of area", "mm^4", "mm⁴", "in⁴"),
    STRESS: Kind("a stress", "MPa", "MPa", "ksi"),
    MOMENT: Kind("a moment", "N·mm", "N·m", "ft·lbf"),
    STIFFNESS: Kind("a stiffness", "N/mm", "kN/mm", "kip/in"),
    INTENSITY: Kind("a stress intensity", "MPa·m^0.5", "MPa√m", "ksi√in"),
    TIME: Kind("a time", "yr", "yr", "yr"),
    Dimension(time=-1): Kind("a rate", "1/yr", "/yr", "/yr"),
    TEMPERATURE: Kind("a temperature difference", "K", "K", "°F"),
    EXPANSION: Kind("an expansion coefficient", "1/K", "/K", "/°F"),
    Dimension(force=1, temperature=-1): Kind("a force per degree", "N/K", "kN/K", "kip/°F"),
    FREQUENCY: Kind("a frequency", "Hz", "Hz", "Hz"),
}
