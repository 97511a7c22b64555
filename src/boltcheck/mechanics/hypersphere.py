"""The smallest enclosing hypersphere of many point sets at once.

Each round takes in the point that lies farthest outside, and finds the exact ball of that point and the
present support by trying each subset. Choosing by the dual objective makes the radius grow strictly, so
repeated, collinear and concyclic points cannot make it go round in circles.
"""

from itertools import combinations

import numpy as np

from boltcheck.mechanics.rainflow import Floats

_TOLERANCE = 1e-12  # on squared distances, in a set scaled to unit size
_MOST_ROUNDS = 500


def enclosing_centres(points: Floats) -> Floats:
    """Centres (sets, dimensions) for points (sets, points, dimensions)."""
    origin = points[:, 0]
    size = np.abs(points - origin[:, None]).max(axis=(1, 2))[:, None]
    scaled = (points - origin[:, None]) / np.where(size > 0, size, 1)[:, None]
    sets, _, dimensions = points.shape
    centres, radii = np.zeros((sets, dimensions)), np.zeros(sets)  # the radii are squared
    support = np.zeros((sets, dimensions + 1, dimensions))
    counts = np.ones(sets, dtype=int)
    active = np.arange(sets)
    for _ in range(_MOST_ROUNDS):
        distances = ((scaled[active] - centres[active, None]) ** 2).sum(axis=2)
        outside = distances.max(axis=1) > radii[active] + _TOLERANCE
        active, farthest = active[outside], distances.argmax(axis=1)[outside]
        if not len(active):
            return np.asarray(origin + centres * size)
        grown = _grow(scaled[active, farthest], support[active], counts[active])
        has_grown = grown[1] > radii[active]
        active = active[has_grown]
        centres[active], radii[active], support[active], counts[active] = (part[has_grown] for part in grown)
    raise ArithmeticError("the enclosing hypersphere did not converge")


def _grow(new: Floats, support: Floats, counts: np.ndarray) -> tuple[Floats, Floats, Floats, np.ndarray]:
    """The smallest ball of each support and its new point: centre, squared radius, support and its size."""
    sets, dimensions = new.shape
    centres, radii = new.copy(), np.zeros(sets)
    chosen, sizes = np.repeat(new[:, None], dimensions + 1, axis=1), np.ones(sets, dtype=int)
    offsets = support - new[:, None]
    products = offsets @ offsets.transpose(0, 2, 1)
    for size in range(1, dimensions + 1):
        for subset in map(np.array, combinations(range(int(counts.max())), size)):
            rows = np.flatnonzero(counts > subset[-1])
            gram = products[np.ix_(rows, subset, subset)]
            squares = np.diagonal(gram, axis1=1, axis2=2)
            ridge = 1e-14 * np.eye(size) * squares.max(axis=1)[:, None, None]  # for points in a lower flat
            weights = np.linalg.solve(gram + ridge, squares[..., None] / 2)[..., 0]
            shift = (weights[:, None] @ offsets[np.ix_(rows, subset)])[:, 0]
            radius = (weights * squares).sum(axis=1) - (shift**2).sum(axis=1)
            better = (weights.min(axis=1) >= 0) & (weights.sum(axis=1) <= 1 + _TOLERANCE) & (radius > radii[rows])
            rows = rows[better]
            centres[rows], radii[rows], sizes[rows] = new[rows] + shift[better], radius[better], size + 1
            chosen[rows, 1 : size + 1] = support[np.ix_(rows, subset)]
    return centres, radii, chosen, sizes
