"""The facts that rules can ask of a campaign's results."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Type, Unavailable, number
from boltcheck.facts.campaign.loading import extremes_of, load_amplitudes, ratio_mismatch_of, stress_amplitudes
from boltcheck.facts.campaign.results import evaluation_of, specimens_of
from boltcheck.facts.case import Facts, follow
from boltcheck.facts.fitting import series_means
from boltcheck.facts.fitting.conditions import cut_off, excluded_share, repeated_names, specimens_per_level
from boltcheck.mechanics.rainflow import Floats
from boltcheck.units import FORCE, STRESS


def declare_result_facts(facts: Facts) -> None:
    """Adds every fact that is worked out from the table of results."""
    _results(facts)
    _loading(facts)
    _doubts(facts)


def _from_results(
    facts: Facts, name: str, type: Type, title: str, symbol: str, compute: Callable[[Scope], Any], negative: str = ""
) -> None:
    how = "From the results, without the excluded specimens"
    facts.method(name, type, title, symbol, how=how, field="results", negative=negative)(compute)


def _specimens_per_level(scope: Scope) -> list[int]:
    return specimens_per_level(levels=specimens_of(scope).levels, tolerance=scope["level_tolerance"])


def _smallest_series(scope: Scope) -> int:
    """The boundary and arc sine methods do not use a level that has one specimen, so it does not count."""
    specimens = specimens_of(scope)
    means = series_means(specimens)
    uses_single_tests = scope.subject.spec.method not in ("boundary", "arcsine")
    sizes = []
    for mean in np.unique(means):
        _, tested = np.unique(specimens.levels[means == mean], return_counts=True)
        sizes.append(int(tested.sum() if uses_single_tests else tested[tested > 1].sum()))
    return min(sizes)


def _cut_off(scope: Scope) -> float:
    cycles = cut_off(specimens_of(scope))
    if cycles is None:
        raise Unavailable(missing=("the cycles of each run-out in results",))
    return cycles


def _has_doubtful_slope(scope: Scope) -> bool:
    evaluation = evaluation_of(scope)
    return "curve.m_low" in evaluation.values and evaluation.number("curve.m_low") <= 0


def _loading(facts: Facts) -> None:
    declare, force, stress = partial(_from_results, facts), number(FORCE), number(STRESS)
    declare("test.least_peak_load", force, "Lowest peak load of any specimen", "F_max", _least_peak_load)
    declare("test.greatest_peak_load", force, "Highest peak load of any specimen", "F_top", _greatest_peak_load)
    declare("test.least_trough_load", force, "Lowest trough load of any specimen", "F_min", _least_trough_load)
    declare("test.least_load_amplitude", force, "Lowest load amplitude", "F_a,min", _least_load_amplitude)
    declare("test.least_stress_amplitude", stress, "Lowest stress amplitude", "σ_a,min", _least_stress_amplitude)
    declare("test.mean_spread", PLAIN, "Variation of the mean, or of the mean over the amplitude", "e_m", _mean_spread)
    declare("test.ratio_mismatch", PLAIN, "Largest difference from a stated stress ratio", "ΔR", ratio_mismatch_of)


def _least_peak_load(scope: Scope) -> float:
    return extremes_of(scope).least_peak


def _greatest_peak_load(scope: Scope) -> float:
    return extremes_of(scope).greatest_peak


def _least_trough_load(scope: Scope) -> float:
    return extremes_of(scope).least_trough


def _least_load_amplitude(scope: Scope) -> float:
    return float(load_amplitudes(scope).min())


def _least_stress_amplitude(scope: Scope) -> float:
    return float(stress_amplitudes(scope).min())


def _mean_spread(scope: Scope) -> float:
    return extremes_of(scope).mean_spread


def _doubts(facts: Facts) -> None:
    declare = partial(_from_results, facts)
    declare("test.cut_off_cycles", PLAIN, "Fewest cycles of any run-out", "N_G", _cut_off)
    declare(
        "test.level_specimens",
        PLAIN,
        "Fewest specimens at any level",
        "n_l",
        lambda scope: min(_specimens_per_level(scope)),
    )
    facts.method(
        "test.excluded_share",
        PLAIN,
        "Share of the specimens that is excluded",
        "x",
        how="From the results",
        field="results",
    )(lambda scope: excluded_share(specimens_of(scope)))
    declare(
        "test.has_run_outs",
        FLAG,
        "A specimen ran out",
        "",
        lambda scope: not specimens_of(scope).failed.all(),
        negative="No specimen ran out",
    )
    declare(
        "test.has_ratios",
        FLAG,
        "The results give stress ratios",
        "",
        lambda scope: specimens_of(scope).ratios is not None,
        negative="The results give no stress ratios",
    )
    declare(
        "test.repeats_a_name",
        FLAG,
        "Two counted specimens have the same name",
        "",
        lambda scope: bool(repeated_names(specimens_of(scope))),
        negative="No specimen is named twice",
    )
    declare(
        "test.has_doubtful_slope",
        FLAG,
        "The slope's confidence interval reaches zero",
        "",
        _has_doubtful_slope,
        negative="The slope's confidence interval is above zero",
    )


def _lives(scope: Scope, *, failures_only: bool) -> Floats:
    specimens = specimens_of(scope)
    lives = specimens.cycles[specimens.failed] if failures_only else specimens.cycles
    if not len(lives) or np.isnan(lives).any():
        raise Unavailable("the results lack the cycles of a specimen" if len(lives) else "no specimen failed")
    return lives


def _results(facts: Facts) -> None:
    def counted(name: str, title: str, symbol: str, compute: Any) -> None:
        _from_results(facts, f"test.{name}", PLAIN, title, symbol, compute)

    counted("specimens", "Valid specimens", "n", lambda scope: len(specimens_of(scope)))
    counted("series_specimens", "Specimens in the smallest series", "n_s", _smallest_series)
    counted("levels", "Levels tested", "n_L", lambda scope: len(_specimens_per_level(scope)))
    counted(
        "shortest_life", "Shortest life of a failure", "N_min", lambda scope: _lives(scope, failures_only=True).min()
    )
    counted(
        "longest_life", "Most cycles of any specimen", "N_max", lambda scope: _lives(scope, failures_only=False).max()
    )
    counted(
        "fewest_cycles",
        "Fewest cycles of any specimen",
        "N_least",
        lambda scope: _lives(scope, failures_only=False).min(),
    )

    @facts.method("test.is_evaluated", FLAG, "The method could be carried out", field="results")
    def _(scope: Scope) -> bool:
        return bool(evaluation_of(scope).values)

    @facts.method(
        "test.lacks_std_dev", FLAG, "The evaluation lacks its standard deviation", negative="The evaluation is complete"
    )
    def _(scope: Scope) -> bool:
        names = evaluation_of(scope).values
        return any(name.replace("staircase.spread", "strength.std_dev") not in names for name in names)

    @facts.method("test.is_described", FLAG, "Every item of clause 8 is given")
    def _(scope: Scope) -> bool:
        spec = scope.subject.spec
        missing = [field for field in scope["report_items"] if follow(spec, field.split(".")) is None]
        if spec.fastener.thread.fit is None:
            missing.append("the tolerance class in fastener.thread")
        specimens = specimens_of(scope)
        if all(mean is None for mean in (spec.mean, spec.stress_ratio, specimens.means, specimens.ratios)):
            missing.append("mean or stress_ratio")
        if missing:
            raise Unavailable(missing=tuple(missing))
        return True
