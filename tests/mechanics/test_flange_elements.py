"""The ring elements against solutions of elasticity for a tube."""

import numpy as np
import pytest

from boltcheck.mechanics.flange.condensation import BandedStiffness
from boltcheck.mechanics.flange.elements import (
    AXIAL,
    FREEDOMS,
    RADIAL,
    element_stiffness,
    pipe_end_forces,
    pressure_forces,
)
from boltcheck.mechanics.flange.mesh import grid_mesh

INNER, OUTER, LENGTH, MODULUS, POISSON = 50.0, 80.0, 120.0, 2e5, 0.3


def tube(inner=INNER, outer=OUTER, length=LENGTH):
    radii = np.tile(np.linspace(inner, outer, 5), (4, 1))
    radii[1, 1:-1] += 0.05 * (outer - inner)  # so that the elements are not rectangles
    return grid_mesh(radii, np.linspace(0, length, 4), np.ones((3, 4), dtype=bool))


def displacement(mesh, term, forces, *, at, freedom, poisson=POISSON):
    """With the tube's foot held axially, by springs far stiffer than it."""
    units = np.eye(FREEDOMS * len(mesh.nodes))
    foot = np.flatnonzero(mesh.nodes[:, 1] == 0)
    stiffness = element_stiffness(mesh, moduli=np.full(len(mesh.elements), MODULUS), poisson_ratio=poisson)
    banded = BandedStiffness(stiffness, [(1e16, units[FREEDOMS * node + AXIAL]) for node in foot])
    node = np.linalg.norm(mesh.nodes - at, axis=1).argmin()
    return banded.flexibility(term, np.array([units[FREEDOMS * node + freedom], forces]))[0, 1]


@pytest.mark.parametrize("radius", [INNER, OUTER])
def test_lames_cylinder_with_closed_ends(radius):
    mesh, pressure = tube(), 100
    tension, _ = pipe_end_forces(mesh, mesh.upper_edges(mesh.cells[:, 0] == 2))
    forces = pressure * (pressure_forces(mesh, mesh.inner_edges(mesh.cells[:, 1] == 0)) + tension * np.pi * INNER**2)
    axial = pressure * INNER**2 / (OUTER**2 - INNER**2)
    hoop, radial = axial * (1 + OUTER**2 / radius**2), axial * (1 - OUTER**2 / radius**2)
    growth = displacement(mesh, 0, forces, at=(radius, LENGTH), freedom=RADIAL)
    stretch = displacement(mesh, 0, forces, at=(radius, LENGTH), freedom=AXIAL)
    assert growth == pytest.approx(radius * (hoop - POISSON * (radial + axial)) / MODULUS, rel=1e-4)
    assert stretch == pytest.approx(LENGTH * (axial - POISSON * (radial + hoop)) / MODULUS, rel=1e-3)


@pytest.mark.parametrize("radius", [INNER, OUTER])
def test_a_pipe_in_bending_turns_by_ml_over_ei(radius):
    mesh, moment = tube(), 1e7
    _, forces = pipe_end_forces(mesh, mesh.upper_edges(mesh.cells[:, 0] == 2))
    turn = moment * LENGTH / (MODULUS * np.pi * (OUTER**4 - INNER**4) / 4)
    lift = displacement(mesh, 1, moment * forces, at=(radius, LENGTH), freedom=AXIAL)
    assert lift == pytest.approx(turn * radius, rel=1e-5)


@pytest.mark.parametrize("term", [2, 3, 5])
def test_a_thin_ring_ovalises_as_a_curved_beam(term):
    """Under a pressure p cos nθ, a thin ring moves by p R⁴ / (EI (n² − 1)²)."""
    mesh = tube(inner=199, outer=201, length=2)
    forces = pressure_forces(mesh, mesh.inner_edges(mesh.cells[:, 1] == 0))
    expected = 200**4 / (MODULUS * 2**3 / 12 * (term**2 - 1) ** 2)
    assert displacement(mesh, term, forces, at=(200, 2), freedom=RADIAL, poisson=0) == pytest.approx(expected, rel=0.01)
