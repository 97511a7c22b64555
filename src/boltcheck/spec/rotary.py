"""A spec of the kind `rotary_shouldered`."""

import math
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, ValidatorFunctionWrapHandler, field_validator, model_validator

from boltcheck.problems import quoted
from boltcheck.spec.bolt import catalogue
from boltcheck.spec.common import DesignLife, Environment, Spec, check_load_names
from boltcheck.spec.fields import (
    Flag,
    Length,
    Moment,
    Occurrences,
    Positive,
    Prose,
    Scalar,
    Text,
    choice,
    look_up,
    number,
    quantity,
)
from boltcheck.spec.materials import Constants
from boltcheck.spec.model import Conflict, Model, conflict
from boltcheck.spec.tables import TableSource
from boltcheck.units import FORCE, Quantity, parse_number, parse_unit, split_number

_Force = Annotated[Quantity, quantity(FORCE, sign="any")]
_FRICTION = number(below=1)


def _at_least_one(text: str) -> float:
    if (value := parse_number(text)) < 1:
        raise ValueError("is below 1; give the stress concentration factor")
    return value


def _share(text: str) -> float:
    if abs(value := float(number("any").parse(text))) > 1:
        raise ValueError("is not between -1 and 1; give the thread's share of the load")
    return value


def _thread_angle(text: str) -> float:
    """In radians."""
    degrees, unit = split_number(text)
    if not unit or parse_unit(unit).factor != parse_unit("deg").factor or not 0 < degrees < 180:
        raise ValueError(f"{quoted(text)} is not an angle between the flanks; write it like 60 deg")
    return math.radians(degrees)


class Material(Constants):
    grade: Text | None = Field(None, description="From the catalogue; or give the constants")
    source: Prose | None = Field(None, description="Where constants given here come from")
    tested_cycles: Positive | None = Field(None, description="The longest life in the tests behind the constants")

    @field_validator("grade")
    @classmethod
    def _catalogue_name(cls, text: str, info: ValidationInfo) -> str:
        names = {other: name for name, entry in catalogue(info, "materials").items() for other in (name, *entry.also)}
        return names[look_up(text, names, "material (leave `grade` out to give the constants)")]

    @model_validator(mode="after")
    def _limits_fit(self, info: ValidationInfo) -> Self:
        listed = catalogue(info, "materials").get(self.grade or "", self)
        torsion, bending = (self.torsion_limit or listed.torsion_limit, self.bending_limit or listed.bending_limit)
        if torsion and bending and torsion.value <= bending.value / 2 * (1 + 1e-9):
            field = "torsion_limit" if self.torsion_limit else "bending_limit"
            raise conflict(field, "the criterion needs torsion_limit above half of bending_limit; check both")
        return self


class ThreadRoot(Model):
    outer_radius: Length = Field(description="R_e, of the tube at this thread")
    inner_radius: Length = Field(description="R_i")
    kt_tension: Annotated[float, Scalar(_at_least_one, type="number")]
    kt_bending: Annotated[float, Scalar(_at_least_one, type="number")] | None = None
    load_share: Annotated[float, Scalar(_share, type="number")] = Field(description="ℱ of this thread")
    make_up_share: Annotated[float, Scalar(_share, type="number")] = Field(description="ℱ^up of this thread")


class FrictionRange(Model):
    min: Annotated[float, _FRICTION]
    max: Annotated[float, _FRICTION]

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.min > self.max:
            raise conflict("min", "is above max; swap them")
        return self


class ToolJoint(Model):
    outer_radius: Length = Field(description="R_E")
    inner_radius: Length = Field(description="R_I")
    thread_radius: Length = Field(description="R_up, the pin's mean radius along the threads")
    make_up_torque: Moment
    friction: FrictionRange | Annotated[float, _FRICTION] = Field(description="Of the threads and the shoulder")
    lead: Length | None = Field(None, description="p, the advance in one turn; the pitch of a single-start thread")
    thread_angle: Annotated[float, Scalar(_thread_angle)] | None = Field(
        None, description="2θ, between the two flanks, such as 60 deg; the rule pack has a default"
    )
    shoulder_radius: Length | None = Field(
        None, description="R_s, the shoulder's mean radius; by default midway between the pin's and the joint's outside"
    )
    pin: ThreadRoot | None = Field(None, description="At its last engaged thread")
    box: ThreadRoot | None = Field(None, description="At its first engaged thread")

    @field_validator("friction", mode="wrap")
    @classmethod
    def _one_or_a_range(cls, given: Any, _handler: ValidatorFunctionWrapHandler) -> Any:
        """Chooses the form here, so that a slip gets one message and not one for each form."""
        if isinstance(given, list):
            if len(given) != 2:
                raise ValueError("is not a range; give one number, or {min: 0.08, max: 0.12}")
            given = {"min": given[0], "max": given[1]}
        return FrictionRange.model_validate(given) if isinstance(given, dict) else _FRICTION(given)

    @model_validator(mode="after")
    def _radii_are_possible(self) -> Self:
        inner, outer = self.inner_radius.value, self.outer_radius.value
        if inner >= outer:
            raise conflict("inner_radius", "is not below outer_radius; check both")
        findings: list[tuple[tuple[str, ...], str]] = []
        if not inner < self.thread_radius.value < outer:
            findings.append((("thread_radius",), "is not between the joint's inner and outer radius; check it"))
        if self.shoulder_radius and not self.thread_radius.value < self.shoulder_radius.value < outer:
            findings.append((("shoulder_radius",), "is not between thread_radius and outer_radius; check it"))
        for name, part in (("pin", self.pin), ("box", self.box)):
            if part and part.inner_radius.value >= part.outer_radius.value:
                findings.append(((name, "inner_radius"), "is not below outer_radius; check both"))
            elif part and (
                part.inner_radius.value < inner * (1 - 1e-9) or part.outer_radius.value > outer * (1 + 1e-9)
            ):
                findings.append(((name,), "reaches outside the wall of the tool joint; give radii, not diameters"))
        if findings:
            raise Conflict(*findings)
        return self


class TensionCycle(Model):
    start: _Force = Field(alias="from")
    to: _Force


class RotaryLoad(Model):
    name: Text
    stress_cycle: TableSource | None = Field(None, description="One stabilised cycle from FE: sxx syy szz sxy syz sxz")
    tension: _Force | None = Field(None, description="Steady, while the bending rotates")
    tension_cycle: TensionCycle | None = None
    rotating_bending: Moment | None = None
    count: Occurrences

    @model_validator(mode="after")
    def _one_route(self) -> Self:
        if bool(self.stress_cycle) == bool(self.tension_cycle or self.rotating_bending) or (
            self.stress_cycle and self.tension
        ):
            raise conflict("", "give stress_cycle; or tension_cycle, rotating_bending or both")
        if self.tension and self.tension_cycle:
            raise conflict("tension", "cannot stand beside tension_cycle; put it into the cycle")
        return self


class RotaryFatigue(DesignLife):
    stress_reduction: Flag = Field(False, description="The paper's reduction of FE stresses; asks for review")


class RotarySpec(Spec):
    kind: Annotated[str, choice("rotary_shouldered")]
    environment: Environment
    sour: Flag = False
    material: Material
    joint: ToolJoint | None = Field(None, description="For root stress without FE")
    fatigue: RotaryFatigue | None = None
    loads: list[RotaryLoad] = Field(min_length=1)

    @field_validator("loads")
    @classmethod
    def _distinct_names(cls, loads: list[RotaryLoad]) -> list[RotaryLoad]:
        check_load_names([load.name for load in loads])
        return loads
