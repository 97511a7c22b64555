"""The flange model in the states with which the packs try a doubt about the loads."""

from collections.abc import Mapping
from itertools import product

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.envelope import Span
from boltcheck.methods.flanges.joint import FlangedJoint, converging
from boltcheck.methods.loads.guards import Envelope
from boltcheck.methods.loads.response import Response
from boltcheck.signatures import Force, Stress, method


@immutable
class WorstState:
    """The factored extremes of the studs' stress over some states, and how near those come to opening the joint."""

    max_axial: Stress
    min_axial: Stress
    max_bending: Stress
    max_surface: Stress
    opening_share: float


def _over_corners(joint: FlangedJoint, spans: Mapping[str, Span]) -> WorstState:
    """Every combination of each component's two ends is tried, since pressure may relax a stud or stretch it."""
    from boltcheck.methods.loads.flange_route import FlangeRoute

    corners = np.array(list(product(*(dict.fromkeys((span.lowest, span.highest)) for span in spans.values()))))
    response = Response({})
    with converging():
        route = FlangeRoute(joint, response)
        route.add_states(dict(zip(spans, corners.T, strict=True)))
        route.finish()
    assert response.opening_share is not None
    return WorstState(
        max_axial=response.extremes.max_axial,
        min_axial=response.extremes.min_axial,
        max_bending=response.extremes.max_bending,
        max_surface=response.extremes.max_surface,
        opening_share=response.opening_share,
    )


@method
def in_envelope(*, joint: FlangedJoint, envelope: Envelope) -> WorstState:
    """The joint if the worst of every component acted at once."""
    spans = {
        "pressure": Span(envelope.min_pressure, envelope.max_pressure),
        "tension": Span(envelope.min_tension, envelope.max_tension),
        "moment": Span(envelope.moment, envelope.moment),
        "temperature_difference": Span(envelope.min_difference, envelope.max_difference),
        "bolt_temperature_rise": Span(envelope.min_rise, envelope.max_rise),
    }
    return _over_corners(joint, spans)


@method
def about_mean_tension(*, joint: FlangedJoint, response: Response, mean_tension: Force) -> WorstState:
    """The joint if a histogram of tension that has no mean swung about this one."""
    swing = response.spans.get("tension", Span())
    tension = Span(swing.lowest + mean_tension, swing.highest + mean_tension)
    return _over_corners(joint, response.spans | {"tension": tension})
