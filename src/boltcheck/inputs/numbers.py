"""The field types for numbers and quantities, with the bounds that a pack can set on them."""

import math
from collections.abc import Callable
from functools import partial
from typing import Annotated, Any, cast

from boltcheck.classes import immutable
from boltcheck.engine.definitions import FieldType, StatedNumber, unwrapped
from boltcheck.engine.pack_format import InputEntry
from boltcheck.engine.types import number, object_of
from boltcheck.problems import quoted
from boltcheck.readers import fields
from boltcheck.readers.fields import Scalar, Sign
from boltcheck.result.comparing import compare
from boltcheck.signatures import Force, Moment, Stress
from boltcheck.units import (
    ABSOLUTE_TEMPERATURE,
    FORCE,
    MOMENT,
    NUMBER,
    STRESS,
    Dimension,
    Quantity,
    parse_number,
    parse_unit,
    split_number,
)
from boltcheck.units.dimensions import NAMED

QUANTITY_TYPES = NAMED | {"percentage": NUMBER}
NUMBER_TYPES = (*QUANTITY_TYPES, "whole_number", "angle")


@immutable
class Amount:
    """A quantity that may be given in one of several ways, of which the others are None."""

    quantity: Quantity

    def _if(self, dimension: Dimension) -> float | None:
        return self.quantity.value if self.quantity.dimension == dimension else None

    @property
    def fraction(self) -> float | None:
        """A percentage, as a fraction."""
        return self._if(NUMBER)

    @property
    def stress(self) -> Stress | None:
        """The stress, if it is one."""
        return self._if(STRESS)

    @property
    def force(self) -> Force | None:
        """The force, if it is one."""
        return self._if(FORCE)

    @property
    def moment(self) -> Moment | None:
        """The moment, if it is one."""
        return self._if(MOMENT)


def _angle(text: str) -> float:
    """In radians."""
    degrees, unit = split_number(text)
    if not unit or parse_unit(unit).factor != parse_unit("deg").factor:
        raise ValueError(f"{quoted(text)} is not an angle; write it like 60 deg")
    return math.radians(degrees)


def _whole(text: str, *, sign: Sign) -> int:
    value = _signed(parse_number(text, is_count=True), sign, text)
    if value != int(value):
        raise ValueError(f"{quoted(text)} is not a whole number; give one")
    return int(value)


def _scalar(names: list[str], sign: Sign) -> tuple[type, Scalar]:
    if names == ["number"]:
        return float, fields.number(sign)
    if names == ["whole_number"]:
        return int, fields.WHOLE if sign == "positive" else Scalar(partial(_whole, sign=sign), type="integer")
    if names == ["angle"]:
        return float, Scalar(lambda text: _signed(_angle(text), sign, text), type="string", examples=["60 deg"])
    if len(names) > 1 and not set(names) <= {"percentage", "stress", "pressure", "force", "moment"}:
        raise ValueError("only percentage, stress, force and moment can be listed together; give one type")
    return Quantity, fields.quantity(*(QUANTITY_TYPES[name] for name in names), sign=sign)


def _signed(value: float, sign: Sign, text: str) -> float:
    fields.check_sign(value, sign, text)
    return value


def _usual_sign(entry: InputEntry) -> Sign:
    names = entry.type
    if entry.at_least is not None and split_number(entry.at_least)[0] <= 0:
        return "any"  # the bound says how low it may be
    if names in (["temperature"], ["temperature_difference"]):
        return "any"
    return "not_negative" if names in (["number"], ["percentage"]) else "positive"


def _bounded(scalar: Scalar, entry: InputEntry, parse_bound: Callable[[str], Any]) -> Scalar:
    bounds = [
        (op, words, text, parse_bound(text))
        for op, words, text in (
            (">=", "below", entry.at_least),
            ("<=", "above", entry.at_most),
            ("<", "not below", entry.below),
        )
        if text is not None
    ]
    if not bounds:
        return scalar

    def parse(text: str) -> Any:
        value = scalar.parse(text)
        for op, words, shown, bound in bounds:
            is_alike = getattr(value, "dimension", None) == getattr(bound, "dimension", None)
            if is_alike and not compare(op, unwrapped(value), unwrapped(bound)):
                is_share = entry.type == ["number"] and abs(unwrapped(bound)) == 1 and op != ">="
                advice = "check it, and write % after a percentage" if is_share else "check it"
                raise ValueError(f"{quoted(text)} is {words} {shown}; {advice}")
        return value

    return Scalar(parse, scalar.dimensions, **scalar.schema)


def number_type(entry: InputEntry) -> FieldType:
    """A dimensional value is above zero, and a plain number not below it, unless the input gives a `sign`."""
    names = entry.type or []
    python, scalar = _scalar(names, cast(Sign, entry.sign or _usual_sign(entry)))
    dimensions = scalar.dimensions or (NUMBER,)
    if ABSOLUTE_TEMPERATURE in dimensions and entry.sign not in (None, "any"):
        raise ValueError("a temperature has no sign, since its zero depends on the unit; use at_least")
    annotation = Annotated[python, _bounded(scalar, entry, _scalar(names, "any")[1].parse)]  # type: ignore[valid-type]

    def numbers(value: Any) -> list[StatedNumber]:
        return [StatedNumber(unwrapped(value), getattr(value, "dimension", NUMBER))]

    if len(dimensions) > 1:
        return FieldType(annotation, object_of(Amount), Amount, numbers, {"": dimensions})
    return FieldType(annotation, number(dimensions[0]), unwrapped, numbers, {"": dimensions})
