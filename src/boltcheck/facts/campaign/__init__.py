"""The kind `fatigue_test`."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Unavailable, number, one_of
from boltcheck.facts.campaign.results import evaluation_of, exhibits, peak_loads, specimens_of
from boltcheck.facts.case import Facts, Kind, follow
from boltcheck.facts.fitting import series_means
from boltcheck.facts.shared import thread_inputs
from boltcheck.mechanics.rainflow import Floats
from boltcheck.spec.campaign import METHODS, PURPOSES, CampaignSpec
from boltcheck.spec.curves import AREAS
from boltcheck.units import FORCE, FREQUENCY, LENGTH, TEMPERATURE


def _facts(_catalogues: Mapping[str, Mapping[str, Any]]) -> Facts:
    facts = Facts()
    thread_inputs(facts, "fastener")
    facts.input("purpose", one_of(*PURPOSES), "Purpose")
    facts.input("method", one_of(*METHODS), "Method")
    facts.input("area", one_of(*AREAS), "Area that stresses are on")
    facts.input("required_cycles", PLAIN, "Required cycles", "N_req")
    facts.input("machine.capacity", number(FORCE), "Capacity of the machine", "F_cap")
    facts.input("machine.frequency", number(FREQUENCY), "Test frequency", "f")
    facts.input("machine.load_accuracy", PLAIN, "Deviation of the load", "e_F")
    facts.input("machine.bending", PLAIN, "Bending over axial stress", "e_b")
    facts.input("nut.distance_to_shank", number(LENGTH), "Distance from the nut to the shank", "l_n")
    facts.input("nut.protrusion", number(LENGTH), "Length of bolt beyond the nut", "l_p")
    facts.input("nut.is_adapter", FLAG, "A threaded adapter is used", negative="Nuts are used", assumed=False)
    facts.input("nut.reused", FLAG, "Nuts were used again", negative="Each nut was used once")
    facts.input("nut.torqued", FLAG, "The nut was torqued", negative="The nut was not torqued")
    facts.input("conditions.temperature_rise", number(TEMPERATURE), "Temperature rise of the specimen", "ΔT")
    _results(facts)
    return facts


def _lives(scope: Scope, *, failures_only: bool) -> Floats:
    specimens = specimens_of(scope)
    lives = specimens.cycles[specimens.failed] if failures_only else specimens.cycles
    if not len(lives) or np.isnan(lives).any():
        raise Unavailable("the results lack the cycles of a specimen" if len(lives) else "no specimen failed")
    return lives


def _results(facts: Facts) -> None:
    def counted(name: str, title: str, symbol: str, compute: Any) -> None:
        facts.method(
            f"test.{name}",
            PLAIN,
            title,
            symbol,
            how="From the results, without the excluded specimens",
            field="results",
        )(compute)

    counted("specimens", "Valid specimens", "n", lambda scope: len(specimens_of(scope)))
    counted(
        "series_specimens", "Specimens in the smallest series", "n_s",
        lambda scope: np.unique(series_means(specimens_of(scope)), return_counts=True)[1].min(),
    )  # fmt: skip
    counted("levels", "Levels tested", "n_L", lambda scope: len(np.unique(specimens_of(scope).levels)))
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

    @facts.method(
        "test.least_peak_load",
        number(FORCE),
        "Lowest peak load of any specimen",
        "F_max",
        how="Mean plus amplitude",
        field="results",
    )
    def _(scope: Scope) -> float:
        return float(peak_loads(scope).min())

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
        if spec.mean is None and spec.stress_ratio is None and specimens_of(scope).means is None:
            missing.append("mean or stress_ratio")
        if missing:
            raise Unavailable(missing=tuple(missing))
        return True


def _prepare(scope: Scope) -> None:
    specimens_of(scope)


KIND = Kind(CampaignSpec, _facts, _prepare, exhibits)
