"""The load cycles that the specimens of a fatigue test ran at."""

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.fatigue_tests.conditions import amplitudes_of, means_at_ratio, spread
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result.comparing import TOLERANCE
from boltcheck.signatures import Area, Force, Missing, OnDemand, Stress, Unavailable, method
from boltcheck.units import FORCE


def _as_loads(levels: Floats, specimens: Specimens, area: OnDemand[Area]) -> Floats:
    return levels if specimens.dimension == FORCE else levels * area()


@method
def least_load_amplitude(*, specimens: Specimens, area: OnDemand[Area]) -> Force:
    """The lowest amplitude of any counted specimen, as a force."""
    return float(_as_loads(amplitudes_of(specimens), specimens, area).min())


@method
def least_stress_amplitude(*, specimens: Specimens, area: OnDemand[Area]) -> Stress:
    """The same as a stress."""
    least = float(amplitudes_of(specimens).min())
    return least / area() if specimens.dimension == FORCE else least


@immutable
class LoadCycles:
    """The mean and the amplitude of each counted specimen, in N."""

    means: Floats
    amplitudes: Floats
    stated_ratios: Floats | None

    @property
    def least_peak(self) -> Force:
        """The lowest peak of any specimen."""
        return float((self.means + self.amplitudes).min())

    @property
    def greatest_peak(self) -> Force:
        """The highest peak of any specimen."""
        return float((self.means + self.amplitudes).max())

    @property
    def least_trough(self) -> Force:
        """A trough of zero stays zero though the mean and the amplitude were given in different units."""
        is_zero = np.isclose(self.means, self.amplitudes, rtol=TOLERANCE, atol=0)
        return float(np.where(is_zero, 0, self.means - self.amplitudes).min())

    @property
    def mean_spread(self) -> float:
        """Of the mean or of the mean over the amplitude, whichever was held more closely."""
        return min(spread(self.means), spread(self.means / self.amplitudes))

    @property
    def ratio_mismatch(self) -> float | None:
        """The largest difference between a stated stress ratio and that of the specimen's mean and amplitude."""
        if self.stated_ratios is None:
            return None
        with np.errstate(divide="ignore"):
            ratios = (self.means - self.amplitudes) / (self.means + self.amplitudes)
        return float(np.abs(ratios - self.stated_ratios).max())


@method
def cycles(
    *,
    specimens: Specimens,
    area: OnDemand[Area],
    mean_stress: Stress | None,
    mean_load: Force | None,
    stress_ratio: float | None,
) -> LoadCycles:
    """The mean comes from the results, or else from the spec, or else from a stress ratio."""
    ratios = specimens.ratios if stress_ratio is None else stress_ratio
    if specimens.means is None and mean_stress is None and mean_load is None and ratios is None:
        raise Unavailable(missing=[Missing("mean or stress_ratio")])
    amplitudes = _as_loads(amplitudes_of(specimens), specimens, area)
    if specimens.means is not None:
        means = _as_loads(specimens.means, specimens, area)
    elif mean_stress is not None or mean_load is not None:
        means = np.full(len(specimens), mean_load if mean_stress is None else mean_stress * area())
    elif ratios is None or np.any(ratios == 1):
        raise Unavailable("the results give a stress ratio of 1, which is no cycle")
    else:
        means = means_at_ratio(amplitudes=amplitudes, ratios=ratios)
    return LoadCycles(means, amplitudes, specimens.ratios)
