"""The load cycles that a campaign's specimens ran at."""

from dataclasses import dataclass

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import Unavailable
from boltcheck.facts.campaign.results import specimens_of
from boltcheck.facts.fitting.conditions import amplitudes_of, means_at_ratio, spread
from boltcheck.mechanics.rainflow import Floats
from boltcheck.result.comparing import TOLERANCE
from boltcheck.units import FORCE, Dimension


@dataclass(frozen=True)
class LoadExtremes:
    """Over all counted specimens; the loads are in N."""

    least_peak: float
    greatest_peak: float
    least_trough: float
    mean_spread: float  # of the mean or of the mean over the amplitude, whichever was held more closely


def load_extremes(*, means: Floats, amplitudes: Floats) -> LoadExtremes:
    """The extremes of the specimens' load cycles."""
    peaks = means + amplitudes
    # A trough of zero must stay zero when the mean and the amplitude were given in different units.
    troughs = np.where(np.isclose(means, amplitudes, rtol=TOLERANCE, atol=0), 0, means - amplitudes)
    return LoadExtremes(
        least_peak=float(peaks.min()),
        greatest_peak=float(peaks.max()),
        least_trough=float(troughs.min()),
        mean_spread=min(spread(means), spread(means / amplitudes)),
    )


def ratio_mismatch(*, means: Floats, amplitudes: Floats, ratios: Floats) -> float:
    """The largest difference between a specimen's stated stress ratio and that of its mean and amplitude."""
    with np.errstate(divide="ignore"):
        return float(np.abs((means - amplitudes) / (means + amplitudes) - ratios).max())


def _as_loads(scope: Scope, values: Floats, dimension: Dimension) -> Floats:
    return values if dimension == FORCE else values * float(scope["test.area"])


def load_amplitudes(scope: Scope) -> Floats:
    """The amplitude of each counted specimen, in N."""
    specimens = specimens_of(scope)
    return _as_loads(scope, amplitudes_of(specimens), specimens.dimension)


def stress_amplitudes(scope: Scope) -> Floats:
    """The amplitude of each counted specimen, in MPa on the spec's area."""
    specimens = specimens_of(scope)
    amplitudes = amplitudes_of(specimens)
    return amplitudes / float(scope["test.area"]) if specimens.dimension == FORCE else amplitudes


def mean_loads(scope: Scope) -> Floats:
    """The mean of each counted specimen, in N, from wherever the spec or its results give it."""
    spec, specimens = scope.subject.spec, specimens_of(scope)
    if specimens.means is not None:
        return _as_loads(scope, specimens.means, specimens.dimension)
    if spec.mean:
        return _as_loads(scope, np.full(len(specimens), spec.mean.value), spec.mean.dimension)
    ratios = specimens.ratios if spec.stress_ratio is None else spec.stress_ratio
    if ratios is None:
        raise Unavailable(missing=("mean or stress_ratio",))
    if np.any(ratios == 1):
        raise Unavailable("the results give a stress ratio of 1, which is no cycle")
    return means_at_ratio(amplitudes=load_amplitudes(scope), ratios=ratios)


def extremes_of(scope: Scope) -> LoadExtremes:
    """The extremes of a campaign's loads."""
    return load_extremes(means=mean_loads(scope), amplitudes=load_amplitudes(scope))


def ratio_mismatch_of(scope: Scope) -> float:
    """Raises Unavailable if the results have no column of stress ratios."""
    ratios = specimens_of(scope).ratios
    if ratios is None:
        raise Unavailable("the results give no stress ratio")
    return ratio_mismatch(means=mean_loads(scope), amplitudes=load_amplitudes(scope), ratios=ratios)
