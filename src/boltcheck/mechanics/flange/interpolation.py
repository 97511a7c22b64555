"""The stresses of a long history, interpolated between exact solutions.

Stresses are in proportion to the loads and the studs' shortening taken together, so one table of loads per unit of
shortening serves every preload and temperature. Its axes are the thrust, the moment, and the whole parting force;
the sharp bend where the joint opens then lies nearly square to the last.

Only the cells that a history visits are solved. A cell is halved each way until its centre is interpolated closely
enough for the size of the history's cycles. Every cell's size is a power of two and its corners are multiples of that,
so that records share their solutions, although the result for a record depends on that record alone.
"""

import itertools
import math
from collections.abc import Iterator, Sequence
from threading import Lock

import numpy as np

from boltcheck.mechanics.flange.condensation import SHORTENING, STATIONS
from boltcheck.mechanics.flange.contact import ContactNotConverged
from boltcheck.mechanics.flange.loads import FlangeLoads
from boltcheck.mechanics.flange.mesh import Indices
from boltcheck.mechanics.flange.model import Actions, FlangeModel
from boltcheck.mechanics.flange.stations import BLOCK, BOTH_SIDES, StudStress, in_plane_of_moment
from boltcheck.mechanics.rainflow import Floats, rainflow

MOST_EXACT_SAMPLES = 200

_CELL_SHAPE = np.array([4.0, 2.0, 1.0])  # the response bends least with the thrust, and most with the parting force
_FIRST_CELLS = 8  # at least, along the history's longest extent
_CORNERS = np.array(list(itertools.product((0.0, 1.0), repeat=3)))
_CORNERS_AND_CENTRE = np.vstack([_CORNERS, [0.5, 0.5, 0.5]])
# The error allowed at a cell's centre, as a share of the history's damaging range: the least in a cell that holds
# _BUSY_SHARE of the samples or more, and up to the most in one that is seldom visited.
_LEAST_ERROR, _MOST_ERROR, _BUSY_SHARE = 0.005, 0.025, 0.02
_NEGLIGIBLE_RANGE = 1e-6  # of the preload
_MOST_HALVINGS = 40
_MOST_KEPT = 100_000  # solutions, of about 0.6 kB each


