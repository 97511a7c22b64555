"""Low-cycle curves for bolting. Past `end` cycles they say nothing, and give an infinite life."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from boltcheck.mechanics.rainflow import Floats


@dataclass(frozen=True)
class Polynomial:
    """log N = Σ c_i / Y^i, with Y = log10 of the local amplitude."""

    coefficients: tuple[float, ...]
    scale: float  # from a root-area range in MPa to the local amplitude in the curve's unit
    end: float

    def _log_life(self, y: Floats) -> Floats:
        return np.asarray(np.polyval(self.coefficients[::-1], 1 / y))

    @cached_property
    def _lowest_y(self) -> float:
        # The polynomial turns over below its end, so it is followed down from above.
        y = np.linspace(4, 0.1, 3901)
        excess = self._log_life(y) - np.log10(self.end)
        at = int((excess > 0).argmax())
        return float(np.interp(0, excess[at - 1 : at + 1], y[at - 1 : at + 1])) if at else 0.1

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        with np.errstate(divide="ignore"):
            y = np.log10(ranges * self.scale)
        return np.where(y >= self._lowest_y, 10 ** self._log_life(np.maximum(y, self._lowest_y)), np.inf)


@dataclass(frozen=True)
class StrainLife:
    """The two-term PNAE formula, with a margin on stress in one line and on cycles in the other."""

    modulus: float
    yield_strength: float
    tensile_strength: float
    exponent: float
    endurance: float
    ductility: float
    concentration: float
    plastic_concentration: float
    stress_margin: float
    cycle_margin: float
    plastic_cycle_margin: float
    end: float

    def lives(self, local: Floats, mean_over_amplitude: Floats, cycle_margin: Floats) -> tuple[Floats, Floats]:
        """Both lines of the formula. (1 + r)/(1 - r) is the mean stress over the amplitude."""
        elastic = self.endurance / (1 + self.endurance / self.tensile_strength * mean_over_amplitude)

        def reversals(excess: Floats) -> Floats:
            with np.errstate(divide="ignore", over="ignore"):
                return (self.modulus * self.ductility / np.maximum(excess, 0)) ** (1 / self.exponent)

        return (
            reversals(self.stress_margin * local - elastic) / 4,
            reversals(self.stress_margin * (local - elastic)) / (4 * cycle_margin),
        )

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        amplitude = np.maximum(ranges / 2, 1e-30)
        # Neuber's rule on an ideally plastic root: strain concentration = K² σ / σ_y.
        neuber = self.concentration**2 * amplitude / self.yield_strength
        neuber = np.where(peaks > self.yield_strength, self.plastic_concentration, neuber)
        factor = neuber.clip(self.concentration, self.plastic_concentration)
        margin = np.where(factor > self.concentration, self.plastic_cycle_margin, self.cycle_margin)
        life = np.minimum(*self.lives(factor * amplitude, np.maximum(peaks / amplitude - 1, 0), margin))
        return np.where(life <= self.end, life, np.inf)
