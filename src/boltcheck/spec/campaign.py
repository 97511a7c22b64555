"""A spec of the kind `fatigue_test`: a test campaign under ISO 3800."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from boltcheck.spec.bolt import ThreadField
from boltcheck.spec.common import Spec
from boltcheck.spec.curves import MEASURES, Area
from boltcheck.spec.fields import (
    Flag,
    Force,
    Length,
    LengthOrZero,
    Percentage,
    Prose,
    Stress,
    Text,
    Whole,
    choice,
    number,
    quantity,
)
from boltcheck.spec.model import Model, conflict
from boltcheck.spec.tables import TableSource
from boltcheck.units import FORCE, FREQUENCY, STRESS, TEMPERATURE, Quantity

METHODS = ("sn", "censored", "finite-life", "staircase", "boundary", "arcsine", "combined")
PURPOSES = ("design", "quality_control", "acceptance", "strength")
_METHODS_FOR = {"design": METHODS[:3], "strength": METHODS[3:]}


class Fastener(Model):
    thread: ThreadField
    type: Text | None = None
    property_class: Text | None = None
    length: Length | None = None
    manufacture: Text | None = Field(None, description="Of the fastener and its thread")
    tensile_strength: Stress | None = Field(None, description="Measured")
    proof_stress: Stress | None = Field(None, description="Measured")
    coating: Text | None = None
    lubricant: Text | None = None
    material: Text | None = None


class TestNut(Model):
    __test__ = False
    type: Text | None = Field(None, description="With its property class, or the adapter's height")
    is_adapter: Flag = False
    hardness: Text | None = Field(None, description="Measured")
    material: Text | None = None
    coating: Text | None = None
    lubricant: Text | None = None
    distance_to_shank: LengthOrZero | None = Field(None, description="From the nut's face to the thread run-out")
    protrusion: LengthOrZero | None = Field(None, description="Of the bolt beyond the nut")
    reused: Flag | None = None
    torqued: Flag | None = None


class Machine(Model):
    type: Text | None = None
    capacity: Force | None = None
    frequency: Annotated[Quantity, quantity(FREQUENCY)] | None = None
    load_accuracy: Percentage | None = Field(None, description="The largest deviation from the required load")
    bending: Percentage | None = Field(None, description="Of the axial stress, in the alignment check")


class Conditions(Model):
    temperature: Text | None = Field(None, description="Its range in the laboratory")
    humidity: Text | None = None
    temperature_rise: Annotated[Quantity, quantity(TEMPERATURE, sign="not_negative")] | None = Field(
        None, description="Of the specimen"
    )


class Results(TableSource):
    level: Annotated[str, choice(*MEASURES)] | None = Field(None, description="What a column named only stress holds")


class CampaignSpec(Spec):
    kind: Annotated[str, choice("fatigue_test")]
    purpose: Annotated[str, choice(*PURPOSES)]
    method: Annotated[str, choice(*METHODS)] | None = Field(None, description="For the purposes design and strength")
    required_cycles: Whole | None = Field(None, description="For quality_control and acceptance")
    required_amplitude: Annotated[Quantity, quantity(STRESS, FORCE)] | None = Field(
        None, description="For quality_control and acceptance: half the range, as a force or as a stress on `area`"
    )
    fastener: Fastener
    nut: TestNut | None = None
    washer: Flag | None = None
    machine: Machine | None = None
    conditions: Conditions | None = None
    area: Area | None = Field(None, description="That stresses are on")
    mean: Annotated[Quantity, quantity(STRESS, FORCE)] | None = Field(None, description="Or stress_ratio, or a column")
    stress_ratio: Annotated[float, number("not_negative", below=1)] | None = None
    failure_location: Prose | None = None
    results: Results

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.mean and self.stress_ratio is not None:
            raise conflict("stress_ratio", "give the mean or the stress ratio, not both")
        fitting = _METHODS_FOR.get(self.purpose, ())
        if self.method and self.method not in fitting:
            raise conflict(
                "method",
                f"does not suit the purpose {self.purpose}; "
                + (f"use {', '.join(fitting)}" if fitting else "remove it"),
            )
        return self
