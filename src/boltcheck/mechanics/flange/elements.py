"""Nine-node ring elements for a body of revolution, under loads that vary round it as cos nθ.

In Fourier term n, a point moves by u cos nθ radially, w cos nθ axially and v sin nθ round the circle. The terms do
not couple in an elastic body of revolution, so each is a plane problem with three freedoms at a node. Term 0 is the
axisymmetric one, and term 1 carries a bending moment. Stiffnesses and forces are per radian of circumference.
"""

import numpy as np

from boltcheck.classes import immutable
from boltcheck.mechanics.flange.mesh import Indices, Mesh
from boltcheck.mechanics.rainflow import Floats

RADIAL, AXIAL, HOOP = range(3)
FREEDOMS = 3

_GAUSS_POINTS = np.sqrt(0.6) * np.array([-1.0, 0.0, 1.0])
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 9


def edge_shapes(position: Floats) -> Floats:
    """The three quadratic shape functions, at each position from −1 to 1 along an edge."""
    return np.stack([position * (position - 1) / 2, 1 - position**2, position * (position + 1) / 2], axis=-1)


def _edge_slopes(position: Floats) -> Floats:
    return np.stack([position - 0.5, -2 * position, position + 0.5], axis=-1)


@immutable
class Stiffness:
    """The stiffness in Fourier term n is constant + n linear + n² quadratic, each a matrix for every element."""

    constant: Floats
    linear: Floats
    quadratic: Floats
    freedoms: Indices  # the 27 of each element, as numbered in the whole mesh

    def of_term(self, term: int) -> Floats:
        """The stiffness for one term of the Fourier series round the flange."""
        return self.constant + term * self.linear + term**2 * self.quadratic


def element_stiffness(mesh: Mesh, *, moduli: Floats, poisson_ratio: float) -> Stiffness:
    """Integrates BᵀDB r dr dz over each element, whose Young's modulus is given, at 3 × 3 Gauss points."""
    along, slopes = edge_shapes(_GAUSS_POINTS), _edge_slopes(_GAUSS_POINTS)
    shapes = np.kron(along, along)  # Gauss point, node
    local_gradients = np.stack([np.kron(along, slopes), np.kron(slopes, along)], axis=1)
    places = mesh.nodes[mesh.elements]
    jacobians = local_gradients @ places[:, None]
    gradients = np.linalg.inv(jacobians) @ local_gradients
    by_radius, by_height = gradients[:, :, 0], gradients[:, :, 1]
    radii = places[:, :, 0] @ shapes.T
    over_radius = shapes / radii[:, :, None]

    # The strains are (plain + n per_term) times the displacements.
    plain = np.zeros((len(places), 9, 6, 9, FREEDOMS))  # element, Gauss point, strain, node, freedom
    per_term = np.zeros_like(plain)
    plain[:, :, 0, :, RADIAL] = by_radius  # ε_r = ∂u/∂r
    plain[:, :, 1, :, AXIAL] = by_height  # ε_z = ∂w/∂z
    plain[:, :, 2, :, RADIAL] = over_radius  # ε_θ = (u + n v)/r
    per_term[:, :, 2, :, HOOP] = over_radius
    plain[:, :, 3, :, RADIAL] = by_height  # γ_rz = ∂u/∂z + ∂w/∂r
    plain[:, :, 3, :, AXIAL] = by_radius
    plain[:, :, 4, :, HOOP] = by_radius - over_radius  # γ_rθ = ∂v/∂r − (v + n u)/r
    per_term[:, :, 4, :, RADIAL] = -over_radius
    plain[:, :, 5, :, HOOP] = by_height  # γ_zθ = ∂v/∂z − n w/r
    per_term[:, :, 5, :, AXIAL] = -over_radius

    weights = np.linalg.det(jacobians) * radii * np.kron(_GAUSS_WEIGHTS, _GAUSS_WEIGHTS) * moduli[:, None]
    elasticity = weights[:, :, None, None] * _unit_elasticity(poisson_ratio)

    def integral(left: Floats, right: Floats) -> Floats:
        stresses = elasticity @ right.reshape(-1, 9, 6, 27)
        matrices: Floats = left.reshape(-1, 54, 27).mT @ stresses.reshape(-1, 54, 27)
        return matrices

    mixed = integral(plain, per_term)
    freedoms = (FREEDOMS * mesh.elements[:, :, None] + np.arange(FREEDOMS)).reshape(-1, 27)
    return Stiffness(integral(plain, plain), mixed + mixed.mT, integral(per_term, per_term), freedoms)


def _unit_elasticity(poisson_ratio: float) -> Floats:
    """Hooke's law for a Young's modulus of one: three direct stresses, then three shears."""
    shear = 1 / (2 * (1 + poisson_ratio))
    matrix = np.diag(shear * np.array([2.0, 2.0, 2.0, 1.0, 1.0, 1.0]))
    matrix[:3, :3] += poisson_ratio / ((1 + poisson_ratio) * (1 - 2 * poisson_ratio))
    return matrix


def pressure_forces(mesh: Mesh, edges: Indices, *, radius_power: int = 0) -> Floats:
    """The force at every freedom from a pressure on some edges, equal to the radius to the given power."""
    shapes = edge_shapes(_GAUSS_POINTS)
    places = mesh.nodes[edges]
    radii = places[:, :, 0] @ shapes.T
    tangents = _edge_slopes(_GAUSS_POINTS) @ places
    weights = _GAUSS_WEIGHTS * radii ** (1 + radius_power)
    forces = np.zeros((len(mesh.nodes), FREEDOMS))
    # Pressure pushes into the metal, which lies on the left of an edge.
    np.add.at(forces[:, RADIAL], edges, -(weights * tangents[:, :, 1]) @ shapes)
    np.add.at(forces[:, AXIAL], edges, (weights * tangents[:, :, 0]) @ shapes)
    return forces.ravel()


def pipe_end_forces(mesh: Mesh, edges: Indices) -> tuple[Floats, Floats]:
    """The forces from a tension of 1 N, in term 0, and from a moment of 1 N·mm, in term 1, by beam theory."""
    radii = mesh.nodes[edges, 0]
    area = np.pi * (radii.max() ** 2 - radii.min() ** 2)
    second_moment = np.pi * (radii.max() ** 4 - radii.min() ** 4) / 4
    return -pressure_forces(mesh, edges) / area, -pressure_forces(mesh, edges, radius_power=1) / second_moment
