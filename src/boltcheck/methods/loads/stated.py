"""One load as the spec states it, and what must hold among its states."""

from typing import Literal

from boltcheck.classes import immutable
from boltcheck.inputs.loads import BOLT_LEVEL, JOINT_LEVEL, MIXED_LEVELS, Cycle, Histogram, History, State
from boltcheck.readers.at_hand import Place
from boltcheck.readers.fields import Count
from boltcheck.signatures import Fault, OnDemand, Stress, Time, method
from boltcheck.units import STRESS, Quantity

AT_PRELOAD_ON_JOINT = "only bolt-level stresses (axial, bending) come from a model with a preload; remove this"


@method
@immutable(kw_only=True)
class StatedLoad:
    """A load with none of the four forms is make-up: the bolt at its highest preload."""

    name: str
    place: Place
    static: State | None
    cycle: Cycle | None
    histogram: Histogram | None
    history: History | None
    base: State | None
    count: Count | None
    share_of_time: float | None
    states_model_preload: bool

    @property
    def forms(self) -> list[str]:
        """The forms that the spec gives, of which there must be one."""
        return [form for form in ("static", "cycle", "histogram", "history") if getattr(self, form) is not None]

    @property
    def form(self) -> Literal["make_up", "static", "cycle", "histogram", "history"]:
        """The load's form."""
        if self.static or self.cycle:
            return "static" if self.static else "cycle"
        return "histogram" if self.histogram else "history" if self.history else "make_up"

    @property
    def is_added(self) -> bool:
        """Whether a pack has added the load, as it does make-up and a flange's hydrotest."""
        return not isinstance(self.place.at[-1], int)

    @property
    def states(self) -> dict[str, State]:
        """The states that are written in the spec, by their field."""
        cycle = {"cycle.from": self.cycle.start, "cycle.to": self.cycle.to} if self.cycle else {}
        return {"static": self.static} if self.static else cycle


@method
def under_pressure(*, pressure: Stress) -> State:
    """A state of pressure alone, for a load that a pack adds."""
    return State.model_construct(pressure=Quantity(pressure, STRESS))


def occurrences(count: Count, design_life: OnDemand[Time]) -> float:
    """How often something occurs over the design life."""
    return count.number * (design_life() if count.per_year else 1)


@method
def faults(*, load: StatedLoad) -> list[Fault]:
    """The first thing that is wrong with a load's form, its count or its states."""
    if len(load.forms) != 1:
        return [Fault("", "give exactly one of static, cycle, histogram, history")]
    return (_count_faults(load) or _state_faults(load))[:1]


def _count_faults(load: StatedLoad) -> list[Fault]:
    has_share = load.share_of_time is not None
    if has_share and not load.history:
        return [Fault("share_of_time", "only a history can have this; give `count`")]
    if has_share and (load.count or not 0 < (load.share_of_time or 0) <= 1):
        return [Fault("share_of_time", "give a share above 0 and up to 100 %, or a count, but not both")]
    if load.static and load.count:
        return [Fault("count", "a static load has no cycles; write it as a `cycle`, or remove the count")]
    if not (load.static or load.count or has_share or (load.history and load.history.scatter)):
        return [Fault("count", "is missing; write it like '12 / yr' or '240 total'")]
    return []


def _state_faults(load: StatedLoad) -> list[Fault]:
    base = load.base.components() if load.base else {}
    states = {field: state.components() for field, state in load.states.items()}
    stated = [item for components in (base, *states.values()) for item in components.items()]
    if states and not stated:
        return [Fault(load.form, "states no load; give axial, or tension, moment or pressure")]
    if not any(name in BOLT_LEVEL for name, _ in stated):
        return []
    # An explicit zero adds nothing; it says that the stresses have been thought through for it.
    if any(name in JOINT_LEVEL and value.value for name, value in stated):
        return [Fault(load.form, MIXED_LEVELS)]
    message = "has no axial; give the whole stress or force, preload included"
    return [Fault(field, message) for field, components in states.items() if "axial" not in components | base]
