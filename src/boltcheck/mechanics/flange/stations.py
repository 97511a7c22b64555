"""From the stations of the model, which turn with the moment, to a stud that stays where it is."""

import math
from collections.abc import Sequence

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.condensation import COSINES, STATION_SHARES, STATIONS, TRAPEZOID
from boltcheck.mechanics.flange.mesh import Flags
from boltcheck.mechanics.flange.studs import Stud
from boltcheck.mechanics.rainflow import Floats

BOTH_SIDES = (0.0, math.pi)  # the studs that a positive and a negative moment stretch most
BLOCK = 2048  # samples at a time, whose work fits in the processor's cache

_TO_FOURIER_TERMS = 2 * TRAPEZOID[:, None] * COSINES * STATION_SHARES


@immutable(kw_only=True)
class StudStress:
    """One stud at each sample: stresses on its root section, without any factor."""

    membrane: Floats
    bending: Floats  # at the nut, positive when it stretches the side towards the bore
    closed: Flags  # whether the faces still press on each other at this stud

    @property
    def surface(self) -> Floats:
        """The membrane stress plus the magnitude of the bending stress."""
        return self.membrane + np.abs(self.bending)


def in_plane_of_moment(angles: Sequence[float]) -> bool:
    """Whether every stud lies at one of the two end stations under a moment about the first axis."""
    return all(angle in BOTH_SIDES for angle in angles)


@immutable
class StationStresses:
    """Values by station and sample: at all the stations, or at the two ends where no other stud is asked for."""

    stud: Stud
    membrane: Floats
    bending: Floats  # before amplification
    closed: Flags
    direction: Floats  # of station 0

    def at(self, angle: float) -> StudStress:
        """Between stations the stresses follow the model's own cosine series, and contact is the nearest station's."""
        cosine = np.cos(angle - self.direction)
        if len(self.membrane) < STATIONS:
            membrane, bending, closed = (
                np.where(cosine > 0, ends[0], ends[-1]) for ends in (self.membrane, self.bending, self.closed)
            )
        else:
            membrane, bending = self._between_stations(cosine)
            nearest = np.rint(np.arccos(cosine) * ((STATIONS - 1) / math.pi)).astype(np.intp)
            closed = self.closed[nearest, np.arange(len(nearest))]
        membrane = np.maximum(membrane, 0)  # a stud cannot push
        return StudStress(membrane=membrane, bending=bending * self.stud.bending_amplification(membrane), closed=closed)

    def _between_stations(self, cosine: Floats) -> tuple[Floats, Floats]:
        membrane, bending = np.empty((2, len(cosine)))
        for start in range(0, len(cosine), BLOCK):
            block = slice(start, start + BLOCK)
            # cos nθ is the Chebyshev polynomial of degree n in cos θ.
            weights = _TO_FOURIER_TERMS.T @ np.polynomial.chebyshev.chebvander(cosine[block], STATIONS - 1).T
            membrane[block] = np.einsum("ij,ij->j", weights, self.membrane[:, block])
            bending[block] = np.einsum("ij,ij->j", weights, self.bending[:, block])
        return membrane, bending
