"""A load's damage on one curve, from the cycles that its response has counted."""

from functools import cached_property

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.rainflow import Cycles
from boltcheck.mechanics.sn_curves import damages, miner_sum
from boltcheck.mechanics.worst_order import damage_between_records
from boltcheck.methods.lives import WITHOUT_CUT_OFF, LifeCurve
from boltcheck.methods.loads.response import Response, Tally
from boltcheck.methods.loads.stated import occurrences
from boltcheck.readers.fields import Count
from boltcheck.signatures import OnDemand, Stress, Time, Unavailable, method


@immutable
class GoverningCycle:
    """The cycles of one range that do the most damage. In a long record they are a narrow class of ranges."""

    range: Stress
    peak: Stress
    count: float


@immutable
class LoadDamage:
    """`tally` is that of the spot which takes the most damage."""

    response: Response
    curve: LifeCurve
    tally: Tally

    @property
    def damage(self) -> float:
        """Miner's sum over the design life."""
        return self.tally.damage[self.curve.key]

    @property
    def cycles(self) -> float:
        """The cycles in the design life."""
        return float(self.tally.spectrum.cycles.counts.sum())

    @property
    def cycles_off_curve(self) -> float:
        """The cycles that are too small for the curve to give a life, at the spot that has most of them."""
        spectra = (tally.spectrum.cycles for tally in self.response.tallies.values())
        return max(
            float(cycles.counts[np.isinf(self.curve.life(cycles.ranges, cycles.peaks)) & (cycles.ranges > 0)].sum())
            for cycles in spectra
        )

    @cached_property
    def governing(self) -> GoverningCycle | None:
        """The cycles that the report works out by hand."""
        cycles = self.tally.spectrum.cycles
        if not cycles.ranges.any():
            return None
        shares = damages(self.curve, cycles)
        at = int(shares.argmax() if shares.any() else cycles.ranges.argmax())
        return GoverningCycle(
            range=float(cycles.ranges[at]), peak=float(cycles.peaks[at]), count=float(cycles.counts[at])
        )


@method
def on_curve(*, curve: LifeCurve, response: Response) -> LoadDamage:
    """The damage of a cyclic load."""
    return LoadDamage(response, curve, response.worst(curve.key))


@method
def without_cut_off(*, damage: LoadDamage) -> float:
    """The damage with the last line of the curve continued."""
    if WITHOUT_CUT_OFF not in damage.response.curves:
        raise Unavailable("this is no cyclic load on a curve file with a cut-off")
    return damage.response.worst(WITHOUT_CUT_OFF).damage[WITHOUT_CUT_OFF]


@method
def with_record_changes(*, damage: LoadDamage, changes: Count | None, design_life: OnDemand[Time]) -> float:
    """The damage with that of passing between the records in the worst order, at the worst spot."""
    count = occurrences(changes, design_life) if changes else None
    return max(
        tally.damage[damage.curve.key] + damage_between_records(curve=damage.curve, records=tally.levels, changes=count)
        for tally in damage.response.tallies.values()
    )


@method
def with_larger_ranges(*, damage: LoadDamage, factor: float) -> float:
    """The damage at the worst spot if every cycle rose from its trough by this factor times its range."""
    spectra = (tally.spectrum.cycles for tally in damage.response.tallies.values())
    raised = (Cycles(factor * each.ranges, each.counts, each.peaks + (factor - 1) * each.ranges) for each in spectra)
    return max(damage.damage, *(miner_sum(damage.curve, cycles) for cycles in raised))


@method
def range_over_records(*, response: Response) -> Stress:
    """From the lowest trough of any record to the highest peak, at the worst spot."""
    if not response.records:
        raise Unavailable("this load has no records")
    return max(
        max(record.peak for record in tally.levels) - min(record.trough for record in tally.levels)
        for tally in response.tallies.values()
    )
