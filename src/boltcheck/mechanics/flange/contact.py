"""One-way contact: the faces can push on each other, but cannot pull or pass through.

With gap = q + C f, the forces f and the gaps must be nowhere negative, and at each node one of the two is zero. The
compliance C is symmetric and positive definite, so exactly one solution exists.
"""

import numpy as np

from boltcheck.mechanics.flange.mesh import Flags
from boltcheck.mechanics.rainflow import Floats

MOST_PIVOTS = 60
_ROUNDING = 1e-11  # of the largest free gap
_ACCEPTED_ERROR = 1e-8  # likewise


class ContactNotConverged(ArithmeticError):
    """No contact forces were found that satisfy the conditions of contact, so there is no stress to give."""


class Contact:
    """The contact problem of one compliance, for any free gaps q."""

    def __init__(self, compliance: Floats) -> None:
        self.compliance = compliance
        inverse = np.linalg.inv(compliance)
        self.stiffness = (inverse + inverse.T) / 2

    def solve(self, free_gaps: Floats, touching: Flags) -> tuple[Floats, Floats]:
        """The forces and the gaps. `touching` is a guess at the nodes in contact, which affects only the speed.

        Block pivoting closes the gaps at the nodes that are taken to touch, then frees all that pull and adds all
        that overlap, until there are none. From a neighbouring load it needs one or two rounds.
        """
        overlap = _ROUNDING * np.abs(free_gaps).max()
        if not np.isfinite(overlap):
            raise ContactNotConverged("the loads on the flange are not finite")
        closing_forces = None
        for _ in range(MOST_PIVOTS):
            # Read backwards, the problem is f = −C⁻¹q + C⁻¹ gap. Whichever form has fewer unknowns is solved.
            if 2 * np.count_nonzero(touching) <= len(touching):
                forces, gaps = _cancel(self.compliance, free_gaps, touching)
            else:
                if closing_forces is None:
                    closing_forces = -(self.stiffness @ free_gaps)
                gaps, forces = _cancel(self.stiffness, closing_forces, ~touching)
            sound = np.where(touching, forces >= 0, gaps >= -overlap)
            if sound.all():
                return forces, gaps
            touching = touching ^ ~sound
        return _by_least_squares(self.compliance, free_gaps)


def _cancel(matrix: Floats, offset: Floats, chosen: Flags) -> tuple[Floats, Floats]:
    """x and y = offset + matrix x, such that y is zero at the chosen nodes and x is zero at the others."""
    from scipy.linalg.lapack import dposv

    causes = np.zeros(len(offset))
    nodes = chosen.nonzero()[0]
    if not len(nodes):
        return causes, offset
    rows = matrix.take(nodes, axis=0)
    _, solved, failed = dposv(rows.take(nodes, axis=1).T, -offset[nodes], lower=True, overwrite_a=True)
    if failed:
        raise ContactNotConverged("the contact between the flange faces could not be solved")
    causes[nodes] = solved
    effects = offset + solved @ rows
    effects[nodes] = 0
    return causes, effects


def _by_least_squares(compliance: Floats, free_gaps: Floats) -> tuple[Floats, Floats]:
    """Slower, but it cannot go round in a circle as pivoting can.

    The forces minimise the complementary energy ½ fᵀC f + qᵀf. With C = UᵀU, that is |U f + U⁻ᵀq|² over f ≥ 0.
    """
    from scipy.linalg import cholesky, solve_triangular
    from scipy.optimize import nnls

    try:
        upper = cholesky(compliance)
        forces, _ = nnls(upper, -solve_triangular(upper, free_gaps, trans="T"), maxiter=30 * len(free_gaps))
    except (RuntimeError, ValueError, np.linalg.LinAlgError) as error:
        raise ContactNotConverged("the contact between the flange faces could not be solved") from error
    gaps = free_gaps + compliance @ forces
    errors = np.where(forces > 0, np.abs(gaps), -gaps)
    if not errors.max() <= _ACCEPTED_ERROR * np.abs(free_gaps).max():
        raise ContactNotConverged("the contact between the flange faces did not converge")
    return forces, gaps
