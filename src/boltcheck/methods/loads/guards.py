"""The figures with which the packs judge whether the loads, as they are described, may be believed."""

from collections.abc import Sequence
from typing import Literal

from boltcheck.classes import immutable
from boltcheck.inputs.loads import Histogram, State
from boltcheck.mechanics import envelope as envelopes
from boltcheck.mechanics.envelope import JointLoad, Span, dropped_component
from boltcheck.mechanics.spectrum import joined
from boltcheck.mechanics.worst_order import damage_in_phase
from boltcheck.methods.lives import LifeCurve
from boltcheck.methods.loads.damage import LoadDamage
from boltcheck.methods.loads.response import Response
from boltcheck.methods.loads.stated import StatedLoad
from boltcheck.methods.loads.transfer import Transfer
from boltcheck.signatures import Force, Moment, OnDemand, Stress, TemperatureDifference, method

Action = Literal["none", "direct", "bending", "bending_2"]
# How a histogram's quantity stresses the bolt. The same waves drive all three, so their peaks can coincide.
_ACTIONS: dict[str, Action] = {
    "tension": "direct",
    "axial": "direct",
    "moment": "bending",
    "bending": "bending",
    "moment_2": "bending_2",
    "bending_2": "bending_2",
}


def _values(state: State | None) -> dict[str, float]:
    return {name: quantity.value for name, quantity in state.components().items()} if state else {}


@method
def on_joint(*, load: StatedLoad, response: Response) -> JointLoad:
    """What one load puts on the joint, and of which components it speaks."""
    dropped = ""
    if load.cycle:
        dropped = dropped_component(
            start=_values(load.cycle.start), end=_values(load.cycle.to), base=_values(load.base)
        )
    return JointLoad(name=load.name, spans=response.spans, resultant_moment=response.resultant_moment, dropped=dropped)


@immutable
class Envelope:
    """The worst of each component, over the loads that may act together."""

    is_open: bool
    silent_load: str
    unstated: str
    moment: Moment
    max_pressure: Stress
    min_pressure: Stress
    max_tension: Force
    min_tension: Force
    max_difference: TemperatureDifference
    min_difference: TemperatureDifference
    max_rise: TemperatureDifference
    min_rise: TemperatureDifference


@method
def envelope(*, loads: Sequence[JointLoad]) -> Envelope:
    """The state that the loads could make together, where the spec does not say whether they do."""
    found = envelopes.envelope_of(loads=loads)
    return Envelope(
        is_open=found.is_open,
        silent_load=found.silent_load,
        unstated=found.unstated,
        moment=found.moment,
        max_pressure=found.pressure.highest,
        min_pressure=found.pressure.lowest,
        max_tension=found.tension.highest,
        min_tension=found.tension.lowest,
        max_difference=found.temperature_difference.highest,
        min_difference=found.temperature_difference.lowest,
        max_rise=found.bolt_temperature_rise.highest,
        min_rise=found.bolt_temperature_rise.lowest,
    )


@method
def is_all_zero(*, response: Response | None) -> bool:
    """A load with no response is not, since the rules on its stresses name what it lacks."""
    return bool(response and response.route != "bolt" and not any(span.magnitude for span in response.spans.values()))


@method
def histogram_action(*, histogram: Histogram | None) -> Action:
    """Tension and axial stress are direct; a moment bends, about the first or the second axis."""
    return _ACTIONS.get(histogram.of, "none") if histogram else "none"


@method
def actions_differ(*, actions: Sequence[str]) -> bool:
    """Whether two histograms act in different ways."""
    return len(set(actions) - {"none"}) > 1


@method
def ranked_damage(
    *, curve: LifeCurve, direct: Sequence[LoadDamage], bending: Sequence[LoadDamage], bending_2: Sequence[LoadDamage]
) -> float:
    """The damage if the largest ranges of each histogram fell in the same cycles, then the next largest."""
    spectra = [joined([load.tally.spectrum.cycles for load in loads]) for loads in (direct, bending, bending_2)]
    return damage_in_phase(curve=curve, direct=spectra[0], bending=spectra[1], bending_2=spectra[2])


@method
def may_be_pressure(*, histogram: Histogram | None, response: OnDemand[Response]) -> bool:
    """Whether a histogram is in a unit of pressure and does not say what it is of."""
    if not histogram or "of" in histogram.model_fields_set:
        return False
    return response().histogram_unit.lower().startswith(("bar", "psi"))


@method
def lacks_mean_tension(*, histogram: Histogram | None, response: OnDemand[Response]) -> bool:
    """Whether a histogram of tension has neither a mean nor a base."""
    return bool(histogram and histogram.of == "tension" and not response().has_mean)


@immutable
class TableReach:
    """What the transfer table gives for the part of a load that it takes."""

    has_input: bool
    is_one_sided: bool
    one_sided_axial: Stress | None
    max_axial: Stress | None
    max_range: Stress | None


@method
def table_reach(*, transfer: Transfer | None, response: OnDemand[Response]) -> TableReach:
    """With no transfer table, a load has nothing that one takes."""
    if transfer is None:
        return TableReach(has_input=False, is_one_sided=False, one_sided_axial=None, max_axial=None, max_range=None)
    spans = {name: response().spans.get(name, Span()) for name in transfer.inputs}
    reach = transfer.reach(spans)
    return TableReach(
        has_input=any(span.magnitude > 0 for span in spans.values()),
        is_one_sided=reach.one_sided_axial is not None,
        one_sided_axial=reach.one_sided_axial,
        max_axial=reach.max_axial,
        max_range=reach.max_range,
    )
