"""The estimators of ISO 3800 clause 7, for lives at one level and for strength in the transition range."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.regression import Fit, least_squares

QUANTILES = np.array([0.1, 0.5, 0.9])


def normal_scores(probabilities: Sequence[float] | Floats) -> Floats:
    """The standard normal deviate of each probability."""
    return np.array([NormalDist().inv_cdf(probability) for probability in probabilities])


def failure_probability(failures: Floats, tested: Floats | int) -> Floats:
    """The estimator of 7.1.2 and 7.2.3.2."""
    return (3 * failures - 1) / (3 * tested + 1)


def life_line(cycles: Floats) -> Fit:
    """log N against the normal score of each specimen's rank."""
    ranks = np.arange(1.0, len(cycles) + 1)
    return least_squares(normal_scores(failure_probability(ranks, len(cycles))), np.log10(np.sort(cycles)))


def arcsine(failures: Floats, tested: Floats) -> Floats:
    """The transform of 7.2.3.3. For many specimens it tends to 2 arcsin √p."""
    return np.asarray(np.arcsin(np.sqrt((failures + 1) / (tested + 1))) + np.arcsin(np.sqrt(failures / (tested + 1))))


def second_level(first: float, failures: float, tested: float, width: float) -> float:
    """Where the boundary method tests next. `width` is the standard's B."""
    part = failures / tested
    return first + (1 - part if part <= 0.5 else -part) * width * first


@immutable
class Staircase:
    """The sums of Table 3, over the rarer outcome."""

    c: int
    a: int
    e: int
    median: float

    @property
    def spread(self) -> float:
        """The variance of the step numbers, from which the standard deviation follows."""
        return (self.c * self.e - self.a**2) / self.c**2


def staircase(levels: Floats, failed: NDArray[np.bool_], step: float) -> Staircase:
    """The sums of the staircase method, over whichever outcome is the rarer."""
    use_failures = failed.sum() < (~failed).sum()
    rarer = levels[failed == use_failures]
    z = np.rint((rarer - rarer.min()) / step).astype(int)
    median = rarer.min() + step * (z.mean() + (-0.5 if use_failures else 0.5))
    return Staircase(len(z), int(z.sum()), int((z * z).sum()), float(median))
