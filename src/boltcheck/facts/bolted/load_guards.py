"""The facts with which the packs judge whether the loads, as they are described, may be believed."""

from collections.abc import Callable
from operator import attrgetter
from typing import Any

from boltcheck.engine.scope import Scope
from boltcheck.engine.types import FLAG, PLAIN, TEXT, Type, Unavailable, number, one_of
from boltcheck.facts.bolted.analysis import response_of, states_of, transfer_curve_of, transfer_of
from boltcheck.facts.bolted.curves import chosen_curve, chosen_key
from boltcheck.facts.bolted.load_facts import design_tally
from boltcheck.facts.case import Facts, occurrences
from boltcheck.mechanics.envelope import Envelope, JointLoad, Span, dropped_component, envelope_of
from boltcheck.mechanics.rainflow import Cycles
from boltcheck.mechanics.spectrum import joined
from boltcheck.mechanics.transfer import Reach, TransferCurve
from boltcheck.mechanics.worst_order import damage_between_records, damage_in_phase, largest_exponent
from boltcheck.spec.loads import Load, State
from boltcheck.units import FORCE, MOMENT, STRESS, TEMPERATURE

_STRESS, _FORCE, _TEMPERATURE = number(STRESS), number(FORCE), number(TEMPERATURE)
# How a histogram's quantity stresses the bolt. The same waves drive all three, so their peaks can coincide.
_ACTIONS = {
    "tension": "direct",
    "axial": "direct",
    "moment": "bending",
    "bending": "bending",
    "moment_2": "bending_2",
    "bending_2": "bending_2",
}


def declare(facts: Facts) -> None:
    _declare_envelope(facts)
    _declare_histograms(facts)
    _declare_records(facts)
    _declare_transfer(facts)


def _loads(scope: Scope) -> list[tuple[Scope, Load]]:
    """The spec's own loads, without make-up."""
    return [(place, place.subject.load) for place in scope.loads() if place.subject.load]


def _values(state: State | None) -> dict[str, float]:
    return {name: quantity.value for name, quantity in state.components().items()} if state else {}


def _joint_load(place: Scope, load: Load) -> JointLoad:
    with place.noting():
        response = response_of(place)
    dropped = ""
    if load.cycle:
        dropped = dropped_component(
            start=_values(load.cycle.start), end=_values(load.cycle.to), base=_values(load.base)
        )
    return JointLoad(name=load.name, spans=response.spans, resultant_moment=response.resultant_moment, dropped=dropped)


def _envelope(scope: Scope) -> Envelope:
    envelope: Envelope = scope.subject.once(
        "envelope", scope, lambda: envelope_of(loads=[_joint_load(place, load) for place, load in _loads(scope)])
    )
    return envelope


def _declare_envelope(facts: Facts) -> None:
    def bind(name: str, field: str, type: Type, title: str, symbol: str = "", **details: Any) -> None:
        how = "Over the loads that may act together" if symbol else "From the components that each load states"
        facts.method(name, type, title, symbol, how=how, **details)(lambda scope: attrgetter(field)(_envelope(scope)))

    bind(
        "envelope.is_open", "is_open", FLAG, "The spec leaves open whether some loads act together",
        negative="The spec leaves no combination of loads open",
    )  # fmt: skip
    bind("envelope.silent_load", "silent_load", TEXT, "A load that leaves it open")
    bind("envelope.unstated", "unstated", TEXT, "What that load says nothing of")
    bind("envelope.moment", "moment", number(MOMENT), "Largest moment", "M_env")
    bind("envelope.max_pressure", "pressure.highest", _STRESS, "Highest pressure", "p_env,max")
    bind("envelope.min_pressure", "pressure.lowest", _STRESS, "Lowest pressure", "p_env,min")
    bind("envelope.max_tension", "tension.highest", _FORCE, "Highest tension", "T_env,max")
    bind("envelope.min_tension", "tension.lowest", _FORCE, "Lowest tension", "T_env,min")
    bind("envelope.max_difference", "temperature_difference.highest", _TEMPERATURE, "Warmest flanges", "ΔT_f,max")
    bind("envelope.min_difference", "temperature_difference.lowest", _TEMPERATURE, "Coldest flanges", "ΔT_f,min")
    bind("envelope.max_rise", "bolt_temperature_rise.highest", _TEMPERATURE, "Warmest bolt", "ΔT_b,max")
    bind("envelope.min_rise", "bolt_temperature_rise.lowest", _TEMPERATURE, "Coldest bolt", "ΔT_b,min")

    @facts.method("load.is_all_zero", FLAG, "Every value of the load is zero", negative="The load is not all zero")
    def is_all_zero(scope: Scope) -> bool:
        try:
            with scope.noting():
                response = response_of(scope)
        except Unavailable:
            return False  # the rules on its stresses name what is missing
        return response.route != "bolt" and not any(span.magnitude for span in response.spans.values())


