"""Straight lines through fatigue tests: by least squares (ASTM E739), and with run-outs by likelihood."""

import math

import numpy as np
from numpy.typing import NDArray

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats


@immutable
class Fit:
    """y = intercept + slope x"""

    intercept: float
    slope: float
    x: Floats
    y: Floats

    def at(self, x: Floats) -> Floats:
        """The line's value at each x."""
        return self.intercept + self.slope * x

    def std_dev(self, lost: int = 2) -> float:
        """The scatter about the line, over n - `lost`."""
        return math.sqrt(float(((self.y - self.at(self.x)) ** 2).sum()) / (len(self.x) - lost))

    def slope_error(self) -> float:
        """The standard error of the slope."""
        return self.std_dev() / math.sqrt(self._spread())

    def _spread(self) -> float:
        return float(((self.x - self.x.mean()) ** 2).sum())

    def band(self, x: Floats, confidence: float) -> Floats:
        """Half the width of the confidence band for the whole mean line."""
        from scipy.special import fdtri

        count = len(self.x)
        leverage = 1 / count + (x - self.x.mean()) ** 2 / self._spread()
        return np.asarray(np.sqrt(2 * fdtri(2, count - 2, confidence) * leverage) * self.std_dev())

    def lack_of_fit(self, confidence: float) -> tuple[float, float] | None:
        """The F statistic and its critical value; None without three levels and some repeats."""
        from scipy.special import fdtri

        levels, which, sizes = np.unique(self.x, return_inverse=True, return_counts=True)
        means = np.bincount(which, self.y) / sizes
        pure = float(((self.y - means[which]) ** 2).sum())
        between, within = len(levels) - 2, len(self.x) - len(levels)
        if between < 1 or within < 1 or pure < 1e-20:
            return None
        lack = float((sizes * (self.at(levels) - means) ** 2).sum())
        return lack / between / (pure / within), float(fdtri(between, within, confidence))


def least_squares(x: Floats, y: Floats) -> Fit:
    """The straight line that fits y to x."""
    slope = float(((x - x.mean()) * (y - y.mean())).sum() / ((x - x.mean()) ** 2).sum())
    return Fit(float(y.mean() - slope * x.mean()), slope, x, y)


def student_t(degrees: int, confidence: float) -> float:
    """Two-sided."""
    from scipy.special import stdtrit

    return float(stdtrit(degrees, (1 + confidence) / 2))


def censored_fit(x: Floats, y: Floats, failed: NDArray[np.bool_]) -> tuple[Fit, float] | None:
    """The line and its standard deviation, where a run-out's y is only a lower bound. None if there is no best."""
    from scipy.optimize import minimize
    from scipy.special import log_ndtr

    design = np.stack([np.ones_like(x), (x - x.mean()) / x.std(), y.mean() - y], axis=1)

    # With the coefficients over σ, and 1 / σ, as unknowns, the likelihood has one summit.
    def cost(unknown: Floats) -> tuple[float, Floats]:
        z = design @ unknown
        log_density = -z * z / 2 - math.log(2 * math.pi) / 2
        slopes = np.where(failed, -z, np.exp(log_density - log_ndtr(z))) @ design
        slopes[2] += failed.sum() / unknown[2]
        return -float(np.where(failed, log_density + math.log(unknown[2]), log_ndtr(z)).sum()), -slopes

    bounds = [(None, None), (None, None), (1e-3, 1e4)]
    found = minimize(cost, [0, 0, 1], jac=True, method="L-BFGS-B", bounds=bounds, options={"ftol": 1e-15, "gtol": 1e-9})
    if not np.abs(found.jac).max() < 1e-4 * len(x) or not 2e-3 < found.x[2] < 5e3:
        return None
    level, slope = found.x[0] / found.x[2], found.x[1] / found.x[2] / x.std()
    return Fit(float(y.mean() + level - slope * x.mean()), float(slope), x[failed], y[failed]), float(1 / found.x[2])
