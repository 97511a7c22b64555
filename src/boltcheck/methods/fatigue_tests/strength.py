"""Methods that evaluate the fatigue strength in the transition range (ISO 3800, 7.2.3)."""

from collections.abc import Callable

import numpy as np

from boltcheck.mechanics import probability
from boltcheck.mechanics.probability import QUANTILES, normal_scores
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.regression import least_squares
from boltcheck.methods.fatigue_tests.conditions import cut_off
from boltcheck.methods.fatigue_tests.evaluation import (
    FAMILY,
    Evaluation,
    need_both_outcomes,
    need_specimens,
    specimen_points,
    staircase_step,
)
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result import Axis, Figure, Source
from boltcheck.result.drawing import series


def qualified(
    method: Callable[[Specimens, FitLimits], Evaluation], specimens: Specimens, limits: FitLimits
) -> Evaluation:
    """Runs a method, and says beside each strength for how many cycles it holds and whether it is rough."""
    result = method(specimens, limits)
    cycles, least_cycles = cut_off(specimens), limits.least_cut_off
    if cycles is None:
        result.warnings.append("The run-outs lack their cycles, so it is not known what life this strength is for.")
    else:
        result.add("strength.cut_off", cycles, "Fewest cycles of any run-out")
        for name in ("strength.p10", "strength.median", "strength.p90"):
            if name in result.values:
                result.values[name].title += f", for {cycles:,.0f} cycles"
        if cycles < least_cycles:
            result.warnings.append(
                f"A run-out was stopped at {cycles:,.0f} cycles, short of the usual {least_cycles:,.0f} (clause 7). "
                "The strength for a longer life may be lower."
            )
    used, usual = result.specimens_used or len(specimens), limits.limit_specimens
    if "strength.p10" in result.values and used < usual:
        for name in ("strength.p10", "strength.p90"):
            result.values[name].title += " (rough)"
        result.warnings.append(
            f"The strengths at 10 and 90 % are rough: they take {usual:g} specimens or more (7.2.2), "
            f"and rest on {used}."
        )
    return result


def _begin(specimens: Specimens, limits: FitLimits, clause: str) -> Evaluation:
    need_both_outcomes(specimens)
    need_specimens(specimens, limits)
    result = Evaluation(Source("iso-3800", clause, "primary"))
    if len(specimens) < (usual := limits.median_specimens):
        result.warnings.append(
            f"A median usually takes {usual:g} specimens or more (7.2.2); this has {len(specimens)}."
        )
    return result


def staircase(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Find the fatigue strength from an up-and-down sequence of tests."""
    result = _begin(specimens, limits, "7.2.3.1")
    step, unit = staircase_step(specimens), specimens.unit
    sums = probability.staircase(specimens.levels, specimens.failed, step)
    result.add("strength.median", sums.median, "Fatigue strength at 50 % probability of failure", unit)
    if sums.spread > (least := limits.staircase_least_spread):
        std_dev = limits.staircase_scale * step * (sums.spread + limits.staircase_offset)
        result.add_strengths(sums.median + std_dev * normal_scores(QUANTILES), specimens)
        result.add("strength.std_dev", std_dev, "Standard deviation of the strength", unit)
    else:
        result.warnings.append(
            f"No standard deviation is given: (C E − A²) / C² is not above {least:g}. Test "
            "more specimens, with a smaller step."
        )
    result.add("staircase.step", step, "Step", unit)
    for name, value in (("c", sums.c), ("a", sums.a), ("e", sums.e)):
        result.add(f"staircase.{name}", value, f"Sum {name.upper()}")
    result.add("staircase.spread", sums.spread, "(C E − A²) / C²")
    order = np.arange(1.0, len(specimens) + 1)
    drawn = [series("", "thin", order, specimens.levels), series("Median", "dashed", order[[0, -1]], [sums.median] * 2)]
    result.figures.append(
        Figure(
            "fit", FAMILY, "Staircase", Axis("Specimen"), specimens.axis(), drawn + specimen_points(specimens, order)
        )
    )
    return result


def _groups(specimens: Specimens, result: Evaluation) -> tuple[Floats, Floats, Floats]:
    """Level, failures and specimens of each level that was tested more than once, in test order."""
    levels, first, which, tested = np.unique(
        specimens.levels, return_index=True, return_inverse=True, return_counts=True
    )
    if single := int((tested == 1).sum()):
        result.warnings.append(
            f"{single} levels with one specimen each are taken as the search for the range, and not used."
        )
    result.specimens_used = int(tested[tested > 1].sum())
    order = [at for at in np.argsort(first) if tested[at] > 1]
    return levels[order], np.bincount(which, specimens.failed)[order].astype(float), tested[order].astype(float)


def _add_line(
    result: Evaluation, specimens: Specimens, levels: Floats, y: Floats, wanted: Floats, axis: str
) -> Evaluation:
    fit = least_squares(levels, y)
    if fit.slope <= 1e-12 / levels.max():
        raise specimens.refusal("no more specimens fail at the higher levels; test more, at levels further apart")
    strengths = (wanted - fit.intercept) / fit.slope
    result.add_strengths(strengths, specimens)
    ends = np.array([min(levels.min(), strengths[0]), max(levels.max(), strengths[2])])
    drawn = [
        series("Regression", "line", ends, fit.at(ends)),
        series("Levels tested", "point", levels, y),
        series("10, 50 and 90 %", "open", strengths, wanted),
    ]
    result.figures.append(Figure("fit", FAMILY, "Probability of failure", specimens.axis(), Axis(axis), drawn))
    return result


def boundary(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Find the fatigue strength from the shares that failed at two levels."""
    result = _begin(specimens, limits, "7.2.3.2")
    levels, failures, tested = _groups(specimens, result)
    if not len(levels):
        raise specimens.refusal(
            "no level has several specimens; test more at the level where the outcome first changed"
        )
    widths = limits.boundary_least_width, limits.boundary_greatest_width
    low, high = sorted(probability.second_level(levels[0], failures[0], tested[0], width) for width in widths)
    if len(levels) == 1:
        raise specimens.refusal(
            f"one level is not enough; test the second between {specimens.shown(low)} and {specimens.shown(high)}"
        )
    if not failures.all():
        level = specimens.shown(levels[failures.argmin()])
        raise specimens.refusal(
            f"nothing failed at {level}, where the estimator needs a failure; test more there, or at a higher level"
        )
    scores = normal_scores(probability.failure_probability(failures, tested))
    _add_line(result, specimens, levels, scores, normal_scores(QUANTILES), "Normal score")
    result.add("boundary.second_level_low", low, "Suggested second level, from", specimens.unit)
    result.add("boundary.second_level_high", high, "Suggested second level, to", specimens.unit)
    return result


def arcsine(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Find the fatigue strength from the shares that failed at several levels."""
    result = _begin(specimens, limits, "7.2.3.3")
    levels, failures, tested = _groups(specimens, result)
    if len(levels) < limits.least_levels:
        raise specimens.refusal("one level is not enough; test several specimens at each of several levels")
    steps = np.diff(np.sort(levels))
    if np.ptp(tested) or not np.allclose(steps, steps[0], rtol=0.02):
        result.warnings.append("The standard asks for even steps and the same number of specimens at each level.")
    wanted = 2 * np.arcsin(np.sqrt(QUANTILES))
    return _add_line(result, specimens, levels, probability.arcsine(failures, tested), wanted, "Arc sine transform τ")
