"""The fields with which a spec settles a doubt about its loads."""

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Unavailable, number
from boltcheck.facts.case import Facts
from boltcheck.units import FORCE, NUMBER, STRESS, Dimension


def declare(facts: Facts) -> None:
    facts.input(
        "fatigue.inspectable", FLAG, "The bolts can be inspected in service",
        negative="The bolts are not said to be inspectable", assumed=False,
    )  # fmt: skip
    facts.input(
        "fatigue.in_phase", FLAG, "The histograms may act in phase",
        negative="The histograms act at different times", assumed=True,
    )  # fmt: skip
    facts.input("fatigue.time_in_service", PLAIN, "Share of the design life spent in service", "s_use", assumed=1.0)
    _declare_at_preload(facts, way="fraction", dimension=NUMBER, symbol="p_FE")
    _declare_at_preload(facts, way="stress", dimension=STRESS, symbol="σ_FE,0")
    _declare_at_preload(facts, way="force", dimension=FORCE, symbol="F_FE")


def _declare_at_preload(facts: Facts, *, way: str, dimension: Dimension, symbol: str) -> None:
    title = f"Preload of the load's model, given as a {way}"

    @facts.method(f"load.at_preload_{way}", number(dimension), title, symbol, how="From the load's at_preload")
    def stated_preload(scope: Scope) -> float:
        stated = scope.subject.load.at_preload if scope.subject.load else None
        if stated is None or stated.dimension != dimension:
            raise Unavailable(f"the load gives no at_preload as a {way}")
        return float(stated.value)
