"""The loads of a bolted connection."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from boltcheck.spec.fields import Occurrences, Percentage, Text, choice, quantity
from boltcheck.spec.model import Model, conflict
from boltcheck.spec.tables import TableSource
from boltcheck.units import FORCE, MOMENT, NUMBER, STRESS, TEMPERATURE, Quantity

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
FORMS = ("static", "cycle", "histogram", "history")
MIXED_LEVELS = "mixes bolt-level values (axial, bending) with joint-level ones; give one level"
AT_PRELOAD_ON_JOINT = "only bolt-level stresses (axial, bending) come from a model with a preload; remove this"

_Bending = Annotated[Quantity, quantity(*COMPONENTS["bending"], sign="any")]
_Moment = Annotated[Quantity, quantity(MOMENT, sign="any")]
_Temperature = Annotated[Quantity, quantity(TEMPERATURE, sign="any")]


class State(Model):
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
        return {name: value for name in COMPONENTS if (value := getattr(self, name)) is not None}


class Cycle(Model):
    start: State = Field(alias="from")
    to: State


class Histogram(TableSource):
    of: Annotated[str, choice(*COMPONENTS)] = "axial"


class History(TableSource):
    scatter: TableSource | None = Field(None, description="A table of sea states: file, and share or count")

    def sources(self) -> dict[str, Any]:
        return super().sources() | {"scatter": self.scatter}


class Load(Model):
    name: Text
    static: State | None = None
    cycle: Cycle | None = None
    histogram: Histogram | None = None
    history: History | None = None
    base: State | None = Field(None, description="Added to every state of this load")
    count: Occurrences | None = Field(None, description="How often the cycle, the whole table or the record occurs")
    share_of_time: Percentage | None = Field(None, description="For a history with a time column")
    record_changes: Occurrences | None = Field(
        None, description="For a history of several records: how often service goes from one to another and back"
    )
    at_preload: Annotated[Quantity, quantity(NUMBER, STRESS, FORCE)] | None = Field(
        None, description="For bolt-level stresses: the preload of their FE model, written like preload.min"
    )

    @property
    def form(self) -> str:
        return next(form for form in FORMS if getattr(self, form) is not None)

    def states(self) -> dict[str, State]:
        """The states written in the spec, by their field."""
        cycle = {"cycle.from": self.cycle.start, "cycle.to": self.cycle.to} if self.cycle else {}
        return {"static": self.static} if self.static else cycle

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if sum(getattr(self, form) is not None for form in FORMS) != 1:
            raise conflict("", f"give exactly one of {', '.join(FORMS)}")
        self._check_count()
        self._check_states()
        return self

    def _check_count(self) -> None:
        if self.share_of_time and not self.history:
            raise conflict("share_of_time", "only a history can have this; give `count`")
        if self.share_of_time and (self.count or not 0 < self.share_of_time.value <= 1):
            raise conflict("share_of_time", "give a share above 0 and up to 100 %, or a count, but not both")
        if self.record_changes and not self.history:
            raise conflict("record_changes", "only a history has records; remove this")
        if self.static and self.count:
            raise conflict("count", "a static load has no cycles; write it as a `cycle`, or remove the count")
        if not (self.static or self.count or self.share_of_time or (self.history and self.history.scatter)):
            raise conflict("count", "is missing; write it like '12 / yr' or '240 total'")

    def _check_states(self) -> None:
        base = self.base.components() if self.base else {}
        states = {field: state.components() for field, state in self.states().items()}
        stated = [item for components in (base, *states.values()) for item in components.items()]
        if states and not stated:
            raise conflict(self.form, "states no load; give axial, or tension, moment or pressure")
        if any(name in BOLT_LEVEL for name, _ in stated):
            # An explicit zero adds nothing; it says that the stresses have been thought through for it.
            if any(name in JOINT_LEVEL and value.value for name, value in stated):
                raise conflict(self.form, MIXED_LEVELS)
            for field, components in states.items():
                if "axial" not in components | base:
                    raise conflict(field, "has no axial; give the whole stress or force, preload included")
