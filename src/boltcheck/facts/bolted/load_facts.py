"""The facts of each load of a bolted connection."""

from collections.abc import Callable
from typing import Any

import numpy as np

from boltcheck.engine.definitions import Traced
from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Type, Unavailable, number, one_of
from boltcheck.facts.bolted.analysis import response_of
from boltcheck.facts.bolted.curves import chosen_curve, chosen_key
from boltcheck.facts.bolted.response import Response, Tally
from boltcheck.facts.bolted.tested_curves import phase_curve
from boltcheck.facts.case import Facts
from boltcheck.result import Source
from boltcheck.spec.loads import FORMS
from boltcheck.units import FORCE, STRESS

_STRESS = number(STRESS)
_MINER = Source("api-tr-21tr2", "4.2 (5)", "primary")
_ROUTES = {
    "bolt": "from the bolt-level states",
    "joint": "from the joint model, at both ends of the preload range and on both sides",
    "transfer": "from the transfer table, on both sides where it covers them",
}
_LIFE_FORMULAS = {
    "power_law": "N from the curve at S = k_S Δσ",
    "asme": "log N = Σ c_i / Y^i, with Y = log(k_a Δσ / ksi)",
    "pnae": (
        "N the smaller of (E e_c / (n_σ S − B))^(1/m) / 4 and (E e_c / (n_σ (S − B)))^(1/m) / (4 n_N); "
        "S = K Δσ / 2, B = σ_-1 / (1 + (σ_-1 / σ_u) (1 + r) / (1 − r)), r the nominal stress ratio"
    ),
}


def design_tally(scope: Scope) -> Tally:
    """The cycles at the spot that takes the most damage on the design's curve."""
    chosen_curve(scope)  # names what is missing, and credits the curve's constants
    with scope.noting():
        return response_of(scope).worst(chosen_key(scope))


def declare(facts: Facts) -> None:
    def of_response(
        name: str, type: Type, title: str, symbol: str, how: str, pick: Callable[[Response], Any], **more: Any
    ) -> None:
        @facts.method(f"load.{name}", type, title, symbol, **more)
        def _(scope: Scope) -> Traced:
            response = response_of(scope)
            value = pick(response)
            if type.kind == "number" and not np.isfinite(value):
                raise Unavailable(f"this load has no {title.lower()}")
            return Traced(value, f"{how}, {_ROUTES[response.route]}" if how and scope.subject.load else "")

    @facts.method("load.form", one_of("make_up", *FORMS), "Form of the load")
    def _(scope: Scope) -> str:
        return str(scope.subject.load.form) if scope.subject.load else "make_up"

    of_response("route", one_of(*_ROUTES), "Route to the bolt's stress", "", "", lambda r: r.route)
    of_response("max_axial", _STRESS, "Highest axial stress", "σ_ax", "The highest", lambda r: r.extremes.max_axial)
    of_response("min_axial", _STRESS, "Lowest axial stress", "σ_ax,min", "The lowest", lambda r: r.extremes.min_axial)
    of_response(
        "max_bending",
        _STRESS,
        "Highest bending stress",
        "σ_b",
        "The highest magnitude",
        lambda r: r.extremes.max_bending,
    )
    of_response(
        "max_surface",
        _STRESS,
        "Highest surface stress",
        "σ_s",
        "The highest axial + |bending|",
        lambda r: r.extremes.max_surface,
    )
    of_response(
        "max_range", _STRESS, "Largest stress range", "Δσ",
        "|Δaxial| + |Δbending|, or for a history the largest rainflow range of axial ± bending", lambda r: r.max_range,
    )  # fmt: skip
    of_response(
        "min_range",
        _STRESS,
        "Smallest stress range",
        "Δσ_min",
        "The smallest above zero",
        lambda r: min(r.min_range, r.max_range),
    )
    of_response(
        "highest_trough",
        _STRESS,
        "Highest axial trough",
        "σ_trough",
        "The highest of any cycle",
        lambda r: r.highest_trough,
    )
    of_response(
        "joint_load", number(FORCE), "Load on the worst bolt", "P_b",
        "(tension + pressure π G² / 4) / n_b + 4 |moment| / (n_b D_bc), in the state nearest to opening",
        lambda r: r.opening[1] if r.at_preload else np.nan,
    )  # fmt: skip
    of_response(
        "clamp_force", number(FORCE), "Lowest preload in that state", "F_i", "σ_pre,min A_r, with any thermal change",
        lambda r: r.opening[2] if r.at_preload else np.nan,
    )  # fmt: skip
    of_response(
        "transfer_turns", PLAIN, "Turns of the transfer curve inside one cycle", "n_turn", "The most", lambda r: r.turns
    )
    of_response(
        "states_axial", FLAG, "The load states the bolt's whole stress", "", "",
        lambda r: r.route != "joint" and r.has_level, negative="The load does not state the bolt's whole stress",
    )  # fmt: skip
    for name in ("pressure", "tension"):
        _component(of_response, name)
    _damage(facts)


def _component(of_response: Callable[..., None], name: str) -> None:
    of_response(
        f"has_{name}",
        FLAG,
        f"The load has a {name}",
        "",
        "",
        lambda r: name in r.acting,
        negative=f"The load has no {name}",
    )
    of_response(
        f"states_{name}", FLAG, f"The load states its {name}", "", "",
        lambda r: name in r.stated, negative=f"The load says nothing of {name}",
    )  # fmt: skip


def _damage(facts: Facts) -> None:
    @facts.method("load.damage", PLAIN, "Damage of the load", "D_i", source=_MINER)
    def _(scope: Scope) -> Traced:
        damage = design_tally(scope).damage[chosen_key(scope)]
        if scope["fatigue.on_tested_curves"]:
            life = "log N = log a − m log(Δσ / ksi)" + ", the shorter life of both phases" * (" " in chosen_key(scope))
        else:
            life = _LIFE_FORMULAS[scope["curve.method"]]
        scope.get("fatigue.design_life")
        return Traced(damage, f"Σ n / N over the load's cycles in the design life, with {life}")

    @facts.method(
        "load.tested_damage", PLAIN, "Damage of the load on the 21TR2 curves", "D_i,21TR2", how="Σ n / N", source=_MINER
    )
    def _(scope: Scope) -> float:
        phase = scope["fatigue.phase"]
        phase_curve(scope, phase)
        with scope.noting():
            return response_of(scope).worst(phase).damage[phase]

    @facts.method("load.cycles", PLAIN, "Cycles in the design life", "n", how="At the spot that takes the most damage")
    def _(scope: Scope) -> float:
        with scope.noting():
            return float(design_tally(scope).spectrum.cycles.counts.sum())

    @facts.method(
        "load.cycles_off_curve", PLAIN, "Cycles below the curve's end", "n_off",
        how="The cycles whose amplitude is too small for the curve to give a life",
    )  # fmt: skip
    def _(scope: Scope) -> float:
        curve, count = chosen_curve(scope), 0.0
        for tally in response_of(scope).tallies.values():
            cycles = tally.spectrum.cycles
            is_off = np.isinf(curve.life(cycles.ranges, cycles.peaks)) & (cycles.ranges > 0)
            count = max(count, float(cycles.counts[is_off].sum()))
        return count
