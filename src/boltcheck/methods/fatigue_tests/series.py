"""Evaluating each series of a fatigue test by the chosen method."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.fatigue_tests import life, strength
from boltcheck.methods.fatigue_tests.combined import combined
from boltcheck.methods.fatigue_tests.conditions import excluded_share, repeated_names
from boltcheck.methods.fatigue_tests.evaluation import FAMILY, Evaluation
from boltcheck.methods.fatigue_tests.limits import FitLimits
from boltcheck.methods.fatigue_tests.specimens import Specimens
from boltcheck.problems import quoted
from boltcheck.result import Axis, Figure
from boltcheck.result.comparing import compare
from boltcheck.result.drawing import series
from boltcheck.result.exhibits import Style

Evaluator = Callable[[Specimens, FitLimits], Evaluation]

_METHODS: dict[str, Evaluator] = {
    "sn": life.sn_line,
    "censored": life.censored_line,
    "finite-life": life.finite_life,
    "staircase": strength.staircase,
    "boundary": strength.boundary,
    "arcsine": strength.arcsine,
    "combined": combined,
}
LINE_METHODS = ("sn", "censored")
STRENGTH_METHODS = ("staircase", "boundary", "arcsine", "combined")


def evaluate_tests(specimens: Specimens, method: str, limits: FitLimits, *, lost: int = 2) -> Evaluation:
    """Raises InputError, saying what more is needed, if the data cannot carry the method."""
    run: Evaluator = partial(life.sn_line, lost=lost) if method == "sn" else _METHODS[method]
    if method in STRENGTH_METHODS:
        run = partial(strength.qualified, run)
    result = _evaluate_each_series(specimens, method, run, limits)
    if compare(">", share := excluded_share(specimens), limits.greatest_excluded_share):
        result.warnings.append(
            f"{100 * share:.0f} % of the specimens are excluded. "
            "The result holds only if none was left out for its life."
        )
    if repeated := repeated_names(specimens):
        result.warnings.append(
            f"The specimen {quoted(repeated[0])} is counted more than once. "
            "Check for repeated rows and retested run-outs."
        )
    return result


def _evaluate_each_series(specimens: Specimens, method: str, run: Evaluator, limits: FitLimits) -> Evaluation:
    means = series_means(specimens)
    if method == "finite-life" and np.ptp(specimens.levels) > 0:
        return _in_groups(specimens, specimens.levels, "level", run, limits)
    if np.ptp(means) == 0:
        return run(specimens, limits)
    if method in (*LINE_METHODS, "finite-life"):
        result = run(specimens, limits)
        result.warnings.append("The tests are at several means, which this evaluation pools.")
        return result
    result = _in_groups(specimens, means, "mean", run, limits)
    result.figures.insert(0, _haigh_diagram(result, specimens))
    return result


def series_means(specimens: Specimens) -> Floats:
    """The mean of each specimen's series.

    At a constant stress ratio the mean moves with the level. Those tests are one series, at their average mean.
    """
    means, levels = specimens.means, specimens.levels
    if means is None:
        return np.zeros(len(specimens))
    at_one_level = np.isin(means, [mean for mean in np.unique(means) if np.ptp(levels[means == mean]) == 0])
    ratios = means[at_one_level] / levels[at_one_level]
    if len(ratios) and np.allclose(ratios, ratios[0], rtol=0.02):
        return np.where(at_one_level, means[at_one_level].mean(), means)
    return means


def _in_groups(specimens: Specimens, keys: Floats, name: str, run: Evaluator, limits: FitLimits) -> Evaluation:
    parts = [(float(key), run(specimens.where(keys == key), limits)) for key in np.unique(keys)]
    result = Evaluation(parts[0][1].source)
    for number, (key, part) in enumerate(parts, start=1):
        label = f"{name} {specimens.shown(key)}"
        result.add(f"series.{number}.{name}", key, f"{name.capitalize()} of series {number}", specimens.unit)
        for value_name, value in part.values.items():
            result.values[f"series.{number}.{value_name}"] = replace(value, title=f"{value.title}, at {label}")
        result.figures += [
            replace(figure, id=f"fit {number}", title=f"{figure.title} ({label})" if name == "mean" else figure.title)
            for figure in part.figures
        ]
        result.warnings += [f"At {label}: {warning}" for warning in part.warnings]
    return result


def _haigh_diagram(result: Evaluation, specimens: Specimens) -> Figure:
    groups = [name.removesuffix(".mean") for name in result.values if name.endswith(".mean")]
    drawn = []
    lines: tuple[tuple[str, int, Style], ...] = (("p10", 10, "dashed"), ("median", 50, "line"), ("p90", 90, "dotted"))
    for name, percent, style in lines:
        known = [group for group in groups if f"{group}.strength.{name}" in result.values]
        x, y = ([result.number(f"{group}.{part}") for group in known] for part in ("mean", f"strength.{name}"))
        drawn += (
            [series(f"{percent} % probability of failure", style, x, y), series("", "point", x, y)] if known else []
        )
    return Figure(
        "haigh", FAMILY, "Haigh diagram", Axis("Mean", specimens.unit), replace(specimens.axis(), zero=True), drawn
    )
