"""From a load to the stresses in the bolt: given directly, through the joint model, or through an FE table."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.mechanics import joint
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.transfer import TransferCurve
from boltcheck.problems import InputError
from boltcheck.units import FORCE, MOMENT, Dimension

# Each component's samples. Bolt-level ones are stresses; one that does not vary may be a single sample.
Loading = Mapping[str, Floats]
Refuse = Callable[[int, str], InputError]

DIRECTIONS = 36  # over half the circumference, so every 5°; each is taken with both signs
PRELOAD_ENDS = ("preload.min", "preload.max")
_ZERO = np.zeros(1)
_PAIRS = (("bending", "bending_2"), ("moment", "moment_2"))


@dataclass(frozen=True)
class Stresses:
    """One bolt at one preload, at each sample of a loading."""

    label: str
    axial: Floats
    bending: Floats
    joint_load: Floats | None = None  # the joint model's P
    preload: Floats | None = None  # as a force, with the thermal change
    end: str = ""  # of the preload range


class Route(Protocol):
    name: str
    load_factor: float | None  # of the joint model
    fibres: tuple[int, ...]  # the signs with which bending adds to the axial stress, that can govern

    def stresses(self, loading: Loading) -> Iterator[Stresses]: ...

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """For each bolt and preload that can govern, the stresses of a history as they are to be counted."""

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """For each bolt and preload, states that hold its extremes as the loading goes from low to high."""


def as_stress(name: str, values: Floats, dimension: Dimension, scope: Scope) -> Floats:
    """Bolt-level forces and moments become stresses on the root section; joint-level loads stay."""
    if name == "axial" and dimension == FORCE:
        return values / float(scope["bolt.root_area"])
    if name.startswith("bending") and dimension == MOMENT:
        return values / float(scope["bolt.section_modulus"])
    return values


def second_axis(loading: Loading) -> tuple[str, str] | None:
    return next((pair for pair in _PAIRS if pair[1] in loading), None)


def turned(loading: Loading, pair: tuple[str, str] | None, angle: float | None) -> Loading:
    """The loading about one axis at `angle`; with no angle, about the worst axis of each sample."""
    if pair is None:
        return loading
    first, second = (loading.get(name, _ZERO) for name in pair)
    along = np.hypot(first, second) if angle is None else first * math.cos(angle) + second * math.sin(angle)
    return {**loading, pair[0]: along}


def angles(pair: tuple[str, str] | None) -> list[float]:
    return [math.pi * step / DIRECTIONS for step in range(DIRECTIONS if pair else 1)]


class BoltLevel:
    name = "bolt"
    load_factor: float | None = None
    fibres: tuple[int, ...] = (1, -1)

    def __init__(self, shifts: tuple[float, float] | None = None) -> None:
        """`shifts` take the stated axial stress to the lowest and to the highest preload."""
        self.shifts = shifts

    def _shifted(self, loading: Loading, end: int) -> Stresses:
        axial = loading["axial"] + self.shifts[end] if self.shifts else loading["axial"]
        return Stresses("", axial, loading.get("bending", _ZERO))

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        return (self._shifted(loading, end) for end in ((0, 1) if self.shifts else (1,)))

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        # The ranges are the same at both ends, and the higher mean is never the kinder.
        yield self._shifted(loading, 1)

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        yield [*self.signals(low), *self.signals(high)]


class JointModel:
    name = "joint"
    fibres: tuple[int, ...] = (1,)  # bending rises and falls with the axial stress

    def __init__(self, scope: Scope, acting: set[str]) -> None:
        extra = {
            "pressure": ["joint.seal_diameter"],
            "moment": ["joint.bolt_circle"],
            "moment_2": ["joint.bolt_circle"],
            "temperature_difference": ["joint.flange_thermal_rate"],
            "bolt_temperature_rise": ["joint.common_thermal_rate"],
        }
        names = ["preload.min", "preload.max", "bolt.root_area", "joint.load_factor", "joint.bolt_count"]
        names += [name for component, needed in extra.items() if component in acting for name in needed]
        self.known = dict(zip(names, scope.all_of(*names), strict=True))
        self.load_factor: float | None = self.known["joint.load_factor"]
        self.bending_ratio = scope.get("joint.bending_ratio") or 0.0
        self.acting = acting
        self.sides = {"side A": 1, "side B": -1} if acting & {"moment", "moment_2"} else {"": 1}

    @property
    def is_thermal(self) -> bool:
        """Whether the preload moves. If it does not, the stresses rise with the load on the bolt alone."""
        return bool(self.acting & {"temperature_difference", "bolt_temperature_rise"})

    def bolt_loads(self, loading: Loading) -> dict[str, Floats]:
        """The load on the bolt at each side."""
        known, count = self.known, self.known["joint.bolt_count"]
        direct = loading.get("tension", _ZERO) / count
        if "pressure" in self.acting:
            direct = direct + joint.end_force(loading.get("pressure", _ZERO), known["joint.seal_diameter"]) / count
        if len(self.sides) == 1:
            return {"": direct}
        bending = joint.moment_share(loading.get("moment", _ZERO), count, known["joint.bolt_circle"])
        return {"side A": direct + bending, "side B": direct - bending}

    def at_bolt_load(self, end: str, side: str, load: Floats) -> Stresses:
        """The stresses at one end of the preload range, with no change of temperature."""
        return self._state(end, side, load, _ZERO + self.known[end] * self.known["bolt.root_area"])

    def _forces(self, loading: Loading) -> Iterator[tuple[str, str, Floats, Floats]]:
        known, thermal = self.known, _ZERO
        for component, rate in (("temperature_difference", "flange"), ("bolt_temperature_rise", "common")):
            if component in self.acting:
                thermal = thermal + loading.get(component, _ZERO) * known[f"joint.{rate}_thermal_rate"]
        for side, load in self.bolt_loads(loading).items():
            for end in PRELOAD_ENDS:
                yield end, side, load, known[end] * known["bolt.root_area"] + thermal

    def _state(self, end: str, side: str, load: Floats, preload: Floats) -> Stresses:
        axial = joint.bolt_force(preload, load, self.known["joint.load_factor"]) / self.known["bolt.root_area"]
        bending = self.bending_ratio * (axial - self.known[end])
        return Stresses(f"{end} {side}".strip(), axial, bending, load, preload, end)

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        return (self._state(*forces) for forces in self._forces(loading))

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        return self.stresses(loading)

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        closing = 1 - self.known["joint.load_factor"]
        for (end, side, load, preload), last in zip(self._forces(low), self._forces(high), strict=True):
            # With the temperature changing too, the force can be lowest where the joint opens.
            gaps = preload - closing * load, last[3] - closing * last[2]
            with np.errstate(all="ignore"):
                part = np.nan_to_num(gaps[0] / (gaps[0] - gaps[1])).clip(0, 1)
            opening = load + part * (last[2] - load), preload + part * (last[3] - preload)
            yield [self._state(end, side, *forces) for forces in ((load, preload), opening, last[2:])]


class TransferTable:
    name = "transfer"
    load_factor: float | None = None
    fibres: tuple[int, ...] = (1, -1)

    def __init__(self, curve: TransferCurve, input: str, refuse: Refuse) -> None:
        self.curve = curve
        self.input = input
        self.refuse = refuse

    def _sides(self, loading: Loading) -> dict[str, Floats]:
        values = loading.get(self.input, _ZERO)
        outside = self.curve.outside(values)
        if outside.any():
            message = f"this {self.input} is outside the transfer table, which is never extrapolated; extend the table"
            raise self.refuse(int(outside.argmax()), message)
        return self.curve.sides(values)

    def _intervals(self, low: Loading, high: Loading) -> list[tuple[str, Floats, Floats]]:
        starts, ends = self._sides(low), self._sides(high)
        return [(side, starts[side], ends[side]) for side in starts]

    def _at(self, side: str, values: Floats) -> Stresses:
        return Stresses(side, *self.curve.stresses(values))

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        return (self._at(side, values) for side, values in self._sides(loading).items())

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        return (self._at(side, self.curve.through_corners(values)) for side, values in self._sides(loading).items())

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        for side, start, end in self._intervals(low, high):
            yield [self._at(side, values) for values in self.curve.stops(start, end)]

    def turns_within(self, low: Loading, high: Loading) -> int:
        return max(self.curve.turns_within(start, end) for _, start, end in self._intervals(low, high))
