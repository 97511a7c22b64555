"""The studs, smeared round the bolt circle as springs between the mating plane and the seats of the nuts.

By symmetry a stud neither moves nor turns at the mating plane, so half of it is modelled. Its nut follows the seat:
the seat's mean lift stretches the stud, and the seat's radial tilt bends it.
"""

import math

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.elements import AXIAL, FREEDOMS, edge_shapes
from boltcheck.mechanics.flange.geometry import FlangeGeometry
from boltcheck.mechanics.flange.mesh import FlangeMesh
from boltcheck.mechanics.rainflow import Floats

# The nut and the threads in it give as much as this further length of stud would, in root diameters.
_NUT_STRETCH, _NUT_BENDING = 1.0, 0.4
_SEAT_STRIPS = 400


@immutable
class Stud:
    """Half a stud, as a bar on its root section."""

    flange: FlangeGeometry
    modulus: float

    @property
    def stretching_length(self) -> float:
        """The length that stretches, which reaches into the nut."""
        return self.flange.total_thickness + _NUT_STRETCH * self.flange.stud_root_diameter

    @property
    def bending_length(self) -> float:
        """The length that bends, which reaches into the nut."""
        return self.flange.total_thickness + _NUT_BENDING * self.flange.stud_root_diameter

    @property
    def lift_stiffness(self) -> float:
        """EA/L of all the studs, per radian."""
        return self._per_radian * self.modulus * self.flange.stud_root_area / self.stretching_length

    @property
    def tilt_stiffness(self) -> float:
        """EI/L of all the studs, per radian."""
        second_moment = math.pi * self.flange.stud_root_diameter**4 / 64
        return self._per_radian * self.modulus * second_moment / self.bending_length

    @property
    def membrane_per_stretch(self) -> float:
        """The membrane stress for each unit of stretch."""
        return self.modulus / self.stretching_length

    @property
    def bending_per_tilt(self) -> float:
        """The bending stress of a stud without tension, which bends to a circular arc."""
        return self.modulus * self.flange.stud_root_diameter / (2 * self.bending_length)

    @property
    def _per_radian(self) -> float:
        return self.flange.stud_count / (2 * math.pi)

    def bending_amplification(self, membrane: Floats) -> Floats:
        """Tension pulls a stud straight along its length, which gathers the same turn into a sharper bend at the nut.

        The bend dies away from the nut as exp(−k z), with k = √(F/EI) = 4√(σ/E)/d_r.
        """
        grip = self.flange.total_thickness
        decay = 4 * np.sqrt(np.maximum(membrane / self.modulus, 1e-20)) / self.flange.stud_root_diameter
        length_that_bends: Floats = np.tanh(decay * grip) / decay + _NUT_BENDING * self.flange.stud_root_diameter
        return self.bending_length / length_that_bends


def seat_motion(flange: FlangeGeometry, meshed: FlangeMesh) -> tuple[Floats, Floats]:
    """The weights on every freedom that give the mean lift of a nut's seat, and its least-squares tilt.

    The seat is the ring between the hole and the nut's flats, so each radius counts by the ring's chord there. Tilt
    is positive when the rim drops towards the other flange, which stretches the bore side of the stud.
    """
    offsets = flange.nut_width * ((np.arange(_SEAT_STRIPS) + 0.5) / _SEAT_STRIPS - 0.5)
    chords = np.sqrt(flange.nut_width**2 - 4 * offsets**2)
    chords -= np.sqrt(np.maximum(flange.hole_diameter**2 - 4 * offsets**2, 0))
    radii = flange.bolt_circle / 2 + offsets

    edges = meshed.back[:, ::-1]  # each from its inner end
    inner, _, outer = meshed.mesh.nodes[edges, 0].T
    under = np.searchsorted(outer[:-1], radii)
    shapes = edge_shapes(2 * (radii - inner[under]) / (outer - inner)[under] - 1)

    def on_freedoms(strip_weights: Floats) -> Floats:
        weights = np.zeros(FREEDOMS * len(meshed.mesh.nodes))
        np.add.at(weights, FREEDOMS * edges[under] + AXIAL, strip_weights[:, None] * shapes)
        return weights

    return on_freedoms(chords / chords.sum()), on_freedoms(-chords * offsets / (chords @ offsets**2))
