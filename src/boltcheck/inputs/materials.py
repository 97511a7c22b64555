"""Steels for the Dang Van criterion: the catalogue's entries, and a spec's own constants."""

from typing import Annotated

from pydantic import Field

from boltcheck.readers.fields import Stress, number
from boltcheck.readers.model import Model, no_items
from boltcheck.readers.source import Provenance


class Constants(Model):
    """The constants of a steel that the closed form and the Dang Van criterion need."""

    modulus: Stress | None = None
    poisson_ratio: Annotated[float, number(below=0.5)] | None = None
    yield_strength: Stress | None = None
    hardening_modulus: Stress | None = Field(None, description="H, linear kinematic")
    torsion_limit: Stress | None = Field(None, description="t∞, the fatigue limit in reversed torsion")
    bending_limit: Stress | None = Field(None, description="f∞, the fatigue limit in reversed bending")
    life_coefficient: Stress | None = Field(None, description="δ in τ = δ N^-λ + t∞")
    life_exponent: Annotated[float, number(below=1)] | None = Field(None, description="λ")


class MaterialEntry(Constants):
    """A steel of the catalogue."""

    also: list[str] = Field(default_factory=no_items)  # other names for it
    source: Provenance
