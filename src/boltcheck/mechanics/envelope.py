"""The worst state that loads could make together, where the spec does not say whether they act together."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats

# A load that states one moment or one temperature has spoken of its kind.
KINDS = {
    "pressure": "pressure",
    "tension": "tension",
    "moment": "moment",
    "moment_2": "moment",
    "temperature_difference": "temperature",
    "bolt_temperature_rise": "temperature",
}


@immutable
class Span:
    """The lowest and the highest value that a quantity takes."""

    lowest: float = 0.0
    highest: float = 0.0

    @classmethod
    def of(cls, values: Floats) -> "Span":
        """The span of some samples."""
        return cls(float(values.min()), float(values.max()))

    @property
    def magnitude(self) -> float:
        """The larger magnitude of the two ends."""
        return max(abs(self.lowest), abs(self.highest))

    def joined(self, other: "Span") -> "Span":
        """The span that holds both."""
        return Span(min(self.lowest, other.lowest), max(self.highest, other.highest))


@immutable
class JointLoad:
    """What one load puts on the joint. A component is in `spans` if the load states it, even as zero."""

    name: str
    spans: Mapping[str, Span]
    resultant_moment: float
    dropped: str = ""  # a component that acts at one end of a cycle, and that its other, loaded end leaves out

    def has(self, component: str) -> bool:
        """Whether the component is anywhere other than zero."""
        return self.spans.get(component, Span()).magnitude > 0

    def speaks_of(self, component: str, *, beside: str) -> bool:
        """Whether the load says anything of a component, even that it is zero."""
        if KINDS[component] == KINDS[beside]:
            return component in self.spans
        return any(KINDS.get(name) == KINDS[component] for name in self.spans)


@immutable
class Envelope:
    """The worst of each component. Every span holds zero, since a component may also be absent."""

    is_open: bool  # the spec leaves open whether some components act together
    silent_load: str  # one load that leaves it open,
    unstated: str  # and the component that it says nothing of
    pressure: Span
    tension: Span
    moment: float
    temperature_difference: Span
    bolt_temperature_rise: Span


def envelope_of(*, loads: Sequence[JointLoad]) -> Envelope:
    """Two loads leave it open whether they act together if each has a component of which the other says nothing.

    If no load at all states those two components, nothing is known of any combination, and the envelope is taken
    over every load. Otherwise it is taken over the loads that are silent.
    """
    members = {load.name: load for load in loads if load.dropped}
    silences = [(load.name, load.dropped) for load in members.values()]
    axes_apart = False
    for first, second in combinations(KINDS, 2):
        with_first = [load for load in loads if load.has(first) and not load.speaks_of(second, beside=first)]
        with_second = [load for load in loads if load.has(second) and not load.speaks_of(first, beside=second)]
        if not (with_first and with_second):
            continue
        silences.append((max(with_second, key=lambda load: load.spans[second].magnitude).name, first))
        axes_apart = axes_apart or (first, second) == ("moment", "moment_2")
        is_ever_stated = any(
            load.speaks_of(first, beside=second) and load.speaks_of(second, beside=first) for load in loads
        )
        members.update((load.name, load) for load in ([*with_first, *with_second] if is_ever_stated else loads))

    worst = dict.fromkeys(KINDS, Span())
    for load in members.values():
        worst = {name: span.joined(load.spans.get(name, Span())) for name, span in worst.items()}
    moment = max((load.resultant_moment for load in members.values()), default=0.0)
    if axes_apart:
        moment = math.hypot(worst["moment"].magnitude, worst["moment_2"].magnitude)
    silent_load, unstated = silences[0] if silences else ("", "")
    return Envelope(
        is_open=bool(silences),
        silent_load=silent_load,
        unstated=unstated,
        pressure=worst["pressure"],
        tension=worst["tension"],
        moment=moment,
        temperature_difference=worst["temperature_difference"],
        bolt_temperature_rise=worst["bolt_temperature_rise"],
    )


def dropped_component(*, start: Mapping[str, float], end: Mapping[str, float], base: Mapping[str, float]) -> str:
    """A joint-level component that acts at one end of a cycle and is left out of the other, though that is loaded."""
    for one, other in ((start, end), (end, start)):
        if any(other.values()):
            for name, value in one.items():
                if value and name in KINDS and name not in other and name not in base:
                    return name
    return ""
