"""How much of the fatigue damage comes from ranges below those at which specimens failed."""

import math
from collections.abc import Sequence

from boltcheck.mechanics.sn_curves import damages
from boltcheck.methods.loads.damage import LoadDamage
from boltcheck.signatures import Stress, method

_ROUNDING = 1e-9


def extrapolated_damage(load: LoadDamage, *, tested_down_to: float) -> float:
    """The part of a load's damage that is read from the curve below its tests."""
    cycles = load.tally.spectrum.cycles
    is_below = (cycles.ranges > 0) & (cycles.ranges < tested_down_to * (1 - _ROUNDING))
    return min(load.damage, float(damages(load.curve, cycles)[is_below].sum()))


@method
def percent_of_damage(*, loads: Sequence[LoadDamage], tested_down_to: Stress) -> float:
    """The extrapolated part of all the loads' damage, rounded up to a whole percent."""
    total = sum(load.damage for load in loads)
    if not 0 < total < math.inf:
        return 0.0
    below = sum(extrapolated_damage(load, tested_down_to=tested_down_to) for load in loads)
    return float(math.ceil(100 * below / total * (1 - _ROUNDING)))
