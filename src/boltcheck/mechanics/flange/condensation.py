"""From thousands of freedoms to the few that matter: the nodes of the face, and the seat of the nut.

Everything but the contact is linear. So each Fourier term is solved once, for a unit of each load and a unit force
at each node of the face, with the flange hanging on its studs. The terms are then summed at stations round the half
circle, from the tension side of the moment (station 0) to the compression side.
"""

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.elements import (
    AXIAL,
    FREEDOMS,
    HOOP,
    Stiffness,
    element_stiffness,
    pipe_end_forces,
    pressure_forces,
)
from boltcheck.mechanics.flange.geometry import FlangeGeometry
from boltcheck.mechanics.flange.mesh import FlangeMesh
from boltcheck.mechanics.flange.studs import Stud, seat_motion
from boltcheck.mechanics.rainflow import Floats

STATIONS = 13  # and as many Fourier terms, from 0 to 12
STATION_ANGLES = np.linspace(0, np.pi, STATIONS)
TRAPEZOID = np.array([0.5, *np.ones(STATIONS - 2), 0.5])
STATION_SHARES = TRAPEZOID / TRAPEZOID.sum()  # of the circle; a station stands for its mirror image too
COSINES = np.cos(np.outer(np.arange(STATIONS), STATION_ANGLES))  # term, station

# The four actions on the flange, in the order in which vectors hold them. The shortening is that of half a stud.
PRESSURE, TENSION, MOMENT, SHORTENING = range(4)


@immutable
class Influence:
    """Quantities that are linear in the four actions and in the contact forces."""

    of_actions: Floats
    of_contact: Floats

    def __call__(self, actions: Floats, contact_forces: Floats) -> Floats:
        return self.of_actions @ actions + self.of_contact @ contact_forces


@immutable(kw_only=True)
class Condensed:
    """Contact forces and gaps are listed station by station. A force is the total on its share of the circle."""

    face_radii: Floats
    face_areas: Floats  # that each node stands for, round the whole circle
    gap: Influence  # from the mating plane
    even_gap: Influence  # of one station, when all are alike and the forces are those round the whole circle
    membrane: Influence  # the stud's stress at each station
    bending: Influence  # likewise, before its amplification by the stud's tension


def condense(
    flange: FlangeGeometry, meshed: FlangeMesh, stud: Stud, *, modulus: float, poisson_ratio: float
) -> Condensed:
    """The influence of the loads and of the contact forces on the gaps and on the studs."""
    mesh = meshed.mesh
    # The holes take this share of the metal in their band.
    hole_share = flange.stud_count * flange.hole_diameter / (4 * flange.bolt_circle)
    moduli = modulus * np.where(meshed.in_hole_band, 1 - hole_share, 1.0)
    stiffness = element_stiffness(mesh, moduli=moduli, poisson_ratio=poisson_ratio)
    lift, tilt = seat_motion(flange, meshed)
    springs = [(stud.lift_stiffness, lift), (stud.tilt_stiffness, tilt)]

    face = np.unique(meshed.face)
    on_face = np.zeros((len(face), len(lift)))
    on_face[np.arange(len(face)), FREEDOMS * face + AXIAL] = 1
    tension, moment = pipe_end_forces(mesh, meshed.pipe_end)
    pressure = pressure_forces(mesh, meshed.wetted) + tension * np.pi * flange.bore**2 / 4
    action_forces = np.array([pressure, tension, moment, -stud.lift_stiffness * lift])
    action_terms = [0, 0, 1, 0]

    # The motions that are watched are those of the face, then the lift and the tilt; the actions come after them.
    patterns = np.vstack([on_face, lift, tilt, action_forces])
    watched = len(face) + 2
    banded = BandedStiffness(stiffness, springs)
    flexibilities = np.array([banded.flexibility(term, patterns) for term in range(STATIONS)])

    by_action = np.stack(
        [
            np.outer(COSINES[term], flexibilities[term, :watched, watched + action])
            for action, term in enumerate(action_terms)
        ],
        axis=-1,
    )
    # A force F, shared by the angles ±φ, is a line load of (F/π) Σ cos nφ cos nθ, with the first and last terms halved.
    coupling = np.einsum("n,nj,nk->njk", TRAPEZOID / np.pi, COSINES, COSINES)
    by_contact = np.tensordot(coupling, flexibilities[:, :watched, : len(face)], axes=(0, 0)).transpose(0, 2, 1, 3)
    by_contact = by_contact.reshape(STATIONS, watched, -1)

    stretch = by_action[:, -2].copy()
    stretch[:, SHORTENING] += 1
    size = STATIONS * len(face)
    return Condensed(
        face_radii=mesh.nodes[face, 0],
        face_areas=2 * np.pi * on_face @ pressure_forces(mesh, meshed.face),
        gap=Influence(by_action[:, :-2].reshape(size, -1), by_contact[:, :-2].reshape(size, size)),
        even_gap=Influence(by_action[0, :-2], flexibilities[0, : len(face), : len(face)] / (2 * np.pi)),
        membrane=Influence(stud.membrane_per_stretch * stretch, stud.membrane_per_stretch * by_contact[:, -2]),
        bending=Influence(stud.bending_per_tilt * by_action[:, -1], stud.bending_per_tilt * by_contact[:, -1]),
    )


class BandedStiffness:
    """The stiffness of a whole mesh, with springs that each resist a weighted sum of its freedoms."""

    def __init__(self, elements: Stiffness, springs: list[tuple[float, Floats]]) -> None:
        self.elements = elements
        self.size = int(elements.freedoms.max()) + 1
        rows, columns = np.broadcast_arrays(elements.freedoms[:, :, None], elements.freedoms[:, None, :])
        self.lower = rows >= columns
        all_rows, all_columns, self.spring_entries = [rows[self.lower]], [columns[self.lower]], []
        for rate, weights in springs:
            held = np.flatnonzero(weights)
            row, column = (held[index] for index in np.tril_indices(len(held)))
            all_rows.append(row)
            all_columns.append(column)
            self.spring_entries.append(rate * weights[row] * weights[column])
        below_diagonal = np.concatenate(all_rows) - np.concatenate(all_columns)
        self.width = int(below_diagonal.max()) + 1
        self.places = np.concatenate(all_columns) * self.width + below_diagonal

    def flexibility(self, term: int, patterns: Floats) -> Floats:
        """P K⁻¹ Pᵀ in a Fourier term: how far each pattern of forces, a row of P, moves along each other one."""
        from scipy.linalg import cholesky_banded
        from scipy.linalg.lapack import dtbtrs

        entries = np.concatenate([self.elements.of_term(term)[self.lower], *self.spring_entries])
        band = np.bincount(self.places, entries, self.size * self.width).reshape(self.size, self.width).T
        if term <= 1:
            # The body is free to spin in term 0, and to slide sideways in term 1. No load drives either, so a
            # spring at one node holds it and takes no force.
            band[0, HOOP] *= 2
        factor = cholesky_banded(band, lower=True, overwrite_ab=True, check_finite=False)

        # With K = L Lᵀ, the answer is Y Yᵀ for the rows Y = L⁻¹ p. Each is zero as far as its pattern is, which
        # for the nodes of the face is nearly all the way.
        reduced = np.zeros_like(patterns)
        for row, pattern in zip(reduced, patterns, strict=True):
            start = int((pattern != 0).argmax())
            row[start:] = dtbtrs(factor[:, start:], pattern[start:], uplo="L")[0]
        return reduced @ reduced.T
