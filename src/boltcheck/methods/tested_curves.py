"""The design curves of API TR 21TR2 for one bolt, and the specimens behind them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from boltcheck.classes import immutable
from boltcheck.inputs.curves import TestedCurve
from boltcheck.mechanics.sn_curves import log_weights
from boltcheck.result import Source
from boltcheck.signatures import Length, OnDemand, Stress, TableRows, Traced, Unavailable, method
from boltcheck.units import format_quantity

PHASES = ("I", "II")
BOTH_PHASES = "I and II"


@immutable
class Share:
    """A tested curve's part in the curve for this bolt."""

    curve: TestedCurve
    size: float  # where it stands, which for a stand-in is not its own diameter
    weight: float

    @property
    def stands_in(self) -> bool:
        """Whether the curve is used for another size than its own."""
        return self.size != self.curve.diameter.value

    @property
    def origin(self) -> str:
        """Where the curve comes from, in words."""
        curve = self.curve
        size = format_quantity(curve.diameter.value, "mm", "us")
        standing = f" standing in at {format_quantity(self.size, 'mm', 'us')}" if self.stands_in else ""
        return f"{size} curve{standing}, {'our refit of ' if curve.refit else ''}{curve.source.clause}"


@immutable
class PhaseCurve:
    """The design line of one phase for this bolt: a tested size's own, or a blend of the two beside it."""

    shares: Sequence[Share]

    @property
    def m(self) -> Traced[float]:
        """The slope exponent."""
        return self._blend([share.curve.m for share in self.shares])

    @property
    def log_a(self) -> Traced[float]:
        """The intercept of the design line, for ranges in ksi."""
        return self._blend([share.curve.design_log_a for share in self.shares])

    def _blend(self, constants: Sequence[float]) -> Traced[float]:
        first, pairs = self.shares[0], list(zip(self.shares, constants, strict=True))
        terms = " + ".join(f"{share.weight:.4f} × {constant:g} ({share.origin})" for share, constant in pairs)
        how = f"The {first.origin}" if len(pairs) == 1 else f"Interpolated in log diameter: {terms}"
        cited = first.curve.source
        is_ours = len(pairs) > 1 or first.stands_in or first.curve.refit
        source = Source(cited.document, None, "project") if is_ours else Source(cited.document, cited.clause, "primary")
        return Traced(sum(share.weight * constant for share, constant in pairs), how, source)


@method
def phase_curve(
    *, phase: str, diameter: Length, environment: str, stand_in_diameter: Length, curves: Mapping[str, TestedCurve]
) -> PhaseCurve:
    """Where a phase has no curve at `stand_in_diameter`, that of the next larger size stands in."""
    placed = {c.diameter.value: c for c in curves.values() if (c.phase, c.environment) == (phase, environment)}
    if larger := [size for size in placed if size >= stand_in_diameter]:
        placed.setdefault(stand_in_diameter, placed[min(larger)])
    sizes = sorted(placed)
    weights = log_weights(diameter, sizes)
    if not weights:
        raise Unavailable("API TR 21TR2 has no curve for this " + ("diameter" if placed else "environment"))
    return PhaseCurve([Share(placed[sizes[index]], sizes[index], weight) for index, weight in weights.items()])


@immutable
class CurvesUsed:
    """The tested curves that the design's life rests on."""

    shares: Sequence[Share]
    all_specimens: TableRows

    @property
    def is_refit(self) -> bool:
        """Whether one of them is our own refit."""
        return any(share.curve.refit for share in self.shares)

    @property
    def is_interpolated(self) -> bool:
        """Whether the bolt lies between two tested sizes."""
        return any(share.weight < 1 for share in self.shares)

    @property
    def has_stand_in(self) -> bool:
        """Whether one of them stands in for another size."""
        return any(share.stands_in for share in self.shares)

    @property
    def is_incomplete_at_low_ranges(self) -> bool:
        """Whether the report says of one that its tests are incomplete."""
        return any(share.curve.incomplete_at_low_ranges for share in self.shares)

    @property
    def rests_on_one_specimen(self) -> bool:
        """Whether one specimen sets the slope of one of them."""
        return any(share.curve.slope_from_one_specimen for share in self.shares)

    @property
    def lowest_failure(self) -> Stress:
        """The range below which at least one of the curves is extrapolated."""
        return float(max(min(row["range"] for row in self._tests(share.curve, "failure")) for share in self.shares))

    def specimens(self, outcome: str) -> list[Mapping[str, Any]]:
        """The specimens behind the curves that ended in this way."""
        curves = {id(share.curve): share.curve for share in self.shares}
        return [row for curve in curves.values() for row in self._tests(curve, outcome)]

    def _tests(self, curve: TestedCurve, outcome: str) -> list[Mapping[str, Any]]:
        alike = self.all_specimens.where(outcome=outcome, phase=curve.phase, environment=curve.environment)
        return [row for row in alike if math.isclose(row["diameter"], curve.diameter.value)]


@method
def curves_used(
    *, phase: str, phase_1: OnDemand[PhaseCurve], phase_2: OnDemand[PhaseCurve], specimens: TableRows
) -> CurvesUsed:
    """The curves of the design's phase, or of both."""
    wanted = [curve for name, curve in zip(PHASES, (phase_1, phase_2), strict=True) if phase in (name, BOTH_PHASES)]
    return CurvesUsed([share for curve in wanted for share in curve().shares], specimens)
