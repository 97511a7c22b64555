"""The stress cycle at a thread root of a tool joint, from its elastic stress (Ferjani et al. 2011)."""

import math
from typing import Protocol

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats


class RootStress(Protocol):
    """The elastic axial stress at a thread root. It is linear on each side of the shoulder's opening."""

    def __call__(self, *, tension: Floats, bending: Floats) -> Floats:
        """The stress for the nominal stresses Σ_o and Σ_o* in the tool joint."""


@immutable
class Root:
    """The pin's last or the box's first engaged thread, at one make-up force."""

    stress: RootStress
    opening_stress: float  # Σ_up

    def extremes(self, low: float, high: float, bending: float) -> tuple[float, float]:
        """The lowest and highest stress for any tension from low to high, as the bending rotates."""
        corners = [(tension, side * bending) for tension in (low, high) for side in (-1, 1)]
        # The stress has a corner where the shoulder opens, and its lowest value may lie there.
        corners += [(tension, min(max(self.opening_stress - tension, -bending), bending)) for tension in (low, high)]
        corners += [(min(max(self.opening_stress - side * bending, low), high), side * bending) for side in (-1, 1)]
        tensions, bendings = np.array(corners).T
        stress = self.stress(tension=tensions, bending=bendings)
        return float(stress.min()), float(stress.max())


def neuber(elastic: float, modulus: float, yield_strength: float, hardening: float) -> float:
    """The local stress with σ ε = σ_e² / E, on the line ε = σ / E + (σ - σ_y) / H."""
    if abs(elastic) <= yield_strength:
        return elastic
    a, b = 1 / modulus + 1 / hardening, yield_strength / hardening
    return math.copysign((b + math.sqrt(b * b + 4 * a * elastic**2 / modulus)) / (2 * a), elastic)


@immutable
class Steel:
    """An elastic-plastic steel with linear kinematic hardening."""

    modulus: float
    poisson_ratio: float
    yield_strength: float
    hardening_modulus: float


@immutable
class LocalCycle:
    """The stresses at a thread root once it has shaken down, each as trough and peak."""

    axial: tuple[float, float]
    hoop: tuple[float, float]

    def tensors(self) -> Floats:
        """The two ends of the cycle as (radial, hoop, axial, and three shears of zero)."""
        return np.array([[0, hoop, axial, 0, 0, 0] for hoop, axial in zip(self.hoop, self.axial, strict=True)])


def _von_mises_over_axial(hoop_ratio: float) -> float:
    return math.sqrt(1 - hoop_ratio + hoop_ratio**2)


def groove_stress(*, elastic: float, steel: Steel) -> tuple[float, float]:
    """The axial and the hoop stress in a sharp groove on first loading, from the elastic axial stress.

    The material around the groove allows it no hoop strain. Neuber's rule is therefore applied to the von Mises
    stress, and the ratio of hoop to axial stress rises from ν towards 0.5 as the strain becomes plastic.
    """
    elastic_von_mises = abs(elastic) * _von_mises_over_axial(steel.poisson_ratio)
    if elastic_von_mises <= steel.yield_strength:
        return elastic, steel.poisson_ratio * elastic
    von_mises = neuber(elastic_von_mises, steel.modulus, steel.yield_strength, steel.hardening_modulus)
    strain = von_mises / steel.modulus + (von_mises - steel.yield_strength) / steel.hardening_modulus
    hoop_ratio = 0.5 - (0.5 - steel.poisson_ratio) * von_mises / (steel.modulus * strain)
    axial = math.copysign(von_mises / _von_mises_over_axial(hoop_ratio), elastic)
    return axial, hoop_ratio * axial


def shaken_down_cycle(*, low: float, high: float, steel: Steel) -> LocalCycle:
    """The root yields once, at the larger end of its elastic cycle, and is elastic from there to the other end."""
    yielding_end = low if abs(low) > abs(high) else high
    axial, hoop = groove_stress(elastic=yielding_end, steel=steel)
    to_trough, to_peak = low - yielding_end, high - yielding_end
    return LocalCycle(
        axial=(axial + to_trough, axial + to_peak),
        hoop=(hoop + steel.poisson_ratio * to_trough, hoop + steel.poisson_ratio * to_peak),
    )
