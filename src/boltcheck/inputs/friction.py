"""A friction coefficient, or a range of them."""

from typing import Annotated, Any, Self

from pydantic import ValidatorFunctionWrapHandler, WrapValidator, model_validator

from boltcheck.readers.fields import number
from boltcheck.readers.model import Model, conflict

_COEFFICIENT = number(below=1)


class FrictionRange(Model):
    """The least and the highest coefficient."""

    min: Annotated[float, _COEFFICIENT]
    max: Annotated[float, _COEFFICIENT]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.min > self.max:
            raise conflict("min", "is above max; swap them")
        return self


def _one_or_a_range(given: Any, _handler: ValidatorFunctionWrapHandler) -> Any:
    """Chooses the form here, so that a slip gets one message and not one for each form."""
    if isinstance(given, list):
        if len(given) != 2:
            raise ValueError("is not a range; give one number, or {min: 0.08, max: 0.12}")
        given = {"min": given[0], "max": given[1]}
    return FrictionRange.model_validate(given) if isinstance(given, dict) else _COEFFICIENT(given)


Friction = Annotated[FrictionRange | Annotated[float, _COEFFICIENT], WrapValidator(_one_or_a_range)]


def as_range(friction: FrictionRange | float) -> FrictionRange:
    """One coefficient is both ends."""
    return (
        friction if isinstance(friction, FrictionRange) else FrictionRange.model_construct(min=friction, max=friction)
    )
