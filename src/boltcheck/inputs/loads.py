"""The loads of a bolted connection."""

from typing import Annotated, Any

from pydantic import Field

from boltcheck.readers.fields import choice, quantity
from boltcheck.readers.model import Model
from boltcheck.readers.tables import TableSource
from boltcheck.units import FORCE, MOMENT, STRESS, TEMPERATURE, Quantity

BOLT_LEVEL = {"axial": (STRESS, FORCE), "bending": (STRESS, MOMENT), "bending_2": (STRESS, MOMENT)}
JOINT_LEVEL = {
    "tension": (FORCE,),
    "moment": (MOMENT,),
    "moment_2": (MOMENT,),
    "pressure": (STRESS,),
    "temperature_difference": (TEMPERATURE,),
    "bolt_temperature_rise": (TEMPERATURE,),
}
COMPONENTS = BOLT_LEVEL | JOINT_LEVEL
MIXED_LEVELS = "mixes bolt-level values (axial, bending) with joint-level ones; give one level"

_Bending = Annotated[Quantity, quantity(*COMPONENTS["bending"], sign="any")]
_Moment = Annotated[Quantity, quantity(MOMENT, sign="any")]
_Temperature = Annotated[Quantity, quantity(TEMPERATURE, sign="any")]


class State(Model):
    """One state of load: either the stresses in the bolt, or the loads on the whole joint."""

    axial: Annotated[Quantity, quantity(*COMPONENTS["axial"], sign="any")] | None = Field(
        None, description="The bolt's whole stress on the root area, or its whole force, preload included"
    )
    bending: _Bending | None = Field(None, description="In the bolt, signed")
    bending_2: _Bending | None = Field(None, description="About the second axis")
    tension: Annotated[Quantity, quantity(FORCE, sign="any")] | None = Field(None, description="On the whole joint")
    moment: _Moment | None = Field(None, description="On the whole joint, signed")
    moment_2: _Moment | None = Field(None, description="About the second axis")
    pressure: Annotated[Quantity, quantity(STRESS, sign="any")] | None = Field(None, description="Inside the seal")
    temperature_difference: _Temperature | None = Field(None, description="Flange minus bolt")
    bolt_temperature_rise: _Temperature | None = Field(None, description="Of the bolt since make-up")

    def components(self) -> dict[str, Quantity]:
        """The components that are stated, by name."""
        return {name: value for name in COMPONENTS if (value := getattr(self, name)) is not None}


class Cycle(Model):
    """Two states between which the load goes back and forth."""

    start: State = Field(alias="from")
    to: State


class Histogram(TableSource):
    """A table of ranges of one quantity, each with its number of cycles."""

    of: Annotated[str, choice(*COMPONENTS)] = "axial"


class History(TableSource):
    """A record of the load against time, or several of them."""

    scatter: TableSource | None = Field(None, description="A table of sea states: file, and share or count")

    def sources(self) -> dict[str, Any]:
        """The ways in which the table can be given, a scatter table included."""
        return super().sources() | {"scatter": self.scatter}
