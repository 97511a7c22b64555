"""Quantities: parsing, conversion and display. Inside boltcheck they are floats in N, mm, MPa and yr."""

from boltcheck.units.dimensions import (
    ABSOLUTE_TEMPERATURE,
    AREA,
    EXPANSION,
    FORCE,
    FREQUENCY,
    INTENSITY,
    LENGTH,
    MOMENT,
    NUMBER,
    SECTION_MODULUS,
    STIFFNESS,
    STRESS,
    TEMPERATURE,
    TIME,
    Dimension,
)
from boltcheck.units.display import System, convert, format_number, format_quantity, to_result
from boltcheck.units.numbers import parse_number, split_number
from boltcheck.units.quantities import Quantity, Unit, parse_quantity, parse_unit

__all__ = [
    "ABSOLUTE_TEMPERATURE",
    "AREA",
    "EXPANSION",
    "FORCE",
    "FREQUENCY",
    "INTENSITY",
    "LENGTH",
    "MOMENT",
    "NUMBER",
    "SECTION_MODULUS",
    "STIFFNESS",
    "STRESS",
    "TEMPERATURE",
    "TIME",
    "Dimension",
    "Quantity",
    "System",
    "Unit",
    "convert",
    "format_number",
    "format_quantity",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "split_number",
    "to_result",
]