def _action(load: Load | None) -> str:
    return _ACTIONS.get(load.histogram.of, "none") if load and load.histogram else "none"


def _spectrum(scope: Scope, action: str) -> Cycles:
    with scope.noting():
        return joined([design_tally(place).spectrum.cycles for place, load in _loads(scope) if _action(load) == action])


def _declare_histograms(facts: Facts) -> None:
    @facts.method(
        "load.histogram_action", one_of("none", *dict.fromkeys(_ACTIONS.values())), "How the histogram acts",
        how="Tension and axial stress are direct; a moment bends, about the first or the second axis",
    )  # fmt: skip
    def histogram_action(scope: Scope) -> str:
        return _action(scope.subject.load)

    @facts.method(
        "loads.histograms_differ", FLAG, "Tension and bending have separate histograms",
        negative="Tension and bending have no separate histograms",
    )  # fmt: skip
    def histograms_differ(scope: Scope) -> bool:
        return len({_action(load) for _, load in _loads(scope)} - {"none"}) > 1

    @facts.method("fatigue.largest_exponent", PLAIN, "Largest slope exponent of the curve", "m_max", how="Of its lines")
    def exponent(scope: Scope) -> float:
        found = largest_exponent(curve=chosen_curve(scope))
        if found is None:
            raise Unavailable("a low-cycle curve has no slope exponent")
        return found

    @facts.method(
        "fatigue.ranked_damage", PLAIN, "Damage of the histograms with their ranges added in rank", "D_rank",
        how="Σ n / N, with the largest ranges of each histogram in the same cycles, then the next largest",
    )  # fmt: skip
    def ranked_damage(scope: Scope) -> float:
        return damage_in_phase(
            curve=chosen_curve(scope),
            direct=_spectrum(scope, "direct"),
            bending=_spectrum(scope, "bending"),
            bending_2=_spectrum(scope, "bending_2"),
        )

    @facts.method(
        "load.may_be_pressure", FLAG, "The histogram is in a unit of pressure and does not say what it is of",
        negative="The histogram's quantity is clear",
    )  # fmt: skip
    def may_be_pressure(scope: Scope) -> bool:
        load = scope.subject.load
        if not load or not load.histogram or "of" in load.histogram.model_fields_set:
            return False
        return response_of(scope).histogram_unit.lower().startswith(("bar", "psi"))

    @facts.method(
        "load.lacks_mean_tension", FLAG, "The histogram of tension has no mean",
        negative="The load is no histogram of tension without a mean",
    )  # fmt: skip
    def lacks_mean_tension(scope: Scope) -> bool:
        load = scope.subject.load
        return bool(load and load.histogram and load.histogram.of == "tension" and not response_of(scope).has_mean)

    @facts.method("load.max_tension", _FORCE, "Highest tension", "T_max", how="Of the load's states")
    def max_tension(scope: Scope) -> float:
        return response_of(scope).spans.get("tension", Span()).highest


