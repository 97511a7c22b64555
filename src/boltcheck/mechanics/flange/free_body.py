"""The forces on one flange in one state: the contact along its face, and a balance that can be checked by hand."""

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.condensation import STATION_ANGLES, STATION_SHARES
from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.model import FlangeModel
from boltcheck.mechanics.rainflow import Floats


@immutable(kw_only=True)
class FreeBody:
    """Two balances hold, about the axis of the resultant moment:

    stud_force = contact_force + thrust + tension
    stud_moment + stud_bending_moment = contact_moment + moment

    Stations run from the tension side of the moment to its compression side.
    """

    stud_force: float  # of all the studs
    contact_force: float
    thrust: float
    tension: float

    stud_moment: float  # of the studs' forces
    stud_bending_moment: float  # the small part that the studs carry by bending
    contact_moment: float  # negative when the contact has moved to the compression side
    moment: float

    station_angles: Floats
    station_shares: Floats  # of the circle, and so of the studs
    stud_membrane: Floats  # by station
    face_radii: Floats  # of the nodes on the lands inside and outside the groove
    contact_forces: Floats  # by station and node; they sum to contact_force
    # Each force over its node's area. The peak at the face's sharp edge depends on the mesh, and is no design stress.
    contact_pressures: Floats


def free_body(model: FlangeModel, loads: FlangeLoads, *, preload: float) -> FreeBody:
    """The forces on one flange under one state of load."""
    (vector,) = model.actions(loads, preload=preload).vectors.T
    pressure, tension, moment, _ = map(float, vector)
    flange, condensed, solution = model.flange, model.condensed, model.solve(vector)
    stud_forces = solution.membrane * flange.stud_root_area * flange.stud_count * STATION_SHARES
    section_modulus = np.pi * flange.stud_root_diameter**3 / 32
    stud_couples = solution.bending * section_modulus * flange.stud_count * STATION_SHARES
    cosines = np.cos(STATION_ANGLES)
    return FreeBody(
        stud_force=float(stud_forces.sum()),
        contact_force=float(solution.forces.sum()),
        thrust=pressure * flange.thrust_area,
        tension=tension,
        stud_moment=float(cosines @ stud_forces) * flange.bolt_circle / 2,
        stud_bending_moment=-float(cosines @ stud_couples),
        contact_moment=float(cosines @ solution.forces @ condensed.face_radii),
        moment=moment,
        station_angles=STATION_ANGLES.copy(),
        station_shares=STATION_SHARES.copy(),
        stud_membrane=solution.membrane,
        face_radii=condensed.face_radii.copy(),
        contact_forces=solution.forces,
        contact_pressures=solution.forces / np.outer(STATION_SHARES, condensed.face_areas),
    )
