"""A flange that is ready to be loaded, and its exact solution for a state of load."""

import math
from collections import deque
from collections.abc import Iterator, Sequence
from functools import lru_cache

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.condensation import (
    MOMENT,
    SHORTENING,
    STATION_SHARES,
    STATIONS,
    TENSION,
    Condensed,
    condense,
)
from boltcheck.mechanics.flange.contact import Contact, ContactNotConverged
from boltcheck.mechanics.flange.geometry import FlangeGeometry, geometry_problems
from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.mesh import Flags, flange_mesh
from boltcheck.mechanics.flange.stations import BOTH_SIDES, StationStresses, StudStress
from boltcheck.mechanics.flange.studs import Stud
from boltcheck.mechanics.flange.threads import one_thread
from boltcheck.mechanics.rainflow import Floats

# A stud that heat has loosened altogether keeps this share of its shortening, so that the flange stays located.
_SLACK = 1e-3
_RECENT = 500  # solutions, among which a starting guess is sought
_OUT_OF_BALANCE = 1e-6
_WITHOUT_MOMENT = 1 - np.eye(4)[MOMENT]


@immutable(kw_only=True)
class Actions:
    """States of load as the half-circle model takes them, with the moment turned to stretch station 0."""

    vectors: Floats  # a row each of pressure, tension, resultant moment and shortening
    direction: Floats  # the angle of the stud that the resultant moment stretches most
    slack: Flags  # where temperature has taken all the preload away
    one_axis: bool  # whether every direction is 0 or π


@immutable(kw_only=True)
class Solution:
    """The joint in one state. Every field is in proportion to the loads and the shortening taken together."""

    forces: Floats  # of contact, by station and node of the face
    membrane: Floats  # by station
    bending: Floats  # by station, before amplification
    clamping: Floats  # by station: the contact force per stud as a stress in it, or, if open, the gap as a negative one

    @property
    def stations(self) -> Floats:
        """The membrane stress, the bending stress and the clamping, as one array."""
        return np.array([self.membrane, self.bending, self.clamping])