def _declare_records(facts: Facts) -> None:
    @facts.method("load.has_records", FLAG, "The load has several records", negative="The load has one record at most")
    def has_records(scope: Scope) -> bool:
        return bool(scope.subject.load and scope.subject.load.history) and len(states_of(scope)) > 1

    @facts.method(
        "load.damage_with_changes", PLAIN, "Damage of the load with the cycles between its records", "D_i,rec",
        how="The load's damage, plus that of passing between its records in the worst order, at the worst spot",
    )  # fmt: skip
    def damage_with_changes(scope: Scope) -> float:
        design_tally(scope)  # names what is missing
        curve, key, stated = chosen_curve(scope), chosen_key(scope), scope.subject.load.record_changes
        changes = occurrences(stated, scope) if stated else None
        return max(
            tally.damage[key] + damage_between_records(curve=curve, records=tally.levels, changes=changes)
            for tally in response_of(scope).tallies.values()
        )

    @facts.method(
        "load.range_over_records", _STRESS, "Stress range over all records", "Δσ_rec",
        how="From the lowest trough of any record to the highest peak, at the worst spot",
    )  # fmt: skip
    def range_over_records(scope: Scope) -> float:
        return max(
            max(record.peak for record in tally.levels) - min(record.trough for record in tally.levels)
            for tally in response_of(scope).tallies.values()
        )

    @facts.method(
        "loads.has_scatter_shares", FLAG, "A scatter table gives shares of time",
        negative="No scatter table gives shares of time",
    )  # fmt: skip
    def has_scatter_shares(scope: Scope) -> bool:
        tables = [place for place, load in _loads(scope) if load.history and load.history.scatter]
        return any(state.share for place in tables for state in states_of(place))

    @facts.method(
        "loads.total_share", PLAIN, "Share of the design life that the records cover", "s_sum",
        how="The sum of the shares of all loads",
    )  # fmt: skip
    def total_share(scope: Scope) -> float:
        return sum(state.share or 0 for place, load in _loads(scope) if load.history for state in states_of(place))


def _table(scope: Scope) -> TransferCurve:
    curve = transfer_curve_of(scope)
    if curve is None:
        raise Unavailable("the joint has no transfer table")
    return curve


def _input_span(scope: Scope) -> Span:
    transfer = transfer_of(scope)
    return response_of(scope).spans.get(transfer.input, Span()) if transfer else Span()


def _reach(scope: Scope) -> Reach:
    span = _input_span(scope)
    return _table(scope).reach(lowest=span.lowest, highest=span.highest)


def _declare_transfer(facts: Facts) -> None:
    def bind(name: str, title: str, symbol: str, how: str, pick: Callable[[Reach], float]) -> None:
        facts.method(name, _STRESS, title, symbol, how=how)(lambda scope: pick(_reach(scope)))

    @facts.method(
        "joint.transfer_at_rest", _STRESS, "Axial stress of the transfer table at no load", "σ_tab,0",
        how="At zero, or in the row nearest to it",
    )  # fmt: skip
    def at_rest(scope: Scope) -> float:
        return _table(scope).at_rest

    @facts.method(
        "joint.transfer_has_bending", FLAG, "The transfer table has bending",
        negative="The transfer table has no bending",
    )  # fmt: skip
    def has_bending(scope: Scope) -> bool:
        return bool(_table(scope).bending.any())

    @facts.method(
        "load.has_table_input", FLAG, "The load has what the transfer table takes",
        negative="The load has nothing that a transfer table takes",
    )  # fmt: skip
    def has_table_input(scope: Scope) -> bool:
        return transfer_of(scope) is not None and _input_span(scope).magnitude > 0

    @facts.method(
        "load.is_one_sided", FLAG, "The transfer table does not reach the opposite of the load's moment",
        negative="No transfer table stops short of the opposite moment",
    )  # fmt: skip
    def is_one_sided(scope: Scope) -> bool:
        return transfer_of(scope) is not None and _reach(scope).one_sided_axial is not None

    @facts.method(
        "load.one_sided_axial", _STRESS, "Axial stress at that moment", "σ_tab,M",
        how="From the transfer table, at the largest moment whose opposite it does not reach",
    )  # fmt: skip
    def one_sided_axial(scope: Scope) -> float:
        axial = _reach(scope).one_sided_axial
        if axial is None:
            raise Unavailable("the transfer table covers both sides")
        return axial

    how = "From the transfer table, for the part of the load that it takes"
    bind("load.table_axial", "Highest axial stress by the transfer table", "σ_tab", how, attrgetter("max_axial"))
    bind("load.table_range", "Largest stress range by the transfer table", "Δσ_tab", how, attrgetter("max_range"))
