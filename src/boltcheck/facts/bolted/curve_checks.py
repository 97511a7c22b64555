"""The facts that hold a user's own S-N curve against slips: its unit, its knees and its cut-off."""

import math

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, Unavailable, number
from boltcheck.facts.bolted.analysis import response_of
from boltcheck.facts.bolted.curves import WITHOUT_CUT_OFF, chosen_curve, lines_of, shape_of
from boltcheck.facts.case import Facts
from boltcheck.mechanics.sn_curves import largest_jump, level_at
from boltcheck.units import STRESS, parse_unit


def declare(facts: Facts) -> None:
    @facts.method(
        "curve.reference_level", number(STRESS), "Level of the curve at the reference life", "S_ref",
        how="From the curve's lines", field="fatigue.curve",
    )  # fmt: skip
    def curve_reference_level(scope: Scope) -> float:
        level = level_at(lines=lines_of(scope), cycles=scope["curve_reference_life"])
        return level * parse_unit(shape_of(scope).unit).factor

    @facts.method(
        "curve.knee_jump", PLAIN, "Largest jump in life from one line to the next", "k_knee",
        how="The next line's life over this one's, at the level where this one ends", field="fatigue.curve",
    )  # fmt: skip
    def curve_knee_jump(scope: Scope) -> float:
        return largest_jump(lines=lines_of(scope))

    @facts.method(
        "curve.cut_off", PLAIN, "Cycles beyond which the curve gives no damage", "N_cut",
        how="The `until` of the curve's last line", field="fatigue.curve",
    )  # fmt: skip
    def curve_cut_off(scope: Scope) -> float:
        until = lines_of(scope)[-1].until
        if math.isinf(until):
            raise Unavailable("the curve has no cut-off")
        return until

    @facts.method("curve.has_knee", FLAG, "The curve has several lines", negative="The curve is one line")
    def curve_has_knee(scope: Scope) -> bool:
        return len(lines_of(scope)) > 1

    @facts.method(
        "load.uncut_damage", PLAIN, "Damage of the load without the curve's cut-off", "D_i,uncut",
        how="Σ n / N, with the curve's last line continued",
    )  # fmt: skip
    def load_uncut_damage(scope: Scope) -> float:
        chosen_curve(scope)  # names what is missing, and credits the curve's constants
        with scope.noting():
            response = response_of(scope)
        if WITHOUT_CUT_OFF not in response.curves:
            raise Unavailable("this is no cyclic load on a curve file with a cut-off")
        return response.worst(WITHOUT_CUT_OFF).damage[WITHOUT_CUT_OFF]
