"""The stress cycle of each load at its worst point: from an FE file, or from the closed form."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.case import Case
from boltcheck.facts.rotary.stress_table import COMPONENTS, LAYOUT, points_of
from boltcheck.mechanics.dang_van import equivalent_stress, von_mises
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.tool_joint import Root, Steel, shaken_down_cycle
from boltcheck.spec.documents import Location
from boltcheck.spec.rotary import RotaryLoad, RotarySpec

PARTS = ("pin", "box")
_BATCH = 200_000  # rows at a time


@dataclass(frozen=True)
class LoadEntry:
    load: RotaryLoad
    at: Location


@dataclass(frozen=True)
class WorstPoint:
    name: str
    among: int
    stress: Floats  # (steps, 6)
    equivalent: float


@dataclass(frozen=True)
class FeCycle:
    """What is kept of a file of FE stresses. The two extremes are over all points, and are never reduced."""

    worst: WorstPoint
    highest_von_mises: float
    largest_range: float  # of any component at any point


@dataclass(frozen=True)
class RootCycle:
    """The closed form's cycle at the pin or the box, for one friction."""

    part: str
    friction: float
    elastic: tuple[float, float]
    local: tuple[float, float]  # axial
    section_stress: float  # the larger elastic stress, without the stress concentration
    point: WorstPoint


def worst_point(scope: Scope) -> WorstPoint:
    """The point of a load with the highest equivalent stress."""
    if scope.subject.load.stress_cycle:
        return fe_cycle(scope).worst
    return max((cycle.point for cycle in root_cycles(scope)), key=lambda point: point.equivalent)


def fe_cycle(scope: Scope) -> FeCycle:
    """Reads and evaluates the stress file of a load, once."""
    if not scope.subject.load.stress_cycle:
        raise Unavailable("this load takes the closed form")
    cycle: FeCycle = scope.root.subject.once(f"point {scope.subject.at}", scope, lambda: _from_file(scope))
    return cycle


def _from_file(scope: Scope) -> FeCycle:
    case: Case[RotarySpec] = scope.root.subject
    table = case.read(scope.subject.load.stress_cycle, LAYOUT, (*scope.subject.at, "stress_cycle"))
    points = points_of(table)
    slope, scale = scope.all_of("dang_van.slope", "rotary.stress_scale")
    stress = np.stack([table[name] for name in COMPONENTS], axis=1)
    return evaluate_fe_cycle(stress=stress, points=points, slope=slope, scale=scale)


def evaluate_fe_cycle(
    *, stress: Floats, points: Mapping[int, Sequence[tuple[str, Sequence[int]]]], slope: float, scale: float
) -> FeCycle:
    """Finds the worst of many points. `points` has each one's name and rows of `stress`, by its number of steps."""
    among = sum(map(len, points.values()))
    candidates, highest_von_mises, largest_range = [], 0.0, 0.0
    for steps, alike in points.items():
        size = max(1, _BATCH // steps)
        for start in range(0, len(alike), size):
            names, rows = zip(*alike[start : start + size], strict=True)
            batch = stress[np.array(rows)]
            highest_von_mises = max(highest_von_mises, float(von_mises(batch).max()))
            largest_range = max(largest_range, float(np.ptp(batch, axis=1).max()))
            batch *= scale
            equivalent = equivalent_stress(batch, slope)
            at = int(equivalent.argmax())
            candidates.append(WorstPoint(names[at], among, batch[at].copy(), float(equivalent[at])))
    return FeCycle(max(candidates, key=lambda point: point.equivalent), highest_von_mises, largest_range)


def root_of(scope: Scope, part: str, *, bent: bool) -> Root:
    """The pin's or the box's critical thread, made up at the highest friction."""
    names = ("kt_tension", "area_ratio", "load_share", "make_up_share", "make_up_stress")
    scope.all_of(*(f"{part}.{name}" for name in names), "rotary.opening_stress")  # names all that are missing
    return Root(
        is_pin=part == "pin",
        concentration=scope[f"{part}.kt_tension"],
        area_ratio=scope[f"{part}.area_ratio"],
        bending_factor=scope[f"{part}.bending_factor"] if bent else 0.0,
        load_share=scope[f"{part}.load_share"],
        make_up_share=scope[f"{part}.make_up_share"],
        make_up_stress=scope[f"{part}.make_up_stress"],
        opening_stress=scope["rotary.opening_stress"],
    )


def root_cycles(scope: Scope) -> list[RootCycle]:
    """The closed form's cycles of a load: at the pin and the box, for each end of the friction's range."""
    if scope.subject.load.stress_cycle:
        raise Unavailable("this load is from FE")
    cycles: list[RootCycle] = scope.root.subject.once(f"roots {scope.subject.at}", scope, lambda: _closed_form(scope))
    return cycles


def _closed_form(scope: Scope) -> list[RootCycle]:
    roots = [root_of(scope, part, bent=scope.subject.load.rotating_bending is not None) for part in PARTS]
    make_up_factors = {scope["joint.friction"]: 1.0, scope["joint.least_friction"]: scope["rotary.make_up_spread"]}
    low, high, bending = scope.all_of("load.low_stress", "load.high_stress", "load.bending_stress")
    modulus, poisson_ratio, yield_strength, hardening_modulus = scope.all_of(
        "material.modulus", "material.poisson_ratio", "material.yield_strength", "material.hardening_modulus"
    )
    steel = Steel(
        modulus=modulus, poisson_ratio=poisson_ratio, yield_strength=yield_strength, hardening_modulus=hardening_modulus
    )
    slope = scope["dang_van.slope"]
    return [
        evaluate_root_cycle(
            root=root.tightened(factor),
            friction=friction,
            low=low,
            high=high,
            bending=bending,
            steel=steel,
            slope=slope,
        )
        for root in roots
        for friction, factor in make_up_factors.items()
    ]


def evaluate_root_cycle(
    *, root: Root, friction: float, low: float, high: float, bending: float, steel: Steel, slope: float
) -> RootCycle:
    """The cycle at one root, from the joint's lowest and highest nominal tensile stress and its bending stress."""
    part = "pin" if root.is_pin else "box"
    trough, peak = root.extremes(low, high, bending)
    local = shaken_down_cycle(low=trough, high=peak, steel=steel)
    stress = local.tensors()
    return RootCycle(
        part=part,
        friction=friction,
        elastic=(trough, peak),
        local=local.axial,
        section_stress=max(abs(trough), abs(peak)) / root.concentration,
        point=WorstPoint(f"the {part}", len(PARTS), stress, float(equivalent_stress(stress[None], slope)[0])),
    )