class FlangeModel:
    """Two like flanges, face to face. It never changes once built, so threads may share it. See `flange_model`."""

    def __init__(self, flange: FlangeGeometry, stud: Stud, condensed: Condensed) -> None:
        self.flange = flange
        self.stud = stud
        self.condensed = condensed
        self._contact = Contact(condensed.gap.of_contact)
        self._even_contact = Contact(condensed.even_gap.of_contact)
        unit_shortening = np.eye(4)[SHORTENING]
        self.shortening_per_preload = 1 / float(self.solve(unit_shortening).membrane[0])

    def stresses(
        self, loads: FlangeLoads, *, preload: float, angles: Sequence[float] = BOTH_SIDES
    ) -> Iterator[StudStress]:
        """The exact stresses in the stud at each angle, for a preload stated as a stress on the root section.

        A state takes about a millisecond. `StressTable.stresses` gives the same for a long history.
        """
        actions = self.actions(loads, preload=preload)
        states, samples = np.unique(actions.vectors.T, axis=0, return_inverse=True)
        values = self.solve_each(states)[samples.ravel()].transpose(1, 2, 0)
        return self.at_studs(values, actions, angles)

    def at_studs(self, values: Floats, actions: Actions, angles: Sequence[float]) -> Iterator[StudStress]:
        """The stresses in the stud at each angle, from `Solution.stations` with a last axis of samples."""
        membrane, bending, clamping = values
        closed = (clamping > 0) & ~actions.slack
        stations = StationStresses(self.stud, membrane, bending, closed, actions.direction)
        return (stations.at(angle) for angle in angles)

    def actions(self, loads: FlangeLoads, *, preload: float) -> Actions:
        """Preload is a fixed shortening of the studs, such that the unloaded joint has it; temperature adds to that."""
        if not 0 < preload < math.inf:
            raise ValueError("the preload of a flange's studs must be greater than zero")
        pressure, tension, moment, moment_2, thermal = loads.as_rows()
        at_make_up = preload * self.shortening_per_preload
        shortening = at_make_up + thermal / 2
        least = _SLACK * at_make_up
        return Actions(
            vectors=np.array([pressure, tension, np.hypot(moment, moment_2), np.maximum(shortening, least)]),
            direction=np.arctan2(moment_2, moment),
            slack=shortening < least,
            one_axis=not moment_2.any(),
        )

    def parting_forces(self, vectors: Floats) -> tuple[Floats, Floats, Floats]:
        """The thrust; the moment as the force 4M/D_bc; and their sum with the tension, which nearly decides opening."""
        pressure, tension, moment, _ = vectors
        thrust, from_moment = pressure * self.flange.thrust_area, moment * (4 / self.flange.bolt_circle)
        return thrust, from_moment, thrust + tension + from_moment

    @one_thread()
    def solve(self, vector: Floats, near: Solution | None = None) -> Solution:
        """The solution for one vector of actions. That of a state `near` it makes it quicker."""
        condensed = self.condensed
        shape = (STATIONS, len(condensed.face_radii))
        if near is None or vector[MOMENT] == 0:
            free_gaps = condensed.even_gap.of_actions @ (vector * _WITHOUT_MOMENT)
            guess = near.forces[0] > 0 if near else np.ones(shape[1], dtype=bool)
            total, gap = self._even_contact.solve(free_gaps, guess)
            forces, gaps = np.outer(STATION_SHARES, total), np.broadcast_to(gap, shape)
        else:
            forces = near.forces
        if vector[MOMENT] != 0:
            free_gaps = condensed.gap.of_actions @ vector
            forces, gaps = self._contact.solve(free_gaps, forces.ravel() > 0)
            forces, gaps = forces.reshape(shape), gaps.reshape(shape)
        pressing = forces.sum(axis=1) / (STATION_SHARES * (self.flange.stud_count * self.flange.stud_root_area))
        parted = -self.stud.membrane_per_stretch * np.maximum(gaps.min(axis=1), 0)
        return Solution(
            forces=forces,
            membrane=condensed.membrane(vector, forces.ravel()),
            bending=condensed.bending(vector, forces.ravel()),
            clamping=np.where(pressing > 0, pressing, parted),
        )

    @one_thread()
    def solve_each(self, vectors: Floats) -> Floats:
        """`Solution.stations` for each vector in turn, starting from the nearest of those just solved."""
        values = np.empty((len(vectors), 3, STATIONS))
        _, from_moment, parting = self.parting_forces(vectors.T / vectors[:, SHORTENING])
        recent: deque[Solution] = deque(maxlen=_RECENT)
        for index, vector in enumerate(vectors):
            earlier = slice(index - len(recent), index)
            distances = np.abs(parting[earlier] - parting[index]) + np.abs(from_moment[earlier] - from_moment[index])
            recent.append(self.solve(vector, recent[int(distances.argmin())] if recent else None))
            values[index] = recent[-1].stations
        return values


@lru_cache(maxsize=64)
@one_thread()
def flange_model(
    flange: FlangeGeometry, *, modulus: float, poisson_ratio: float, stud_modulus: float, refinement: int = 1
) -> FlangeModel:
    """The model of a flange, which is built once in a process. `refinement` is for studies of mesh convergence.

    Dimensions that have `geometry_problems`, and impossible elastic constants, raise ValueError.
    """
    if problems := geometry_problems(flange):
        raise ValueError("; ".join(f"{problem.field}: {problem.reason}" for problem in problems))
    if not (0 < modulus < math.inf and 0 < stud_modulus < math.inf and -1 < poisson_ratio < 0.5):
        raise ValueError("Young's moduli must be greater than zero, and Poisson's ratio between −1 and 0.5")
    stud = Stud(flange, stud_modulus)
    meshed = flange_mesh(flange, refinement=refinement)
    try:
        condensed = condense(flange, meshed, stud, modulus=modulus, poisson_ratio=poisson_ratio)
        _check_balance(flange, condensed)
        return FlangeModel(flange, stud, condensed)
    except np.linalg.LinAlgError as error:
        raise ContactNotConverged("the flange's proportions are too extreme for its stiffness to be solved") from error


def _check_balance(flange: FlangeGeometry, condensed: Condensed) -> None:
    """With no contact the studs carry all the tension, unless slivers of elements have drowned that in rounding."""
    carried = condensed.membrane.of_actions[0, TENSION] * flange.stud_count * flange.stud_root_area
    if not abs(carried - 1) < _OUT_OF_BALANCE:
        raise np.linalg.LinAlgError("the studs do not balance the load")
