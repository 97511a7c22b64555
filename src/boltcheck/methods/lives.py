"""The packs' formulas for a cycle's life, made ready to count damage on."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Annotated

from boltcheck.classes import immutable
from boltcheck.inputs.curves import TESTED_CURVES, CatalogueCurve
from boltcheck.mechanics.rainflow import Floats
from boltcheck.methods.tested_curves import BOTH_PHASES, PHASES
from boltcheck.signatures import ArrayFunction, OnDemand, PackFormula, Stress, Takes, Unavailable, method

# Under these keys, and those of the phases, a load's damage is summed while its cycles are counted.
_CHOSEN = "chosen"
_BY_STRESS = {True: "lower stress", False: "higher stress"}
WITHOUT_CUT_OFF = "chosen, without its cut-off"


@immutable
class LifeCurve:
    """A life formula for arrays of cycles. `key` says under which name a load's damage on it was summed."""

    key: str
    function: ArrayFunction

    def life(self, ranges: Floats, peaks: Floats) -> Floats:
        """The cycles to failure; infinite where the curve gives no damage."""
        return self.function(ranges=ranges, peaks=peaks)


def _curve(key: str, life: PackFormula) -> LifeCurve:
    return LifeCurve(key, life.function_of("ranges", "peaks"))


@immutable
class CountingCurves:
    """Every curve that a rule may ask about. A record is counted once and not kept, so they are needed first."""

    by_key: Mapping[str, LifeCurve]


@method
def counting_curves(
    *,
    tested_life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress, phase=str)],
    other_life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress, is_lower_stress=bool)],
    uncut_life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress)],
    is_high_preload: bool | None,
    depends_on_stress: bool | None,
    may_hide_damage: bool | None,
) -> CountingCurves:
    """The phase, and which of ASME's two curves holds, follow from the loads; so each that is possible is counted."""
    phases = () if is_high_preload is None else PHASES[:1] if is_high_preload else (*PHASES, BOTH_PHASES)
    formulas = {phase: tested_life.assuming(phase=phase) for phase in phases}
    if depends_on_stress:
        formulas |= {key: other_life.assuming(is_lower_stress=is_lower) for is_lower, key in _BY_STRESS.items()}
    elif depends_on_stress is not None:
        formulas[_CHOSEN] = other_life
    if may_hide_damage:
        formulas[WITHOUT_CUT_OFF] = uncut_life
    curves = {}
    for key, formula in formulas.items():
        with suppress(Unavailable):
            curves[key] = _curve(key, formula)
    return CountingCurves(curves)


@method
def tested_curve(*, life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress)], phase: str) -> LifeCurve:
    """The curve of API TR 21TR2 for the design's phase."""
    return _curve(phase, life)


@method
def other_curve(
    *,
    life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress)],
    depends_on_stress: bool,
    is_lower_stress: OnDemand[bool],
) -> LifeCurve:
    """The curve that the spec has chosen in the place of those."""
    return _curve(_BY_STRESS[is_lower_stress()] if depends_on_stress else _CHOSEN, life)


@method
def covering_names(
    *, covers: Annotated[PackFormula, Takes(bool, curve=str)], catalogue: Mapping[str, CatalogueCurve]
) -> list[str]:
    """The catalogue's curves whose own scope rules this bolt meets."""
    names = []
    for name in catalogue:
        with suppress(Unavailable):
            if covers.assuming(curve=name).value():
                names.append(name)
    return names


@method
def advice_on_curves(*, names: Sequence[str]) -> str:
    """The sentence with which a remedy points to the curves that cover the bolt."""
    own = "a curve from your own tests (`boltcheck fit --curve`)"
    if names:
        return f"Or set fatigue.curve to one that covers this bolt: {', '.join(names)}; or use {own}."
    return f"No other curve in the catalogue covers this bolt; {own} may."


@immutable
class OtherCurves:
    """The curves that cover the bolt, other than its own, by name."""

    by_name: Mapping[str, LifeCurve]
    low_cycle: frozenset[str]  # these say nothing of small cycles


@method
def other_curves(
    *,
    names: Sequence[str],
    chosen: str,
    life: Annotated[PackFormula, Takes(float, ranges=Stress, peaks=Stress, curve=str)],
    holds: Annotated[PackFormula, Takes(bool, curve=str)],
    catalogue: Mapping[str, CatalogueCurve],
    tested: OnDemand[LifeCurve],
    is_inside_tested_scope: OnDemand[bool | None],
) -> OtherCurves:
    """For the report's information; no verdict rests on them."""
    curves = {TESTED_CURVES: tested()} if chosen != TESTED_CURVES and is_inside_tested_scope() else {}
    for name in names:
        with suppress(Unavailable):
            if name != chosen and holds.assuming(curve=name).value():
                curves[name] = _curve(name, life.assuming(curve=name))
    return OtherCurves(curves, frozenset(name for name in names if catalogue[name].method != "power_law"))
