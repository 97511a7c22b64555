"""The figures of a load's response that rules can use."""

import math

from boltcheck.classes import immutable
from boltcheck.mechanics.envelope import Span
from boltcheck.methods.loads.joint_model import JointState
from boltcheck.methods.loads.response import FlangeState, Response
from boltcheck.methods.loads.routes import RouteName
from boltcheck.signatures import Force, Stress, method

_ROUTE_WORDS = {
    "bolt": "from the bolt-level states",
    "joint": "from the joint model, at both ends of the preload range and on both sides",
    "transfer": "from the transfer table, on both sides where it covers them",
    "flange": "from the flange model with its factors, at both ends of the preload range and in the worst stud",
}


@immutable
class LoadSummary:
    """A figure that the load does not have is None."""

    route: RouteName
    route_words: str | None
    max_axial: Stress
    min_axial: Stress
    max_bending: Stress
    max_surface: Stress
    max_range: Stress
    min_range: Stress
    highest_trough: Stress | None
    joint_load: Force | None  # in the state that is nearest to opening
    clamp_force: Force | None  # likewise
    governing: JointState | None  # the state with the highest axial stress
    on_flange: FlangeState | None  # likewise, by the flange model
    opening_share: float | None
    max_tension: Force
    pressure_varies: bool
    moment_varies: bool
    transfer_turns: int
    states_axial: bool
    has_tension: bool
    states_pressure: bool
    states_tension: bool


@method
def summary(*, response: Response, is_make_up: bool) -> LoadSummary:
    """Pick the figures out of a response."""
    extremes = response.extremes
    return LoadSummary(
        route=response.route,
        route_words=None if is_make_up and response.route != "flange" else _ROUTE_WORDS[response.route],
        max_axial=extremes.max_axial,
        min_axial=extremes.min_axial,
        max_bending=extremes.max_bending,
        max_surface=extremes.max_surface,
        max_range=response.max_range,
        min_range=min(response.min_range, response.max_range),
        highest_trough=response.highest_trough if math.isfinite(response.highest_trough) else None,
        joint_load=response.opening.joint_load if response.route == "joint" else None,
        clamp_force=response.opening.preload_force if response.route == "joint" else None,
        governing=response.governing,
        on_flange=max(response.flange_states.values(), key=lambda state: state.membrane, default=None),
        opening_share=None if is_make_up else response.opening_share,
        pressure_varies="pressure" in response.varying,
        moment_varies=bool(response.varying & {"moment", "moment_2"}),
        max_tension=response.spans.get("tension", Span()).highest,
        transfer_turns=response.turns,
        states_axial=response.route in ("bolt", "transfer") and response.has_level,
        has_tension="tension" in response.acting,
        states_pressure="pressure" in response.stated,
        states_tension="tension" in response.stated,
    )
