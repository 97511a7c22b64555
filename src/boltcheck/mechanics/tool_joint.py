"""Root stress in a rotary shouldered connection without FE (Ferjani et al. 2011, Eqs. 4-15 and 19-23)."""

import math
from dataclasses import dataclass

import numpy as np

from boltcheck.mechanics.rainflow import Floats


@dataclass(frozen=True)
class Root:
    """The pin's last or the box's first engaged thread.

    Eqs. 12, 13, 21 and 23 are one sum, written with the shoulder force Q of Eq. 4. In that form Eq. 13
    has the box's own make-up share where the paper prints the pin's, and so does not jump at opening.
    """

    is_pin: bool
    concentration: float  # K_t in tension
    area_ratio: float  # S_TJ / S_up
    bending_factor: float  # Γ
    load_share: float
    make_up_share: float
    make_up_stress: float  # Q_up over this root's section
    opening_stress: float  # Σ_up

    def stress(self, tension: Floats, bending: Floats) -> Floats:
        """The elastic axial stress, for the nominal stresses Σ_o and Σ_o* in the tool joint."""
        closed = np.maximum(1 - (tension + bending) / self.opening_stress, 0)
        shoulder = (self.is_pin + self.make_up_share) * self.make_up_stress * closed
        direct = self.area_ratio * (1 + self.load_share) * tension
        bent = (self.bending_factor + self.area_ratio * self.load_share) * bending
        return self.concentration * (direct + bent + shoulder)

    def extremes(self, low: float, high: float, bending: float) -> tuple[float, float]:
        """The lowest and highest stress for any tension from low to high, as the bending rotates."""
        corners = [(tension, side * bending) for tension in (low, high) for side in (-1, 1)]
        # The stress has a corner where the shoulder opens, and its lowest value may lie there.
        corners += [(tension, min(max(self.opening_stress - tension, -bending), bending)) for tension in (low, high)]
        corners += [(min(max(self.opening_stress - side * bending, low), high), side * bending) for side in (-1, 1)]
        stress = self.stress(*np.array(corners).T)
        return float(stress.min()), float(stress.max())


def neuber(elastic: float, modulus: float, yield_strength: float, hardening: float) -> float:
    """The local stress with σ ε = σ_e² / E, on the line ε = σ / E + (σ - σ_y) / H."""
    if abs(elastic) <= yield_strength:
        return elastic
    a, b = 1 / modulus + 1 / hardening, yield_strength / hardening
    return math.copysign((b + math.sqrt(b * b + 4 * a * elastic**2 / modulus)) / (2 * a), elastic)


def local_cycle(low: float, high: float, *material: float) -> tuple[float, float]:
    """Neuber's rule on the peak, and with kinematic hardening on the range. Gives trough and peak."""
    swing = 2 * neuber((high - low) / 2, *material)
    if abs(low) > abs(high):
        trough = neuber(low, *material)
        return trough, trough + swing
    peak = neuber(high, *material)
    return peak - swing, peak


def root_tensors(trough: float, peak: float, poisson_ratio: float) -> Floats:
    """The two ends of the cycle, with a hoop stress of ν times the axial."""
    return np.outer([trough, peak], [0, poisson_ratio, 1, 0, 0, 0])
