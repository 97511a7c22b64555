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
MIXED_LEVELS = (
    "has both stresses in the bolt (axial, bending) and loads on the joint (pressure, tension, moment); "
    "give one or the other"
)

_Bending = Annotated[Quantity, quantity(*COMPONENTS["bending"], sign="any")]
_Moment = Annotated[Quantity, quantity(MOMENT, sign="any")]
_Temperature = Annotated[Quantity, quantity(TEMPERATURE, sign="any")]


class State(Model):
    """One state of load: either the stresses in the bolt, or the loads on the whole joint."""

    axial: Annotated[Quantity, quantity(*COMPONENTS["axial"], sign="any")] | None = Field(
        None,
        title="Axial stress",
        description="The bolt's whole stress on the root area, or its whole force, with the preload in it.",
    )
    bending: _Bending | None = Field(
        None,
        title="Bending stress",
        description="The bending stress in the bolt, or its bending moment, with its sign.",
    )
    bending_2: _Bending | None = Field(
        None,
        title="Second bending stress",
        description="The bending in the bolt about the axis at right angles to the first.",
    )
    tension: Annotated[Quantity, quantity(FORCE, sign="any")] | None = Field(
        None,
        title="Tension",
        description="The pull on the whole joint, without the pressure's end load. Compression is negative.",
    )
    moment: _Moment | None = Field(
        None, title="Moment", description="The bending moment on the whole joint, with its sign."
    )
    moment_2: _Moment | None = Field(
        None, title="Second moment", description="The moment on the joint about the axis at right angles to the first."
    )
    pressure: Annotated[Quantity, quantity(STRESS, sign="any")] | None = Field(
        None, title="Pressure", description="The pressure inside the seal, less any pressure outside it."
    )
    temperature_difference: _Temperature | None = Field(
        None, title="Temperature difference", description="How much warmer the flanges are than the bolt."
    )
    bolt_temperature_rise: _Temperature | None = Field(
        None, title="Temperature rise of the bolt", description="How much warmer the bolt is than it was at make-up."
    )

    def components(self) -> dict[str, Quantity]:
        """The components that are stated, by name."""
        return {name: value for name in COMPONENTS if (value := getattr(self, name)) is not None}


class Cycle(Model):
    """Two states between which the load goes back and forth."""

    start: State = Field(alias="from", title="From", description="The state in which each cycle starts and ends.")
    to: State = Field(title="To", description="The state at which each cycle turns back.")


class Histogram(TableSource):
    """A table of ranges of one quantity, each with its number of cycles."""

    of: Annotated[str, choice(*COMPONENTS)] = Field(
        "axial", title="Quantity", description="The quantity whose ranges the table gives, such as moment or pressure."
    )


class History(TableSource):
    """A record of the load against time, or several of them."""

    scatter: TableSource | None = Field(
        None,
        title="Scatter table",
        description="A table of sea states, each with the file of its record and its share of the time or its count.",
    )

    def sources(self) -> dict[str, Any]:
        """The ways in which the table can be given, a scatter table included."""
        return super().sources() | {"scatter": self.scatter}
