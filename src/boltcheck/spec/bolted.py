"""A spec of the kind `bolted`."""

from typing import Annotated, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from boltcheck.spec.bolt import Bolt, Nut, Preload, catalogue
from boltcheck.spec.common import DesignLife, Environment, Spec, check_load_names
from boltcheck.spec.curves import CurveChoice
from boltcheck.spec.fields import (
    Flag,
    Length,
    LengthOrZero,
    NotNegative,
    Percentage,
    Positive,
    Prose,
    Stress,
    Whole,
    choice,
    look_up,
    number,
    quantity,
)
from boltcheck.spec.loads import Load
from boltcheck.spec.model import Model, conflict
from boltcheck.spec.tables import TableSource
from boltcheck.units import EXPANSION, Quantity

BASES = ("API 17D", "API 6A", "API 16A", "general")
TESTED_CURVES = "api-21tr2"

_Expansion = Annotated[Quantity, quantity(EXPANSION)]


class Fatigue(DesignLife):
    curve: CurveChoice | None = Field(None, description=f"{TESTED_CURVES} unless given")
    partial_factor: Positive | None = Field(None, description="γ_Mf, for a curve that has one")
    partial_factor_source: Prose | None = Field(None, description="What allows a lower partial factor")
    inspectable: Flag | None = Field(None, description="Can the bolts be inspected for cracks in service?")
    time_in_service: Percentage | None = Field(
        None, description="The part of the design life that shares of time must cover; 100 % unless given"
    )
    in_phase: Flag | None = Field(
        None, description="False if the histograms of tension and of bending act at different times"
    )

    @field_validator("curve")
    @classmethod
    def _known_curve(cls, curve: CurveChoice, info: ValidationInfo) -> CurveChoice:
        known = {TESTED_CURVES: None} | catalogue(info, "curves")
        return curve.model_copy(update={"name": look_up(curve.name, known, "curve")}) if curve.name else curve

    @model_validator(mode="after")
    def _factor_is_a_margin(self) -> Self:
        if self.partial_factor and self.partial_factor < 1:
            raise conflict("partial_factor", "is below 1, which would raise the curve; check it")
        return self

    @model_validator(mode="after")
    def _service_is_part_of_the_life(self) -> Self:
        if self.time_in_service and not 0 < self.time_in_service.value <= 1:
            raise conflict("time_in_service", "give a share above 0 and up to 100 %")
        return self


class Joint(Model):
    bolt_count: Whole | None = None
    bolt_circle: Length | None = Field(None, description="Its diameter")
    seal_diameter: Length | None = None
    load_factor: Annotated[float, number(below=1)] | None = Field(None, description="Φ; or give the grip")
    bending_ratio: NotNegative | None = Field(None, description="Bolt bending over axial stress above preload")
    grip_length: Length | None = None
    shank_length: LengthOrZero | None = Field(None, description="Unthreaded, inside the grip")
    thread_length: LengthOrZero | None = Field(None, description="Threaded, inside the grip")
    flange_modulus: Stress | None = None
    flange_expansion: _Expansion | None = None
    bolt_expansion: _Expansion | None = None
    transfer: TableSource | None = Field(None, description="FE results: one joint load against axial and bending")

    @model_validator(mode="after")
    def _dimensions_fit(self) -> Self:
        if self.bolt_circle and self.seal_diameter and self.seal_diameter.value >= self.bolt_circle.value:
            raise conflict("seal_diameter", "is not inside the bolt circle; check both diameters")
        if self.bolt_circle and self.bolt_count and self.bolt_count < 3:
            raise conflict("bolt_count", "a bolt circle needs three bolts or more; give bolt-level loads")
        parts = [part.value for part in (self.shank_length, self.thread_length) if part]
        if self.grip_length and parts:
            excess = sum(parts) / self.grip_length.value - 1
            if excess > 1e-3 or (len(parts) == 2 and excess < -1e-3):
                raise conflict("grip_length", "is not shank_length plus thread_length; check the three")
        return self


class Shakedown(Model):
    required_factor: Positive | None = Field(None, description="Can raise the rule pack's factor, never lower it")


class BoltedSpec(Spec):
    kind: Annotated[str, choice("bolted")] = "bolted"
    design_basis: Annotated[str, choice(*BASES, also={basis[4:]: basis for basis in BASES[:3]})]
    environment: Environment
    sour: Flag = Field(False, description="Exposed to H2S")
    riser_loads: Flag | None = Field(None, description="Does it carry riser loads? Needed when no load is cyclic")
    bolt: Bolt
    nut: Nut | None = None
    preload: Preload | None = None
    joint: Joint | None = None
    fatigue: Fatigue | None = None
    shakedown: Shakedown | None = None
    loads: list[Load] = Field(default_factory=list)

    @field_validator("loads")
    @classmethod
    def _distinct_names(cls, loads: list[Load]) -> list[Load]:
        check_load_names([load.name for load in loads])
        return loads
