"""The extremes of a stud's stress as the loads go straight from one state to another.

They need not lie at the ends. Pressure often relaxes a stud at first, as it rolls the flange, and stretches it later.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.mesh import Flags
from boltcheck.mechanics.flange.model import FlangeModel, Solution
from boltcheck.mechanics.flange.stations import BOTH_SIDES, StudStress
from boltcheck.mechanics.rainflow import Floats

_EVEN_HALVINGS = 3  # of the whole path
_CLOSE_HALVINGS = 5  # beside each extreme, which places it within 1/256 of the path


@dataclass(frozen=True, kw_only=True)
class PathExtremes:
    """One stud over each path, without any factor."""

    min_membrane: Floats
    max_membrane: Floats
    min_bending: Floats
    max_bending: Floats
    max_surface: Floats
    closed: Flags  # all the way

    @property
    def stress_range(self) -> Floats:
        """|Δmembrane| + |Δbending|, which no fibre's range exceeds."""
        return self.max_membrane - self.min_membrane + self.max_bending - self.min_bending


def path_extremes(
    model: FlangeModel, start: FlangeLoads, end: FlangeLoads, *, preload: float, angles: Sequence[float] = BOTH_SIDES
) -> list[PathExtremes]:
    """For the stud at each angle, the extremes on the path from each state of `start` to the same state of `end`."""
    ends = np.vstack(np.broadcast_arrays(start.as_rows(), end.as_rows()))
    paths, samples = np.unique(ends.T, axis=0, return_inverse=True)
    extremes = np.empty((len(angles), 6, len(paths)))
    for index, path in enumerate(paths):
        first, last = np.split(path, 2)
        for values, stud in zip(extremes, _along_path(model, first, last, preload, angles), strict=True):
            values[:5, index] = _to_maximise(stud).max(axis=1)
            values[5, index] = stud.closed.all()
    return [
        PathExtremes(
            min_membrane=-values[0],
            max_membrane=values[1],
            min_bending=-values[2],
            max_bending=values[3],
            max_surface=values[4],
            closed=values[5] > 0,
        )
        for values in extremes[:, :, samples.ravel()]
    ]


def _to_maximise(stud: StudStress) -> Floats:
    return np.array([-stud.membrane, stud.membrane, -stud.bending, stud.bending, stud.surface])


def _along_path(
    model: FlangeModel, first: Floats, last: Floats, preload: float, angles: Sequence[float]
) -> list[StudStress]:
    """The stresses at points of one path, which are closest together beside the extremes."""
    solutions: dict[float, Solution] = {}
    to_solve: dict[float, Solution | None] = {0.0: None, 1.0: None}  # a share of the path, and a solution near it
    for halving in range(_EVEN_HALVINGS + _CLOSE_HALVINGS + 1):
        shares = sorted([*solutions, *to_solve])
        rows = first[:, None] + np.outer(last - first, shares)
        actions = model.actions(FlangeLoads.from_rows(rows), preload=preload)
        for share, near in to_solve.items():
            solutions[share] = model.solve(actions.vectors[:, shares.index(share)], near)
        points = [solutions[share] for share in shares]
        values = np.stack([point.stations for point in points], axis=-1)
        studs = list(model.at_studs(values, actions, angles))

        # Between two states with the same nodes in contact and the same axis of moment, the response is linear.
        touching = np.array([point.forces.ravel() > 0 for point in points])
        curved = (touching[1:] != touching[:-1]).any(axis=1) | (np.diff(actions.direction) != 0)
        curved |= actions.slack[1:] != actions.slack[:-1]
        if halving >= _EVEN_HALVINGS:
            is_extreme = np.zeros(len(shares), dtype=bool)
            for stud in studs:
                is_extreme[_to_maximise(stud).argmax(axis=1)] = True
            curved &= is_extreme[1:] | is_extreme[:-1]
        to_solve = {(shares[at] + shares[at + 1]) / 2: points[at] for at in np.flatnonzero(curved)}
        if not to_solve:
            break
    return studs
