"""The stress cycle of each load at its worst point: from an FE file, or from the closed form."""

from collections.abc import Mapping, Sequence
from typing import Annotated

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics import dang_van
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.tool_joint import Root, Steel, shaken_down_cycle
from boltcheck.methods.rotary.stress_table import COMPONENTS, LAYOUT, points_of
from boltcheck.readers.at_hand import Place, SpecAtHand
from boltcheck.readers.tables import TableSource
from boltcheck.signatures import Force, OnDemand, PackFormula, Stress, Takes, method

_BATCH = 200_000  # rows at a time
_RootFormula = Annotated[PackFormula, Takes(Stress, tension=Stress, bending=Stress, shoulder_force=Force)]


@immutable
class WorstPoint:
    """The point with the highest equivalent stress, of `among` that have names of their own."""

    name: str
    among: int
    stress: Floats  # (steps, 6)
    equivalent: Stress

    @property
    def description(self) -> str:
        """The point's name, and how many there were to choose from."""
        return f"{self.name} (of {self.among})" if self.among else self.name


@immutable
class FeCycle:
    """What is kept of a file of FE stresses. The two extremes are over all points, and are never reduced."""

    worst: WorstPoint
    highest_von_mises: Stress
    largest_range: Stress  # of any component at any point


@method
def from_fe(*, source: TableSource, spec: SpecAtHand, place: Place, slope: OnDemand[float], scale: float) -> FeCycle:
    """Read the stress file of a load, and find its worst point. Raises InputError."""
    table = spec.read_table(source, LAYOUT, place)
    points = points_of(table)
    stress = np.stack([table[name] for name in COMPONENTS], axis=1)
    among = sum(map(len, points.values()))
    are_named = among > 1 or "node" in table
    return _evaluate(stress=stress, points=points, among=among if are_named else 0, slope=slope(), scale=scale)


def _evaluate(
    *, stress: Floats, points: Mapping[int, Sequence[tuple[str, Sequence[int]]]], among: int, slope: float, scale: float
) -> FeCycle:
    """`points` has each point's name and rows of `stress`, by its number of steps."""
    candidates, highest_von_mises, largest_range = [], 0.0, 0.0
    for steps, alike in points.items():
        size = max(1, _BATCH // steps)
        for start in range(0, len(alike), size):
            names, rows = zip(*alike[start : start + size], strict=True)
            batch = stress[np.array(rows)]
            highest_von_mises = max(highest_von_mises, float(dang_van.von_mises(batch).max()))
            largest_range = max(largest_range, float(np.ptp(batch, axis=1).max()))
            batch *= scale
            equivalent = dang_van.equivalent_stress(batch, slope)
            at = int(equivalent.argmax())
            candidates.append(WorstPoint(names[at], among, batch[at].copy(), float(equivalent[at])))
    return FeCycle(max(candidates, key=lambda point: point.equivalent), highest_von_mises, largest_range)


@method
def steel(*, modulus: Stress, poisson_ratio: float, yield_strength: Stress, hardening_modulus: Stress) -> Steel:
    """The steel of the closed form."""
    return Steel(
        modulus=modulus, poisson_ratio=poisson_ratio, yield_strength=yield_strength, hardening_modulus=hardening_modulus
    )


@immutable
class RootCycle:
    """The closed form's cycle at the pin or the box, for one friction."""

    part: str
    friction: float
    root: Root
    elastic: tuple[float, float]
    local: tuple[float, float]  # axial
    section_stress: float  # the larger elastic stress, without the stress concentration
    point: WorstPoint


@immutable
class RootCycles:
    """The closed form's cycles of one load: at the pin and the box, for each end of the friction's range."""

    cycles: Sequence[RootCycle]

    @property
    def worst(self) -> WorstPoint:
        """The root with the highest equivalent stress."""
        return max((cycle.point for cycle in self.cycles), key=lambda point: point.equivalent)

    def loosest_root(self, part: str) -> Root:
        """The pin or the box as it is made up at the highest friction."""
        return max((cycle for cycle in self.cycles if cycle.part == part), key=lambda cycle: cycle.friction).root

    @property
    def elastic_range(self) -> Stress:
        """The largest elastic range at any root."""
        return max(cycle.elastic[1] - cycle.elastic[0] for cycle in self.cycles)

    @property
    def section_stress(self) -> Stress:
        """The largest stress in the section under any root."""
        return max(cycle.section_stress for cycle in self.cycles)


@method
def closed_form(
    *,
    pin: _RootFormula,
    box: _RootFormula,
    pin_concentration: float,
    box_concentration: float,
    shoulder_force: Force,
    opening_stress: Stress,
    highest_friction: float,
    least_friction: float,
    make_up_spread: float,
    low: Stress,
    high: Stress,
    bending: Stress,
    steel: Steel,
    slope: float,
) -> RootCycles:
    """The cycles from the joint's lowest and highest nominal tensile stress and its nominal bending stress.

    The shoulder force and the opening stress are those at the highest friction.
    """
    cycles = []
    for part, formula, concentration in (("pin", pin, pin_concentration), ("box", box, box_concentration)):
        for friction, factor in {highest_friction: 1.0, least_friction: make_up_spread}.items():
            elastic = formula.assuming(shoulder_force=factor * shoulder_force).function_of("tension", "bending")
            root = Root(stress=elastic, opening_stress=factor * opening_stress)
            trough, peak = root.extremes(low, high, bending)
            local = shaken_down_cycle(low=trough, high=peak, steel=steel)
            stress = local.tensors()
            point = WorstPoint(f"the {part}", 0, stress, float(dang_van.equivalent_stress(stress[None], slope)[0]))
            section_stress = max(abs(trough), abs(peak)) / concentration
            cycles.append(RootCycle(part, friction, root, (trough, peak), local.axial, section_stress, point))
    return RootCycles(cycles)


@method
def worst_point(*, is_closed_form: bool, fe: OnDemand[FeCycle], roots: OnDemand[RootCycles]) -> WorstPoint:
    """The worst point of a load, by whichever route it takes."""
    return roots().worst if is_closed_form else fe().worst


@method
def governing_point(*, points: Sequence[WorstPoint], loads: Sequence[str]) -> str:
    """The worst point of the worst load, in words."""
    point, load = max(zip(points, loads, strict=True), key=lambda pair: pair[0].equivalent)
    return f"{point.description}, in {load}"


@method
def stress_factor(
    *,
    stresses: Sequence[Stress],
    cycles: Sequence[float],
    design_factor: float,
    limit: Stress,
    coefficient: Stress,
    exponent: float,
) -> float:
    """The factor on every load's stress that would use up the allowed damage."""
    loads = list(zip(stresses, cycles, strict=True))
    return dang_van.stress_factor(loads, 1 / design_factor, limit, coefficient, exponent)
