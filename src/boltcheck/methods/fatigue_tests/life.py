"""Methods that evaluate lives: the S-N line with and without run-outs, and the scatter at one level."""

import math

import numpy as np

from boltcheck.mechanics.probability import QUANTILES, life_line, normal_scores
from boltcheck.mechanics.rainflow import Floats
from boltcheck.mechanics.regression import Fit, censored_fit, least_squares, student_t
from boltcheck.methods.fatigue_tests.conditions import specimens_per_level
from boltcheck.methods.fatigue_tests.evaluation import (
    FAMILY,
    ONLY_RUN_OUTS,
    Evaluation,
    need_specimens,
    specimen_points,
)
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.result import Axis, Figure, Series, Source
from boltcheck.result.drawing import series
from boltcheck.units import parse_unit

RISING = (
    "the slope does not fall: life is no shorter at higher levels; check the columns, or test at levels further apart"
)
_CYCLES = Axis("Cycles", log=True)


def _failures(specimens: Specimens, limits: FitLimits) -> Specimens:
    specimens.need_cycles()
    if not specimens.failed.any():
        raise specimens.refusal(ONLY_RUN_OUTS)
    failures = specimens.where(specimens.failed)
    if len(specimens_per_level(levels=failures.levels, tolerance=limits.level_tolerance)) < limits.least_levels:
        raise failures.refusal("all failures are at one level, which gives no slope; test at a second level")
    need_specimens(failures, limits, "failures")
    return failures


def sn_line(specimens: Specimens, limits: FitLimits, lost: int = 2) -> Evaluation:
    """`lost` is 2 for ASTM E739's standard deviation, and 1 for that of API TR 21TR2."""
    failures, confidence = _failures(specimens, limits), limits.confidence
    fit = least_squares(np.log10(failures.levels), np.log10(failures.cycles))
    result = Evaluation(Source("astm-e739", provenance="secondary"))
    lines = _add_line(result, specimens, fit, fit.std_dev(lost), fit.std_dev(lost), confidence)
    margin = result.number("curve.t") * fit.slope_error()
    result.add("curve.m_low", -fit.slope - margin, "Slope, lower confidence limit")
    result.add("curve.m_high", -fit.slope + margin, "Slope, upper confidence limit")
    if margin >= -fit.slope:
        result.warnings.append("The scatter is so wide that the slope may be zero. Test more, at levels further apart.")
    if lack := fit.lack_of_fit(confidence):
        result.add("curve.lack_of_fit", lack[0], "Lack of fit F")
        result.add("curve.lack_of_fit_limit", lack[1], "Largest F for a straight line")
        if lack[0] > lack[1]:
            result.warnings.append("The lack-of-fit test rejects a straight line; do not extrapolate this one.")
    else:
        result.warnings.append("Straightness was not tested: that takes three levels and repeated tests.")
    if len(failures) < len(specimens):
        result.warnings.append(
            f"Run-outs left out of this fit: {len(specimens) - len(failures)}. The method `censored` uses them."
        )
    x = _span(specimens)
    for sign, label in ((-1, f"{100 * confidence:g} % confidence band of the mean"), (1, "")):
        lines.append(series(label, "dotted", 10 ** (fit.at(x) + sign * fit.band(x, confidence)), 10**x))
    return _with_chart(result, specimens, lines)


def censored_line(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Fit the S-N line by maximum likelihood, so that the run-outs count too."""
    count = len(_failures(specimens, limits))
    found = censored_fit(np.log10(specimens.levels), np.log10(specimens.cycles), specimens.failed)
    if found is None:
        raise specimens.refusal(
            "the likelihood fit does not converge; it needs more failures, with scatter, at several levels"
        )
    result = Evaluation(Source("boltcheck", provenance="project"))
    # The likeliest scatter is too small in a small sample, so the design line takes it over n - 2.
    widened = found[1] * math.sqrt(count / (count - 2))
    return _with_chart(result, specimens, _add_line(result, specimens, *found, widened, limits.confidence))


def _span(specimens: Specimens) -> Floats:
    levels = specimens.levels[specimens.failed]
    return np.linspace(math.log10(levels.min()), math.log10(levels.max()), 15)


def _add_line(
    result: Evaluation, specimens: Specimens, fit: Fit, std_dev: float, design_std_dev: float, confidence: float
) -> list[Series]:
    if fit.slope >= 0:
        raise specimens.refusal(RISING)
    t = student_t(len(fit.x) - 2, confidence)
    design = fit.intercept - t * design_std_dev
    result.add("curve.m", -fit.slope, "Slope m")
    result.add("curve.log_a", fit.intercept, f"Mean log a ({specimens.measure} in {specimens.unit})")
    result.add("curve.std_dev", std_dev, "Standard deviation of log N")
    result.add("curve.failures", len(fit.x), "Failures")
    result.add("curve.t", t, "Student's t")
    result.add("curve.design_log_a", design, f"Design log a ({specimens.measure} in {specimens.unit})")
    typed = specimens.table.numbers[specimens.measure].unit
    if shift := fit.slope * math.log10(parse_unit(typed).factor):
        result.add("curve.log_a_in_data_unit", fit.intercept + shift, f"Mean log a ({specimens.measure} in {typed})")
        result.add("curve.design_log_a_in_data_unit", design + shift, f"Design log a ({specimens.measure} in {typed})")
    x = _span(specimens)[[0, -1]]
    return [
        series("Mean", "line", 10 ** fit.at(x), 10**x),
        series("Design", "dashed", 10 ** (design + fit.slope * x), 10**x),
    ]


def _with_chart(result: Evaluation, specimens: Specimens, lines: list[Series]) -> Evaluation:
    drawn = lines + specimen_points(specimens, specimens.cycles)
    result.figures.append(Figure("fit", FAMILY, "S-N curve", _CYCLES, specimens.axis(log=True), drawn))
    return result


def finite_life(specimens: Specimens, limits: FitLimits) -> Evaluation:
    """Evaluate tests in the range of finite life, in which every specimen fails."""
    specimens.need_cycles()
    if not specimens.failed.all():
        message = "this method needs every specimen to fail, not run-outs; test at a higher level, or use `censored`"
        raise specimens.refusal(message, int(specimens.failed.argmin()))
    need_specimens(specimens, limits, f"specimens at {specimens.shown(specimens.levels[0])}")
    fit = life_line(specimens.cycles)
    result = Evaluation(Source("iso-3800", "7.1.2", "primary"))
    scores = normal_scores(QUANTILES)
    for percent, life in zip((10, 50, 90), 10 ** fit.at(scores), strict=True):
        result.add(f"life.n{percent}", life, f"Life at {percent} % probability of failure")
    drawn = [
        series("Regression", "line", 10 ** fit.at(fit.x[[0, -1]]), fit.x[[0, -1]]),
        series("Failures", "point", 10**fit.y, fit.x),
        series("10, 50 and 90 %", "open", 10 ** fit.at(scores), scores),
    ]
    title = f"Probability of failure at {specimens.shown(specimens.levels[0])}"
    result.figures.append(Figure("fit", FAMILY, title, _CYCLES, Axis("Normal score"), drawn))
    return result
