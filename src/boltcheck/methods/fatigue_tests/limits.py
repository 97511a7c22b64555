"""The figures that the evaluations take from the pack."""

from boltcheck.classes import immutable
from boltcheck.signatures import method


@method
@immutable(kw_only=True)
class FitLimits:
    """Each is the parameter of the same name in rules/iso-3800, which has its title and its source."""

    confidence: float
    least_specimens: float
    least_levels: float
    level_tolerance: float
    least_cut_off: float
    median_specimens: float
    limit_specimens: float
    greatest_excluded_share: float
    staircase_scale: float
    staircase_offset: float
    staircase_least_spread: float
    boundary_least_width: float
    boundary_greatest_width: float
    combined_levels: float
    combined_repeats: float
    combined_staircase: float
    combined_score: float