class StressTable:
    """The exact solutions found so far for a flange. Keep one for all the records of a load; threads may share it."""

    def __init__(self, model: FlangeModel, *, most_exact_samples: int = MOST_EXACT_SAMPLES) -> None:
        self.model = model
        self.most_exact_samples = most_exact_samples
        self._solutions: dict[tuple[float, ...], Floats] = {}
        self._lock = Lock()

    def __len__(self) -> int:
        return len(self._solutions)

    def stresses(
        self, loads: FlangeLoads, *, preload: float, angles: Sequence[float] = BOTH_SIDES
    ) -> Iterator[StudStress]:
        """As `FlangeModel.stresses`, for the samples of a history in their order. A short history is solved exactly.

        The samples with the highest stresses are solved exactly too. `closed` is interpolated, so judge opening
        by `first_opening`.
        """
        actions = self.model.actions(loads, preload=preload)
        if len(actions.direction) <= self.most_exact_samples:
            return self.model.stresses(loads, preload=preload, angles=angles)
        ends_only = actions.one_axis and in_plane_of_moment(angles)
        stations = np.array([0, STATIONS - 1]) if ends_only else np.arange(STATIONS)
        values = self._interpolate(actions, stations, preload)

        membrane, bending = values[0, 0], values[1, 0]
        surface = membrane + np.abs(bending) * self.model.stud.bending_amplification(membrane)
        peaks = np.unique([membrane.argmax(), surface.argmax()])
        values[:, :, peaks] = self.model.solve_each(actions.vectors[:, peaks].T)[:, :, stations].transpose(1, 2, 0)
        return self.model.at_studs(values, actions, angles)

    def _interpolate(self, actions: Actions, stations: Indices, preload: float) -> Floats:
        """`Solution.stations` at the given stations, with a last axis of samples."""
        shortening = actions.vectors[SHORTENING]
        forces = np.array(self.model.parting_forces(actions.vectors)) / _CELL_SHAPE[:, None]
        places = forces / shortening
        size = _first_size(places)
        # Where heat has loosened the studs the places lie far out, and the first cells are too large for the rest.
        widest_force = 4 * _first_size(forces)

        # Places are held in cell sizes, as the lowest corner of each cell and the fractions of the way across it.
        places /= size
        lowest = np.floor(places.min(axis=1))
        whole = np.floor(places)
        fractions = places - whole
        counts = (whole.max(axis=1) - lowest + 1).astype(np.intp)
        visited, cell_of = _renumber(np.ravel_multi_index(tuple((whole - lowest[:, None]).astype(np.intp)), counts))
        cells = lowest + np.transpose(np.unravel_index(visited, counts))

        total = len(shortening)
        samples = np.arange(total)
        for halving in range(_MOST_HALVINGS):
            points = self._solutions_at((cells[:, None] + _CORNERS_AND_CENTRE) * size, stations)
            corners, centres = points[:, :-1], points[:, -1]
            if halving == 0:
                values = _trilinear(corners, cell_of, fractions, shortening)
                damaging_range = max(self._damaging_range(values, actions), _NEGLIGIBLE_RANGE * preload)
            tightest = np.zeros(len(cells))
            np.maximum.at(tightest, cell_of, shortening[samples])
            errors = tightest * np.abs(centres - corners.mean(axis=1))[:, :2].sum(axis=1).max(axis=1)
            shares = np.bincount(cell_of) / total
            allowed = np.clip(_LEAST_ERROR * np.sqrt(_BUSY_SHARE / shares), _LEAST_ERROR, _MOST_ERROR)
            too_coarse = (errors > allowed * damaging_range) | (tightest * size > widest_force)

            halved = too_coarse[cell_of]
            if halving > 0:
                done = np.flatnonzero(~halved)
                settled = samples[done]
                values[:, :, settled] = _trilinear(corners, cell_of[done], fractions[:, done], shortening[settled])
            if not too_coarse.any():
                return values
            samples, cell_of, fractions = samples[halved], cell_of[halved], 2 * fractions.compress(halved, axis=1)
            upper = fractions >= 1
            fractions -= upper
            visited, cell_of = _renumber(8 * cell_of + 4 * upper[0] + 2 * upper[1] + upper[2])
            cells = 2 * cells[visited // 8] + _CORNERS[visited % 8]
            size /= 2
        raise ContactNotConverged("the stresses of this history could not be interpolated closely enough")

    def _damaging_range(self, values: Floats, actions: Actions) -> float:
        """Σ n r³ / Σ n r² of the cycles: an error of 1 % of this in every range is 1 % in the equivalent range."""
        angles = BOTH_SIDES if actions.one_axis else (*BOTH_SIDES, math.pi / 2, -math.pi / 2)
        ranges = []
        for stud in self.model.at_studs(values, actions, angles):
            fibre = max(stud.membrane + stud.bending, stud.membrane - stud.bending, key=np.std)
            cycles = rainflow(fibre, repeats=1)
            weights = cycles.counts * cycles.ranges**2
            ranges.append(float(weights @ cycles.ranges / (weights.sum() or 1.0)))
        # A stud that hardly feels the history does no damage, and must not set the accuracy.
        return max(min(ranges), max(ranges) / 4)

    def _solutions_at(self, places: Floats, stations: Indices) -> Floats:
        """`Solution.stations` at each place, for a unit of shortening."""
        numbers: dict[tuple[float, ...], int] = {}  # neighbouring cells share their corners
        coordinates = places.reshape(-1, 3).T.tolist()
        order = [numbers.setdefault(place, len(numbers)) for place in zip(*coordinates, strict=True)]
        with self._lock:
            if len(self._solutions) > _MOST_KEPT:
                self._solutions.clear()
            if missing := sorted(place for place in numbers if place not in self._solutions):
                thrust, from_moment, parting = (np.array(missing) * _CELL_SHAPE).T
                flange = self.model.flange
                pressure, moment = thrust / flange.thrust_area, from_moment * flange.bolt_circle / 4
                vectors = np.column_stack([pressure, parting - thrust - from_moment, moment, np.ones(len(missing))])
                self._solutions.update(zip(missing, self.model.solve_each(vectors), strict=True))
            found = np.array([self._solutions[place] for place in numbers])
        return found[:, :, stations][order].reshape(*places.shape[:-1], -1, len(stations))


def _first_size(places: Floats) -> float:
    extent = max(np.ptp(places, axis=1).max(), 1e-9 * np.abs(places).max(), 1e-9)
    return math.ldexp(1, math.floor(math.log2(extent / _FIRST_CELLS)))


def _renumber(numbers: Indices) -> tuple[Indices, Indices]:
    """The distinct numbers, and the place of each number among them. They are small, so no sorting is needed."""
    present = np.bincount(numbers) > 0
    return np.flatnonzero(present), (np.cumsum(present) - 1)[numbers]


def _trilinear(corners: Floats, cell_of: Indices, fractions: Floats, scale: Floats) -> Floats:
    """Interpolates values by cell, corner, quantity and station into values by quantity, station and sample."""
    by_corner = np.ascontiguousarray(corners.reshape(len(corners), 8, -1))
    values = np.empty((by_corner.shape[2], len(cell_of)))
    for start in range(0, len(cell_of), BLOCK):
        block = slice(start, start + BLOCK)
        first, second, third = (np.array([1 - along, along]) for along in fractions[:, block])
        weights = (first[:, None, None] * second[:, None] * (third * scale[block])).reshape(8, -1)
        values[:, block] = (weights.T.copy()[:, None] @ by_corner.take(cell_of[block], axis=0))[:, 0].T
    return values.reshape(*corners.shape[2:], len(cell_of))
