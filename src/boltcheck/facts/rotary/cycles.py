"""The stress cycle of each load at its worst point: from an FE file, or from the closed form."""

from dataclasses import dataclass

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.facts.case import Case
from boltcheck.facts.rotary.stress_table import COMPONENTS, LAYOUT, points_of
from boltcheck.mechanics.dang_van import equivalent_stress
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.tool_joint import Root, local_cycle, root_tensors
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
class RootCycle:
    elastic: tuple[float, float]
    local: tuple[float, float]
    point: WorstPoint


def worst_point(scope: Scope) -> WorstPoint:
    if not scope.subject.load.stress_cycle:
        return max((root_cycle(scope, part).point for part in PARTS), key=lambda point: point.equivalent)
    point: WorstPoint = scope.root.subject.once(f"point {scope.subject.at}", scope, lambda: _from_file(scope))
    return point


def _from_file(scope: Scope) -> WorstPoint:
    case: Case[RotarySpec] = scope.root.subject
    table = case.read(scope.subject.load.stress_cycle, LAYOUT, (*scope.subject.at, "stress_cycle"))
    groups = points_of(table)
    slope, kept = scope.all_of("dang_van.slope", "rotary.stress_scale")
    stress = kept * np.stack([table[name] for name in COMPONENTS], axis=1)
    among = sum(map(len, groups.values()))
    candidates = []
    for steps, points in groups.items():
        size = max(1, _BATCH // steps)
        for start in range(0, len(points), size):
            names, rows = zip(*points[start : start + size], strict=True)
            batch = stress[np.array(rows)]
            equivalent = equivalent_stress(batch, slope)
            at = int(equivalent.argmax())
            candidates.append(WorstPoint(names[at], among, batch[at].copy(), float(equivalent[at])))
    return max(candidates, key=lambda point: point.equivalent)


def root_of(scope: Scope, part: str, *, bent: bool) -> Root:
    names = ("kt_tension", "area_ratio", "load_share", "make_up_share", "make_up_stress")
    kt, area_ratio, *rest = scope.all_of(*(f"{part}.{name}" for name in names), "rotary.opening_stress")
    return Root(part == "pin", kt, area_ratio, scope[f"{part}.bending_factor"] if bent else 0.0, *rest)


def root_cycle(scope: Scope, part: str) -> RootCycle:
    cycle: RootCycle = scope.root.subject.once(f"{part} {scope.subject.at}", scope, lambda: _closed_form(scope, part))
    return cycle


def _closed_form(scope: Scope, part: str) -> RootCycle:
    root = root_of(scope, part, bent=scope.subject.load.rotating_bending is not None)
    elastic = root.extremes(*scope.all_of("load.low_stress", "load.high_stress", "load.bending_stress"))
    local = local_cycle(
        *elastic, *scope.all_of("material.modulus", "material.yield_strength", "material.hardening_modulus")
    )
    stress = root_tensors(*local, scope["material.poisson_ratio"])
    equivalent = float(equivalent_stress(stress[None], scope["dang_van.slope"])[0])
    return RootCycle(elastic, local, WorstPoint(f"the {part}", len(PARTS), stress, equivalent))
