"""The Dang Van criterion in its mesoscopic form. A stress is (sxx, syy, szz, sxy, syz, sxz)."""

import math
from collections.abc import Sequence

import numpy as np

from boltcheck.mechanics.hypersphere import enclosing_centres
from boltcheck.mechanics.rainflow import Floats

# Five coordinates of the deviator, in which distance is the tensor's own norm.
_TO_DEVIATOR = np.array(
    [[1, -1, 0, 0, 0, 0], [1, 1, -2, 0, 0, 0], [0, 0, 0, 2, 0, 0], [0, 0, 0, 0, 2, 0], [0, 0, 0, 0, 0, 2]]
).T / np.sqrt([2, 6, 2, 2, 2])
_FROM_DEVIATOR = np.linalg.pinv(_TO_DEVIATOR)
_MATRIX = np.array([[0, 3, 5], [3, 1, 4], [5, 4, 2]])


def mesoscopic_path(stress: Floats) -> tuple[Floats, Floats]:
    """The Tresca shear of the centred deviator, and the mean normal stress, for (points, steps, 6)."""
    deviator = stress @ _TO_DEVIATOR
    centred = (deviator - enclosing_centres(deviator)[:, None]) @ _FROM_DEVIATOR
    principal = np.linalg.eigvalsh(centred[..., _MATRIX])
    return (principal[..., 2] - principal[..., 0]) / 2, stress[..., :3].mean(axis=-1)


def equivalent_stress(stress: Floats, slope: float) -> Floats:
    """The highest τ + a P over the cycle, for each point."""
    shear, pressure = mesoscopic_path(stress)
    return np.asarray((shear + slope * pressure).max(axis=1))


def von_mises(stress: Floats) -> Floats:
    """The von Mises stress of each tensor."""
    return np.asarray(math.sqrt(1.5) * np.linalg.norm(stress @ _TO_DEVIATOR, axis=-1))


def stress_factor(
    loads: Sequence[tuple[float, float]], allowed: float, limit: float, coefficient: float, exponent: float
) -> float:
    """The factor on all stresses at which loads of (equivalent stress, cycles) do the allowed damage."""
    from scipy.optimize import brentq

    loads = [(stress, cycles) for stress, cycles in loads if stress > 0]
    if not loads:
        return math.inf

    def excess(factor: float) -> float:
        damages = (
            cycles * (max(factor * stress - limit, 0) / coefficient) ** (1 / exponent) for stress, cycles in loads
        )
        return float(sum(damages)) - allowed

    alone = min((limit + coefficient * (cycles / allowed) ** -exponent) / stress for stress, cycles in loads)
    return float(brentq(excess, 0, alone * (1 + 1e-9), rtol=1e-12))
