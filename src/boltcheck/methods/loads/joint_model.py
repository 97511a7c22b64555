"""The concentric joint model. Its formulas are the pack's; this takes them to both sides and both preloads."""

from collections.abc import Iterator, Set
from functools import partial
from typing import Annotated, Literal

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.loads.routes import PRELOAD_ENDS, ZERO, Loading, Stresses
from boltcheck.signatures import (
    Force,
    Moment,
    OnDemand,
    PackFormula,
    Stress,
    Takes,
    TemperatureDifference,
    all_available,
    method,
)

_MECHANICAL = ("tension", "pressure", "moment")
_THERMAL = ("temperature_difference", "bolt_temperature_rise")
_OPPOSITE_SIDE = "side B"


@method
@immutable(kw_only=True)
class JointFormulas:
    """The formulas of the model, from the loads on the joint to the stresses in one bolt."""

    lowest_preload: OnDemand[Stress]
    highest_preload: OnDemand[Stress]
    bolt_load: Annotated[PackFormula, Takes(Force, tension=Force, pressure=Stress, moment=Moment)]
    preload_force: Annotated[
        PackFormula,
        Takes(
            Force,
            preload=Stress,
            temperature_difference=TemperatureDifference,
            bolt_temperature_rise=TemperatureDifference,
        ),
    ]
    axial: Annotated[PackFormula, Takes(Stress, bolt_load=Force, preload_force=Force)]
    bending: Annotated[PackFormula, Takes(Stress, axial=Stress, preload=Stress)]
    opening: Annotated[PackFormula, Takes(Force, bolt_load=Force, preload_force=Force)]  # above zero once it is open


@immutable
class JointState:
    """One state of the joint, as one bolt at one preload sees it. A load that does not act is None."""

    preload: Stress
    tension: Force | None = None
    pressure: Stress | None = None
    moment: Moment | None = None
    temperature_difference: TemperatureDifference | None = None
    bolt_temperature_rise: TemperatureDifference | None = None


class JointModel:
    """The route through the joint model, for the components that are `acting`. Raises Unavailable."""

    name: Literal["joint"] = "joint"
    fibres: tuple[int, ...] = (1,)  # bending rises and falls with the axial stress

    def __init__(self, formulas: JointFormulas, acting: Set[str]) -> None:
        acting = {name.removesuffix("_2") for name in acting}
        self.mechanical = [name for name in _MECHANICAL if name in acting]
        self.thermal = [name for name in _THERMAL if name in acting]
        lowest, highest, self._axial, self._bolt_load, self._preload_force, self._bending, self.opening = all_available(
            formulas.lowest_preload,
            formulas.highest_preload,
            partial(formulas.axial.function_of, "bolt_load", "preload_force"),
            partial(formulas.bolt_load.function_of, *self.mechanical),
            partial(formulas.preload_force.function_of, "preload", *self.thermal),
            partial(formulas.bending.function_of, "axial", "preload"),
            partial(formulas.opening.function_of, "bolt_load", "preload_force"),
        )
        self.preloads = {end: np.array([value]) for end, value in zip(PRELOAD_ENDS, (lowest, highest), strict=True)}
        self.sides = ("side A", _OPPOSITE_SIDE) if "moment" in acting else ("",)

    def _seen_from(self, side: str, loading: Loading) -> dict[str, Floats]:
        seen = {name: loading.get(name, ZERO) for name in self.mechanical}
        return seen | {"moment": -seen["moment"]} if side == _OPPOSITE_SIDE else seen

    def bolt_loads(self, loading: Loading) -> dict[str, Floats]:
        """The load on the bolt at each side."""
        return {side: self._bolt_load(**self._seen_from(side, loading)) for side in self.sides}

    def preload_force(self, end: str, loading: Loading) -> Floats:
        """The preload at one end of its range, with any thermal change."""
        temperatures = {name: loading.get(name, ZERO) for name in self.thermal}
        force: Floats = self._preload_force(preload=self.preloads[end], **temperatures)
        return force

    def at_bolt_load(self, end: str, side: str, load: Floats, preload_force: Floats) -> Stresses:
        """The stresses in one bolt."""
        axial = self._axial(bolt_load=load, preload_force=preload_force)
        bending = self._bending(axial=axial, preload=self.preloads[end])
        return Stresses(f"{end} {side}".strip(), axial, bending, load, preload_force, end, side)

    def governing_samples(self, loading: Loading) -> Loading:
        """While the preload stays put the stresses rise with the bolt's load, so its extremes hold them all."""
        length = max(map(len, loading.values()), default=0)
        if self.thermal or length <= 2:
            return loading
        rows = [at for load in self.bolt_loads(loading).values() for at in (load.argmin(), load.argmax())]
        return {name: values[rows] if len(values) == length else values for name, values in loading.items()}

    def state_at(self, loading: Loading, stresses: Stresses, row: int) -> JointState:
        """The loads behind one sample of the stresses."""
        seen = self._seen_from(stresses.side, loading) | {name: loading.get(name, ZERO) for name in self.thermal}
        loads = {name: float(values[row if len(values) > 1 else 0]) for name, values in seen.items()}
        return JointState(preload=float(self.preloads[stresses.end][0]), **loads)

    def _forces(self, loading: Loading) -> Iterator[tuple[str, str, Floats, Floats]]:
        preloads = {end: self.preload_force(end, loading) for end in PRELOAD_ENDS}
        for side, load in self.bolt_loads(loading).items():
            for end, preload in preloads.items():
                yield end, side, load, preload

    def stresses(self, loading: Loading) -> Iterator[Stresses]:
        """Each side, at each end of the preload range."""
        return (self.at_bolt_load(*forces) for forces in self._forces(loading))

    def signals(self, loading: Loading) -> Iterator[Stresses]:
        """The same, since any of them can govern."""
        return self.stresses(loading)

    def passing(self, low: Loading, high: Loading) -> Iterator[list[Stresses]]:
        """With the temperature changing too, the force can be lowest where the joint opens, between the two ends."""
        for (end, side, load, preload), (_, _, last_load, last_preload) in zip(
            self._forces(low), self._forces(high), strict=True
        ):
            forces = [(load, preload), (last_load, last_preload)]
            if self.thermal:
                first, last = (self.opening(bolt_load=each, preload_force=held) for each, held in forces)
                with np.errstate(all="ignore"):
                    part = np.nan_to_num(first / (first - last)).clip(0, 1)
                forces.insert(1, (load + part * (last_load - load), preload + part * (last_preload - preload)))
            yield [self.at_bolt_load(end, side, *each) for each in forces]
